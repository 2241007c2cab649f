using System.Net;

namespace OspfTe.Tests;

/// <summary>Test input as hex, written from the RFCs' layouts. It shares no code with the product.</summary>
internal static class Octets
{
    public const string RouterLsa = "0001020a01000000c0000201800000019e2a001c00010004c0000201";

    /// <summary>Link Type point-to-point and Link ID 192.0.2.2.</summary>
    public const string ToTwo = "0001000101000000" + "00020004c0000202";

    public static byte[] Raw(string hex) => Convert.FromHexString(hex.Replace(" ", ""));

    public static int Size(string hex) => Raw(hex).Length;

    public static string Ip(string address) => Convert.ToHexStringLower(IPAddress.Parse(address).GetAddressBytes());

    public static string F32(double value) => $"{BitConverter.SingleToUInt32Bits((float)value):x8}";

    public static string Bps(double bits, int times = 1) => string.Concat(Enumerable.Repeat(F32(bits / 8), times));

    public static string Tlv(int type, string value) =>
        $"{type:x4}{Size(value):x4}{value.Replace(" ", "")}{new string('0', 2 * (-Size(value) & 3))}";

    public static string Iscd(int type, string scsi = "", int encoding = 1, double max = 4e8) =>
        Tlv(15, $"{type:x2}{encoding:x2}0000{Bps(max, 8)}{scsi}");

    public static string Level(double level, double bits) => Tlv(10, F32(level) + Bps(bits));

    public static string LinkLsa(string subTlvs) => Framed(Tlv(2, ToTwo + subTlvs));

    public static string V3Lsa(string body, string type = "a00a") => Framed(body, type, "00000001");

    public static string DraftLsa(string body, string id = "a8000100") => Framed(body, id: id);

    public static string Entry(string subTvlvs) =>
        $"80{11 + Size(subTvlvs):x4}01c00002020000000a{Size(subTvlvs):x4}{subTvlvs}";

    /// <summary>The checksum is RFC 905's, an octet at a time.</summary>
    public static string Framed(
        string body,
        string type = "020a",
        string id = "01000001",
        uint sequence = 0x8000_0001,
        int age = 1,
        string router = "c0000201"
    )
    {
        var lsa = Raw($"{age:x4}{type}{id}{router}{sequence:x8}0000{20 + Size(body):x4}{body}");
        var (c0, c1) = (0, 0);
        foreach (var octet in lsa.Skip(2))
        {
            c0 = (c0 + octet) % 255;
            c1 = (c1 + c0) % 255;
        }

        (lsa[16], lsa[17]) = (Octet(((lsa.Length - 17) * c0) - c1), Octet(c1 - ((lsa.Length - 16) * c0)));
        return Convert.ToHexStringLower(lsa);

        static byte Octet(int value) => (byte)(((value % 255) + 255) % 255 is var rest and > 0 ? rest : 255);
    }

    public static string Update(string lsas, int count = 1, string authentication = "0000 0000000000000000") =>
        $"0204{28 + Size(lsas):x4}c0000201 00000007 0000 {authentication} {count:x8}{lsas}";

    public static string UpdateV3(string lsa) => $"0304{20 + Size(lsa):x4}c0000201 00000007 0000 0000 00000001{lsa}";

    public static string Ipv4(string payload, int protocol = 89, int fragment = 0, int id = 1) =>
        $"45c0{20 + Size(payload):x4}{id:x4}{fragment:x4}01{protocol:x2}0000c6336401e0000005{payload}";

    public static string Ipv6(string payload, int next = 89) =>
        $"60000000{Size(payload):x4}{next:x2}01{Ip("fe80::1")}{Ip("ff02::5")}{payload}";

    public static string Ethernet(string payload, string type = "0800") => $"01005e000005 00005e005301 {type}{payload}";

    /// <summary>Big-endian, with frame n captured n and a half seconds after 1,700,000,000.</summary>
    public static string Pcap(int linkType, params string[] frames) =>
        $"a1b2c3d4 00020004 00000000 00000000 00040000 {linkType:x8}"
        + string.Concat(
            frames.Select((frame, i) => $"{1_700_000_001 + i:x8}{500_000:x8}{Size(frame):x8}{Size(frame):x8}{frame}")
        );

    public static string Block(uint type, string body) =>
        $"{type:x8}{12 + ((Size(body) + 3) & ~3):x8}{body}{new string('0', 2 * (-Size(body) & 3))}{12 + ((Size(body) + 3) & ~3):x8}";
}

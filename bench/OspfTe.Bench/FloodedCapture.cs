using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Bench;

/// <summary>Writes the benchmark network as a pcap file of Ethernet frames.</summary>
internal static class FloodedCapture
{
    private const int LsasPerPacket = 7;
    private const int SecondsBetweenFloods = 1800;
    private const int FirstSecond = 1_770_000_000;
    private const int OspfChecksumOffset = 12;
    private const int IpChecksumOffset = 10;

    private static readonly byte[] FileHeader = Convert.FromHexString(
        "D4C3B2A10200040000000000000000000000040001000000"
    );
    private static readonly byte[] EthernetHeader = Convert.FromHexString("01005E00000500005E0053010800");

    /// <summary>Each flood is a refresh with the next sequence number, so every copy replaces the one before.</summary>
    public static void Write(Stream stream, SeededNetwork network, int floods)
    {
        using var file = new BinaryWriter(stream, System.Text.Encoding.ASCII, leaveOpen: true);
        file.Write(FileHeader);
        var lsas = network.Routers.SelectMany(LsasOf).ToList();
        for (var flood = 0; flood < floods; flood++)
        {
            foreach (var packet in lsas.Select(lsa => Refresh(lsa, flood)).Chunk(LsasPerPacket))
            {
                WriteRecord(file, FirstSecond + (SecondsBetweenFloods * flood), InIpPacket(Update(packet)));
            }
        }
    }

    private static IEnumerable<byte[]> LsasOf(SeededRouter router) =>
        router.Links.Select(link => link.Lsa.ToBytes()).Prepend(router.RouterLsa());

    private static byte[] Refresh(byte[] lsa, int flood)
    {
        var header = LsaHeader.Read(lsa) with { Sequence = LsaHeader.FirstSequence + flood };
        return header.Write(lsa.AsSpan(LsaHeader.Size));
    }

    // RFC 2328 A.3.5, in the backbone and without authentication.
    private static byte[] Update(byte[][] lsas)
    {
        var length = 28 + lsas.Sum(lsa => lsa.Length);
        var packet = new WireWriter().UInt16(0x0204).UInt16((ushort)length).UInt32(0x0A00_0001).Zeros(16);
        packet.UInt32((uint)lsas.Length);
        foreach (var lsa in lsas)
        {
            packet.Bytes(lsa);
        }

        StoreChecksum(packet, OspfChecksumOffset);
        return packet.ToArray();
    }

    private static byte[] InIpPacket(byte[] ospf)
    {
        var packet = new WireWriter().UInt16(0x45C0).UInt16((ushort)(20 + ospf.Length)).Zeros(4);
        packet.UInt16(0x0159).Zeros(2).UInt32(0xAC10_0000).UInt32(0xE000_0005);
        StoreChecksum(packet, IpChecksumOffset);
        return packet.Bytes(ospf).ToArray();
    }

    private static void StoreChecksum(WireWriter packet, int offset) =>
        packet.Written.SetUInt16(offset, InternetChecksum.Finish(InternetChecksum.Sum(packet.Written)));

    private static void WriteRecord(BinaryWriter file, long seconds, byte[] ip)
    {
        var length = EthernetHeader.Length + ip.Length;
        file.Write(seconds);
        file.Write(length);
        file.Write(length);
        file.Write(EthernetHeader);
        file.Write(ip);
    }
}

using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Numbers from IANA's registry of IP protocols, which IPv6 extension headers share.</summary>
internal static class IpProtocol
{
    public const int HopByHop = 0;
    public const int IPv4 = 4;
    public const int Udp = 17;
    public const int IPv6 = 41;
    public const int Routing = 43;
    public const int Fragment = 44;
    public const int Gre = 47;
    public const int Esp = 50;
    public const int Ah = 51;
    public const int IcmpV6 = 58;
    public const int DestinationOptions = 60;
    public const int EtherIp = 97;
    public const int L2tp = 115;
    public const int Mpls = 137;
    public const int Ethernet = 143;
}

/// <summary>The fields that IPv4 (RFC 791) and IPv6 (RFC 8200) headers have in common.</summary>
internal static class IpHeader
{
    public const int V4Length = 20;
    public const int V6Length = 40;

    /// <summary>Whether the bytes begin with a whole IPv4 header whose lengths agree.</summary>
    public static bool IsV4(ReadOnlySpan<byte> packet) =>
        packet.Length >= V4Length
        && VersionOf(packet) == 4
        && LengthOf(packet) >= V4Length
        && LengthOf(packet) <= Math.Min(packet.Length, StatedLength(packet));

    public static bool IsV6(ReadOnlySpan<byte> packet) => packet.Length >= V6Length && VersionOf(packet) == 6;

    public static int VersionOf(ReadOnlySpan<byte> packet) => packet[0] >> 4;

    /// <summary>The length of the header, without IPv6 extension headers.</summary>
    public static int LengthOf(ReadOnlySpan<byte> packet) => VersionOf(packet) == 6 ? V6Length : 4 * (packet[0] & 15);

    /// <summary>The length of the whole packet, as its header gives it.</summary>
    public static int StatedLength(ReadOnlySpan<byte> packet) =>
        VersionOf(packet) == 6 ? V6Length + packet.UInt16At(4) : packet.UInt16At(2);

    public static int ProtocolOf(ReadOnlySpan<byte> packet) => packet[VersionOf(packet) == 6 ? 6 : 9];

    /// <summary>The source address and then the destination address.</summary>
    public static ReadOnlySpan<byte> AddressesOf(ReadOnlySpan<byte> packet) =>
        VersionOf(packet) == 6 ? packet.Slice(8, 32) : packet.Slice(12, 8);

    public static bool HasGoodV4Checksum(ReadOnlySpan<byte> packet) =>
        InternetChecksum.Finish(InternetChecksum.Sum(packet.Slice(0, LengthOf(packet)))) == 0;
}

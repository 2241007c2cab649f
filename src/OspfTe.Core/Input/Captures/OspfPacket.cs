using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// The header of an OSPF packet, RFC 2328 A.3.1 and RFC 5340 A.3.1. The authentication field may be a password, so
/// nothing here reads it.
/// </summary>
internal static class OspfPacket
{
    public const int Protocol = 89;
    public const int Hello = 1;
    public const int DatabaseDescription = 2;
    public const int LsUpdate = 4;
    public const int V2Header = 24;
    public const int V3Header = 16;
    public const int ChecksumOffset = 12;

    private const int RouterOffset = 4;
    private const int AreaOffset = 8;
    private const int InstanceOffset = 14;
    private const int AuthenticationTypeOffset = 15;
    private const int AuthenticationOffset = 16;
    private const int SimplePassword = 1;

    /// <summary>Whether the bytes begin with a possible version, packet type and length.</summary>
    public static bool Starts(ReadOnlySpan<byte> packet) =>
        packet is [2 or 3, >= 1 and <= 5, _, _, ..] && LengthOf(packet) >= HeaderLengthOf(packet);

    public static bool IsV3(ReadOnlySpan<byte> packet) => packet[0] == 3;

    public static int TypeOf(ReadOnlySpan<byte> packet) => packet[1];

    public static int LengthOf(ReadOnlySpan<byte> packet) => packet.UInt16At(2);

    public static int HeaderLengthOf(ReadOnlySpan<byte> packet) => IsV3(packet) ? V3Header : V2Header;

    public static uint RouterOf(ReadOnlySpan<byte> packet) => packet.UInt32At(RouterOffset);

    public static byte InstanceOf(ReadOnlySpan<byte> packet) => packet[InstanceOffset];

    /// <summary>OSPFv3 has no such field, and gives 0.</summary>
    public static byte AuthenticationTypeOf(ReadOnlySpan<byte> packet) =>
        IsV3(packet) ? default : packet[AuthenticationTypeOffset];

    public static uint AreaOf(ReadOnlySpan<byte> packet) => packet.UInt32At(AreaOffset);

    /// <summary>
    /// The process that the instance ID names. OSPFv2 got that field only with RFC 6549, so there a 0 says nothing.
    /// </summary>
    public static OspfProcess? ProcessOf(ReadOnlySpan<byte> packet)
    {
        var instance = InstanceOf(packet);
        return IsV3(packet) || instance != 0 ? OspfProcess.OfInstance(instance) : null;
    }

    /// <summary>
    /// Whether a whole packet has a checksum that can be verified. A digest takes the checksum's place.
    /// </summary>
    /// <param name="payload">The packet and anything that follows it in the IP payload.</param>
    /// <param name="addresses">The IP source and destination, or nothing if they are not known.</param>
    public static bool HasChecksum(ReadOnlySpan<byte> payload, ReadOnlySpan<byte> addresses)
    {
        if (payload.UInt16At(ChecksumOffset) == 0)
        {
            return false;
        }

        if (IsV3(payload))
        {
            var hasTrailer = payload.Length != LengthOf(payload);
            return !addresses.IsEmpty && !hasTrailer;
        }

        return payload[AuthenticationTypeOffset] <= SimplePassword;
    }

    /// <summary>
    /// 0 for a packet whose checksum is right. For a zeroed checksum field, the value that belongs there.
    /// </summary>
    public static ushort Checksum(ReadOnlySpan<byte> packet, ReadOnlySpan<byte> addresses)
    {
        if (IsV3(packet))
        {
            var pseudoHeader = InternetChecksum.Sum(addresses) + (ulong)packet.Length + Protocol;
            return InternetChecksum.Finish(pseudoHeader + InternetChecksum.Sum(packet));
        }

        var header = InternetChecksum.Sum(packet.Slice(0, AuthenticationOffset));
        return InternetChecksum.Finish(header + InternetChecksum.Sum(packet.Slice(V2Header)));
    }
}

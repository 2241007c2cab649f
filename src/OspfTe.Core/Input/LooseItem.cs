using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

internal enum LooseForm
{
    Unknown,
    Lsa,
    OspfPacket,
    IpPacket,
}

/// <summary>
/// What stands at the start of bytes that have no file format around them. The surest signs are tried first: an LSA
/// with a good checksum, then an IP header, and only then headers that merely look right.
/// </summary>
/// <param name="Form">What it is.</param>
/// <param name="Start">Where it begins. This is 0, except that a link-layer header may precede an IP packet.</param>
/// <param name="Length">The length that its header states, which may be more than there is.</param>
internal readonly record struct LooseItem(LooseForm Form, int Start, int Length)
{
    public const int LongestLinkHeader = 64;

    private const int SequenceOffset = 12;
    private const int HighestLsType = 48;

    public bool IsPacket => Form is LooseForm.OspfPacket or LooseForm.IpPacket;

    public static LooseItem Identify(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < LsaHeader.Size)
        {
            return AsOspfPacket(bytes);
        }

        var lsa = new LooseItem(LooseForm.Lsa, 0, LsaHeader.LengthOf(bytes));
        var isWhole = lsa.Length >= LsaHeader.Size && lsa.Length <= bytes.Length;
        var isTe = LsaHeader.Classify(bytes, LsaVersion.IsV3(bytes)) is not null;
        var isWholeLsa = isWhole && (isTe || HasPossibleAgeAndType(bytes));

        // A router starts at 0x80000001 and takes years to change the first octet.
        var hasUsualSequence = bytes[SequenceOffset] == 0x80;
        if ((isTe && hasUsualSequence) || (isWholeLsa && LsaChecksum.IsValid(bytes.Slice(0, lsa.Length))))
        {
            return lsa;
        }

        if (FindIpPacket(bytes) is { IsPacket: true } ip)
        {
            return ip;
        }

        // The LS type of a TE LSA, read as a packet length, is never the multiple of 4 that a packet's length is.
        if (isTe)
        {
            return lsa;
        }

        if (AsOspfPacket(bytes) is { IsPacket: true } packet)
        {
            return packet;
        }

        return isWholeLsa && hasUsualSequence ? lsa : default;
    }

    private static bool HasPossibleAgeAndType(ReadOnlySpan<byte> bytes) =>
        LsaHeader.Read(bytes).Age <= 2 * LsaHeader.MaxAge && bytes[3] is >= 1 and <= HighestLsType;

    private static LooseItem AsOspfPacket(ReadOnlySpan<byte> bytes) =>
        OspfPacket.Starts(bytes) ? new LooseItem(LooseForm.OspfPacket, 0, OspfPacket.LengthOf(bytes)) : default;

    // Nothing says which link layer a frame has. Looking for the IP header itself serves them all.
    private static LooseItem FindIpPacket(ReadOnlySpan<byte> bytes)
    {
        for (var start = 0; start <= LongestLinkHeader && start + IpHeader.V4Length <= bytes.Length; start++)
        {
            if (IsIPv4At(bytes, start) || IsIPv6At(bytes, start))
            {
                return new LooseItem(LooseForm.IpPacket, start, IpHeader.StatedLength(bytes.Slice(start)));
            }
        }

        return default;
    }

    private static bool IsIPv4At(ReadOnlySpan<byte> bytes, int start)
    {
        var ip = bytes.Slice(start);
        if (!IpHeader.IsV4(ip))
        {
            return false;
        }

        var isAnnounced = start == 0 || EtherTypeBefore(bytes, start) == EtherType.IPv4;
        return IpHeader.HasGoodV4Checksum(ip) || (isAnnounced && IpHeader.ProtocolOf(ip) == OspfPacket.Protocol);
    }

    private static bool IsIPv6At(ReadOnlySpan<byte> bytes, int start)
    {
        var ip = bytes.Slice(start);
        if (!IpHeader.IsV6(ip))
        {
            return false;
        }

        var protocol = IpHeader.ProtocolOf(ip);
        return EtherTypeBefore(bytes, start) == EtherType.IPv6
            || (start == 0 && IsUsualOnRouterLinks(protocol))
            || (protocol == OspfPacket.Protocol && OspfPacket.Starts(ip.Slice(IpHeader.V6Length)));
    }

    private static bool IsUsualOnRouterLinks(int protocol) =>
        protocol
            is IpProtocol.HopByHop
                or IpProtocol.Fragment
                or IpProtocol.Gre
                or IpProtocol.Esp
                or IpProtocol.Ah
                or IpProtocol.IcmpV6
                or IpProtocol.DestinationOptions;

    private static int EtherTypeBefore(ReadOnlySpan<byte> bytes, int start)
    {
        // Linux SLL2 has its EtherType first. Other link layers have it last.
        const int Sll2Length = 20;
        if (start == Sll2Length && bytes.UInt16At(0) == EtherType.IPv6)
        {
            return EtherType.IPv6;
        }

        return start >= 2 ? bytes.UInt16At(start - 2) : 0;
    }
}

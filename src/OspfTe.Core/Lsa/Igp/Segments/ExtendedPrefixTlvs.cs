using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The fixed part of a TLV that may have Prefix-SIDs, in either OSPF version.</summary>
/// <param name="Prefix">The prefix, or the first of a range. OSPFv3 gives it as IPv6, also in an instance for IPv4.</param>
/// <param name="Route">The kind of LSA that advertises the prefix itself. Null if it does not say.</param>
internal sealed record PrefixTlv(IpPrefix Prefix, IgpKind? Route)
{
    /// <summary>The N flag, which says that the prefix names its router.</summary>
    public bool NamesRouter { get; init; }

    /// <summary>The A flag of OSPFv2: a prefix from another area is attached to the border router itself.</summary>
    public bool IsAttached { get; init; }

    /// <summary>How many prefixes a mapping server covers with it. Null unless it is a range.</summary>
    public int? RangeSize { get; init; }
}

/// <summary>The TLVs of OSPFv2's Extended Prefix LSA, RFC 7684 section 2.</summary>
internal static class ExtendedPrefixTlvs
{
    private const uint AttachedFlag = 0x80,
        NodeFlag = 0x40;

    private static readonly TlvTable SubTlvs = new(Framing.Padded, PrefixSidTlv.V2);

    public static readonly TlvTable Table = new(
        Framing.Padded,
        new RecordCodec(1, "Extended Prefix", "RFC 7684 section 2.1", LengthRule.AtLeast(4), ReadPrefix, SubTlvs),
        new RecordCodec(2, "Extended Prefix Range", "RFC 8665 section 4", LengthRule.AtLeast(8), ReadRange, SubTlvs)
    );

    private static PrefixTlv ReadPrefix(WireReader value)
    {
        var route = RouteOf(value.Number(1, "Route type"));
        var length = ReadLengthAndFamily(value);
        var flags = value.Flags(1, "Flags", [(AttachedFlag, "A"), (NodeFlag, "N"), (0x20, "E"), (0x10, "AC")]);
        return new PrefixTlv(ReadAddress(value, length), route)
        {
            NamesRouter = (flags & NodeFlag) != 0,
            IsAttached = (flags & AttachedFlag) != 0,
        };
    }

    private static PrefixTlv ReadRange(WireReader value)
    {
        var length = ReadLengthAndFamily(value);
        var size = (int)value.Number(2, "Range size");
        value.Flags(1, "Flags", [(0x80, "IA")]);
        value.ReadReserved(3);
        return new PrefixTlv(ReadAddress(value, length), Route: null) { RangeSize = size };
    }

    private static int ReadLengthAndFamily(WireReader value)
    {
        var length = (int)value.Number(1, "Prefix length");
        if (value.Number(1, "Address family") != 0 || length > IpPrefix.V4Bits)
        {
            throw value.Malformed("holds no IPv4 prefix");
        }

        return length;
    }

    // The default route may be sent with no word of prefix at all.
    private static IpPrefix ReadAddress(WireReader value, int length)
    {
        var isAbsent = length == 0 && (value.Remaining < sizeof(uint) || value.Rest.UInt32At(0) != 0);
        return IpPrefix.V4(isAbsent ? 0 : value.Dotted("Prefix"), length);
    }

    private static IgpKind? RouteOf(uint type) =>
        type switch
        {
            1 => IgpKind.IntraAreaPrefix,
            3 => IgpKind.Summary,
            5 => IgpKind.External,
            7 => IgpKind.Nssa,
            _ => null,
        };
}

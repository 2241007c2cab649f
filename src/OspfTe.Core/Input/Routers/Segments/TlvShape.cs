using OspfTe.Lsa;
using static OspfTe.Input.TlvPart;

namespace OspfTe.Input;

/// <summary>A value in a TLV of segment routing that a router prints by name.</summary>
internal enum TlvPart
{
    Reserved,
    Flags,
    Kind,
    Family,
    Address,
    PrefixLength,
    RangeSize,
    LinkData,
    MtId,
    Algorithm,
    Weight,
    Neighbor,
    Sid,
    First,
    Second,
}

/// <summary>Where the printed values of one kind of TLV stand on the wire.</summary>
/// <param name="type">The TLV type.</param>
/// <param name="fields">Its fixed part, with the octets that each value takes. A SID that is a label takes one less.</param>
internal sealed class TlvShape(int type, params (TlvPart Part, int Size)[] fields)
{
    // RFC 7770, RFC 8476 and RFC 8665 section 3
    public static readonly TlvShape Capabilities = new(1, (Flags, 4));
    public static readonly TlvShape HostName = new(7) { ItemSize = 1 };
    public static readonly TlvShape Algorithms = new(8) { ItemSize = 1 };
    public static readonly TlvShape Srgb = new(RouterInformationTlvs.Srgb, (RangeSize, 3), (Reserved, 1));
    public static readonly TlvShape Srlb = new(RouterInformationTlvs.Srlb, (RangeSize, 3), (Reserved, 1));
    public static readonly TlvShape FirstLabel = new(1, (Sid, 4)) { Parents = [Srgb, Srlb] };
    public static readonly TlvShape NodeMsd = new(12) { ItemSize = 1 };

    // RFC 7684 section 2, and RFC 8665 sections 4 and 5
    public static readonly TlvShape PrefixRange = new(
        2,
        (PrefixLength, 1),
        (Family, 1),
        (RangeSize, 2),
        (Flags, 1),
        (Reserved, 3),
        (Address, 4)
    )
    {
        FlagNames = [(0x80, "IA")],
    };
    public static readonly TlvShape Prefix = new(1, (Kind, 1), (PrefixLength, 1), (Family, 1), (Flags, 1), (Address, 4))
    {
        FlagNames = [(0x80, "A"), (0x40, "N")],
        Variant = PrefixRange,
    };
    public static readonly TlvShape SidOfPrefix = new(2, (Flags, 1), (Reserved, 1), (MtId, 1), (Algorithm, 1), (Sid, 4))
    {
        Parents = [Prefix, PrefixRange],
        FlagNames = PrefixSidTlv.FlagNames,
    };

    // RFC 7684 section 3, RFC 8379 and RFC 8665 section 6
    public static readonly TlvShape Link = new(1, (Kind, 1), (Reserved, 3), (Address, 4), (LinkData, 4));
    public static readonly TlvShape LanAdjacencySid = new(
        3,
        (Flags, 1),
        (Reserved, 1),
        (MtId, 1),
        (Weight, 1),
        (Neighbor, 4),
        (Sid, 4)
    )
    {
        Parents = [Link],
        FlagNames = AdjacencySidTlv.FlagNames,
    };
    public static readonly TlvShape AdjacencySid = new(2, (Flags, 1), (Reserved, 1), (MtId, 1), (Weight, 1), (Sid, 4))
    {
        Parents = [Link],
        FlagNames = AdjacencySidTlv.FlagNames,
        Variant = LanAdjacencySid,
    };
    public static readonly TlvShape LinkMsd = new(6) { Parents = [Link], ItemSize = 1 };
    public static readonly TlvShape RemoteAddress = new(8, (Address, 4)) { Parents = [Link] };
    public static readonly TlvShape InterfaceIds = new(9, (First, 4), (Second, 4)) { Parents = [Link] };

    // RFC 9492 sections 5 and 6. The first has the lengths of its two masks, and then their words.
    public static readonly TlvShape Attributes = new(10, (First, 1), (Second, 1), (Reserved, 2))
    {
        Parents = [Link],
        ItemSize = 4,
    };
    public static readonly TlvShape Delay = new(12, (Flags, 1), (First, 3)) { Parents = [Attributes] };
    public static readonly TlvShape MinMaxDelay = new(13, (Flags, 1), (First, 3), (Reserved, 1), (Second, 3))
    {
        Parents = [Attributes],
    };
    public static readonly TlvShape DelayVariation = new(14, (Reserved, 1), (First, 3)) { Parents = [Attributes] };
    public static readonly TlvShape AdminGroup = new(19, (First, 4)) { Parents = [Attributes] };
    public static readonly TlvShape ExtendedGroup = new(20) { Parents = [Attributes], ItemSize = 4 };
    public static readonly TlvShape TeMetric = new(22, (First, 4)) { Parents = [Attributes] };

    public int Type => type;
    public (TlvPart Part, int Size)[] Fields => fields;

    /// <summary>The TLVs that may hold it. None, if it stands in the LSA itself.</summary>
    public TlvShape[] Parents { get; private init; } = [];

    /// <summary>The size of each item of the list that follows the fixed part, or 0.</summary>
    public int ItemSize { get; private init; }

    public (uint Bit, string Name)[] FlagNames { get; private init; } = [];

    /// <summary>A TLV that some routers print under this one's name, and that shows itself by a further value.</summary>
    public TlvShape? Variant { get; private init; }

    public int Depth => Parents.Length == 0 ? 0 : Parents[0].Depth + 1;

    /// <summary>0 if it has no such value.</summary>
    public int SizeOf(TlvPart part) => Array.Find(fields, each => each.Part == part).Size;
}

using OspfTe.Lsa;
using static OspfTe.Input.Notations;

namespace OspfTe.Input;

/// <summary>The fields of Router-LSAs and Network-LSAs.</summary>
internal static class IgpSlots
{
    private const uint BorderFlag = 0x01,
        BoundaryFlag = 0x02,
        VirtualLinkFlag = 0x04;

    public static readonly Slot Flags = new(UpTo(255), (lsa, value) => lsa.Igp.Flags |= value.Number);
    public static readonly Slot FlagNames = new(Word, (lsa, value) => lsa.Igp.Flags |= FlagNamed(value.Span));
    public static readonly Slot IsAbr = Slot.Mark((lsa, _) => lsa.Igp.Flags |= BorderFlag);
    public static readonly Slot IsAsbr = Slot.Mark((lsa, _) => lsa.Igp.Flags |= BoundaryFlag);
    public static readonly Slot EndsVirtualLink = Slot.Mark((lsa, _) => lsa.Igp.Flags |= VirtualLinkFlag);
    public static readonly Slot LinkCount = new(Bits32, (lsa, value) => lsa.Igp.LinkCount ??= value.Number);

    public static readonly Slot NextLink = Slot.Mark((lsa, _) => lsa.Igp.BeginLink());
    public static readonly Slot LinkId = Part(RouterLinkPart.Id, Dotted);
    public static readonly Slot LinkData = Part(RouterLinkPart.Data, Dotted);
    public static readonly Slot NeighborInterface = Part(RouterLinkPart.NeighborInterfaceId, Dotted);
    public static readonly Slot Cost = Part(RouterLinkPart.Metric, UpTo(ushort.MaxValue));
    public static readonly Slot TosCount = new(UpTo(255), (lsa, value) => lsa.Igp.ExtraMetrics += (int)value.Number);
    public static readonly Slot LinkKindNumber = Part(RouterLinkPart.Type, UpTo(255));
    public static readonly Slot LinkKind = Part(
        RouterLinkPart.Type,
        OneOf(
            ("another Router (point-to-point)", (uint)RouterLinkType.PointToPoint),
            ("a Router (point-to-point)", (uint)RouterLinkType.PointToPoint),
            ("a Point-to-point Network", (uint)RouterLinkType.PointToPoint),
            ("Point-To-Point", (uint)RouterLinkType.PointToPoint),
            ("Point To Point", (uint)RouterLinkType.PointToPoint),
            ("P-2-P", (uint)RouterLinkType.PointToPoint),
            ("a Stub Network", (uint)RouterLinkType.Stub),
            ("Stub Network", (uint)RouterLinkType.Stub),
            ("StubNet", (uint)RouterLinkType.Stub),
            ("a Transit Network", (uint)RouterLinkType.Transit),
            ("Transit Network", (uint)RouterLinkType.Transit),
            ("Transit-Network", (uint)RouterLinkType.Transit),
            ("TransNet", (uint)RouterLinkType.Transit),
            ("a Virtual Link", (uint)RouterLinkType.Virtual),
            ("Virtual Link", (uint)RouterLinkType.Virtual),
            ("Virtual-Link", (uint)RouterLinkType.Virtual),
            ("Virtual", (uint)RouterLinkType.Virtual)
        )
    );

    public static readonly Slot Mask = new(Dotted, (lsa, value) => lsa.Igp.Mask ??= value.Number);
    public static readonly Slot MaskLength = new(UpTo(32), (lsa, value) => lsa.Igp.Mask ??= MaskOf(value.Number));
    public static readonly Slot AttachedRouter = new(Dotted, (lsa, value) => lsa.Igp.AttachedRouters.Add(value.Number));

    /// <summary>The flags of an OSPFv3 Router-LSA, as in <c>------EB</c>.</summary>
    public static readonly Slot V3FlagLetters = new(Word, StoreFlagLetters);

    /// <summary>The options of an OSPFv3 LSA, as in <c>--|R|-|--|E|V6</c>.</summary>
    public static readonly Slot V3OptionNames = new(WholeV3Options, StoreV3Options);

    /// <summary>The same, as in <c>V6-Bit, E-Bit, R-bit</c>, up to a closing bracket.</summary>
    public static readonly Slot V3OptionList = new(
        (text, value) => UpToBracket(text, value) && (value.Text.Contains("-Bit") || value.Span is "None"),
        StoreV3Options
    );

    public static uint FlagNamed(ReadOnlySpan<char> name) =>
        name switch
        {
            "ABR" or "B" => BorderFlag,
            "ASBR" => BoundaryFlag,
            "VIRTUAL" or "V" => VirtualLinkFlag,
            _ => 0,
        };

    private static Slot Part(RouterLinkPart part, Notation notation) =>
        new(notation, (lsa, value) => lsa.Igp.Set(part, value.Number));

    private static uint MaskOf(uint length) => length == 0 ? 0 : uint.MaxValue << (32 - (int)length);

    private static void StoreFlagLetters(PrintedRecord lsa, PrintedValue value)
    {
        foreach (var letter in value.Text)
        {
            lsa.Igp.Flags |= letter == 'E' ? BoundaryFlag : FlagNamed([letter]);
        }
    }

    // A list that was cut before its R would say that the router refuses all transit.
    private static bool WholeV3Options(Scanner text, PrintedValue value) =>
        Word(text, value)
        && value.Text.Split('|') is [.., "R" or "-", "N" or "-", "MC" or "--", "E" or "-", "V6" or "--"];

    private static void StoreV3Options(PrintedRecord lsa, PrintedValue value)
    {
        uint options = 0;
        foreach (var name in value.Text.Split('|', ',', ' ', '-', '\n'))
        {
            options |= V3OptionBit(name);
        }

        lsa.Header.Options ??= options;
    }

    // RFC 5340 A.2, RFC 5613, RFC 5838 and RFC 7166.
    private static uint V3OptionBit(string name) =>
        name switch
        {
            "V6" => 0x001,
            "E" => 0x002,
            "MC" => 0x004,
            "N" => 0x008,
            "R" => 0x010,
            "DC" => 0x020,
            "AF" => 0x100,
            "L" => 0x200,
            "AT" => 0x400,
            _ => 0,
        };
}

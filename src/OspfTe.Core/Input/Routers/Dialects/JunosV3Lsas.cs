using OspfTe.Lsa;
using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.IgpSlots;
using static OspfTe.Input.JunosLsas;
using static OspfTe.Input.PlainSlots;
using static OspfTe.Input.RouteSlots;

namespace OspfTe.Input;

/// <summary>
/// "show ospf3 database detail" and "extensive" on Junos. Unlike that of OSPFv2, a header has no column of options.
/// </summary>
internal sealed class JunosV3Lsas : RouterDialect
{
    private static readonly Slot DottedArea = Area with { Notation = Notations.Dotted };
    private static readonly Slot OwnInterface = LinkData with { Notation = Notations.Bits32 };
    private static readonly Slot FarInterface = NeighborInterface with { Notation = Notations.Bits32 };
    private static readonly Slot V3Options = Options with { Notation = Notations.UpTo(0xFF_FFFF) };
    private static readonly Slot AsRow = Slot.Mark((lsa, _) => lsa.Header.IsRowOfTable = true);

    private static readonly Slot PrefixOptionBits = new(Notations.UpTo(255), (lsa, value) =>
        lsa.Routes.LastPrefix.Options ??= value.Number
    );

    /// <summary>In a header of OSPFv2 the checksum stands here, after 0x.</summary>
    private static readonly Slot DecimalLength = Length with
    {
        Notation = (text, value) => !text.TryTake("0x") && Length.Notation(text, value),
    };

    public override Platform[] Platforms => [Platform.JunosV3];

    public override Phrase[] Headings =>
        [
            $"OSPF3 database, Area {DottedArea}",
            $"OSPF3 link state database, Area {DottedArea}",
            $"OSPF3 Link-Local {Slot.Optional("link state")} database, interface {AnyWord} Area {DottedArea}",
            $"OSPF3 AS SCOPE link state database{NoArea}",
            $"OSPF3 {NoArea}{Etc}",
        ];

    public override Phrase[] Openers =>
        [
            $"Router {Star}{AnyAddress} {RouterColumn}",
            $"Network {Star}{AnyAddress} {RouterColumn}",
            $"InterArPfx {Star}{AnyAddress}",
            $"InterArRtr {Star}{AnyAddress}",
            $"Extern {Star}{AnyAddress} {RouterColumn}",
            $"NSSA {Star}{AnyAddress} {RouterColumn}",
            $"Link {Star}{AnyAddress} {RouterColumn}",
            $"IntraArPfx {Star}{AnyAddress}",
        ];

    public override Phrase[] BodyMarks => [$"Loc-If-Id {AnyNumber}", $"Prefix-options 0x{Etc}"];

    protected override Phrase[] Lines =>
        [
            $"{Kind} {Star}{LinkStateId} {AdvertisingRouter} 0x{Sequence} {Star}{Age} 0x{Checksum} {DecimalLength}{AsRow}",
            $"Options {V3Options}",
            // Router-LSAs and Network-LSAs. The lines with "Node ID" repeat the links.
            $"bits {Flags}",
            $"Type {AnyWord} ({NextLink}{LinkKindNumber}), Metric {Cost}",
            $"Loc-If-Id {OwnInterface}, Nbr-If-Id {FarInterface}, Nbr-Rtr-Id {LinkId}",
            $"Attached router {AttachedRouter}",
            $"Type: {AnyWord}, Node ID: {AnyAddress}",
            $"Metric: {AnyNumber}, {AnyWord}",
            // The LSAs that carry prefixes
            $"Ref-lsa-type {ReferencedType}, Ref-lsa-id {ReferencedId}, Ref-router-id {ReferencedRouter}",
            $"Prefix-count {AnyNumber}",
            $"Prefix {NextPrefix}{Prefix}",
            $"Prefix-options {PrefixOptionBits}",
            $"Metric {RouteMetric}",
            $"Type {MetricType}",
            $"Fwd addr {ForwardingAddress}",
            $"Tag {Tag}",
            $"Dest-router-id {Asbr}",
            $"{LinkLocalAddress}",
            $"Priority {RouterPriority}",
            .. Timers,
        ];

    private static Slot Kind =>
        LsTypes(
            ("Router", IgpLsa.V3Router),
            ("Network", IgpLsa.V3Network),
            ("InterArPfx", IgpLsa.V3Summary),
            ("InterArRtr", IgpLsa.V3AsbrSummary),
            ("Extern", IgpLsa.V3External),
            ("NSSA", IgpLsa.V3Nssa),
            ("Link", IgpLsa.V3Link),
            ("IntraArPfx", IgpLsa.V3IntraAreaPrefix)
        );
}

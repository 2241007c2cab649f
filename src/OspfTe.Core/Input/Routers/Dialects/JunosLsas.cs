using OspfTe.Lsa;
using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.IgpSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;
using static OspfTe.Input.RouteSlots;

namespace OspfTe.Input;

/// <summary>
/// "show ospf database detail" and "extensive" on Junos. A TLV is a name, its type and length, and its value.
/// </summary>
internal sealed class JunosLsas : RouterDialect
{
    /// <summary>Marks the router's own LSAs, and an age that does not advance.</summary>
    public static readonly Slot Star = Slot.Optional("*");

    /// <summary>
    /// A header's second address. "network A B" in a configuration has neither padding nor a sequence number after it. A
    /// header may lose one of them, to a paste or to a narrow terminal.
    /// </summary>
    public static readonly Slot RouterColumn = new(ReadRouterColumn);

    private static readonly Slot TlvName = new((text, value) => Notations.Word(text, value) && IsBeforeBracket(text));

    public override Platform[] Platforms => [Platform.Junos];

    public override RateStyle Rates => RateStyle.SixDigits;

    public override Phrase[] Banners => [$"Instance: {Vrf}{End}"];

    public override Phrase[] Headings =>
        [
            $"OSPF database, Area {Area}",
            $"OSPF link state database, Area {Area}",
            $"OSPF Link-Local link state database, interface {AnyWord} Area {Area}",
            $"OSPF AS SCOPE link state database{NoArea}",
            $"OSPF external link state database{NoArea}",
            "Type ID Adv Rtr Seq Age",
        ];

    public override Phrase[] OtherOutput => ["Address Interface State ID", "<rpc-reply"];

    public override Phrase[] Openers =>
        [
            $"Router {Star}{AnyAddress} {RouterColumn}",
            $"Network {Star}{AnyAddress} {RouterColumn}",
            $"Summary {Star}{AnyAddress} {RouterColumn}",
            $"ASBRSum {Star}{AnyAddress} {RouterColumn}",
            $"Extern {Star}{AnyAddress} {RouterColumn}",
            $"NSSA {Star}{AnyAddress} {RouterColumn}",
            $"OpaqArea {Star}{AnyAddress}",
            $"OpaqLoc {Star}{AnyAddress}",
            $"OpaqAS {Star}{AnyAddress}",
        ];

    public override Phrase[] BodyMarks =>
        ["RtrAddr (1), length", "Link (2), length", "LinkID (2), length", "TEMetric (5), length"];

    protected override Phrase[] SegmentLines => JunosSegments.Lines;

    /// <summary>The lines that only "extensive" prints.</summary>
    public static Phrase[] Timers =>
        [
            $"Gen timer {Etc}",
            $"Aging timer {Etc}",
            $"Installed {Etc}",
            $"expires in {Etc}",
            $"sent {Etc}",
            $"Last changed {Etc}",
            $"Change count{Etc}",
            $"Ours{Etc}",
            $"TE Link ID{Etc}",
        ];

    protected override Phrase[] Lines =>
        [
            $"{Kind} {Star}{LinkStateId} {AdvertisingRouter} 0x{Sequence} {Star}{Age} {Options} 0x{Checksum} {Length}",
            "Opaque LSA",
            "Opaque TE LSA",
            $"Area-opaque {Etc}",
            $"AS-opaque {Etc}",
            $"Link-opaque {Etc}",
            $"RtrAddr (1), length 4: {RouterAddress}",
            $"Link (2), length {AnyNumber}:{OpensLink}",
            $"Linktype (1), length 1: {LinkTypeNumber}",
            $"LinkID (2), length 4: {Neighbor}",
            // The other sub-TLVs are known by their number, whatever name stands before it.
            $"{TlvName}",
            $"(3), length {AnyNumber}:{OpensLocalAddresses}",
            $"(4), length {AnyNumber}:{OpensRemoteAddresses}",
            $"(5), length 4: {TeMetric}",
            $"(6), length 4: {MaxBandwidth}",
            $"(7), length 4: {MaxReservable}",
            $"(8), length 32:{OpensUnreserved}",
            $"Priority {Priority}, {Unreserved}",
            $"(9), length 4: {AdminGroupNumber}",
            $"(11), length 8: Local {LocalId}, Remote {RemoteId}",
            $"(16), length {AnyNumber}:{OpensSrlgs}",
            $"(21), length 4: {RemoteAs}",
            $"(22), length 4: {RemoteAsbr}",
            $"(26), length {AnyNumber}:{OpensExtendedGroup}",
            $"(31), length 4: {Residual}",
            $"(32), length 4: {Available}",
            $"(33), length 4: {Utilized}",
            $"({UnknownType}), length {UnknownLength}:",
            "(Invalid type)",
            $"{ListedAddress}",
            $"{ListedNumber}",
            // Router-LSAs. The lines after "Topology default" repeat the links.
            $"bits {Flags}, link count {LinkCount}",
            $"id {NextLink}{LinkId}, data {LinkData}, Type {AnyWord} ({LinkKindNumber})",
            $"Topology count: {TosCount}, Default metric: {Cost}",
            $"TOS count {TosCount}, TOS 0 metric {Cost}",
            $"Topology {AnyWord} (ID {TopologyId})",
            $"Type: {AnyWord}, Node ID: {AnyAddress}",
            $"Metric: {AnyNumber}, {AnyWord}",
            // Network-LSAs
            $"mask {Mask}",
            $"attached router {AttachedRouter}",
            // Summaries, AS-external-LSAs and NSSA-LSAs
            $"-> Metric: {RouteMetric}",
            $"Type: {MetricType}, Metric: {RouteMetric}, Fwd addr: {ForwardingAddress}, Tag: {Tag}",
            .. Timers,
        ];

    private static Slot Kind =>
        LsTypes(
            ("OpaqArea", PrintedHeader.V2AreaOpaque),
            ("OpaqLoc", PrintedHeader.V2LinkOpaque),
            ("OpaqAS", PrintedHeader.V2AsOpaque),
            ("Router", IgpLsa.V2Router),
            ("Network", IgpLsa.V2Network),
            ("Summary", Summary),
            ("ASBRSum", AsbrSummary),
            ("Extern", External),
            ("NSSA", Nssa)
        );

    private static bool ReadRouterColumn(Scanner text, PrintedValue value)
    {
        text.SkipBlanks();
        var isPadded = text.FollowsPadding;
        if (!AnyAddress.Notation(text, value))
        {
            return false;
        }

        var end = text.At;
        text.SkipBlanks();
        var isBeforeSequence = text.TryTake("0x");
        text.At = end;
        return isPadded || isBeforeSequence;
    }

    private static bool IsBeforeBracket(Scanner text) => text.Current == ' ' && text.Next == '(';
}

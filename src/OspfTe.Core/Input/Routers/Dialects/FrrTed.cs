using OspfTe.Lsa;
using static OspfTe.Input.DatabaseSlots;
using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>
/// "show ip ospf mpls-te database verbose" on FRRouting. An edge does not name its far end, which
/// <see cref="DatabaseLsas"/> finds by the remote address.
/// </summary>
internal class FrrTed : TeDatabaseDialect
{
    // FRR prints the A bit of RFC 7471 as part of the number, which makes it negative.
    private protected static readonly Slot DelayWord = Delay with { Notation = MeasureWithFlag };
    private protected static readonly Slot MinDelayWord = MinDelay with { Notation = MeasureWithFlag };

    public override Platform[] Platforms => [Platform.Frr];

    public override string FullCommand => "show ip ospf mpls-te database verbose";

    // FRR 8.4 keeps only the low 8 bits of the OSPF cost here: it shows 65535 as 255, and 1000 as 232.
    public override TeField[] HiddenFields => field ??= [TeField.IgpMetric];

    public override bool ShowsNoLans => true;

    public override bool MayLackLinks => true;

    public override RateStyle Rates => RateStyle.SixDigits;

    public override Phrase[] Banners => ["Traffic Engineering Database:"];

    public override Phrase[] Openers =>
        [
            $"Vertex ({AnyWord}):",
            $"Edge ({AnyWord}):",
            $"Subnet: {AnyWord} Adv. Vertex:",
            $"Total: {AnyNumber} Vertices",
        ];

    public override Phrase[] BodyMarks => ["Local IPv4 address:"];

    protected override Phrase[] Lines =>
        [
            $"Vertex ({AnyWord}): {OpensNode}Router Id: {NodeId}",
            $"Vertex ({AnyWord}): {OpensNode}{NodeName} Router Id: {NodeId}",
            $"Edge ({AnyWord}): {OpensEntry}{AnyWord}",
            $"Adv. Vertex: {AdvertisingRouter}",
            $"Adv. Vertex: {SystemId}",
            $"Metric: {IgpMetricOrZero}",
            $"Status: {AnyWord}",
            $"Origin: OSPFv2{OfOspf}",
            $"Origin: ISIS{OfIsIs}{AnyWord}",
            $"Origin: {OfOtherProtocol}{AnyWord}",
            $"Name: {Etc}",
            $"TE Metric: {TeMetric}",
            $"Admin Group: {AdminGroup}",
            $"Local IPv4 address: {LocalAddressOrZero}",
            $"Remote IPv4 address: {RemoteAddressOrZero}",
            $"Local Identifier: {LocalIdOrZero}",
            $"Remote Identifier: {RemoteIdOrZero}",
            $"Maximum Bandwidth: {MaxBandwidth}",
            $"Maximum Reservable Bandwidth: {MaxReservable}",
            $"Unreserved Bandwidth per Class Type{OpensUnreserved}",
            $"[{Priority}]: {Unreserved}",
            $"Remote AS: {RemoteAs}",
            $"Remote ASBR IPv4 address: {RemoteAsbr}",
            $"Average Link Delay: {DelayWord} (micro-sec)",
            $"Min/Max Link Delay: {MinDelayWord}/{MaxDelay} (micro-sec)",
            $"Delay Variation: {DelayVariation} (micro-sec)",
            $"Link Loss: {Loss} (%)",
            $"Available Bandwidth: {Available}",
            $"Residual Bandwidth: {Residual}",
            $"Utilized Bandwidth: {Utilized}",
            $"SRLGs: {AnyNumber}{OpensSrlgs}",
            $"{ListedNumber}",
            $"IPv4 Adjacency-SID:{Etc}",
            $"IPv4 Bck. Adjacency-SID:{Etc}",
        ];

    public override bool IsBrief(PrintedRecord link) => link.Entry.Protocol is null;

    public override string? DoubtAbout(List<DatabaseLink> links)
    {
        var costs = links.ConvertAll(link => link.Record.Te.FirstWordOf(LinkSubTlvs.IgpMetric));
        var reliesOnCost = links.Exists(link =>
            IsTeLink(link.Record) && link.Record.Te.Find(LinkSubTlvs.TeMetric) is null
        );
        if (costs.Exists(cost => cost > byte.MaxValue) || !(reliesOnCost || costs.Contains(byte.MaxValue)))
        {
            return null;
        }

        return "Some FRR releases print only the low 8 bits of an OSPF cost in their TE database, so IgpMetric is "
            + "wrong for a cost above 255. The output of 'show ip ospf database router' has the true costs.";
    }

    public override bool IsTeLink(PrintedRecord link) =>
        link.Te.Link?.Exists(subTlv =>
            subTlv.Type
                is not (
                    LinkSubTlvs.LinkId
                    or LinkSubTlvs.LocalAddress
                    or LinkSubTlvs.RemoteAddress
                    or LinkSubTlvs.IgpMetric
                )
        ) == true;

    private static bool MeasureWithFlag(Scanner text, PrintedValue value) =>
        Notations.Bits32(text, value) && (value.Number & 0x7F00_0000) == 0;
}

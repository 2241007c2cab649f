using OspfTe.Lsa;
using OspfTe.Wire;
using static OspfTe.Input.DatabaseSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>"display ospf mpls te advertisement" on H3C and HPE Comware.</summary>
internal sealed class H3cTedb : TeDatabaseDialect
{
    private const int RoutersNamed = 10;

    /// <summary>The opaque ID, printed as an address.</summary>
    private static readonly Slot Instance = Fragment with { Notation = Notations.Dotted };

    /// <summary>As in <c>A/S/R</c>. Without R, OSPF has no route to the router.</summary>
    private static readonly Slot NodeFlags = new(ThreeFlags, (node, value) =>
        node.Entry.IsInactive = value.Span[4] != 'R'
    );

    /// <summary>As in <c>A/U/D</c>. With D, the link is gone and waits to be deleted.</summary>
    private static readonly Slot LinkFlags = new(ThreeFlags, (link, value) =>
        link.Entry.IsInactive = value.Span[4] == 'D'
    );

    private static readonly Slot NetworkType = LinkTypeNumber with
    {
        Notation = Notations.OneOf(
            ("Point to Point", (uint)TeLinkType.PointToPoint),
            ("Point to Multi Point", (uint)TeLinkType.PointToPoint),
            ("Broadcast", (uint)TeLinkType.MultiAccess),
            ("NBMA", (uint)TeLinkType.MultiAccess)
        ),
    };

    public override Platform[] Platforms => [Platform.H3c];

    public override Phrase[] Headings => [$"Traffic Engineering Database{End}"];

    public override Phrase[] Openers => ["Adv Router ID :"];

    public override Phrase[] Parts => [.. BodyMarks];

    public override Phrase[] BodyMarks => ["Link Index :"];

    public override string? DoubtAbout(List<DatabaseLink> links)
    {
        var unreachable = links
            .Where(link => link.Node?.Record?.Entry.IsInactive == true)
            .Select(link => IpText.Format(link.Router))
            .Distinct()
            .ToList();
        if (unreachable.Count == 0)
        {
            return null;
        }

        var more = unreachable.Count > RoutersNamed ? ", ..." : "";
        return $"The router has no route to {string.Join(", ", unreachable.Take(RoutersNamed))}{more}, "
            + "whose links may be down. Add the output of 'display ospf lsdb router' and 'network' to find out.";
    }

    protected override Phrase[] Lines =>
        [
            $"Adv Router ID : {OpensNode}{NodeId}",
            // The lists of networks and of PCEs begin a router with the same line, but have none of these.
            $"MPLS LSR ID : {TeAddress}{OfOspf}",
            $"Flags : {NodeFlags}",
            $"Router Address Count : {AnyNumber}",
            $"Router Address Index : {AnyNumber}",
            $"Link Count : {NodeLinkCount}",
            $"Link Index : {OpensEntry}{LinkNumber}",
            $"Link Type : {NetworkType}",
            $"Instance ID : {Instance}",
            $"Link Flags : {LinkFlags}",
            $"Link ID : {Neighbor}",
            $"TE Metric : {TeMetric}",
            $"IGP Metric : {IgpMetric}",
            $"Maximum Bandwidth : {MaxBandwidth}",
            $"Maximum Reservable BW : {MaxReservable}",
            $"Administrative Group : {AdminGroup}",
            $"Unreserved Bandwidth for each TE Class:{OpensUnreserved}",
            $"TE class {ItemIndex} = {ClassRate}",
            $"Bandwidth Constraint Model:{Etc}",
            "Bandwidth Constraints:",
            $"BC [{AnyNumber}] = {AnyRate}",
            $"Local Interface Address : {LocalAddressOrZero}",
            $"Remote Interface Address : {RemoteAddressOrZero}",
        ];

    private static bool ThreeFlags(Scanner text, PrintedValue value) =>
        Notations.Word(text, value) && value.Span is [_, '/', _, '/', _];
}

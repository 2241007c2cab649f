using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

// What one direction of a link must meet by itself, whatever else is placed on it.
internal sealed partial class AdmissionControl
{
    private static Constraint LinkConstraintsOf(LinkConstraints constraints) =>
        ConstraintSets.Structure
        | Constraint.Metric
        | Constraint.Adjacency.If(!constraints.IgnoreAdjacency)
        | Constraint.OneWay.If(!constraints.AllowOneWay)
        | Constraint.Bandwidth.If(constraints.Bandwidth > 0)
        | Constraint.Availability.If(constraints.Availability is not null)
        | Constraint.IncludeAny.If(!GroupMask.IsEmpty(constraints.IncludeAny))
        | Constraint.IncludeAll.If(!GroupMask.IsEmpty(constraints.IncludeAll))
        | Constraint.ExcludeAny.If(!GroupMask.IsEmpty(constraints.ExcludeAny))
        | Constraint.ExcludeSrlg.If(constraints.ExcludeSrlg.Count > 0)
        | Constraint.ExcludeRouter.If(constraints.ExcludeRouter.Count > 0)
        | Constraint.ExcludeLink.If(constraints.ExcludeLink.Count > 0);

    // Without its type, the Link ID could be a router or a LAN. RFC 3630 section 2.4.2 makes the type mandatory.
    private static bool HasKnownType(TeLink link) =>
        (TeLinkType)link.Ends.TypeCode is TeLinkType.PointToPoint or TeLinkType.MultiAccess
        || !link.CanState(TeField.LinkType);

    private bool MeetsLinkConstraints(Edge edge) =>
        Plane.Covers(edge.Link.From) && LinkFailures(edge) == Constraint.None;

    private Constraint LinkFailures(Edge edge)
    {
        var link = edge.Link;
        var failed = StateFailures(link) | Exclusions.Failures(edge);

        // The rest are properties of a link's own direction, and the way out of a LAN has none.
        if (!edge.LeavesHub)
        {
            failed |= Constraint.OneWay.If(!link.IsTwoWay) | GroupFailures(link);
            failed |= Common.BandwidthFailure(link);
            failed |= Constraint.Metric.If(MissingMetric(edge, failed & Enforced) is not null);
        }

        return failed & Enforced;
    }

    private Constraint StateFailures(TeLink link) =>
        Constraint.OspfVersion.If(!link.IsIn(Plane.Version))
        | Constraint.SwitchingLayer.If(!SwitchingLayers.Fits(link, Plane.Layer))
        | Constraint.LinkType.If(!HasKnownType(link))
        | Constraint.Adjacency.If(link.AdjacencyIn(Plane.Version) == TeAdjacency.Down);

    private Constraint GroupFailures(TeLink link) =>
        Constraint.IncludeAny.If(!GroupMask.HasAny(link, Constraints.IncludeAny))
        | Constraint.IncludeAll.If(!GroupMask.HasAll(link, Constraints.IncludeAll))
        | Constraint.ExcludeAny.If(GroupMask.HasAny(link, Constraints.ExcludeAny));

    // A link that has the bandwidth, but not at the level, fails on availability.
    private Constraint BandwidthFailure(TeLink link)
    {
        var level = Enforced.Has(Constraint.Availability) ? Constraints.Availability : null;
        if (Offer.Carries(link, Wanted, level))
        {
            return Constraint.None;
        }

        return Offer.Carries(link, Wanted, null) ? Constraint.Availability : Constraint.Bandwidth;
    }
}

using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>Which edges some link constraints admit in one plane, and at what cost.</summary>
internal sealed class LinkAdmission
{
    private EdgeVerdicts? _verdicts;

    /// <exception cref="TeException">An excluded router or link is unknown.</exception>
    public LinkAdmission(TeNetwork network, LinkConstraints constraints, Plane plane)
    {
        Network = network;
        Constraints = constraints;
        Plane = plane;
        Offer = new LinkOffer(constraints, plane.Layer, network.Graph);
        Exclusions = new Exclusions(network, constraints);
        Enforced = EnforcedBy(constraints);
        Wanted = Float32.RoundBandwidth(constraints.Bandwidth ?? 0);
        Metric = constraints.Metric;
    }

    private LinkAdmission(LinkAdmission original)
    {
        Network = original.Network;
        Constraints = original.Constraints;
        Plane = original.Plane;
        Offer = original.Offer;
        Exclusions = original.Exclusions;
        Enforced = original.Enforced;
        Wanted = original.Wanted;
        Metric = original.Metric;
    }

    public TeNetwork Network { get; }

    public PathGraph Graph => Network.Graph;
    public LinkConstraints Constraints { get; }
    public Plane Plane { get; }
    public LinkOffer Offer { get; }
    public Exclusions Exclusions { get; }
    public Constraint Enforced { get; private init; }
    public TePathMetric Metric { get; private init; }

    /// <summary>The bandwidth as a router would signal it, or 0 if any will do.</summary>
    public double Wanted { get; private init; }

    /// <summary>
    /// A copy that enforces only some of the constraints. Without <see cref="Constraint.Metric"/>, it uses the TE
    /// metric, which every link has.
    /// </summary>
    public LinkAdmission Enforcing(Constraint enforced) =>
        new(this)
        {
            Enforced = Enforced & enforced,
            Wanted = enforced.Has(Constraint.Bandwidth) ? Wanted : 0,
            Metric = enforced.Has(Constraint.Metric) ? Metric : TePathMetric.Te,
        };

    public LinkAdmission Wanting(double bandwidth) => new(this) { Wanted = bandwidth };

    public LinkAdmission By(TePathMetric metric) =>
        new(this) { Metric = metric, Enforced = Enforced | Constraint.Metric };

    public bool Admits(Edge edge)
    {
        _verdicts ??= new EdgeVerdicts(Network.Graph, Failures);
        return edge.Link.From.Database == Plane.Database && _verdicts.Admits(edge);
    }

    /// <summary>OSPF never routes through a host router, RFC 8770, nor one that clears its R bit, RFC 6987.</summary>
    public bool AllowsTransit(TeNode router) => Metric != TePathMetric.Igp || !router.RefusesTransit(Plane.Version);

    /// <summary>The cost of an admitted edge.</summary>
    public long Cost(Edge edge) => Measure(edge, Metric) ?? 0;

    /// <summary>The cost of an admitted edge, with what decides between paths of equal cost.</summary>
    public PathCost RankedCost(Edge edge)
    {
        var tieMetric = Metric == TePathMetric.Availability ? TePathMetric.Te : TePathMetric.Hops;
        return new PathCost(Cost(edge), Measure(edge, tieMetric) ?? 0);
    }

    /// <summary>What an edge adds to a path in some metric; null if its link does not say.</summary>
    public long? Measure(Edge edge, TePathMetric metric)
    {
        var link = edge.Link;
        if (edge.LeavesHub)
        {
            return metric == TePathMetric.Te ? link.NetworkMetric ?? 0 : 0;
        }

        return metric switch
        {
            TePathMetric.Te => Network.Graph.TeMetricOf(link) ?? link.IgpCostIn(Plane.Version) ?? 1,
            TePathMetric.Igp => link.IgpCostIn(Plane.Version),
            TePathMetric.Delay => link.Delay,
            TePathMetric.Availability => Uptime.Weight(Offer.AvailabilityFor(link, Wanted)),
            _ => 1,
        };
    }

    /// <summary>
    /// Whether an edge has no value in a metric. It is false where the constraints in <paramref name="failed"/>
    /// already explain that, so that one fault is not reported twice.
    /// </summary>
    public bool LacksMeasure(Edge edge, TePathMetric metric, Constraint failed)
    {
        if (metric is TePathMetric.Te or TePathMetric.Hops)
        {
            return false;
        }

        // A link without the bandwidth has no availability for it either.
        if (metric == TePathMetric.Availability && failed.Has(Constraint.Bandwidth | Constraint.Availability))
        {
            return false;
        }

        return Measure(edge, metric) is null;
    }

    /// <summary>The enforced constraints that an edge of this database fails.</summary>
    public Constraint Failures(Edge edge)
    {
        var link = edge.Link;
        var failed = StateFailures(link) | Exclusions.Failures(edge);

        // The rest are properties of a link's own direction, and the way out of a LAN has none.
        if (!edge.LeavesHub)
        {
            failed |= Constraint.OneWay.If(!link.IsTwoWay) | GroupFailures(link) | BandwidthFailure(link);
            failed |= Constraint.Metric.If(LacksMeasure(edge, Metric, failed & Enforced));
        }

        return failed & Enforced;
    }

    private static Constraint EnforcedBy(LinkConstraints constraints) =>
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

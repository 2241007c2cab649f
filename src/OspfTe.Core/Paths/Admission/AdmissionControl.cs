using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>
/// The one rule of what can pass in one plane: which edges traffic may take, which routers it may cross, and which
/// turns it may make there. Paths, pairs, availability, services, cuts and their reasons all ask here.
/// </summary>
internal sealed class AdmissionControl
{
    // For a service, what all services must meet. Its own bandwidth and level are checked against the room.
    private readonly AdmissionControl? _common;
    private EdgeVerdicts? _verdicts;

    /// <exception cref="TeException">An excluded router or link is unknown.</exception>
    public AdmissionControl(TeNetwork network, LinkConstraints constraints, Plane plane)
    {
        Network = network;
        Graph = network.Graph;
        Constraints = constraints;
        Plane = plane;
        Offer = new LinkOffer(constraints, plane.Layer, network.Graph);
        Exclusions = new Exclusions(network, constraints);
        Enforced =
            EnforcedBy(constraints)
            | Constraint.Transit.If(Graph.HasHosts)
            | Constraint.ConnectivityMatrix.If(Graph.HasMatrices);
        Wanted = Float32.RoundBandwidth(constraints.Bandwidth ?? 0);
        Metric = constraints.Metric;
    }

    private AdmissionControl(AdmissionControl original)
    {
        Network = original.Network;
        Graph = original.Graph;
        Constraints = original.Constraints;
        Plane = original.Plane;
        Offer = original.Offer;
        Exclusions = original.Exclusions;
        Enforced = original.Enforced;
        Wanted = original.Wanted;
        Metric = original.Metric;
        Reservations = original.Reservations;
        _common = original._common;
    }

    private AdmissionControl(AdmissionControl common, LinkConstraints own, Reservations reservations)
        : this(common)
    {
        _common = common;
        _verdicts = common.Verdicts;
        Constraints = own;
        Offer = new LinkOffer(own, Plane.Layer, Graph);
        Enforced |= Constraint.Room;
        Wanted = own.Bandwidth ?? 0;
        Reservations = reservations;
    }

    public TeNetwork Network { get; }

    public PathGraph Graph { get; }
    public LinkConstraints Constraints { get; }
    public Plane Plane { get; }
    public LinkOffer Offer { get; }
    public Exclusions Exclusions { get; }
    public Constraint Enforced { get; private init; }
    public TePathMetric Metric { get; private init; }

    /// <summary>The bandwidth as a router would signal it, or 0 if any will do.</summary>
    public double Wanted { get; private init; }

    /// <summary>What this request has in common with the others of its plan.</summary>
    public AdmissionControl Common => _common ?? this;

    /// <summary>What is placed already. Null unless the request is a service.</summary>
    public Reservations? Reservations { get; }

    private EdgeVerdicts Verdicts => _verdicts ??= new EdgeVerdicts(Graph, MeetsLinkConstraints);

    /// <summary>The same for one service, which must also find room beside the others.</summary>
    /// <param name="own">These constraints with the service's own bandwidth, level and priority.</param>
    /// <param name="reservations">What the others hold. It may change between searches.</param>
    public AdmissionControl ForService(LinkConstraints own, Reservations reservations) => new(this, own, reservations);

    /// <summary>
    /// A copy that enforces only some of the constraints. Without <see cref="Constraint.Metric"/>, it uses the TE
    /// metric, which every link has.
    /// </summary>
    public AdmissionControl Enforcing(Constraint enforced) =>
        new(this)
        {
            Enforced = Enforced & enforced,
            Wanted = enforced.Has(Constraint.Bandwidth | Constraint.Room) ? Wanted : 0,
            Metric = enforced.Has(Constraint.Metric) ? Metric : TePathMetric.Te,
        };

    public AdmissionControl Wanting(double bandwidth) => new(this) { Wanted = bandwidth };

    public AdmissionControl By(TePathMetric metric) =>
        new(this) { Metric = metric, Enforced = Enforced | Constraint.Metric };

    [MethodImpl(Jit.Hot)]
    public bool Admits(Edge edge) => Verdicts.Admits(edge) && HasRoom(edge);

    /// <summary>The most bandwidth that one more service like this could have on a link.</summary>
    public double RoomOn(TeLink link) => Reservations!.Room(link, Offer.CapacityOf(link), Constraints.Availability);

    /// <summary>Nothing crosses a host router, RFC 8770, nor one that clears its R or V6 bit, RFC 5340 A.2.</summary>
    public bool AllowsTransit(TeNode router) =>
        !Enforced.Has(Constraint.Transit) || !Graph.RefusesTransit(router, Plane.Version);

    /// <summary>A router without a matrix connects any port to any port, RFC 7580 section 2.</summary>
    public bool Connects(Turn turn) =>
        !Enforced.Has(Constraint.ConnectivityMatrix)
        || !Graph.HasMatrix(turn.Router.Index)
        || Graph.Ports.MatricesFor(turn).Length > 0;

    /// <summary>The cost of an admitted edge, with what decides between paths of equal cost.</summary>
    [MethodImpl(Jit.Hot)]
    public PathCost RankedCost(in Edge edge)
    {
        var hops = edge.LeavesHub ? 0 : 1;
        var tie = Metric == TePathMetric.Availability ? Measure(edge, TePathMetric.Te) ?? 0 : hops;
        return new PathCost(Measure(edge, Metric) ?? 0, tie);
    }

    /// <summary>What an edge adds to a path in some metric; null if its link does not say.</summary>
    [MethodImpl(Jit.Hot)]
    public long? Measure(in Edge edge, TePathMetric metric)
    {
        var link = edge.Link;
        if (edge.LeavesHub)
        {
            return metric == TePathMetric.Te ? link.NetworkMetric ?? 0 : 0;
        }

        return metric switch
        {
            TePathMetric.Te => Graph.TeMetricOf(link) ?? link.IgpCostIn(Plane.Version) ?? 1,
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
    public Constraint Failures(Edge edge) => LinkFailures(edge) | Constraint.Room.If(!HasRoom(edge));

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

    private bool MeetsLinkConstraints(Edge edge) =>
        edge.Link.From.Database == Plane.Database && LinkFailures(edge) == Constraint.None;

    private Constraint LinkFailures(Edge edge)
    {
        var link = edge.Link;
        var failed = StateFailures(link) | Exclusions.Failures(edge);

        // The rest are properties of a link's own direction, and the way out of a LAN has none.
        if (!edge.LeavesHub)
        {
            failed |= Constraint.OneWay.If(!link.IsTwoWay) | GroupFailures(link);
            failed |= Common.BandwidthFailure(link);
            failed |= Constraint.Metric.If(LacksMeasure(edge, Metric, failed & Enforced));
        }

        return failed & Enforced;
    }

    [MethodImpl(Jit.Hot)]
    private bool HasRoom(Edge edge)
    {
        // The way out of a LAN takes no bandwidth, as OSPF advertises none for it.
        if (!Enforced.Has(Constraint.Room) || edge.LeavesHub)
        {
            return true;
        }

        var link = edge.Link;
        return !Reservations!.On(link).IsDown
            && Offer.Reaches(link, Constraints.Availability)
            && RoomOn(link) >= Wanted;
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

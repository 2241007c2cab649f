using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>
/// The one rule of what can pass in one plane: which edges traffic may take, which routers it may cross, and which
/// turns it may make there. Paths, pairs, availability, services, cuts and their reasons all ask here.
/// </summary>
internal sealed partial class AdmissionControl
{
    // For a service, what all services must meet. Its own bandwidth and level are checked against the room.
    private readonly AdmissionControl? _common;
    private EdgeVerdicts? _verdicts;

    /// <exception cref="TeException">An excluded router or link is unknown.</exception>
    public AdmissionControl(TeNetwork network, LinkConstraints constraints, Plane plane)
    {
        Network = network;
        Graph = plane.GraphIn(network);
        Constraints = constraints;
        Plane = plane;
        Offer = new LinkOffer(constraints, plane.Layer, Graph);
        Exclusions = new Exclusions(network, constraints);
        Enforced =
            LinkConstraintsOf(constraints)
            | OwnConstraintsOf(constraints)
            | Constraint.Transit.If(Graph.HasHosts)
            | Constraint.ConnectivityMatrix.If(Graph.HasMatrices)
            | Constraint.Backbone.If(plane.SpansAreas);
        Areas = AreaLayout.Of(network, plane);
        Wanted = Float32.RoundBandwidth(constraints.Bandwidth ?? 0);
        Metric = constraints.Metric;
        _labelsByTerms = [];
    }

    private AdmissionControl(AdmissionControl original)
    {
        Network = original.Network;
        Graph = original.Graph;
        Constraints = original.Constraints;
        Plane = original.Plane;
        Areas = original.Areas;
        Offer = original.Offer;
        Exclusions = original.Exclusions;
        Enforced = original.Enforced;
        Wanted = original.Wanted;
        Metric = original.Metric;
        Reservations = original.Reservations;
        _common = original._common;
        _labelsByTerms = original._labelsByTerms;
    }

    private AdmissionControl(AdmissionControl common, LinkConstraints own, Reservations reservations)
        : this(common)
    {
        _common = common;
        _verdicts = common.Verdicts;
        Constraints = own;
        Offer = new LinkOffer(own, Plane.Layer, Graph);
        Enforced |= Constraint.Room | OwnConstraintsOf(own);
        Wanted = own.Bandwidth ?? 0;
        Reservations = reservations;
    }

    public TeNetwork Network { get; }

    public PathGraph Graph { get; }
    public LinkConstraints Constraints { get; }
    public Plane Plane { get; }
    public AreaLayout Areas { get; }
    public LinkOffer Offer { get; }
    public Exclusions Exclusions { get; }
    public Constraint Enforced { get; private init; }
    public TePathMetric Metric { get; private init; }

    /// <summary>The bandwidth as a router would signal it, or 0 if any will do.</summary>
    public double Wanted { get; private init; }

    public bool IsBidirectional => Enforced.Has(Constraint.Bidirectional);

    /// <summary>What this request has in common with the others of its plan.</summary>
    public AdmissionControl Common => _common ?? this;

    /// <summary>What is placed already. Null unless the request is a service.</summary>
    public Reservations? Reservations { get; private init; }

    private EdgeVerdicts Verdicts => _verdicts ??= new EdgeVerdicts(Graph, MeetsLinkConstraints);

    private AdmissionControl ForAnyService => field ??= Enforcing(~OwnConstraintsOf(Constraints));

    /// <summary>The same for one service, which must also find room beside the others.</summary>
    /// <param name="own">These constraints with the service's own bandwidth, level and priority.</param>
    /// <param name="reservations">What the others hold. It may change between searches.</param>
    public AdmissionControl ForService(LinkConstraints own, Reservations reservations) =>
        new(ForAnyService, own, reservations);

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

    /// <summary>For availability and cuts, where a link counts only if it works in each direction that it has.</summary>
    public AdmissionControl BothWays() => new(this) { Enforced = Enforced | Constraint.WayBack };

    /// <summary>For a service that may take the room of those with a lower priority.</summary>
    public AdmissionControl Preempting() =>
        new(this) { _verdicts = Verdicts, Reservations = Reservations! with { LowestPriority = Constraints.Priority } };

    public AdmissionControl Wanting(double bandwidth) => new(this) { Wanted = bandwidth };

    public AdmissionControl By(TePathMetric metric) =>
        new(this) { Metric = metric, Enforced = Enforced | Constraint.Metric };

    [MethodImpl(Jit.Hot)]
    public bool Admits(in Edge edge) => AdmitsOneWay(edge) && WayBackFailure(edge) == Constraint.None;

    /// <summary>Whether a service finds room on an edge, in that direction alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoom(in Edge edge)
    {
        if (!Enforced.Has(Constraint.Room))
        {
            return true;
        }

        return (edge.LeavesHub || HasBandwidthLeft(edge.Link)) && !IsOutOfLabels(edge);
    }

    /// <summary>The most bandwidth that one more service like this could have on a link.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RoomOn(TeLink link) => Reservations!.Room(link, Offer.CapacityOf(link), Constraints.Availability);

    /// <summary>Nothing crosses a host router, RFC 8770, nor one that clears its R or V6 bit, RFC 5340 A.2.</summary>
    public bool AllowsTransit(TeNode router) =>
        !Enforced.Has(Constraint.Transit) || !Graph.RefusesTransit(router, Plane.Version);

    /// <summary>A router without a matrix connects any port to any port, RFC 7580 section 2.</summary>
    public bool Connects(Turn turn)
    {
        if (!Enforced.Has(Constraint.ConnectivityMatrix) || !Graph.HasMatrix(turn.Router.Index))
        {
            return true;
        }

        return ConnectsOneWay(turn) && (!IsBidirectional || ConnectsOneWay(turn.Reversed));
    }

    public Edge? Opposite(in Edge edge) => Graph.Opposite(edge, Plane.Version);

    /// <summary>The edge, and its opposite if traffic comes back.</summary>
    public Edge[] DirectionsOf(Edge edge) => IsBidirectional && Opposite(edge) is { } back ? [edge, back] : [edge];

    public Turn[] DirectionsOf(Turn turn) => IsBidirectional ? [turn, turn.Reversed] : [turn];

    /// <summary>The links whose bandwidth some edges take. OSPF advertises none for the way out of a LAN.</summary>
    [MethodImpl(Jit.Hot)]
    public List<TeLink> SendingLinks(params Edge[] edges)
    {
        var links = new List<TeLink>(edges.Length);
        foreach (var edge in edges)
        {
            if (!edge.LeavesHub)
            {
                links.Add(edge.Link);
            }

            if (IsBidirectional && Opposite(edge) is { LeavesHub: false } back)
            {
                links.Add(back.Link);
            }
        }

        return links;
    }

    /// <summary>The admitted edges that leave a router, in the order of the network.</summary>
    public List<Edge> AdmittedLinks() =>
        [.. Graph.Edges.Where(edge => !edge.LeavesHub && Admits(edge) && !Exclusions.Excludes(edge.Link.From))];

    /// <summary>The enforced constraints that an edge of this database fails.</summary>
    public Constraint Failures(Edge edge)
    {
        var failed =
            LinkFailures(edge) | Constraint.LabelContinuity.If(!HasLabel(edge)) | Constraint.Room.If(!HasRoom(edge));

        // What is wrong with this direction is usually wrong with the other too, and is said once.
        return failed == Constraint.None ? WayBackFailure(edge) : failed;
    }

    /// <summary>The constraints that a service may set for itself.</summary>
    private Constraint OwnConstraintsOf(LinkConstraints constraints) =>
        Constraint.Bidirectional.If(constraints.Bidirectional)
        | Constraint.LabelContinuity.If(constraints.ChoosesLabels || (Graph.HasLabels && !constraints.IgnoreLabel));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AdmitsOneWay(in Edge edge) => Verdicts.Admits(edge) && HasLabel(edge) && HasRoom(edge);

    [MethodImpl(Jit.Hot)]
    private Constraint WayBackFailure(in Edge edge)
    {
        var asked = Enforced & (Constraint.WayBack | Constraint.Bidirectional);
        if (asked == Constraint.None)
        {
            return Constraint.None;
        }

        if (Opposite(edge) is not { } back)
        {
            return asked & Constraint.Bidirectional;
        }

        return asked.If(!AdmitsOneWay(back));
    }

    private bool ConnectsOneWay(Turn turn) => Graph.Ports.MatricesFor(turn).Length > 0;

    [MethodImpl(Jit.Hot)]
    private bool HasBandwidthLeft(TeLink link)
    {
        return !Reservations!.On(link).IsDown
            && Offer.Reaches(link, Constraints.Availability)
            && RoomOn(link) >= Wanted;
    }
}

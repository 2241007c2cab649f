using System.Numerics;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>
/// One request in one plane, as a search needs it: the edges that it admits, the limits along a path, and the routers
/// to reach. A copy with fewer constraints, another bandwidth or another metric shows why there is no path.
/// </summary>
internal sealed class PathQuery
{
    private readonly Stop[] _stops;

    /// <param name="admission">Has the link constraints of the request.</param>
    /// <param name="request">The request.</param>
    /// <param name="ends">Its routers in the plane of the admission.</param>
    /// <param name="cancel">Stops a search.</param>
    public PathQuery(AdmissionControl admission, PathRequest request, PathEnds ends, CancellationToken cancel)
    {
        Request = request;
        Ends = ends;
        Cancel = cancel;
        Admission = admission;
        Limits = PathLimit.Of(request);
        Enforced = Admission.Enforced | PathConstraintsOf(request, Limits);
        if (request.DisjointFrom.Count > 0)
        {
            OtherPaths = new OtherPaths(Network, request, ends);
        }

        _stops = [.. ends.Via.Select(waypoint => Stop.At(waypoint, Graph, ends.Plane)), new Stop(Target)];
        AddPort = Graph.Ports.AddDrop(ends.From, admission.Constraints.FromPort);
        DropPort = Graph.Ports.AddDrop(ends.To, admission.Constraints.ToPort);
    }

    private PathQuery(PathQuery original, AdmissionControl admission, Constraint enforced)
    {
        Request = original.Request;
        Ends = original.Ends;
        Cancel = original.Cancel;
        Admission = admission;
        Limits = PathLimit.Of(Request).FindAll(limit => enforced.Has(limit.Kind));
        Enforced = enforced;
        OtherPaths = original.OtherPaths;
        _stops = original._stops;
        AddPort = original.AddPort;
        DropPort = original.DropPort;
    }

    public PathRequest Request { get; }
    public PathEnds Ends { get; }
    public CancellationToken Cancel { get; }
    public AdmissionControl Admission { get; }
    public Constraint Enforced { get; }
    public List<PathLimit> Limits { get; }

    /// <summary>Null if the path need not be disjoint from any other.</summary>
    public OtherPaths? OtherPaths { get; }

    /// <summary>Null unless the request names it.</summary>
    public RouterPort? AddPort { get; }

    /// <inheritdoc cref="AddPort"/>
    public RouterPort? DropPort { get; }

    public TeNetwork Network => Admission.Network;
    public PathGraph Graph => Admission.Graph;
    public int Source => Ends.From.Index;
    public int Target => Ends.To.Index;

    /// <summary>What to pass, in order. The last is the target.</summary>
    public Stop[] Stops => Enforced.Has(Constraint.Via) || _stops.Length == 1 ? _stops : [new Stop(Target)];

    /// <summary>A query for each plane that has the routers of the request. There is at least one.</summary>
    /// <exception cref="TeException">A router is unknown, a value is invalid, or no database has them all.</exception>
    public static List<PathQuery> ForEachPlane(TeNetwork network, PathRequest request, CancellationToken cancel)
    {
        request.Check();
        var planes = PathEnds.Find(network, request);
        var queries = planes.ConvertAll(ends => new PathQuery(
            new AdmissionControl(network, request.ConstraintsWithLabel, ends.Plane),
            request,
            ends,
            cancel
        ));
        queries[0].Admission.Exclusions.RequireNotExcluded(planes[0]);
        if (planes[0].From == planes[0].To && (request.Constraints.FromPort ?? request.Constraints.ToPort) is not null)
        {
            throw new TeValueException(
                "add and drop ports need a path between two different routers.",
                nameof(request.To)
            );
        }

        return queries;
    }

    public PathQuery Enforcing(Constraint enforced) => new(this, Admission.Enforcing(enforced), enforced);

    public PathQuery Without(Constraint lifted) => Enforcing(Enforced & ~lifted);

    /// <inheritdoc cref="AdmissionControl.Preempting"/>
    public PathQuery Preempting() => new(this, Admission.Preempting(), Enforced);

    /// <inheritdoc cref="AdmissionControl.BothWays"/>
    public PathQuery BothWays() => new(this, Admission.BothWays(), Enforced | Constraint.WayBack);

    public PathQuery Wanting(double bandwidth) => new(this, Admission.Wanting(bandwidth), Enforced);

    public PathQuery By(TePathMetric metric) => new(this, Admission.By(metric), Enforced | Constraint.Metric);

    public Walk? BestPath() => new PathSearch(this).Best();

    public bool HasPath() => BestPath() is not null;

    [MethodImpl(Jit.Hot)]
    public bool Admits(Edge edge) =>
        Admission.Admits(edge) && WithPathFailures(edge, Constraint.None) == Constraint.None;

    /// <summary>The turns that a walk makes to take an edge: into it, and at the end of the path out of it.</summary>
    public IEnumerable<Turn> TurnsOf(Walk walk, Edge edge)
    {
        var entered = walk.Before is null ? AddPort : Graph.Ports.EnteredBy(walk.Edge);
        if (entered is not null)
        {
            yield return new Turn(entered, Graph.Ports.LeftBy(edge)!);
        }

        if (DropPort is not null && edge.To == Target)
        {
            yield return new Turn(Graph.Ports.EnteredBy(edge)!, DropPort);
        }
    }

    /// <summary>The labels with which a walk can go on over an edge.</summary>
    public BigInteger LabelsOnStep(Walk walk, Edge edge)
    {
        var labels = Admission.LabelsOn(edge);
        foreach (var turn in TurnsOf(walk, edge))
        {
            labels &= Admission.LabelsAcross(turn);
        }

        return labels;
    }

    /// <summary>The causes of <see cref="LabelsOnStep"/>.</summary>
    public IEnumerable<LabelLimit> LabelLimitsOnStep(Walk walk, Edge edge) =>
        TurnsOf(walk, edge).SelectMany(Admission.LabelLimitsAcross).Concat(Admission.LabelLimitsOn(edge));

    /// <summary>The enforced constraints that keep every path off this edge.</summary>
    public Constraint Failures(Edge edge) => WithPathFailures(edge, Admission.Failures(edge));

    [MethodImpl(Jit.Hot)]
    private Constraint WithPathFailures(Edge edge, Constraint failed)
    {
        if (Enforced.Has(Constraint.DisjointFrom) && OtherPaths!.IsShared(edge))
        {
            failed |= Constraint.DisjointFrom;
        }

        if (Enforced.Has(Constraint.Transit) && IsRefusedTransit(edge))
        {
            failed |= Constraint.Transit;
        }

        foreach (var limit in Limits)
        {
            if (Admission.LacksMeasure(edge, limit.Measure, failed))
            {
                failed |= limit.Kind;
            }
        }

        return failed;
    }

    private static Constraint PathConstraintsOf(PathRequest request, List<PathLimit> limits)
    {
        var constraints =
            Constraint.Via.If(request.Via.Count > 0) | Constraint.DisjointFrom.If(request.DisjointFrom.Count > 0);
        foreach (var limit in limits)
        {
            constraints |= limit.Kind;
        }

        return constraints;
    }

    private bool IsRefusedTransit(Edge edge) =>
        !edge.LeavesHub && edge.From != Source && !Admission.AllowsTransit(edge.Link.From);
}

using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// The cheapest two routes that share no wire, and no router if that is asked for.
/// <para>
/// The planes are merged into one flow network, in which each wire takes one unit. A LAN, or a router that must not be
/// shared, is an entrance and an exit joined by one arc. SRLGs, limits and matrices are left out. So every true pair
/// is such a flow: none is cheaper than these routes, and if there are no two routes, there is no pair.
/// </para>
/// </summary>
internal sealed class DisjointRoutes
{
    private readonly TwoUnitFlow _flow;
    private readonly bool _areRoutersRisks;
    private readonly Dictionary<uint, Gate> _routers = [];
    private readonly Dictionary<Topology.Wire, Gate> _lans = [];

    // The cheapest step in each direction of each wire, in whichever plane. The arc through a gate has no wire.
    private readonly Dictionary<Step, PathCost> _steps = [];

    private DisjointRoutes(PathQuery query)
    {
        _flow = new TwoUnitFlow(query.Cancel);
        _areRoutersRisks = query.Request.DisjointBy.HasFlag(TeDisjointness.Router);
    }

    /// <summary>The wires of each route.</summary>
    public List<HashSet<Topology.Wire>> Wires { get; } = [];

    /// <summary>The cost of both routes together.</summary>
    public PathCost Cost { get; private set; }

    /// <summary>Null if there are no two such routes.</summary>
    public static DisjointRoutes? Find(List<PathQuery> queries)
    {
        var routes = new DisjointRoutes(queries[0]);
        foreach (var query in queries)
        {
            routes.AddPlane(query);
        }

        return routes.Solve(queries[0].Ends) ? routes : null;
    }

    private void AddPlane(PathQuery query)
    {
        foreach (var edge in query.Graph.Edges)
        {
            query.Cancel.ThrowIfCancellationRequested();
            if (edge.Link.From.Database == query.Ends.Plane.Database && query.Admits(edge))
            {
                AddEdge(edge, query.Admission.RankedCost(edge));
            }
        }
    }

    private void AddEdge(Edge edge, PathCost cost)
    {
        var wire = edge.Link.Wire;
        var near = GateOf(edge.Link.From);
        if (edge.LeavesHub)
        {
            AddStep(new Step(GateOf(wire).Exit, near.Entrance, wire), cost);
        }
        else if (edge.Target is { } far)
        {
            AddStep(new Step(near.Exit, GateOf(far).Entrance, wire), cost);
        }
        else
        {
            AddStep(new Step(near.Exit, GateOf(wire).Entrance, wire), cost);
        }
    }

    private void AddStep(Step step, PathCost cost)
    {
        if (!_steps.TryGetValue(step, out var known) || cost.IsBelow(known))
        {
            _steps[step] = cost;
        }
    }

    private Gate GateOf(TeNode router)
    {
        if (!_routers.TryGetValue(router.Id, out var gate))
        {
            gate = _areRoutersRisks ? NewGateForOne() : NewOpenGate();
            _routers[router.Id] = gate;
        }

        return gate;
    }

    private Gate GateOf(Topology.Wire lan)
    {
        if (!_lans.TryGetValue(lan, out var gate))
        {
            gate = NewGateForOne();
            _lans[lan] = gate;
        }

        return gate;
    }

    private Gate NewOpenGate()
    {
        var vertex = _flow.AddVertex();
        return new Gate(vertex, vertex);
    }

    private Gate NewGateForOne()
    {
        var gate = new Gate(_flow.AddVertex(), _flow.AddVertex());
        AddStep(new Step(gate.Entrance, gate.Exit, null), default);
        return gate;
    }

    private bool Solve(PathEnds ends)
    {
        var source = GateOf(ends.From).Exit;
        var target = GateOf(ends.To).Entrance;
        var steps = _steps.Keys.ToList();
        foreach (var step in steps)
        {
            _flow.AddArc(step.From, step.To, _steps[step]);
        }

        if (_flow.Solve(source, target) is not { } routes)
        {
            return false;
        }

        foreach (var route in routes.Select(arcs => arcs.ConvertAll(arc => steps[arc])))
        {
            Wires.Add([.. route.Select(step => step.Wire).OfType<Topology.Wire>()]);
            foreach (var step in route)
            {
                Cost += _steps[step];
            }
        }

        return true;
    }

    private readonly record struct Gate(int Entrance, int Exit);

    private readonly record struct Step(int From, int To, Topology.Wire? Wire);
}

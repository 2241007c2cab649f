using OspfTe.Database;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>
/// The shortest ways within one area, at some costs of its arcs. One router's table needs the tree from that router, and
/// the traffic for one destination needs the tree to it. Each tree is grown when it is first needed.
/// </summary>
internal sealed class AreaPaths
{
    // A weight is a cost with room below it, so that an arc of cost 0 can weigh a little and make no loop.
    private const int CostShift = 20;

    // This many distances take 128 MB. Past that the trees are dropped, which only costs time.
    private const long MostDistancesKept = 16_000_000;

    private readonly long[] _weights;
    private readonly MinHeap<int> _open;
    private readonly AreaPaths? _before;
    private readonly List<Arc> _raised = [];
    private readonly Dictionary<int, ShortestPathTree> _treesTo = [];
    private readonly Dictionary<int, SourceTree> _treesFrom = [];

    /// <param name="area">The area.</param>
    /// <param name="costOf">Null for an arc that is down.</param>
    public AreaPaths(AreaGraph area, Func<Arc, long?> costOf)
    {
        Area = area;
        _open = new MinHeap<int>();
        _weights = new long[area.Arcs.Count];
        foreach (var arc in area.Arcs)
        {
            _weights[arc.Index] = WeightOf(arc, costOf(arc));
        }
    }

    private AreaPaths(AreaPaths before)
    {
        Area = before.Area;
        _open = before._open;
        _before = before;
        _weights = (long[])before._weights.Clone();
    }

    public AreaGraph Area { get; }

    private bool IsFull => (long)(_treesTo.Count + (2 * _treesFrom.Count)) * Area.VertexCount > MostDistancesKept;

    /// <summary>The same with some arcs dearer or down. Its trees are repaired from these, and not grown again.</summary>
    public AreaPaths Raising(IEnumerable<(Arc Arc, long? Cost)> costs)
    {
        var after = new AreaPaths(this);
        foreach (var (arc, cost) in costs)
        {
            after._weights[arc.Index] = WeightOf(arc, cost);
            after._raised.Add(arc);
        }

        return after;
    }

    public bool IsUp(Arc arc) => _weights[arc.Index] != ShortestPathTree.Unreachable;

    /// <summary>Null for an arc that is down.</summary>
    public long? CostOf(Arc arc) => CostIn(_weights[arc.Index]);

    /// <summary>Null if there is no way.</summary>
    public long? CostBetween(int router, int vertex) => CostIn(TreeFrom(router).Tree.Distances[vertex]);

    /// <summary>Found in the tree from the router. Null if there is no way.</summary>
    [MethodImpl(Jit.Hot)]
    public Way? WayFrom(int router, int vertex)
    {
        var source = TreeFrom(router);
        if (CostIn(source.Tree.Distances[vertex]) is not { } cost)
        {
            return null;
        }

        source.Hops ??= FirstHops.FromRoot(Area, source.Tree);
        return new Way(cost, source.Hops[vertex], IsDirect(router, vertex, source.Tree));
    }

    /// <summary>The same as <see cref="WayFrom"/>, found in the tree to the vertex.</summary>
    [MethodImpl(Jit.Hot)]
    public Way? WayTo(int vertex, int router)
    {
        var tree = TreeTo(vertex);
        if (CostIn(tree.Distances[router]) is not { } cost)
        {
            return null;
        }

        return new Way(cost, FirstHops.ToRoot(Area, tree, router), IsDirect(router, vertex, tree));
    }

    [MethodImpl(Jit.Hot)]
    public ShortestPathTree TreeTo(int vertex)
    {
        if (!_treesTo.TryGetValue(vertex, out var tree))
        {
            MakeRoom();
            tree = _before?.TreeTo(vertex).Repaired(_weights, _raised, _open)
                ?? ShortestPathTree.Grow(Area, _weights, vertex, isFromRoot: false, _open);
            _treesTo[vertex] = tree;
        }

        return tree;
    }

    private static long WeightOf(Arc arc, long? cost) =>
        cost switch
        {
            null => ShortestPathTree.Unreachable,
            0 => arc.Area.IsLan(arc.From) ? 0 : 1,
            _ => cost.Value << CostShift,
        };

    private static long? CostIn(long weight) => weight < ShortestPathTree.Unreachable ? weight >> CostShift : null;

    [MethodImpl(Jit.Hot)]
    private bool IsDirect(int router, int vertex, ShortestPathTree tree)
    {
        if (!Area.IsLan(vertex))
        {
            return router == vertex;
        }

        foreach (var arc in Area.Leaving[router])
        {
            if (arc.To == vertex && tree.Uses(arc))
            {
                return true;
            }
        }

        return false;
    }

    private SourceTree TreeFrom(int router)
    {
        if (!_treesFrom.TryGetValue(router, out var source))
        {
            MakeRoom();
            var tree = _before?.TreeFrom(router).Tree.Repaired(_weights, _raised, _open)
                ?? ShortestPathTree.Grow(Area, _weights, router, isFromRoot: true, _open);
            source = new SourceTree(tree);
            _treesFrom[router] = source;
        }

        return source;
    }

    private void MakeRoom()
    {
        if (IsFull)
        {
            _treesTo.Clear();
            _treesFrom.Clear();
        }
    }

    private sealed class SourceTree(ShortestPathTree tree)
    {
        public ShortestPathTree Tree => tree;

        public Hop[][]? Hops { get; set; }
    }
}

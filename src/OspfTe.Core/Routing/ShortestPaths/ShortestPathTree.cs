using OspfTe.Database;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>The least distances from one vertex of an area to all others, or from all others to it.</summary>
internal sealed class ShortestPathTree
{
    /// <summary>The distance where there is no way, and the weight of an arc that is down. Two of them can be added.</summary>
    public const long Unreachable = long.MaxValue / 4;

    private readonly AreaGraph _area;
    private readonly long[] _weights;
    private readonly bool _isFromRoot;

    private ShortestPathTree(AreaGraph area, long[] weights, int root, bool isFromRoot, long[] distances)
    {
        _area = area;
        _weights = weights;
        Root = root;
        _isFromRoot = isFromRoot;
        Distances = distances;
    }

    public int Root { get; }

    public long[] Distances { get; }

    /// <summary>The arcs of each vertex that lead away from the root's side.</summary>
    private Arc[][] Outward => _isFromRoot ? _area.Leaving : _area.Entering;

    private Arc[][] Inward => _isFromRoot ? _area.Entering : _area.Leaving;

    /// <summary>Dijkstra's search.</summary>
    public static ShortestPathTree Grow(AreaGraph area, long[] weights, int root, bool isFromRoot, MinHeap<int> open)
    {
        var distances = new long[area.VertexCount];
        distances.AsSpan().Fill(Unreachable);
        var tree = new ShortestPathTree(area, weights, root, isFromRoot, distances);
        tree.Reach(root, 0, open);
        tree.Settle(open);
        return tree;
    }

    /// <summary>Whether the arc lies on a shortest way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Uses(Arc arc) => DistanceBy(arc) == Distances[OuterEnd(arc)] && Distances[OuterEnd(arc)] < Unreachable;

    /// <summary>The tree after some arcs have become dearer. Only the vertices that lose every shortest way are searched again.</summary>
    [MethodImpl(Jit.Hot)]
    public ShortestPathTree Repaired(long[] weights, List<Arc> raised, MinHeap<int> open)
    {
        foreach (var arc in raised)
        {
            if (Uses(arc))
            {
                open.Push(Distances[OuterEnd(arc)], TieOf(OuterEnd(arc)), OuterEnd(arc));
            }
        }

        var distances = open.Count == 0 ? Distances : (long[])Distances.Clone();
        var repaired = new ShortestPathTree(_area, weights, Root, _isFromRoot, distances);
        foreach (var vertex in repaired.ForgetUnsupported(this, open))
        {
            repaired.Reach(vertex, repaired.LeastDistanceByNeighbors(vertex), open);
        }

        repaired.Settle(open);
        return repaired;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OuterEnd(Arc arc) => _isFromRoot ? arc.To : arc.From;

    /// <summary>The distance of the outer end of an arc, if the way leads over that arc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long DistanceBy(Arc arc)
    {
        var inner = _isFromRoot ? arc.From : arc.To;
        return inner == Root || _area.AllowsTransit(inner) ? Distances[inner] + _weights[arc.Index] : Unreachable;
    }

    // An arc from a LAN costs nothing, so of two vertices at one distance the one on the root's side must come first.
    private int TieOf(int vertex) => _area.IsLan(vertex) == _isFromRoot ? 0 : 1;

    [MethodImpl(Jit.Hot)]
    private long LeastDistanceByNeighbors(int vertex)
    {
        var least = Unreachable;
        foreach (var arc in Inward[vertex])
        {
            least = Math.Min(least, DistanceBy(arc));
        }

        return least;
    }

    /// <summary>Goes through the suspects from the nearest, and returns those that no arc holds at their old distance.</summary>
    [MethodImpl(Jit.Hot)]
    private List<int> ForgetUnsupported(ShortestPathTree old, MinHeap<int> suspects)
    {
        var forgotten = new List<int>();
        while (suspects.Count > 0)
        {
            var vertex = suspects.Pop().Item;
            if (Distances[vertex] == Unreachable || LeastDistanceByNeighbors(vertex) == Distances[vertex])
            {
                continue;
            }

            Distances[vertex] = Unreachable;
            forgotten.Add(vertex);
            foreach (var arc in Outward[vertex])
            {
                if (old.Uses(arc))
                {
                    suspects.Push(old.Distances[OuterEnd(arc)], TieOf(OuterEnd(arc)), OuterEnd(arc));
                }
            }
        }

        return forgotten;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(int vertex, long distance, MinHeap<int> open)
    {
        if (distance < Distances[vertex])
        {
            Distances[vertex] = distance;
            open.Push(distance, 0, vertex);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Settle(MinHeap<int> open)
    {
        var outward = Outward;
        while (open.Count > 0)
        {
            var (distance, vertex) = open.Pop();
            if (distance != Distances[vertex])
            {
                continue;
            }

            foreach (var arc in outward[vertex])
            {
                Reach(OuterEnd(arc), DistanceBy(arc), open);
            }
        }
    }
}

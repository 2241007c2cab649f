using OspfTe.Paths;

namespace OspfTe.Resilience;

/// <summary>
/// Finds the least-cost route with room in one plane, many thousands of times over.
/// <para>
/// It is an A* search. The bound for each vertex is its cost to the target in the empty, unfailed network. Load and
/// failures only remove links, so that bound stays true, and it is worked out once for each target. Among routes of
/// equal cost, the one with the fewest hops wins, and then the one whose last edges come first in the network.
/// </para>
/// </summary>
internal sealed class PlaneSearch
{
    private const long Never = CostsToTargets.Never;

    private readonly PathGraph _graph;
    private readonly LinkAdmission _admission;
    private readonly LinkRooms _rooms;
    private readonly long[] _costs;
    private readonly CostsToTargets _bounds;
    private readonly Arrival[] _arrivals;
    private readonly MinHeap<int> _waiting = new();
    private int _search;

    public PlaneSearch(LinkAdmission admission, LinkRooms rooms, CostsToTargets bounds)
    {
        _graph = admission.Network.Graph;
        _admission = admission;
        _rooms = rooms;
        _costs = Array.ConvertAll(_graph.Edges, edge => admission.Admits(edge) ? admission.Cost(edge) : Never);
        _bounds = bounds;
        _arrivals = new Arrival[_graph.VertexCount];
    }

    /// <summary>Null if there is none.</summary>
    public Edge[]? Find(Service service, PathEnds ends)
    {
        var source = ends.From.Index;
        var target = ends.To.Index;
        var bounds = _bounds.To(target, _costs);
        _search++;
        _waiting.Clear();
        _arrivals[source] = new Arrival { Search = _search };
        _waiting.Push(0, 0, source);
        while (_waiting.Count > 0)
        {
            var vertex = _waiting.Pop().Item;
            if (vertex == target)
            {
                return EdgesBetween(source, target);
            }

            if (!_arrivals[vertex].IsFinal && (vertex == source || AllowsTransit(vertex)))
            {
                _arrivals[vertex].IsFinal = true;
                Leave(vertex, service, bounds);
            }
        }

        return null;
    }

    // Crossing a LAN takes two edges, and is one hop like any other.
    private static int HalfHopsOf(in Edge edge) => edge.Link.Segment is null ? 2 : 1;

    private bool AllowsTransit(int vertex) =>
        _graph.NodeAt(vertex) is not { } router || _admission.AllowsTransit(router);

    private void Leave(int vertex, Service service, long[] bounds)
    {
        var here = _arrivals[vertex];
        foreach (ref readonly var edge in _graph.Leaving(vertex))
        {
            if (_costs[edge.Index] == Never || bounds[edge.To] == Never)
            {
                continue;
            }

            var arrival = new Arrival
            {
                Search = _search,
                Cost = here.Cost + _costs[edge.Index],
                HalfHops = here.HalfHops + HalfHopsOf(edge),
                Edge = edge.Index,
            };
            if (arrival.Beats(_arrivals[edge.To]) && _rooms.Fits(edge, service, _admission.Plane.Layer))
            {
                _arrivals[edge.To] = arrival;
                _waiting.Push(arrival.Cost + bounds[edge.To], arrival.HalfHops, edge.To);
            }
        }
    }

    private Edge[] EdgesBetween(int source, int target)
    {
        var backwards = new Stack<Edge>();
        for (var vertex = target; vertex != source; vertex = backwards.Peek().From)
        {
            backwards.Push(_graph.Edges[_arrivals[vertex].Edge]);
        }

        return backwards.ToArray();
    }

    /// <summary>
    /// The best way to a vertex so far. It holds only for the search that it names, so nothing needs clearing.
    /// </summary>
    private struct Arrival
    {
        public long Cost;
        public int HalfHops;
        public int Edge;
        public int Search;
        public bool IsFinal;

        public readonly bool Beats(in Arrival other)
        {
            if (other.Search != Search)
            {
                return true;
            }

            if (Cost != other.Cost)
            {
                return Cost < other.Cost;
            }

            return HalfHops != other.HalfHops ? HalfHops < other.HalfHops : Edge < other.Edge;
        }
    }
}

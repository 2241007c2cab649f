namespace OspfTe.Topology;

/// <summary>Lower bounds on the distance to a target: Dijkstra's search backwards, taken only as far as it is asked to go.</summary>
internal sealed class DistanceBound
{
    public const long Unreachable = long.MaxValue / 2;

    private readonly PathGraph _graph;
    private readonly Func<Edge, bool> _admits;
    private readonly Func<Edge, long> _weight;
    private readonly MinHeap<int> _open = new();

    // One more than the distance found so far, so that a new array means "not reached".
    private readonly long[] _reached;
    private long _radius;
    private int _settled;

    public DistanceBound(PathGraph graph, int target, Func<Edge, bool> admits, Func<Edge, long> weight)
    {
        (_graph, _admits, _weight, _reached) = (graph, admits, weight, new long[graph.Entering.Length]);
        _reached[target] = 1;
        _open.Push(0, target, target);
    }

    public bool IsComplete => _open.Count == 0;

    public long this[int vertex] =>
        _reached[vertex] == 0
            ? IsComplete
                ? Unreachable
                : _radius
            : IsComplete
                ? _reached[vertex] - 1
                : Math.Min(_radius, _reached[vertex] - 1);

    public DistanceBound Settle(long vertices)
    {
        while (_settled < vertices && _open.Count > 0)
        {
            (_radius, var vertex) = _open.Pop();
            if (_radius >= _reached[vertex])
            {
                continue;
            }

            _settled++;
            foreach (var edge in _graph.Entering[vertex])
            {
                var reached = _radius + _weight(edge) + 1;
                if ((_reached[edge.From] == 0 || reached < _reached[edge.From]) && _admits(edge))
                {
                    _reached[edge.From] = reached;
                    _open.Push(reached - 1, edge.From, edge.From);
                }
            }
        }

        return this;
    }
}

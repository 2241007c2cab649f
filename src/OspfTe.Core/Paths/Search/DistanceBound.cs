using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// Lower bounds on the distance to a target. It is Dijkstra's search backwards, taken only as far as it is asked to
/// go. Vertices are settled in order of distance, so one that is not yet settled is at least as far as the last.
/// </summary>
internal sealed class DistanceBound
{
    public const long Unreachable = long.MaxValue / 2;

    private readonly PathQuery _query;
    private readonly TePathMetric _metric;
    private readonly MinHeap<int> _open = new();

    // One more than the least distance found so far, so that the zeros of a new array mean "not reached".
    private readonly long[] _distancePlusOne;
    private long _radius;
    private int _settled;

    public DistanceBound(PathQuery query, int target, TePathMetric metric)
    {
        _query = query;
        _metric = metric;
        _distancePlusOne = new long[query.Graph.VertexCount];
        Reach(target, 0);
    }

    public long From(int vertex)
    {
        var distance = DistanceFound(vertex);
        return _open.Count == 0 ? distance : Math.Min(distance, _radius);
    }

    /// <summary>Goes on until this many vertices are settled in all, or no more can be reached.</summary>
    public void Settle(long vertices)
    {
        while (_settled < vertices && _open.Count > 0)
        {
            _query.Cancel.ThrowIfCancellationRequested();
            var nearest = _open.Pop();
            _radius = nearest.Key;
            if (nearest.Key == DistanceFound(nearest.Item))
            {
                _settled++;
                ReachNeighbors(nearest.Item);
            }
        }
    }

    private long DistanceFound(int vertex) =>
        _distancePlusOne[vertex] == 0 ? Unreachable : _distancePlusOne[vertex] - 1;

    private void ReachNeighbors(int vertex)
    {
        foreach (var edge in _query.Graph.Entering(vertex))
        {
            // A neighbor that is no farther than this vertex cannot gain, so its link need not be read.
            var known = DistanceFound(edge.From);
            if (known <= _radius || !_query.Admits(edge))
            {
                continue;
            }

            var distance = _radius + (_query.Admission.Measure(edge, _metric) ?? 0);
            if (distance < known)
            {
                Reach(edge.From, distance);
            }
        }
    }

    private void Reach(int vertex, long distance)
    {
        _distancePlusOne[vertex] = distance + 1;
        _open.Push(distance, vertex, vertex);
    }
}

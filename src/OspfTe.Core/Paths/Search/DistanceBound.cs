using OspfTe.Database;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>
/// Lower bounds on the distance to a target. It is Dijkstra's search backwards, taken only as far as it is asked to
/// go. Vertices are settled in order of distance, so one that is not yet settled is at least as far as the last.
/// </summary>
internal sealed class DistanceBound
{
    public const long Unreachable = long.MaxValue / 2;

    private readonly AdmissionControl _admission;
    private readonly TePathMetric _metric;

    // One more than the least distance found so far, so that the zeros of a new array mean "not reached".
    private readonly long[] _distancePlusOne;

    // Null once every vertex is settled.
    private MinHeap<int>? _open = new();
    private long _radius;
    private int _settled;

    public DistanceBound(AdmissionControl admission, Stop target, TePathMetric metric)
    {
        _admission = admission;
        _metric = metric;
        _distancePlusOne = new long[admission.Graph.VertexCount];
        foreach (var vertex in target.Vertices)
        {
            Reach(vertex, 0);
        }

        CloseIfDone();
    }

    /// <summary>Whether settling more vertices would change nothing.</summary>
    public bool IsFinal => _open is null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long From(int vertex)
    {
        var distance = DistanceFound(vertex);
        return IsFinal ? distance : Math.Min(distance, _radius);
    }

    /// <summary>Goes on until this many vertices are settled in all, or no more can be reached.</summary>
    [MethodImpl(Jit.Hot)]
    public void Settle(long vertices, CancellationToken cancel)
    {
        while (_settled < vertices && _open is not null)
        {
            cancel.ThrowIfCancellationRequested();
            var nearest = _open.Pop();
            _radius = nearest.Key;
            if (nearest.Key == DistanceFound(nearest.Item))
            {
                _settled++;
                ReachNeighbors(nearest.Item);
            }

            CloseIfDone();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CloseIfDone()
    {
        if (_open!.Count == 0)
        {
            _open = null;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long DistanceFound(int vertex) =>
        _distancePlusOne[vertex] == 0 ? Unreachable : _distancePlusOne[vertex] - 1;

    [MethodImpl(Jit.Hot)]
    private void ReachNeighbors(int vertex)
    {
        foreach (ref readonly var edge in _admission.Graph.Entering(vertex))
        {
            // A neighbor that is no farther than this vertex cannot gain, so its link need not be read.
            var known = DistanceFound(edge.From);
            if (known <= _radius || !_admission.Admits(edge))
            {
                continue;
            }

            var distance = _radius + (_admission.Measure(edge, _metric) ?? 0);
            if (distance < known)
            {
                Reach(edge.From, distance);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(int vertex, long distance)
    {
        _distancePlusOne[vertex] = distance + 1;
        _open!.Push(distance, vertex, vertex);
    }
}

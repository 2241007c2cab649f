using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>A lower bound on what a walk must still add, in one metric, to pass its remaining stops in order.</summary>
internal sealed class BoundAhead
{
    private readonly int[] _stops;
    private readonly DistanceBound[] _toStop;

    // From each stop to the last.
    private readonly long[] _beyondStop;

    public BoundAhead(PathQuery query, TePathMetric metric)
    {
        _stops = query.Stops;
        _toStop = new DistanceBound[_stops.Length];
        _beyondStop = new long[_stops.Length];
        for (var leg = 0; leg < _stops.Length; leg++)
        {
            _toStop[leg] = new DistanceBound(query, _stops[leg], metric);
        }
    }

    /// <summary>The bound at a vertex on the way to a stop, or <see cref="DistanceBound.Unreachable"/>.</summary>
    public long From(int vertex, int leg) =>
        Math.Min(DistanceBound.Unreachable, _toStop[leg].From(vertex) + _beyondStop[leg]);

    /// <summary>Tightens the bounds, by searching this many vertices around each stop.</summary>
    public void Settle(long vertices)
    {
        foreach (var bound in _toStop)
        {
            bound.Settle(vertices);
        }

        for (var leg = _stops.Length - 2; leg >= 0; leg--)
        {
            _beyondStop[leg] = From(_stops[leg], leg + 1);
        }
    }
}

namespace OspfTe.Paths;

/// <summary>A lower bound on what a walk must still add, in one metric, to pass its remaining stops in order.</summary>
internal sealed class BoundAhead
{
    private readonly Stop[] _stops;
    private readonly DistanceBound[] _toStop;

    // From each stop to the last.
    private readonly long[] _beyondStop;

    /// <param name="stops">What to pass, in order.</param>
    /// <param name="boundTo">Gives the bound on the distance to one of them.</param>
    public BoundAhead(Stop[] stops, Converter<Stop, DistanceBound> boundTo)
    {
        _stops = stops;
        _toStop = Array.ConvertAll(stops, boundTo);
        _beyondStop = new long[stops.Length];
    }

    /// <inheritdoc cref="DistanceBound.IsFinal"/>
    public bool IsFinal => Array.TrueForAll(_toStop, bound => bound.IsFinal);

    /// <summary>The bound at a vertex on the way to a stop, or <see cref="DistanceBound.Unreachable"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long From(int vertex, int leg) =>
        Math.Min(DistanceBound.Unreachable, _toStop[leg].From(vertex) + _beyondStop[leg]);

    /// <summary>Tightens the bounds, by searching this many vertices around each stop.</summary>
    public void Settle(long vertices, CancellationToken cancel)
    {
        foreach (var bound in _toStop)
        {
            bound.Settle(vertices, cancel);
        }

        for (var leg = _stops.Length - 2; leg >= 0; leg--)
        {
            _beyondStop[leg] = LeastFrom(_stops[leg], leg + 1);
        }
    }

    private long LeastFrom(Stop stop, int leg) =>
        stop.Vertices.Select(vertex => From(vertex, leg)).DefaultIfEmpty(DistanceBound.Unreachable).Min();
}

using OspfTe.Database;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// What thousands of searches share, one after the other: their working space, and each target's distances.
/// <para>
/// The distances are those under the constraints that all the searches have in common. Their own constraints, load and
/// failures only take links away, so these stay true as lower bounds.
/// </para>
/// </summary>
internal sealed class SearchMemory(PathGraph graph)
{
    // This many distances take 64 MB. Further targets are searched for as Find-TePath does, which is only slower.
    private const long MostDistancesKept = 8_000_000;

    private readonly Dictionary<(AdmissionControl Common, int Target), DistanceBound> _bounds = [];

    public MinHeap<OpenStep> Open { get; } = new();

    public SettledWalks Settled { get; } = new(graph);

    /// <summary>The best path of a query, or null.</summary>
    public Walk? Best(PathQuery query, Func<Edge, bool>? isBarred = null) =>
        new PathSearch(query, this, stop => BoundTo(stop, query)).Best(isBarred);

    private DistanceBound BoundTo(Stop stop, PathQuery query)
    {
        if (stop.Vertices is not [var target])
        {
            return new DistanceBound(query.Admission, stop, query.Admission.Metric);
        }

        var common = query.Admission.Common;
        if (_bounds.TryGetValue((common, target), out var bound))
        {
            return bound;
        }

        // A link's availability depends on the bandwidth that is asked of it, so such distances cannot be shared.
        var isFull = (long)_bounds.Count * graph.VertexCount > MostDistancesKept;
        if (isFull || common.Metric == TePathMetric.Availability)
        {
            return new DistanceBound(query.Admission, stop, common.Metric);
        }

        bound = new DistanceBound(common, stop, common.Metric);
        bound.Settle(long.MaxValue, query.Cancel);
        _bounds[(common, target)] = bound;
        return bound;
    }
}

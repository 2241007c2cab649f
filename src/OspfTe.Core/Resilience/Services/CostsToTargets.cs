using OspfTe.Paths;

namespace OspfTe.Resilience;

/// <summary>
/// The least cost from every vertex to a target, kept for the next search to that target. All the planes of a network
/// share one store, so that its memory has one limit.
/// </summary>
internal sealed class CostsToTargets(PathGraph graph)
{
    /// <summary>The cost of an edge that may not be used, and of a vertex that does not lead to the target.</summary>
    public const long Never = long.MaxValue;

    // This many costs take 64 MB. Further targets get bounds of 0, which give the same routes more slowly.
    private const long MostCostsKept = 8_000_000;

    private readonly Dictionary<(long[] EdgeCosts, int Target), long[]> _kept = [];
    private readonly long[] _zeros = new long[graph.VertexCount];

    /// <param name="target">The vertex to reach.</param>
    /// <param name="edgeCosts">The cost of each edge. Each plane always gives the same array.</param>
    public long[] To(int target, long[] edgeCosts)
    {
        if (_kept.TryGetValue((edgeCosts, target), out var least))
        {
            return least;
        }

        if ((long)_kept.Count * graph.VertexCount > MostCostsKept)
        {
            return _zeros;
        }

        least = SearchBackwards(target, edgeCosts);
        _kept[(edgeCosts, target)] = least;
        return least;
    }

    /// <summary>Dijkstra's search.</summary>
    private long[] SearchBackwards(int target, long[] edgeCosts)
    {
        var least = new long[graph.VertexCount];
        least.AsSpan().Fill(Never);
        least[target] = 0;
        var waiting = new MinHeap<int>();
        waiting.Push(0, 0, target);
        while (waiting.Count > 0)
        {
            var nearest = waiting.Pop();
            if (nearest.Key > least[nearest.Item])
            {
                continue;
            }

            foreach (ref readonly var edge in graph.Entering(nearest.Item))
            {
                var cost = edgeCosts[edge.Index];
                if (cost != Never && nearest.Key + cost < least[edge.From])
                {
                    least[edge.From] = nearest.Key + cost;
                    waiting.Push(least[edge.From], 0, edge.From);
                }
            }
        }

        return least;
    }
}

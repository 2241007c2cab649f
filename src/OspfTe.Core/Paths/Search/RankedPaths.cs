using OspfTe.Database;

namespace OspfTe.Paths;

/// <summary>
/// Lists the paths of a query, best first, by Yen's method. Every other path follows a listed one up to some step and
/// leaves it there. So the best such path for each step is a candidate, and the best candidate is the next path.
/// </summary>
internal static class RankedPaths
{
    /// <summary>Each path is searched for only when it is asked for.</summary>
    public static IEnumerable<Walk> Of(PathQuery query)
    {
        var search = new PathSearch(query);
        var candidates = new MinHeap<Candidate>();
        Offer(candidates, search.Best(), fork: 0, []);
        while (candidates.Count > 0)
        {
            var best = candidates.Pop().Item;
            yield return best.Path;
            OfferDetours(candidates, search, best);
        }
    }

    private static void OfferDetours(MinHeap<Candidate> candidates, PathSearch search, Candidate listed)
    {
        var steps = listed.Path.Steps();
        for (var fork = listed.Fork; fork < steps.Count - 1; fork++)
        {
            var taken = new HashSet<int> { steps[fork + 1].Edge.Index };
            if (fork == listed.Fork)
            {
                taken.UnionWith(listed.TakenAtFork);
            }

            Offer(candidates, search.BestAfter(steps[fork], edge => taken.Contains(edge.Index)), fork, taken);
        }
    }

    private static void Offer(MinHeap<Candidate> candidates, Walk? path, int fork, HashSet<int> takenAtFork)
    {
        if (path is not null)
        {
            candidates.Push(path.Cost.Main, path.Cost.Tie, new Candidate(path, fork, takenAtFork));
        }
    }

    /// <param name="Path">The best path among those with the same steps up to the fork.</param>
    /// <param name="Fork">The step after which it leaves the paths that were listed before.</param>
    /// <param name="TakenAtFork">The edges by which those paths go on.</param>
    private sealed record Candidate(Walk Path, int Fork, HashSet<int> TakenAtFork);
}

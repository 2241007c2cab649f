namespace OspfTe.Paths;

/// <summary>A whole path, and the query that found it.</summary>
internal sealed record FoundPath(PathQuery Query, Walk Walk)
{
    public PathCost Cost => Walk.Cost;

    /// <summary>The best path in any plane, or null. Of equal ones, that in the first plane wins.</summary>
    public static FoundPath? BestOf(List<PathQuery> planes, Func<PathQuery, Walk?> search)
    {
        FoundPath? best = null;
        foreach (var query in planes)
        {
            if (search(query) is { } walk && (best is null || walk.Cost.IsBelow(best.Cost)))
            {
                best = new FoundPath(query, walk);
            }
        }

        return best;
    }
}

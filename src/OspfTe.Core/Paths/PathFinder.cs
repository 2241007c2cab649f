using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>Finds the best paths for a request. Each plane is searched by itself, and the results are merged.</summary>
internal static class PathFinder
{
    public static List<TePath> Find(TeNetwork network, PathRequest request, CancellationToken cancel)
    {
        var queries = PathQuery.ForEachPlane(network, request, cancel);
        var found = new List<FoundPath>();
        foreach (var query in queries)
        {
            foreach (var walk in RankedPaths.Of(query).Take(request.Count))
            {
                found.Add(new FoundPath(query, walk));
            }
        }

        if (found.Count == 0)
        {
            throw NoPathReport.For(queries);
        }

        if (queries.Count > 1)
        {
            found = BestOfAll(found, request.Count);
        }

        return found.ConvertAll(path => PathSummary.Of(path, path.LowestLabel()));
    }

    // Links that are in both OSPF versions, or fit any layer, give the same path in several planes.
    private static List<FoundPath> BestOfAll(List<FoundPath> found, int count)
    {
        var ranked = found.OrderBy(path => path.Cost.Main).ThenBy(path => path.Cost.Tie);
        var distinct = ranked.GroupBy(RouteOf, (_, same) => same.First());
        return [.. distinct.Take(count)];
    }

    private static string RouteOf(FoundPath path) => string.Join(" ", path.Walk.Edges().Select(edge => edge.Index));
}

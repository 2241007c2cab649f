using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>
/// Finds the disjoint pair of least total cost. Two shortest-path searches settle most requests, see
/// <see cref="DisjointRoutes"/>. The rest go to <see cref="ConflictSearch"/>.
/// </summary>
internal static class PairFinder
{
    /// <summary>A few seconds of searching.</summary>
    public const long MostWork = 3_000_000;

    private const int MostRisksNamed = 10;

    public static TePathPair Find(TeNetwork network, PathRequest request, long mostWork, CancellationToken cancel)
    {
        if (request.InterArea)
        {
            throw new TeValueException("each path of a pair stays in one area.", nameof(request.InterArea));
        }

        var queries = PathQuery.ForEachPlane(network, request, cancel);
        var ends = queries[0].Ends;
        if (ends.From == ends.To)
        {
            throw new TeValueException("a pair of paths needs two different routers.", nameof(request.To));
        }

        var layers = queries
            .GroupBy(query => query.Ends.Plane.Layer, (_, planes) => new LayerSearch([.. planes], request.DisjointBy))
            .Where(layer => layer.Shortest is not null)
            .ToList();
        if (layers.Count == 0)
        {
            throw NoPathReport.For(queries);
        }

        var outcome = BestOf(layers.ConvertAll(layer => Search(layer, mostWork)));
        if (outcome.Pair is { } pair)
        {
            return PairSummary.Of(pair, outcome.IsExact);
        }

        throw outcome.IsExact ? NoneExists(queries) : NoneFound(ends);
    }

    private static PairOutcome Search(LayerSearch layer, long mostWork)
    {
        if (DisjointRoutes.Find(layer.Queries) is not { } routes)
        {
            return PairOutcome.NoneExists;
        }

        var pair = PairAlong(routes, layer);
        if (pair?.Cost.Main == routes.Cost.Main)
        {
            return new PairOutcome(pair, IsExact: true);
        }

        if (pair is null && layer.Unavoidable().Any())
        {
            return PairOutcome.NoneExists;
        }

        return new ConflictSearch(layer, routes.Cost.Main, mostWork).Run(pair);
    }

    /// <summary>The routes as true paths. Null if one breaks a constraint that the flow left out.</summary>
    private static FoundPair? PairAlong(DisjointRoutes routes, LayerSearch layer)
    {
        if (layer.BestOver(routes.Wires[0]) is not { } a || layer.BestOver(routes.Wires[1]) is not { } b)
        {
            return null;
        }

        return layer.Risks.Shared(a.Walk, b.Walk).Count == 0 ? FoundPair.Of(a, b) : null;
    }

    private static PairOutcome BestOf(List<PairOutcome> outcomes)
    {
        FoundPair? best = null;
        foreach (var outcome in outcomes)
        {
            if (outcome.Pair is { } pair && pair.IsBetterThan(best))
            {
                best = pair;
            }
        }

        return new PairOutcome(best, outcomes.TrueForAll(outcome => outcome.IsExact));
    }

    private static NoPathPairException NoneExists(List<PathQuery> queries)
    {
        var query = queries[0];
        var risks = OnEveryPath(queries, query.Request.DisjointBy);
        if (risks.Count == 0)
        {
            // Something that the paths were free to share still explains why they have so little choice.
            risks = OnEveryPath(queries, TeDisjointness.Router | TeDisjointness.Srlg);
        }

        var names = risks.Take(MostRisksNamed).Select(risk => risk.Describe(query.Network)).ToList();
        var lines = new List<string>();
        var verdict = $"No disjoint pair of paths exists from {Between(query.Ends)}.";
        if (names.Count == 0)
        {
            var layer = SpansLayers(queries) ? " in one switching layer" : "";
            lines.Add(
                $"{verdict} No one link, router or SRLG is on every path, but any two paths{layer} share something."
            );
        }
        else
        {
            lines.Add($"{verdict} Every path that meets the constraints uses:");
            lines.AddRange(names.Select(name => $"  {name}"));
        }

        if (risks.Count > names.Count)
        {
            lines.Add("  and more");
        }

        return new NoPathPairException(string.Join(Environment.NewLine, lines), names);
    }

    private static bool SpansLayers(List<PathQuery> queries) =>
        queries.Where(query => query.HasPath()).Select(query => query.Ends.Plane.Layer).Distinct().Count() > 1;

    private static List<Risk> OnEveryPath(List<PathQuery> queries, TeDisjointness kinds) =>
        [.. new LayerSearch(queries, kinds).Unavoidable().Take(MostRisksNamed + 1)];

    private static TeException NoneFound(PathEnds ends) =>
        new(
            "PairSearchLimit",
            $"No disjoint pair of paths was found from {Between(ends)} before the search reached its limit. "
                + "One may still exist. Leave out Srlg or the limits on each path, or exclude links that are of no use."
        );

    private static string Between(PathEnds ends) => $"{ends.From.Description} to {ends.To.Description}";
}

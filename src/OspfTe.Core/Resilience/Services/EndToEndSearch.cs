using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// Finds the best path on which a service has its availability from end to end, and leaves the others theirs. A search
/// knows what a link offers to the service alone, but not who must leave it first in a fade. So each path that would do
/// for the service alone is tried on the loaded links, from the best.
/// </summary>
internal sealed class EndToEndSearch(ServicePlan plan, Service service)
{
    private const int MostTried = 100;

    public Walk? Best(PathQuery query) =>
        RankedPaths.Of(query).Take(MostTried).FirstOrDefault(walk => FirstToMiss(new FoundPath(query, walk)) is null);

    /// <summary>Why the service has no path. Null if it would have none without its target either.</summary>
    public string? WhyNone()
    {
        if (service.EndToEndTarget is not { } target)
        {
            return null;
        }

        var wanted = $"{Units.Percent(target)} from end to end";
        if (FoundPath.BestOf(service.Queries, query => query.BestPath()) is { } alone)
        {
            return ReasonOfLoad(alone, wanted);
        }

        var unlimited = service.Queries.ConvertAll(query =>
            query.Without(Constraint.EndToEndAvailability).By(TePathMetric.Availability)
        );
        if (FoundPath.BestOf(unlimited, query => query.BestPath()) is not { } best)
        {
            return null;
        }

        return $"No path with room has {wanted}. The best has {Uptime.Describe(Uptime.OfWeight(best.Cost.Main))}.";
    }

    private string ReasonOfLoad(FoundPath alone, string wanted)
    {
        var harmed = FirstToMiss(alone) ?? service;
        var reason =
            harmed == service
                ? $"Beside the other services, it would not keep {wanted}."
                : $"With {wanted}, it would take {SafeText.Escape(harmed.Name)} below its own availability.";
        var isCutShort = service.Queries.Exists(query => RankedPaths.Of(query).Skip(MostTried).Any());
        return isCutShort ? $"{reason} Only the best {MostTried} paths were tried." : reason;
    }

    /// <summary>A service that would miss its target if this one took the path; null if there is none.</summary>
    private Service? FirstToMiss(FoundPath path)
    {
        var trial = plan.Book(service, path);
        var neighbors = trial.Links.SelectMany(link => plan.Placed.On(link).Lsps);
        var missing = neighbors.Prepend(trial).Distinct().FirstOrDefault(Misses);
        plan.Placed.Remove(trial);
        return missing?.Service;
    }

    private bool Misses(Lsp lsp) =>
        lsp.Service.EndToEndTarget is { } target
        && Verdicts.Of(target, KeptLevels.Of(lsp, plan.Placed)) == TeVerdict.Misses;
}

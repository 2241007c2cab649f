using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// Makes the <see cref="TePathPair"/> that users see, and says what the pair does not protect against.
/// </summary>
internal static class PairSummary
{
    private const string NotProvedBest =
        "The search reached its limit. The two paths are disjoint, but a cheaper pair may exist.";

    private const TeDisjointness Everything = TeDisjointness.Router | TeDisjointness.Srlg;

    public static TePathPair Of(FoundPair pair, bool isExact)
    {
        var primary = PathSummary.WithAvailability(pair.Cheaper);
        var backup = PathSummary.WithAvailability(pair.Dearer);
        var request = pair.Cheaper.Query.Request;
        var doubts = new List<string>();
        if (!isExact)
        {
            doubts.Add(NotProvedBest);
        }

        doubts.AddRange(
            SharedAddresses.Among([.. pair.Cheaper.PortLinks, .. pair.Dearer.PortLinks]).Select(OfSharedAddress)
        );
        doubts.AddRange(primary.Doubts.Union(backup.Doubts));

        var assumptions = new List<string>(doubts);

        assumptions.AddRange(AboutRisks(pair));
        assumptions.AddRange(AboutAvailability(primary, backup, request));
        assumptions.AddRange(primary.Assumption.Union(backup.Assumption));
        return new TePathPair(primary, backup)
        {
            DisjointBy = request.DisjointBy,
            IsExact = isExact,
            Assumption = assumptions.Distinct().ToTeList(),
            Doubts = doubts,
        };
    }

    private static string OfSharedAddress(string address) =>
        $"The pair uses two links at {address}. They may be one port, as on a point-to-multipoint radio, and fail together.";

    private static IEnumerable<string> AboutRisks(FoundPair pair)
    {
        var query = pair.Cheaper.Query;
        var risks = new EdgeRisks(query.Ends, Everything);
        foreach (var shared in risks.Shared(pair.Cheaper.Walk, pair.Dearer.Walk).GroupBy(risk => risk.Kind))
        {
            var names = string.Join(" and ", shared.Select(risk => risk.Describe(query.Network)));
            yield return $"Both paths depend on {names}. -DisjointBy {shared.Key} asks for a pair that does not.";
        }

        var all = risks.Along(pair.Cheaper.Walk).Concat(risks.Along(pair.Dearer.Walk));
        if (query.Request.DisjointBy.HasFlag(TeDisjointness.Srlg) && all.All(risk => risk.Kind != RiskKind.Srlg))
        {
            yield return "No link of either path advertises an SRLG, so they are taken to share none.";
        }
    }

    private static IEnumerable<string> AboutAvailability(TePath primary, TePath backup, PathRequest request)
    {
        if (primary.Availability < 1 && backup.Availability < 1)
        {
            yield return "The two paths are taken to fade independently. StormAvailability is the figure if one storm "
                + "covers both.";
        }

        if (request.Metric == TePathMetric.Availability)
        {
            yield return "This pair is the most likely to have both paths up. Another may be down less often.";
        }
    }
}

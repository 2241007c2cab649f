using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Validation;

/// <summary>Two sets of links that take turns in the Router-LSA of one router ID.</summary>
/// <param name="Life">The router ID.</param>
/// <param name="Earlier">The last state of one router.</param>
/// <param name="Later">The last state of the other.</param>
internal sealed record DuplicateId(RouterLife Life, RouterState Earlier, RouterState Later);

/// <summary>
/// Two routers with one ID each answer the other's Router-LSA with a newer one of their own, RFC 2328 section 13.4. So
/// its contents alternate, as they do when a link flaps. But the two contents share no link, and the neighbors of both
/// keep their adjacencies.
/// </summary>
internal static class DuplicateIds
{
    // One content, the other, and each of them again.
    private const int FewestTurns = 4;

    public static List<DuplicateId> In(IEnumerable<RouterLife> lives) => [.. lives.Select(Find).OfType<DuplicateId>()];

    private static DuplicateId? Find(RouterLife life)
    {
        var turns = TurnsOf(life);
        if (turns.Count < FewestTurns)
        {
            return null;
        }

        var last = turns.GetRange(turns.Count - FewestTurns, FewestTurns);
        var alternates = ShareLink(last[0], last[2]) && ShareLink(last[1], last[3]);
        var isStillThere = last[2].Router.Links.Any(link => !VerdictOn(life, link).IsDown());
        return alternates && isStillThere ? new DuplicateId(life, last[2], last[3]) : null;
    }

    /// <summary>The last state of each run of states that have some link in common.</summary>
    private static List<RouterState> TurnsOf(RouterLife life)
    {
        var turns = new List<RouterState>();
        foreach (var state in life.States.Where(state => state.Router.Links.Count > 0))
        {
            if (turns.Count > 0 && ShareLink(turns[turns.Count - 1], state))
            {
                turns.RemoveAt(turns.Count - 1);
            }

            turns.Add(state);
        }

        return turns;
    }

    private static bool ShareLink(RouterState a, RouterState b) => LinksOf(a).Intersect(LinksOf(b)).Any();

    private static IEnumerable<RouterLink> LinksOf(RouterState state) =>
        state.Router.Links.Select(link => link with { Metric = 0 });

    private static Verdict VerdictOn(RouterLife life, RouterLink link) =>
        link.Type == RouterLinkType.Transit
            ? TwoWayCheck.OfLan(life.Database, life.Id, LanId.Of(link))
            : TwoWayCheck.OfNeighbor(life.Database, life.Id, link.Id, link.Type);
}

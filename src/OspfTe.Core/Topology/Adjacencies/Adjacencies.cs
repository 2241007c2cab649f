using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>The third stage: checks a router's TE links against the Router-LSAs and Network-LSAs.</summary>
internal static class Adjacencies
{
    /// <summary>
    /// Gives each link of a node its adjacency in one database, and returns the links that are only in OSPF.
    /// </summary>
    public static IEnumerable<RouterLink> Match(TeNode node, IgpDatabase database, FilteredOutLinks filteredOut)
    {
        var links = new List<TeLink>(node.Links.Count);
        foreach (var link in node.Links)
        {
            if (link.IsIn(database.Version) && IsBetweenOspfRouters(link))
            {
                links.Add(link);
            }
        }

        var unmatched = MatchLinks(links, node.Id, database, filteredOut);
        foreach (var link in links)
        {
            if (!CanBeJudged(link, database))
            {
                link.SetUnknown(database.Version);
            }
        }

        return unmatched;
    }

    private static bool IsBetweenOspfRouters(TeLink link)
    {
        if (!link.IsTe || !link.Ends.HasNeighbor || link.IsInterAs || link.From.Id != link.From.Router)
        {
            return false;
        }

        // The ends of RFC 6827 are transport nodes. A link that is one plain LSA has none.
        return link.OnlyLsa is not null || link.RemoteTeRouterId is null;
    }

    private static IEnumerable<RouterLink> MatchLinks(
        List<TeLink> links,
        uint id,
        IgpDatabase database,
        FilteredOutLinks filteredOut
    )
    {
        var router = database.Router(id);
        if (router is { IsWithdrawn: false })
        {
            var matcher = new LinkMatcher(database, router, filteredOut);
            matcher.Match(links);
            return matcher.Unmatched;
        }

        foreach (var link in links)
        {
            var verdict = router is null ? OfFarEndAlone(link, database) : Verdict.RouterWithdrawn;
            link.SetMatch(database.Version, new IgpMatch(verdict));
        }

        return [];
    }

    // Without the router's own Router-LSA, the far end can still contradict a link, but cannot confirm it.
    private static Verdict OfFarEndAlone(TeLink link, IgpDatabase database)
    {
        var ends = link.Ends;
        var verdict = ends.IsMultiAccess
            ? TwoWayCheck.OfLan(database, link.From.Id, LanId.Of(link, database.Version))
            : TwoWayCheck.OfNeighbor(database, link.From.Id, ends.Neighbor, RouterLinkType.PointToPoint);
        return verdict.IsDown() ? verdict : Verdict.Unknown;
    }

    private static bool CanBeJudged(TeLink link, IgpDatabase database)
    {
        // The control channel of an optical or TDM link may take another way, RFC 4202 section 2.
        if (link.IsBuilt || link.Ends.IsNonPacket)
        {
            return false;
        }

        return !AgingCheck.RestsOnAgedOutLsa(link, database);
    }
}

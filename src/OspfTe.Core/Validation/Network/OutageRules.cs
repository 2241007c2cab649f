using OspfTe.Lsa;
using OspfTe.Topology;
using static OspfTe.Validation.NetworkChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Routers and links that still have TE LSAs, although the Router-LSAs show that they are gone.</summary>
internal static class OutageRules
{
    public static readonly TeRule[] All =
    [
        new("RouterUnreachable", Warning, "RFC 2328 section 16.1")
        {
            Description =
                "A router that has failed or lost all its links cannot withdraw its LSAs, so they stay for up to "
                + "an hour. Check the router and its links.",
            Effect = "A router that uses only the TE LSAs may still compute paths through it.",
            OnNetwork = FindUnreachableRouters,
        },
        new("AdjacencyDown", Warning, "RFC 2328 section 16.1")
        {
            Description =
                "A TE link should have an OSPF adjacency that is up at both ends. Check the interface and the "
                + "OSPF neighbor state.",
            Effect =
                "A router that uses only the TE LSAs may compute a path over the link, which then fails to set "
                + "up.",
            OnNetwork = EachChosenLink(FindDownLink),
        },
    ];

    private static IEnumerable<Hit> FindUnreachableRouters(NetworkSubject subject) =>
        subject.Chosen.Unreachable.Where(StillAdvertises).Select(node => Hit.On(node, DescribeUnreachable(node)));

    private static bool StillAdvertises(TeNode node) =>
        node.HasRouterLsa || node.Lsa.Any(lsa => lsa.Origin.StandIn?.Source != StandInSource.Plan);

    private static string DescribeUnreachable(TeNode node)
    {
        var links = node.Links.Count(link => !link.IsBuilt);
        var leftBehind = links == 0 ? "its LSAs are still there" : $"it still advertises {Units.Count(links, "link")}";
        return $"Router {node.Description} cannot be reached from the rest of {Words.AreaOf(node)}, but {leftBehind}.";
    }

    private static string? FindDownLink(TeLink link)
    {
        if (link.DownReason is not { } reason)
        {
            return null;
        }

        if (link.Adjacency == TeAdjacency.Down)
        {
            return $"Link {link} is down: {reason}.";
        }

        var version = link.AdjacencyIn(OspfVersions.V2) == TeAdjacency.Down ? "OSPFv2" : "OSPFv3";
        return $"Link {link} is down in {version} only: {reason}.";
    }
}

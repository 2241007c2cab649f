using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using static OspfTe.Validation.NetworkChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>
/// Parts of the network where TE is missing. These are warnings, because a capture may have missed some LSAs.
/// </summary>
internal static class CoverageRules
{
    public static readonly TeRule AreaWithoutTe = new(nameof(AreaWithoutTe), Information, "RFC 3630 section 1.2")
    {
        Description = "OSPF needs no TE LSAs to route. If you expect some, check that TE and opaque LSAs are enabled.",
        Effect = "Routers compute no TE path in such an area.",
        OnNetwork = FindAreasWithoutTe,
    };

    public static readonly TeRule[] All =
    [
        new("OneWayLink", Warning, "RFC 2328 section 16.1")
        {
            Description = "Both ends should advertise a link. Check that TE is enabled on the far interface.",
            Effect = "Routers compute no TE path over the link.",
            OnNetwork = EachTeLink(FindOneWayLink),
        },
        new("AdjacencyWithoutTeLink", Warning, "RFC 3630 section 1.2")
        {
            Description =
                "An OSPF adjacency needs a TE link at both ends to carry TE traffic. Enable TE on the interface, "
                + "unless it is left out on purpose.",
            Effect = "Routers forward IP traffic over the link, but compute no TE path over it.",
            OnNetwork = FindAdjacenciesWithoutTe,
        },
        new("RouterWithoutTeLink", Warning, "RFC 3630 section 2.4.2")
        {
            Description =
                "A router should advertise a TE link for each adjacency. Check that TE is enabled for the area "
                + "and on the interfaces, and that the input is complete.",
            Effect = "Routers compute no TE path to this router or through it.",
            OnNetwork = FindRoutersWithoutTeLink,
        },
        AreaWithoutTe,
        new("SilentNeighbor", Warning, "RFC 3630 section 2.4")
        {
            Description =
                "A neighbor should advertise its own side of each link. Check that TE and opaque LSAs are enabled "
                + "there, and that the input is complete.",
            Effect = "Routers compute no TE path through the neighbor.",
            OnNetwork = FindSilentNeighbors,
        },
        new("AreaPartitioned", Warning, "RFC 2328 section 3.7")
        {
            Description = "TE links should connect all the routers of an area. The input may also be incomplete.",
            Effect = "Routers compute no TE path from one part to another.",
            OnNetwork = FindDividedAreas,
        },
    ];

    // A link that is down, a silent neighbor and unequal link types each have a rule that says more.
    private static string? FindOneWayLink(TeLink link)
    {
        var mayLackReverse = link.Lsa.Any(lsa => lsa.Origin.StandIn is { MayLackLinks: true });
        if (mayLackReverse || HasTeInReverse(link) || link.Adjacency == TeAdjacency.Down)
        {
            return null;
        }

        if (link.Segment is { } lan)
        {
            return $"Router {link.From.Description} is the only one that advertises a link to LAN {lan}.";
        }

        if (link.To is not { Lsa.Count: > 0 } far || TwoEndRules.MultiAccessReverseOf(link) is not null)
        {
            return null;
        }

        return $"Link {link} is one-way: {far.Description} advertises no TE link back.";
    }

    private static bool HasTeInReverse(TeLink link)
    {
        if (link.Segment is { } lan)
        {
            return lan.Members.Exists(member => member.IsTe && member.From != link.From);
        }

        return link.Reverse is { IsTe: true };
    }

    private static IEnumerable<Hit> FindAdjacenciesWithoutTe(NetworkSubject subject) =>
        subject
            .Whole.Links.Where(link => !link.IsTe && link.Adjacency != TeAdjacency.Down)
            .Where(link => TouchesTe(link) && !IsReportedFromFarEnd(link))
            .Select(link => Hit.On(link, DescribeAdjacency(link)));

    // Where no end runs TE, the link is not the fault. That also spares OSPFv3 in a network with TE only in OSPFv2.
    private static bool TouchesTe(TeLink link)
    {
        if (link.Segment is { } lan)
        {
            return RunsTe(link.From) || lan.Members.Exists(member => member.IsTe);
        }

        return RunsTe(link.From) || (link.To is { } far && RunsTe(far));

        bool RunsTe(TeNode node) => node.Links.Any(other => other.IsTe && other.IsIn(link.Versions));
    }

    private static bool IsReportedFromFarEnd(TeLink link) =>
        link.Reverse is { IsTe: false, Adjacency: not TeAdjacency.Down } reverse && reverse.From.Id < link.From.Id;

    private static string DescribeAdjacency(TeLink link)
    {
        var near = link.From.Description;
        if (link.Reverse is not { } reverse)
        {
            return $"The adjacency {link} has no TE link at {near}.";
        }

        return reverse.IsTe
            ? $"The adjacency {link} has a TE link at {reverse.From.Description}, but none at {near}."
            : $"The adjacency {link} has no TE link at either end.";
    }

    private static IEnumerable<Hit> FindRoutersWithoutTeLink(NetworkSubject subject)
    {
        var network = subject.Whole;
        var withTeLink = new HashSet<(DatabaseId Database, uint Router)>(
            network.Links.Where(link => link.IsTe).Select(link => (link.From.Database, link.From.Router))
        );

        // A link that the user filtered out is absent here, but its router does advertise it.
        withTeLink.UnionWith(network.Current.FilteredOut.Select(link => (link.Lsa.Database, link.Lsa.Router)));
        withTeLink.UnionWith(network.Choice.LeftOut.Select(piece => RouterOf(piece.Lsa)));
        withTeLink.UnionWith(network.Waiting.Select(RouterOf));
        return network
            .Nodes.Where(node => node.SpeaksForItself && !withTeLink.Contains((node.Database, node.Router)))
            .Where(node => subject.AreasWithTe.Contains(node.Database) && !HasOnlyVirtualLinks(node))
            .Where(node => !network.Unreachable.Contains(node))
            .Select(node => Hit.On(node, DescribeRouterWithoutTeLink(node)));
    }

    // TE does not describe a virtual link, so such a router has nothing to advertise in the backbone.
    private static bool HasOnlyVirtualLinks(TeNode node)
    {
        var links = node.IgpRouters.SelectMany(router => router.Links).ToList();
        return links.Count > 0 && links.TrueForAll(link => link.Type == RouterLinkType.Virtual);
    }

    private static IEnumerable<Hit> FindAreasWithoutTe(NetworkSubject subject)
    {
        var routers = subject.Whole.Nodes.Where(node => !subject.AreasWithTe.Contains(node.Database)).ToList();
        if (routers.Count > 0)
        {
            yield return Hit.On(
                routers[0],
                $"No router advertises TE in {Words.List(routers.Select(node => Words.AreaOf(node)).Distinct())}."
            );
        }
    }

    private static (DatabaseId Database, uint Router) RouterOf(TeLsa lsa) =>
        (DatabaseId.Of(lsa.Origin), lsa.Header.Router);

    private static string DescribeRouterWithoutTeLink(TeNode node) =>
        node.Lsa.Count == 0
            ? $"Router {node.Description} runs OSPF in {Words.AreaOf(node)}, but advertises no TE LSA there."
            : $"Router {node.Description} has TE enabled in {Words.AreaOf(node)}, but advertises no TE link there.";

    private static IEnumerable<Hit> FindSilentNeighbors(NetworkSubject subject)
    {
        var links = subject.Te.Links.Where(link => link.IsTe && link.Adjacency != TeAdjacency.Down);
        foreach (var toOneRouter in links.Where(link => link.To is { Lsa.Count: 0 }).GroupBy(link => link.To!))
        {
            var neighbors = Words.List(toOneRouter.Select(link => link.From));
            var found = $"Router {toOneRouter.Key.Description} is a neighbor of {neighbors}, but advertises no TE LSA.";
            yield return Hit.On(toOneRouter.First(), found);
        }
    }

    private static IEnumerable<Hit> FindDividedAreas(NetworkSubject subject)
    {
        var network = subject.AreasWithTe.Count == 0 ? subject.Whole : subject.Chosen;
        foreach (var parts in AreaParts.OfDividedAreas(network))
        {
            var largest = parts[0];
            var others = parts.Skip(1).SelectMany(part => part).ToList();
            var found =
                $"The routers of {Words.AreaOf(largest[0])} are in {parts.Count} parts. No link connects "
                + $"{Words.List(others)} to the part with {largest[0].Description}, "
                + $"which has {Units.Count(largest.Count, "router")}.";
            yield return Hit.On(others[0], found);
        }
    }
}

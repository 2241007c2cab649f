using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;
using static OspfTe.Validation.NetworkChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Routers and links that are down, lost or drained, with or without TE.</summary>
internal static class OutageRules
{
    public static readonly TeRule[] All =
    [
        new("DuplicateRouterId", Warning, "RFC 2328 section 13.4")
        {
            Description =
                "Each router must have a router ID of its own. Change the ID of one of them, and restart its OSPF.",
            Effect = "Routers keep switching between the two, so the routes to both come and go.",
            OnNetwork = subject => FindAlternatingLsas(subject).Concat(FindNeighborsWithOneId(subject)),
            NeedsHistory = true,
            IsOutage = true,
        },
        new("RouterUnreachable", Warning, "RFC 2328 section 16.1")
        {
            Description =
                "A router that has failed or lost all its links cannot withdraw its LSAs, so they stay for up to "
                + "an hour. Check the router and its links.",
            Effect = "A router that uses only the TE LSAs may still compute paths through it.",
            OnNetwork = FindUnreachableRouters,
            IsOutage = true,
        },
        new("AdjacencyDown", Warning, "RFC 2328 section 16.1")
        {
            Description =
                "A link should have an OSPF adjacency that is up at both ends. Check the interface and the "
                + "OSPF neighbor state.",
            Effect =
                "A router that uses only the TE LSAs may compute a path over the link, which then fails to set "
                + "up.",
            OnNetwork = EachOspfLink(FindDownLink),
            IsOutage = true,
        },
        new("LinkLost", Warning, "RFC 2328 section 12.4")
        {
            Description =
                "An adjacency that was up should stay up. Check the interface, unless it was shut down on purpose.",
            Effect = "Routers send its traffic another way, if there is one.",
            OnNetwork = FindLostLinks,
            NeedsHistory = true,
            IsOutage = true,
        },
        new("RouterDrained", Warning, "RFC 6987 section 2")
        {
            Description = "A router should be drained only on purpose, as for maintenance or while it starts.",
            Effect = "Routers still reach its own networks, but send other traffic around it.",
            OnNetwork = FindDrainedRouters,
            IsOutage = true,
        },
    ];

    private static IEnumerable<Hit> FindUnreachableRouters(NetworkSubject subject) =>
        subject.Whole.Unreachable.Where(StillAdvertises).Select(node => Hit.On(node, DescribeUnreachable(node)));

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

    private static IEnumerable<Hit> FindAlternatingLsas(NetworkSubject subject)
    {
        foreach (var (life, earlier, later) in subject.DuplicateIds)
        {
            var found =
                $"Two routers in {Words.AreaOf(life.Database)} have the ID {IpText.Format(life.Id)}. "
                + $"One is attached to {FarEnds(earlier)}, and the other to {FarEnds(later)}.";
            yield return Hit.OnRouter(life.Id, later.Origin, found).At(later.Origin);
        }

        string FarEnds(RouterState state) => Words.List(state.Router.Links.Select(subject.FarEndOf).Distinct());
    }

    // Such neighbors never become adjacent, so no LSA shows them. A router that was renumbered has no overlap in time.
    private static IEnumerable<Hit> FindNeighborsWithOneId(NetworkSubject subject) =>
        from links in subject.Captured
        from hello in links.Hellos
        where hello.EverListed.Length == 0
        let twin = links.Beside(hello).Select(far => far.Hello).FirstOrDefault(other => IsTwin(hello, other))
        where twin is not null
        let found = $"The neighbors at {twin.Source.AddressText} and {hello.Source.AddressText} both have the ID "
            + $"{IpText.Format(hello.Router)}, unless one router has both addresses."
        select Hit.OnRouter(hello.Router, hello.Origin, found).At(hello.Origin);

    private static bool IsTwin(NeighborPacket hello, NeighborPacket other)
    {
        var overlaps = hello.Since < other.Origin.Ticks && other.Since < hello.Origin.Ticks;
        var isFirstOfPair = other.EverListed.Length > 0 || other.Source.CompareTo(hello.Source) < 0;
        return other.Router == hello.Router && overlaps && isFirstOfPair;
    }

    // The links of two routers with one ID come and go all the time, and that has a rule of its own.
    private static IEnumerable<Hit> FindLostLinks(NetworkSubject subject)
    {
        var lives = subject.RouterLives.Except(subject.DuplicateIds.Select(duplicate => duplicate.Life));
        foreach (var (life, link, origin) in LostLinks.In(lives))
        {
            var kind = link.Type == RouterLinkType.Virtual ? "Virtual link" : "Link";
            var time = origin.Ticks == 0 ? "" : $" at {Units.Time(new DateTime(origin.Ticks, DateTimeKind.Utc))}";
            var found = $"{kind} {subject.Describe(life, link)} in {Words.AreaOf(life.Database)} was lost{time}.";
            yield return Hit.OnRouter(life.Id, origin, found).At(origin);
        }
    }

    private static IEnumerable<Hit> FindDrainedRouters(NetworkSubject subject)
    {
        foreach (var node in subject.Whole.Nodes.Where(node => node.SpeaksForItself))
        {
            var drained = node.IgpRouters.FirstOrDefault(router => router.IsDrained || router.RefusesTransit);
            if (drained is not null && !subject.Whole.Unreachable.Contains(node))
            {
                var how = drained.RefusesTransit ? "its Router-LSA forbids transit" : "all its links cost 65535";
                yield return Hit.On(node, $"Router {node.Description} is drained in {Words.AreaOf(node)}: {how}.");
            }
        }
    }
}

using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>Finds the routes that differ between two states of a network.</summary>
internal sealed class RouteComparison(OspfRoutes before, OspfRoutes after)
{
    /// <summary>The routers whose tables are compared. Empty means all.</summary>
    public IReadOnlyList<string> From { get; init; } = [];

    /// <summary>Routers, addresses or prefixes. Only the prefixes that hold one are compared. Empty means all.</summary>
    public IReadOnlyList<string> To { get; init; } = [];

    /// <summary>In order of OSPF version, router and prefix.</summary>
    /// <exception cref="TeException">A router or target is in neither state.</exception>
    public IEnumerable<TeRouteChange> Changes(WorkProgress progress)
    {
        var chosen = new HashSet<uint>(From.Select(router => InEither(routes => routes.Find(router)[0].Router.Id)));
        var domains = before
            .Domains.Concat(after.Domains)
            .Select(domain => (domain.Version, domain.Process))
            .Distinct()
            .ToList();
        return domains.SelectMany(
            (key, i) => ChangesIn(Find(before, key), Find(after, key), chosen, progress.Part(i, domains.Count))
        );
    }

    private static RoutingDomain? Find(OspfRoutes routes, (OspfVersions Version, string Process) key) =>
        routes.Domains.Find(domain => (domain.Version, domain.Process) == key);

    private static bool AreSame(Route? a, Route? b)
    {
        if (a is null || b is null)
        {
            return a is null && b is null;
        }

        return a.Type == b.Type
            && a.Cost == b.Cost
            && a.ExternalCost == b.ExternalCost
            && NextHopOrder.AreSame(a.Hops, b.Hops);
    }

    private static RoutingTable? TableIn(OspfRoutes routes, RoutingDomain? domain, uint id) =>
        domain?.Router(id) is { } router ? routes.TableOf(domain, router) : null;

    private IEnumerable<TeRouteChange> ChangesIn(
        RoutingDomain? earlier,
        RoutingDomain? later,
        HashSet<uint> chosen,
        WorkProgress progress
    )
    {
        RoutingDomain[] both = [.. new[] { earlier, later }.OfType<RoutingDomain>()];
        var prefixes = PrefixesIn(both)
            .Select(prefix => (Old: earlier?.Destinations.Find(prefix), New: later?.Destinations.Find(prefix)))
            .ToList();
        var routers = both.SelectMany(domain => domain.Routers)
            .Select(router => router.Id)
            .Where(id => chosen.Count == 0 || chosen.Contains(id))
            .Distinct()
            .OrderBy(id => id)
            .ToList();
        for (var i = 0; i < routers.Count; i++)
        {
            progress.Report(i, routers.Count);
            var oldTable = TableIn(before, earlier, routers[i]);
            var newTable = TableIn(after, later, routers[i]);
            foreach (var (old, now) in prefixes)
            {
                var oldRoute = old is null ? null : oldTable?.EntryFor(old);
                var newRoute = now is null ? null : newTable?.EntryFor(now);
                if (!AreSame(oldRoute, newRoute))
                {
                    yield return new TeRouteChange(
                        oldRoute is null ? null : new TeRoute(earlier!, oldTable!.Router, old!, oldRoute),
                        newRoute is null ? null : new TeRoute(later!, newTable!.Router, now!, newRoute),
                        after.Network
                    );
                }
            }
        }
    }

    private IEnumerable<IpPrefix> PrefixesIn(RoutingDomain[] domains)
    {
        var destinations = domains.SelectMany(domain => domain.Destinations.InOrder);
        if (To.Count > 0)
        {
            var addresses = To.SelectMany(target => InEither(routes => routes.AddressesOf(target))).ToList();
            destinations = domains.SelectMany(domain => addresses.SelectMany(domain.Destinations.Matching));
        }

        return destinations.Select(destination => destination.Prefix).Distinct().OrderBy(prefix => prefix);
    }

    private T InEither<T>(Func<OspfRoutes, T> find)
    {
        try
        {
            return find(before);
        }
        catch (TeException e) when (e.ErrorId == "RouterNotFound")
        {
            return find(after);
        }
    }
}

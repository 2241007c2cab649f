using OspfTe.Lsa;

namespace OspfTe.Routing;

/// <summary>
/// The summaries that are in force in one state. Those in the input describe the state that the routers were in. For any
/// other, the border routers originate them again until nothing changes, RFC 2328 section 12.4.3.
/// </summary>
internal sealed class SummaryExchange(RouteCalculation routes)
{
    private Dictionary<Destination, Summary[]>? _settled;

    private RoutingState State => routes.State;

    private RoutingDomain Domain => routes.Domain;

    public Summary[] Of(Destination destination)
    {
        if (Domain.BorderRouters.Count == 0 || (!State.IsChanged && Domain.HasAllSummaries))
        {
            return destination.Summaries;
        }

        _settled ??= [];
        if (!_settled.TryGetValue(destination, out var summaries))
        {
            summaries = Settle(destination);
            _settled[destination] = summaries;
        }

        return summaries;
    }

    /// <summary>What a border router advertises for a route if nothing filters it; null for nothing.</summary>
    private static long? Unfiltered(
        Route? route,
        Destination destination,
        OspfRouter router,
        AreaGraph area,
        RoutingState state
    )
    {
        if (route is not { IsUsable: true } || route.Area == area || (destination.IsAsbr && area.IsStub))
        {
            return null;
        }

        if (route.Type == TeRouteType.InterArea && (area.IsBackbone || !state.HasBackboneNeighbor(router)))
        {
            return null;
        }

        return Array.Exists(route.Hops, hop => hop.Out.Area == area) ? null : route.Cost;
    }

    // Each round carries a route over one more border, and transit areas can add a round each.
    private Summary[] Settle(Destination destination)
    {
        var mostRounds = 4 + Domain.Areas.Count;
        var summaries = Array.Empty<Summary>();
        for (var round = 0; round < mostRounds; round++)
        {
            var next = Originate(destination, summaries);
            if (next.AsSpan().SequenceEqual(summaries))
            {
                break;
            }

            summaries = next;
        }

        return summaries;
    }

    private Summary[] Originate(Destination destination, Summary[] inForce)
    {
        var summaries = new List<Summary>();
        foreach (var router in Domain.BorderRouters)
        {
            routes.Basis?.NoteBackboneLinksOf(router);
            if (!State.IsBorderRouter(router))
            {
                continue;
            }

            var route = routes.InternalRouteTo(destination, router, inForce);
            foreach (var (area, _) in router.Areas)
            {
                if (MetricInto(area, destination, router, route) is { } metric and < AdvertisedPrefix.LsInfinity)
                {
                    summaries.Add(new Summary(area, router, (uint)metric));
                }
            }
        }

        return [.. summaries];
    }

    private long? MetricInto(AreaGraph area, Destination destination, OspfRouter router, Route? route)
    {
        var unfiltered = Unfiltered(route, destination, router, area, State);
        if (!area.HasSummaries)
        {
            return unfiltered;
        }

        var old = destination.SummaryFrom(router, area);
        if (!State.IsChanged)
        {
            return old?.Metric;
        }

        if (old is { } summary)
        {
            return Updated(summary, destination, route);
        }

        // What it could have advertised before, and did not, is filtered.
        var isFiltered =
            unfiltered is null
            || UnfilteredBefore(destination, router, area) is not null
            || Domain.Policy.WouldHide(destination, route!, router, area);
        return isFiltered ? null : unfiltered;
    }

    private long? Updated(Summary old, Destination destination, Route? route)
    {
        var (area, router, metric) = old;
        if (Domain.Policy.RangeOf(old, destination) is { } range)
        {
            return routes.CostOf(range, router);
        }

        // With no route behind it, it is a default route or comes from an area that the input lacks.
        if (
            SummaryPolicy.IsStubDefault(old, destination)
            || Domain.Policy.RouteBefore(destination, router) is not { IsUsable: true } before
        )
        {
            return metric;
        }

        // Some routers advertise more than the RFC says, and are taken to go on with that.
        var wasExpected = UnfilteredBefore(destination, router, area) is not null;
        var cost = wasExpected ? Unfiltered(route, destination, router, area, State) : route?.Cost;
        return cost == before.Cost ? metric : cost;
    }

    private long? UnfilteredBefore(Destination destination, OspfRouter router, AreaGraph area) =>
        Unfiltered(Domain.Policy.RouteBefore(destination, router), destination, router, area, Domain.Advertised);
}

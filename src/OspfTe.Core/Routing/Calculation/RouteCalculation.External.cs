using OspfTe.Wire;

namespace OspfTe.Routing;

// The routes to destinations outside OSPF: RFC 2328 section 16.4, and RFC 3101 section 2.5.
internal sealed partial class RouteCalculation
{
    private const string PreferenceAssumption =
        "An external route through an area other than 0 is taken to beat a cheaper one, as RFC 2328 section 16.4.1 says. "
        + "A router with RFC 1583 compatibility, which is the default on Cisco and Junos, takes the cheaper one.";

    /// <summary>Of two ways to the exits of an external route, the one that RFC 2328 section 16.4.1 prefers.</summary>
    private static Route Preferred(Route? best, Route other) =>
        Preferred(best, other, IsWithinOtherArea(best), IsWithinOtherArea(other));

    private static Route Preferred(Route? best, Route other, bool isBestPreferred, bool isOtherPreferred)
    {
        if (best is null || isBestPreferred == isOtherPreferred)
        {
            return Route.Cheaper(best, other);
        }

        var winner = isBestPreferred ? best : other;
        var loser = isBestPreferred ? other : best;
        return loser.Cost <= winner.Cost ? winner with { Assumption = PreferenceAssumption } : winner;
    }

    private static bool IsWithinOtherArea(Route? route) =>
        route is { Type: TeRouteType.IntraArea, Area.IsBackbone: false };

    private static int CompareMetrics(Route a, Route b) => (a.Type, a.ExternalCost).CompareTo((b.Type, b.ExternalCost));

    private static bool Hears(OspfRouter router, External external)
    {
        if (external.Asbr.Prefix.V4Address == router.Id)
        {
            return false;
        }

        if (external.Nssa is null)
        {
            return Array.Exists(router.Areas, each => !each.Area.IsStub);
        }

        // Border routers would otherwise send each other the traffic of their default routes.
        var isForOthers = external.Lsa is { Route.Prefix.Length: 0, Propagates: false } && router.HasBorderFlag;
        return !isForOthers;
    }

    private Route? ExternalRouteTo(Destination destination, OspfRouter router)
    {
        Route? best = null;
        var isBestPreferred = false;
        foreach (var external in destination.Externals)
        {
            if (!Hears(router, external) || RouteToExit(external, router) is not { } toExit)
            {
                continue;
            }

            var route = toExit with
            {
                Type = external.Lsa.IsType2 ? TeRouteType.External2 : TeRouteType.External1,
                Cost = toExit.Cost + (external.Lsa.IsType2 ? 0 : external.Lsa.Route.Metric),
                Advertiser = external.Asbr.Prefix.V4Address,
                External = external,
            };
            var order = best is null ? -1 : CompareMetrics(route, best);
            if (order <= 0)
            {
                var isPreferred = IsWithinOtherArea(toExit);
                best = Preferred(order < 0 ? null : best, route, isBestPreferred, isPreferred);
                isBestPreferred = isPreferred || (order == 0 && isBestPreferred);
            }
        }

        return best;
    }

    /// <summary>The route to the forwarding address, or without one to the AS boundary router. That router must be reachable.</summary>
    private Route? RouteToExit(External external, OspfRouter router)
    {
        var toAsbr = InternalRouteFor(external, external.Asbr, router);
        if (toAsbr is null || external.Lsa.ForwardingAddress is not { } address)
        {
            return toAsbr;
        }

        var routes = Domain.Destinations.Matching(address).Select(match => InternalRouteFor(external, match, router));
        var toAddress = routes.FirstOrDefault(route => route is not null);
        return toAddress?.Action switch
        {
            RouteAction.Discard => null,
            RouteAction.Attached when HopTo(address, router, toAddress.Area) is { } hop => toAddress with
            {
                Action = RouteAction.Forward,
                Hops = [hop],
            },
            _ => toAddress,
        };
    }

    /// <summary>Null unless the address is that of a neighbor.</summary>
    private Hop? HopTo(IpPrefix address, OspfRouter router, AreaGraph area)
    {
        var hops = area.Leaving[router.VertexIn(area)].SelectMany(arc => arc.Hops);
        foreach (var hop in hops.Where(hop => hop.Neighbor != router && Domain.NextHops.Of(hop) == address.AddressText))
        {
            Basis?.Note([hop.Out, hop.In]);
            return State.IsUp(hop.Out) && State.IsUp(hop.In) ? hop : null;
        }

        return null;
    }

    private Route? InternalRouteFor(External external, Destination destination, OspfRouter router) =>
        external.Nssa is { } nssa ? IntraAreaRouteTo(destination, router, nssa) : InternalRouteTo(destination, router);
}

using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>
/// The route calculation of RFC 2328 section 16, for both OSPF versions. It works out one route at a time, so a table, a
/// trace and a load all ask it. This part has the routes within OSPF.
/// </summary>
internal sealed partial class RouteCalculation
{
    private readonly SummaryExchange _summaries;

    public RouteCalculation(RoutingState state)
    {
        State = state;
        _summaries = new SummaryExchange(this);
    }

    public RoutingState State { get; }

    public RoutingDomain Domain => State.Domain;

    /// <summary>The router that will be asked for many routes, if there is one. It changes only the speed.</summary>
    public OspfRouter? Focus { get; set; }

    /// <summary>Gets all that the routes rest on, if anyone wants to know.</summary>
    public RouteBasis? Basis { get; init; }

    /// <summary>Null if the router has no route for exactly this destination.</summary>
    [MethodImpl(Jit.Hot)]
    public Route? RouteTo(Destination destination, OspfRouter router)
    {
        if (State.IsDown(router))
        {
            return null;
        }

        return InternalRouteTo(destination, router) ?? ExternalRouteTo(destination, router);
    }

    /// <param name="destination">The destination.</param>
    /// <param name="router">The router.</param>
    /// <param name="summaries">Those that are in force, while the border routers are still working them out.</param>
    [MethodImpl(Jit.Hot)]
    public Route? InternalRouteTo(Destination destination, OspfRouter router, Summary[]? summaries = null)
    {
        var route = IntraAreaRouteTo(destination, router) ?? RouteBehindOwnSummary(destination, router);
        route ??= InterAreaRoute(router, summaries ?? _summaries.Of(destination));
        if (route is { Area.IsBackbone: true, Action: RouteAction.Forward } && router.IsInSeveralAreas)
        {
            return ThroughTransitAreas(route, destination, router, summaries);
        }

        return route;
    }

    /// <summary>RFC 2328 section 16.1.</summary>
    /// <param name="destination">The destination.</param>
    /// <param name="router">The router.</param>
    /// <param name="only">The one area to look in, or null.</param>
    [MethodImpl(Jit.Hot)]
    public Route? IntraAreaRouteTo(Destination destination, OspfRouter router, AreaGraph? only = null)
    {
        Route? best = null;
        foreach (var origin in destination.Origins)
        {
            var isWanted = only is null ? !(destination.IsAsbr && origin.Area.IsStub) : origin.Area == only;
            if (isWanted && RouteTo(origin, router) is { } route)
            {
                best = destination.IsAsbr ? Preferred(best, route) : Route.Cheaper(best, route);
            }
        }

        return best;
    }

    /// <summary>The cost of a range, or null if none of its parts can be reached, RFC 2328 section 12.4.3.</summary>
    public long? CostOf(AreaRange range, OspfRouter router) =>
        range.CostFrom([
            .. range
                .Parts.Select(part => IntraAreaRouteTo(part, router, range.Area))
                .OfType<Route>()
                .Select(route => route.Cost),
        ]);

    [MethodImpl(Jit.Hot)]
    private Route? RouteTo(Origin origin, OspfRouter router)
    {
        if (WayTo(origin.Area, origin.Vertex, router) is not { } way || State.MetricOf(origin) is not { } metric)
        {
            return null;
        }

        Basis?.Note(origin.Links);
        return new Route(
            TeRouteType.IntraArea,
            way.Cost + metric,
            origin.Area,
            way.IsDirect ? [] : way.Hops,
            origin.Advertiser
        )
        {
            Action = way.IsDirect ? RouteAction.Attached : RouteAction.Forward,
        };
    }

    /// <summary>A border router ignores the summaries for a range of its own, and for what it reaches in an area that the input lacks.</summary>
    private Route? RouteBehindOwnSummary(Destination destination, OspfRouter router)
    {
        if (!router.HasBorderFlag)
        {
            return null;
        }

        foreach (var own in destination.Summaries)
        {
            if (own.Router == router && ActionBehind(own, destination) is { } action)
            {
                return new Route(TeRouteType.InterArea, own.Metric, own.Area, [], router.Id) { Action = action };
            }
        }

        return null;
    }

    private RouteAction? ActionBehind(Summary own, Destination destination)
    {
        if (Domain.Policy.RangeOf(own, destination) is { } range)
        {
            return CostOf(range, own.Router) is null ? null : RouteAction.Discard;
        }

        // Only a route within an area is sent into the backbone.
        var isFromOtherArea =
            own.Area.IsBackbone && !Array.Exists(destination.Origins, origin => own.Router.VertexIn(origin.Area) >= 0);
        return isFromOtherArea || Domain.LacksBackboneOf(own.Router) ? RouteAction.Unknown : null;
    }

    /// <summary>RFC 2328 section 16.2, and RFC 3509 section 2.2 for a border router that has lost the backbone.</summary>
    private Route? InterAreaRoute(OspfRouter router, Summary[] summaries)
    {
        if (summaries.Length == 0 || Domain.LacksBackboneOf(router))
        {
            return null;
        }

        if (!router.IsInSeveralAreas)
        {
            return CheapestBy(summaries, router, only: null);
        }

        Basis?.NoteBackboneLinksOf(router);
        if (State.HasBackboneNeighbor(router))
        {
            return CheapestBy(summaries, router, only: router.Areas[0].Area);
        }

        return CheapestBy(summaries, router, only: null) is { } route
            ? route with
            {
                Assumption = WithoutBackbone(router),
            }
            : null;
    }

    /// <summary>RFC 2328 section 16.3.</summary>
    private Route ThroughTransitAreas(Route route, Destination destination, OspfRouter router, Summary[]? summaries)
    {
        foreach (var (area, _) in router.Areas)
        {
            if (area.IsTransit && CheapestBy(summaries ?? _summaries.Of(destination), router, area) is { } other)
            {
                route = Route.Cheaper(route, route with { Cost = other.Cost, Hops = other.Hops });
            }
        }

        return route;
    }

    [MethodImpl(Jit.Hot)]
    private Route? CheapestBy(Summary[] summaries, OspfRouter router, AreaGraph? only)
    {
        Route? best = null;
        foreach (var (area, border, metric) in summaries)
        {
            if (
                (only is null || area == only)
                && border != router
                && WayTo(area, border.VertexIn(area), router) is { } way
            )
            {
                best = Route.Cheaper(
                    best,
                    new Route(TeRouteType.InterArea, way.Cost + metric, area, way.Hops, border.Id)
                );
            }
        }

        return best;
    }

    [MethodImpl(Jit.Hot)]
    private Way? WayTo(AreaGraph area, int vertex, OspfRouter router)
    {
        var start = router.VertexIn(area);
        if (start < 0)
        {
            return null;
        }

        // A border router is asked about every destination, to make its summaries.
        var paths = State[area];
        var way =
            router == Focus || router.IsInSeveralAreas ? paths.WayFrom(start, vertex) : paths.WayTo(vertex, start);
        Basis?.NoteWay(paths, start, vertex);
        return way is { } found && area.IsBackbone && Domain.VirtualLinks.Count > 0
            ? WithoutVirtualHops(found, router)
            : way;
    }

    /// <summary>A virtual link takes its next hops from its transit area, where the input has that.</summary>
    private Way WithoutVirtualHops(Way way, OspfRouter router)
    {
        Hop[] hops = [];
        foreach (var hop in way.Hops)
        {
            var across = hop.Out.TransitArea is { } area ? WayTo(area, hop.Neighbor.VertexIn(area), router) : null;
            hops = Hop.Union(hops, across?.Hops ?? [hop]);
        }

        return way with
        {
            Hops = hops,
        };
    }

    private static string WithoutBackbone(OspfRouter router) =>
        $"{router} has no neighbor in area 0, and is taken to use the summaries of its other areas, as Cisco and FRR "
        + "routers do (RFC 3509). A router that follows RFC 2328 alone would have no route.";
}

namespace OspfTe.Routing;

/// <summary>The ranges and filters of the border routers. No LSA states them, so they are learned from the summaries in the input.</summary>
internal sealed class SummaryPolicy(RoutingDomain domain)
{
    private readonly Dictionary<(Destination, OspfRouter, AreaGraph), AreaRange?> _ranges = [];
    private readonly Dictionary<(Destination, OspfRouter), Route?> _routes = [];
    private readonly RouteCalculation _advertised = new(domain.Advertised);

    private HashSet<(OspfRouter, AreaGraph)> SendersOfPrefixes => field ??= FindSendersOfPrefixes();

    /// <summary>Whether it is the default route into a stub area, which needs no route behind it.</summary>
    public static bool IsStubDefault(Summary summary, Destination destination) =>
        summary.Area.IsStub && destination.Prefix.Length == 0;

    /// <summary>The route of a border router when it sent its summaries.</summary>
    public Route? RouteBefore(Destination destination, OspfRouter router)
    {
        if (!_routes.TryGetValue((destination, router), out var route))
        {
            route = _advertised.InternalRouteTo(destination, router);
            _routes[(destination, router)] = route;
        }

        return route;
    }

    /// <summary>Null unless the summary covers prefixes of another of its router's areas, none of which it advertises alone.</summary>
    public AreaRange? RangeOf(Summary summary, Destination destination)
    {
        if (destination.Prefix.IsAddress || IsStubDefault(summary, destination))
        {
            return null;
        }

        var key = (destination, summary.Router, summary.Area);
        if (!_ranges.TryGetValue(key, out var range))
        {
            range = FindRange(summary, destination);
            _ranges[key] = range;
        }

        return range;
    }

    /// <summary>Whether a router would keep a route that is new to it out of an area: one that is totally stubby, or by a range.</summary>
    public bool WouldHide(Destination destination, Route route, OspfRouter router, AreaGraph area)
    {
        if (destination.IsAsbr)
        {
            return false;
        }

        if (area.IsStub && !SendersOfPrefixes.Contains((router, area)))
        {
            return true;
        }

        var wider = domain.Destinations.Matching(destination.Prefix).Where(match => match != destination);
        return wider.Any(match =>
            match.SummaryFrom(router, area) is { } summary && RangeOf(summary, match)?.Area == route.Area
        );
    }

    private AreaRange? FindRange(Summary summary, Destination whole)
    {
        var router = summary.Router;
        if (_advertised.IntraAreaRouteTo(whole, router) is not null)
        {
            return null;
        }

        // A range of one area is never sent into that area.
        var sources = router.Areas.Select(each => each.Area).Where(area => whole.SummaryFrom(router, area) is null);
        return sources.Select(area => RangeIn(area, summary, whole)).FirstOrDefault(range => range is not null);
    }

    private AreaRange? RangeIn(AreaGraph area, Summary summary, Destination whole)
    {
        var parts = domain
            .Destinations.Within(whole)
            .Where(part => !part.IsStandIn && Array.Exists(part.Origins, origin => origin.Area == area))
            .ToArray();
        if (Array.Exists(parts, part => part.SummaryFrom(summary.Router, summary.Area) is not null))
        {
            return null;
        }

        long[] costs =
        [
            .. parts
                .Select(part => _advertised.IntraAreaRouteTo(part, summary.Router, area))
                .OfType<Route>()
                .Select(route => route.Cost),
        ];
        return parts.Length == 0 ? null : new AreaRange(area, parts, summary.Metric, costs);
    }

    private HashSet<(OspfRouter, AreaGraph)> FindSendersOfPrefixes()
    {
        var senders = new HashSet<(OspfRouter, AreaGraph)>();
        foreach (var destination in domain.Destinations.InOrder)
        {
            var plain = destination.Summaries.Where(summary =>
                !IsStubDefault(summary, destination) && RangeOf(summary, destination) is null
            );
            senders.UnionWith(plain.Select(summary => (summary.Router, summary.Area)));
        }

        return senders;
    }
}

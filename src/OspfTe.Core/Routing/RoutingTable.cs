using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>The routes that one router would list.</summary>
internal sealed class RoutingTable
{
    private readonly RouteCalculation _routes;
    private readonly Action<string> _warn;
    private bool _isKnownIncomplete;

    public RoutingTable(RouteCalculation routes, OspfRouter router, Action<string> warn)
    {
        _routes = routes;
        Router = router;
        _warn = warn;
        if (routes.Domain.LacksAreaOf(router))
        {
            WarnOfMissingArea();
        }
    }

    public OspfRouter Router { get; }

    /// <summary>Null if the router lists no route for exactly this prefix.</summary>
    [MethodImpl(Jit.Hot)]
    public Route? EntryFor(Destination destination)
    {
        _routes.Focus = Router;
        var route = destination.IsStandIn ? null : _routes.RouteTo(destination, Router);
        if (route?.Action == RouteAction.Unknown && !_isKnownIncomplete)
        {
            WarnOfMissingArea();
        }

        return route is { IsUsable: true } ? route : null;
    }

    private void WarnOfMissingArea()
    {
        _isKnownIncomplete = true;
        _warn(
            $"{Router} is a border router of an area that is not in the input, so its routes through that area are missing."
        );
    }
}

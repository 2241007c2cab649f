using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>Decides what each router does with the packets for one target, by the longest match in its own table.</summary>
internal sealed class Forwarding(RouteCalculation routes, Target target)
{
    public Target Target => target;

    private RoutingState State => routes.State;

    [MethodImpl(Jit.Hot)]
    public Decision At(OspfRouter router)
    {
        if (State.IsDown(router))
        {
            return Decision.End(TeTraceOutcome.NoRoute, $"{router} is down.");
        }

        if (router == target.Owner)
        {
            return Decision.End(TeTraceOutcome.Delivered);
        }

        foreach (var match in target.Matches)
        {
            if (By(match, router) is { } decision)
            {
                return decision;
            }
        }

        return target.Domain.LacksBackboneOf(router)
            ? LeavesInput(router)
            : Decision.End(TeTraceOutcome.NoRoute, $"{router} has no route to {target.Text}.");
    }

    private static Decision LeavesInput(OspfRouter router) =>
        Decision.End(
            TeTraceOutcome.Unknown,
            $"{router} is a border router of an area that is not in the input, and the way goes on there."
        );

    // A border router that translates an NSSA-LSA, or sends a default route into an NSSA, is no exit for it.
    private static bool IsExit(OspfRouter router, Destination match, Route? route)
    {
        if (route is { External: null } || (router.HasBorderFlag && route is { External.Nssa: not null }))
        {
            return false;
        }

        var own = match.Externals.Where(external => external.Asbr.Prefix.V4Address == router.Id);
        return own.Any(external => !router.HasBorderFlag || !IsSentAsBorderRouter(external, match));
    }

    private static bool IsSentAsBorderRouter(External own, Destination match) =>
        own.Nssa is null
            ? own.Lsa.ForwardingAddress is not null
                && Array.Exists(match.Externals, other => other.Nssa is not null && other.Asbr != own.Asbr)
            : match.Prefix.Length == 0;

    /// <summary>Null if the router has nothing for this prefix.</summary>
    [MethodImpl(Jit.Hot)]
    private Decision? By(Destination match, OspfRouter router)
    {
        // A connected subnet wins, even where OSPF knows a cheaper way to it.
        foreach (var origin in match.Origins)
        {
            if (InterfacesOn(origin, router) is { } links)
            {
                return OnOwnSubnet(match, router, links);
            }
        }

        var route = routes.RouteTo(match, router);
        if (match.Externals.Length > 0 && IsExit(router, match, route))
        {
            return LeavesOspf(match, router);
        }

        return route is null ? null : Following(route, match, router);
    }

    [MethodImpl(Jit.Hot)]
    private Decision Following(Route route, Destination match, OspfRouter router)
    {
        if (route.Action == RouteAction.Forward && !Array.Exists(route.Hops, hop => hop.Out.IsVirtual))
        {
            return new Decision(route.Hops, Outcome: null, route.Assumption);
        }

        return route.Action switch
        {
            RouteAction.Attached => LeavesOspf(match, router),
            RouteAction.Discard => Decision.End(
                TeTraceOutcome.NoRoute,
                $"{router} drops the packets, because {target.Text} is in its range {match} but in no part of it that it can reach."
            ),
            _ => LeavesInput(router),
        };
    }

    /// <summary>The router's working links on a prefix. Empty for a prefix with no link, and null if it is not on it.</summary>
    [MethodImpl(Jit.Hot)]
    private Arc[]? InterfacesOn(Origin origin, OspfRouter router)
    {
        var vertex = router.VertexIn(origin.Area);
        if (vertex < 0 || (vertex != origin.Vertex && !origin.Area.IsLan(origin.Vertex)))
        {
            return null;
        }

        return WorkingLinksOn(origin, vertex);
    }

    private Arc[]? WorkingLinksOn(Origin origin, int vertex)
    {
        var links =
            vertex == origin.Vertex
                ? origin.Links
                : Array.FindAll(origin.Area.Leaving[vertex], arc => arc.To == origin.Vertex);
        routes.Basis?.Note(links);
        var working = Array.FindAll(links, State.IsUp);
        return working.Length > 0 || (vertex == origin.Vertex && links.Length == 0) ? working : null;
    }

    private Decision OnOwnSubnet(Destination subnet, OspfRouter router, Arc[] links)
    {
        if (target.Owner is not { } owner)
        {
            return Decision.End(TeTraceOutcome.Delivered);
        }

        foreach (
            var hop in links.SelectMany(link => link.Hops).Where(hop => hop.Neighbor == owner && State.IsUp(hop.In))
        )
        {
            routes.Basis?.Note([hop.In]);
            return new Decision([hop], Outcome: null);
        }

        return Decision.End(
            TeTraceOutcome.NoRoute,
            $"{router} is on {subnet} itself, but has no adjacency with {owner} there."
        );
    }

    private Decision LeavesOspf(Destination match, OspfRouter router)
    {
        var exit = $"{router} sends the packets out of OSPF, by the external route {match}.";
        var longer = target.Matches.TakeWhile(each => each != match);
        if (target.Owner is not null || longer.Any(each => each.Origins.Length > 0))
        {
            return Decision.End(
                TeTraceOutcome.NoRoute,
                $"{exit} {target.Text} is inside OSPF, but {router} has no route to it there."
            );
        }

        var isOnlyByDefault = match.Prefix.Length == 0 && target.Address.Length > 0;
        return Decision.End(
            isOnlyByDefault ? TeTraceOutcome.Unknown : TeTraceOutcome.Delivered,
            $"{exit} The input does not show what happens after that."
        );
    }
}

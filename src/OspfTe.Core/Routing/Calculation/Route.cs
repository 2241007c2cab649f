using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>The path types of RFC 2328 section 11, the most preferred first.</summary>
public enum TeRouteType
{
    IntraArea,
    InterArea,

    /// <summary>The cost is that within OSPF plus the external metric.</summary>
    External1,

    /// <summary>The external metric decides, and the cost within OSPF only breaks a tie.</summary>
    External2,
}

/// <summary>What a router does with the packets that match a route.</summary>
internal enum RouteAction : byte
{
    Forward,

    /// <summary>It is on the prefix itself, or on that of the forwarding address.</summary>
    Attached,

    /// <summary>The prefix is a range of its own, so it drops what matches no part of it, RFC 2328 section 11.1.</summary>
    Discard,

    /// <summary>It sends them into an area that the input lacks.</summary>
    Unknown,
}

/// <summary>One entry of a router's table.</summary>
/// <param name="Type">Where it comes from.</param>
/// <param name="Cost">For type 2, only the cost within OSPF.</param>
/// <param name="Area">The area whose LSAs gave it. For an external route, that of the way to its exit.</param>
/// <param name="Hops">None unless the router forwards.</param>
/// <param name="Advertiser">The ID of the router whose LSA gave it; of several, the first.</param>
internal sealed record Route(TeRouteType Type, long Cost, AreaGraph Area, Hop[] Hops, uint Advertiser)
{
    public RouteAction Action { get; init; }

    /// <summary>Null for a route within OSPF.</summary>
    public External? External { get; init; }

    /// <summary>A rule on which routers differ, if it decided this route.</summary>
    public string? Assumption { get; init; }

    /// <summary>Whether it would be in the router's own list, with all its values known.</summary>
    public bool IsUsable => Action is RouteAction.Forward or RouteAction.Attached;

    public uint? ExternalCost => Type == TeRouteType.External2 ? External!.Lsa.Route.Metric : null;

    /// <summary>The cheaper of two routes of one type, or at equal cost both together.</summary>
    [MethodImpl(Jit.Hot)]
    public static Route Cheaper(Route? best, Route other)
    {
        if (best is null || other.Cost < best.Cost)
        {
            return other;
        }

        return other.Cost > best.Cost ? best : best.With(other);
    }

    /// <summary>This route with the next hops of an equal one.</summary>
    public Route With(Route equal)
    {
        if (Action != RouteAction.Forward)
        {
            return this;
        }

        return equal.Action == RouteAction.Forward ? this with { Hops = Hop.Union(Hops, equal.Hops) } : equal;
    }
}

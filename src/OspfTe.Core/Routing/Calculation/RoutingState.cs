using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>Which links and routers of a domain work at one moment, and what each link costs.</summary>
internal sealed class RoutingState
{
    private readonly AreaPaths[] _areas;
    private readonly HashSet<uint> _downRouters;

    private RoutingState(RoutingDomain domain, AreaPaths[] areas, IEnumerable<uint> downRouters, bool isChanged)
    {
        Domain = domain;
        _areas = areas;
        _downRouters = [.. downRouters];
        IsChanged = isChanged;
    }

    public RoutingDomain Domain { get; }

    /// <summary>Whether it is another state than the one that the summaries in the input describe.</summary>
    public bool IsChanged { get; }

    public AreaPaths this[AreaGraph area] => _areas[area.Index];

    public static RoutingState AsAdvertised(RoutingDomain domain)
    {
        AreaPaths[] areas = [.. domain.Areas.Select(area => new AreaPaths(area, arc => arc.AdvertisedCost))];
        return new RoutingState(domain, areas, downRouters: [], isChanged: false);
    }

    public static RoutingState AsChanged(RoutingDomain domain)
    {
        // The backbone comes last, because its virtual links cost what the paths through other areas do.
        var areas = new AreaPaths[domain.Areas.Count];
        var state = new RoutingState(domain, areas, domain.Network.Choice.Scenario?.DownRouters ?? [], isChanged: true);
        foreach (var area in domain.Areas.Reverse())
        {
            areas[area.Index] = new AreaPaths(area, arc => arc.IsVirtual ? state.CostOfVirtual(arc) : arc.Cost);
        }

        return state;
    }

    /// <summary>The state after a failure.</summary>
    /// <param name="arcs">What fails. All the arcs of a router that fails must be among them.</param>
    /// <param name="routers">The IDs of the routers that fail.</param>
    public RoutingState Without(IEnumerable<Arc> arcs, IEnumerable<uint> routers)
    {
        var areas = (AreaPaths[])_areas.Clone();
        var state = new RoutingState(Domain, areas, _downRouters.Concat(routers), isChanged: true);
        foreach (var failed in arcs.GroupBy(arc => arc.Area))
        {
            areas[failed.Key.Index] = this[failed.Key].Raising(failed.Select(arc => (arc, (long?)null)));
        }

        if (state.DearerVirtualLinks(this) is { Count: > 0 } dearer)
        {
            areas[0] = areas[0].Raising(dearer);
        }

        return state;
    }

    public bool IsDown(OspfRouter router) => _downRouters.Count > 0 && _downRouters.Contains(router.Id);

    public bool IsUp(Arc arc) => this[arc.Area].IsUp(arc);

    /// <summary>The cost from its vertex to a destination. Null if the router or the interface that has it is down.</summary>
    [MethodImpl(Jit.Hot)]
    public uint? MetricOf(Origin origin)
    {
        if (!IsChanged)
        {
            return origin.Metric;
        }

        if (origin.Area.RouterAt(origin.Vertex) is { } router && IsDown(router))
        {
            return null;
        }

        foreach (var link in origin.Links)
        {
            if (IsUp(link))
            {
                return link.Link!.Edit?.IgpMetric ?? origin.Metric;
            }
        }

        return origin.Links.Length == 0 ? origin.Metric : null;
    }

    /// <summary>Whether it has a neighbor in the backbone: the active backbone connection of RFC 3509 section 2.1.</summary>
    public bool HasBackboneNeighbor(OspfRouter router)
    {
        var (area, vertex) = router.Areas[0];
        if (!area.IsBackbone)
        {
            return false;
        }

        foreach (var arc in area.Leaving[vertex])
        {
            if (IsUp(arc) && (!area.IsLan(arc.To) || HasOtherRouter(arc)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether it sends summaries. As on Cisco and FRR, it stops once it has no working interface in the backbone.</summary>
    public bool IsBorderRouter(OspfRouter router)
    {
        if (IsDown(router))
        {
            return false;
        }

        if (!router.IsInBackbone || !router.IsInSeveralAreas)
        {
            return router.HasBorderFlag;
        }

        var (backbone, vertex) = router.Areas[0];
        return router.HasStubInBackbone || Array.Exists(backbone.Leaving[vertex], IsUp);
    }

    private bool HasOtherRouter(Arc toLan) =>
        Array.Exists(toLan.Area.Leaving[toLan.To], arc => arc.To != toLan.From && IsUp(arc));

    private List<(Arc Arc, long? Cost)> DearerVirtualLinks(RoutingState before)
    {
        var working = Domain.VirtualLinks.Where(IsUp).Select(link => (Arc: link, Cost: CostOfVirtual(link)));
        return [.. working.Where(link => link.Cost is null || link.Cost > before[link.Arc.Area].CostOf(link.Arc))];
    }

    // RFC 2328 section 15. The adjacency needs a path both ways.
    private long? CostOfVirtual(Arc link)
    {
        if (IsDown(link.Source!) || IsDown(link.Target!))
        {
            return null;
        }

        if (link.TransitArea is not { } area)
        {
            return link.Cost;
        }

        var near = link.Source!.VertexIn(area);
        var far = link.Target!.VertexIn(area);
        return this[area].CostBetween(near, far) is { } cost && this[area].CostBetween(far, near) is not null
            ? Math.Min(cost, IgpRouter.MaxLinkMetric)
            : null;
    }
}

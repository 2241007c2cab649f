using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// What the input shows of the areas of one OSPF process and version. Router-LSAs decide where there are any. TE LSAs
/// and plans show only which routers are in which areas, and never a virtual link or a stub area.
/// </summary>
internal sealed class AreaLayout(TeNetwork network, string process, OspfVersions version)
{
    public const uint Backbone = 0;

    private List<IgpDatabase> Databases =>
        field ??= [.. network.Igp.All.Where(database => database.Id.Process == process && database.Version == version)];

    private HashSet<uint> TransitAreas => field ??= AreasWhere(router => router.EndsVirtualLink);

    private HashSet<uint> StubAreas => field ??= AreasWhere(router => router.TakesExternals == false);

    public bool HasVirtualLinks => VirtualLinks().Any();

    public static AreaLayout Of(TeNetwork network, Plane plane) => new(network, plane.Database.Process, plane.Version);

    /// <summary>Whether a virtual link runs through the area.</summary>
    public bool IsTransit(uint area) => TransitAreas.Contains(area);

    /// <summary>Whether it is a stub area or an NSSA, whose routers may have nothing but a default route.</summary>
    public bool IsStub(uint area) => StubAreas.Contains(area);

    public bool IsInBackbone(uint router)
    {
        if (RouterIn(Backbone, router) is { } known)
        {
            return !known.IsWithdrawn;
        }

        return NodesOf(router).Any(node => node.AreaId == Backbone && node.Links.Any(link => link.IsIn(version)));
    }

    /// <summary>Whether the router is in several areas, even if the input has only one of them.</summary>
    public bool IsInSeveralAreas(uint router)
    {
        var own = Databases.FindAll(database => database.Router(router) is { IsWithdrawn: false });
        var areas = own.Select(database => database.Id.Area).Union(NodesOf(router).Select(node => node.AreaId));
        return areas.Count() > 1 || own.Exists(database => database.Router(router)!.IsBorderRouter);
    }

    /// <summary>
    /// Whether a router of area 0 has an interface there, such as a loopback, that outlives its adjacencies. It then
    /// stays a border router, RFC 3509 section 2.1. It is taken to have one unless its Router-LSA shows otherwise.
    /// </summary>
    public bool StaysInBackbone(uint router)
    {
        if (RouterIn(Backbone, router) is not { } known)
        {
            return true;
        }

        if (version == OspfVersions.V3)
        {
            return !known.HasVirtualLink || known.Links.Any(link => link.Type != RouterLinkType.Virtual);
        }

        foreach (var link in new RouterLsaBody.LinkCursor(known.Lsas[0].Body, TeFormat.OspfV2))
        {
            if (link.Type == RouterLinkType.Stub && !known.Links.Any(adjacency => BelongsTo(link, adjacency)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The virtual links that both ends list.</summary>
    public IEnumerable<VirtualLink> VirtualLinks()
    {
        var routers = Databases.Where(database => database.Id.Area == Backbone).SelectMany(area => area.Routers);
        foreach (var near in routers.Where(router => router.HasVirtualLink))
        {
            var listed = near.Links.Where(link => link.Type == RouterLinkType.Virtual && link.Id > near.Id);
            foreach (var far in listed.GroupBy(link => link.Id))
            {
                var back = RouterIn(Backbone, far.Key)?.LinksTo(RouterLinkType.Virtual, near.Id).Length ?? 0;
                if (back > 0)
                {
                    var areas = TransitAreas.Where(area => EndsLinkIn(area, near.Id) && EndsLinkIn(area, far.Key));
                    yield return new VirtualLink(near.Id, far.Key, [.. areas], Math.Min(back, far.Count()));
                }
            }
        }
    }

    // A point-to-point link adds its subnet, or a host route to its neighbor, RFC 2328 section 12.4.1.1.
    private static bool BelongsTo(RouterLink stub, RouterLink adjacency) =>
        stub.Data == uint.MaxValue ? stub.Id == adjacency.Id : (stub.Id & stub.Data) == (adjacency.Data & stub.Data);

    private bool EndsLinkIn(uint area, uint router) => RouterIn(area, router) is { } known && known.EndsVirtualLink;

    private HashSet<uint> AreasWhere(Func<IgpRouter, bool> holds) =>
        [.. Databases.Where(area => area.Id.Area != Backbone && area.Routers.Any(holds)).Select(area => area.Id.Area)];

    private IgpRouter? RouterIn(uint area, uint router) =>
        network.Igp.Find(new DatabaseId(area, process), version)?.Router(router);

    private IEnumerable<TeNode> NodesOf(uint router) =>
        network.Routers.WithId(router).Where(node => node.Database.Process == process);
}

/// <summary>The virtual links between two routers, RFC 2328 section 15.</summary>
/// <param name="Near">The lower router ID.</param>
/// <param name="Far">The higher one.</param>
/// <param name="Areas">The areas that they may run through: those in which both routers end a virtual link.</param>
/// <param name="Count">How many there are. Each has an area of its own.</param>
internal sealed record VirtualLink(uint Near, uint Far, IReadOnlyList<uint> Areas, int Count);

using OspfTe.Database;
using OspfTe.Topology;

namespace OspfTe.Routing;

/// <summary>The areas of one OSPF process and version, whose routers exchange routes.</summary>
internal sealed class RoutingDomain
{
    private readonly Dictionary<uint, OspfRouter> _byId = [];
    private readonly List<OspfRouter> _routers = [];
    private readonly List<AreaGraph> _areas = [];

    private RoutingDomain(TeNetwork network, OspfVersions version, List<TeNode> nodes)
    {
        Network = network;
        Version = version;
        Process = nodes[0].Database.Process;
        Gaps = new InputGaps(this);
        IsIPv6 = version == OspfVersions.V3 && nodes[0].IgpRouterIn(version)?.Origin.Process?.IsV3ForIPv4 != true;
        NextHops = new NextHopAddresses(this);
        foreach (var inArea in nodes.GroupBy(node => node.Database))
        {
            AddArea(inArea.Key, [.. inArea]);
        }

        VirtualLinks = [.. _areas[0].Arcs.Where(arc => arc.IsVirtual)];
        VirtualLinks.ForEach(FindTransitArea);
        Destinations = DestinationReader.Read(this);
        HasAllSummaries = _areas.TrueForAll(area => area.HasSummaries);
    }

    public TeNetwork Network { get; }

    public OspfVersions Version { get; }

    /// <inheritdoc cref="DatabaseId.Process"/>
    public string Process { get; }

    public bool IsIPv6 { get; }

    /// <summary>In rising order of their IDs.</summary>
    public IReadOnlyList<AreaGraph> Areas => _areas;

    public IReadOnlyList<OspfRouter> Routers => _routers;

    public List<Arc> VirtualLinks { get; }

    public Destinations Destinations { get; }

    public InputGaps Gaps { get; }

    public bool HasAllSummaries { get; }

    public NextHopAddresses NextHops { get; }

    /// <summary>The routers that may send summaries.</summary>
    public List<OspfRouter> BorderRouters =>
        field ??= _routers.FindAll(router => router.IsInSeveralAreas || router.HasBorderFlag);

    public PrefixLabels Labels => field ??= new PrefixLabels(this);

    public SummaryPolicy Policy => field ??= new SummaryPolicy(this);

    /// <summary>The domain as its routers advertise it.</summary>
    public RoutingState Advertised => field ??= RoutingState.AsAdvertised(this);

    /// <summary>The domain with the user's scenario and the links that the user added.</summary>
    public RoutingState Current => field ??= IsChanged ? RoutingState.AsChanged(this) : Advertised;

    private bool IsChanged =>
        _areas.SelectMany(area => area.Arcs).Any(arc => arc.Cost != arc.AdvertisedCost)
        || Network.Choice.Scenario is not null;

    /// <summary>OSPFv2 comes first, and then the usual process.</summary>
    /// <param name="network">It must have every link of every Router-LSA.</param>
    public static List<RoutingDomain> AllIn(TeNetwork network)
    {
        var domains = new List<RoutingDomain>();
        foreach (var version in OspfVersion.Each)
        {
            var processes = network.Nodes.Where(node => RunsOspf(node, version)).GroupBy(node => node.Database.Process);
            domains.AddRange(processes.Select(nodes => new RoutingDomain(network, version, [.. nodes])));
        }

        return domains;
    }

    public OspfRouter? Router(uint id) => _byId.TryGetValue(id, out var router) ? router : null;

    public AreaGraph? Area(uint id) => _areas.Find(area => area.Id == id);

    /// <summary>Whether it is a border router of the backbone, and the input lacks that area.</summary>
    public bool LacksBackboneOf(OspfRouter router) => router.HasBorderFlag && !_areas[0].IsBackbone;

    /// <summary>Whether the input is known to lack one of its areas.</summary>
    public bool LacksAreaOf(OspfRouter router) =>
        LacksBackboneOf(router) || (router.HasBorderFlag && !router.IsInSeveralAreas);

    private static bool RunsOspf(TeNode node, OspfVersions version)
    {
        if (node.IgpRouterIn(version) is { } advertiser)
        {
            return !advertiser.IsWithdrawn;
        }

        return node.SpeaksForItself && node.Links.Any(link => link.IsIn(version));
    }

    private void AddArea(DatabaseId id, List<TeNode> nodes)
    {
        var area = new AreaGraph(id.Area, _areas.Count, Network.Igp.Find(id, Version));
        _areas.Add(area);
        nodes.ForEach(node => AddRouter(node, area));

        var advertisers = (area.Database?.Routers ?? []).Where(router => !router.IsWithdrawn);
        area.IsStub =
            !area.IsBackbone
            && advertisers.Any(router => router.TakesExternals == false)
            && !advertisers.Any(router => router.TakesExternals == true);

        var arcs = new ArcBuilder(this, area, Gaps);
        nodes.ForEach(arcs.AddLinksOf);
        area.IndexArcs();
    }

    private void AddRouter(TeNode node, AreaGraph area)
    {
        if (Router(node.Id) is not { } router)
        {
            router = new OspfRouter(node, _routers.Count);
            _byId[node.Id] = router;
            _routers.Add(router);
        }

        var advertiser = area.Database?.Router(node.Id);
        router.HasRouterLsa |= advertiser is not null;
        router.HasBorderFlag |= advertiser?.IsBorderRouter == true;
        area.IsTransit |= advertiser?.EndsVirtualLink == true && !area.IsBackbone;
        area.Add(router, refusesTransit: advertiser?.RefusesTransit == true);
    }

    // No LSA names the transit area of a virtual link. But both ends set the V flag there, and it costs what the path does.
    private void FindTransitArea(Arc link)
    {
        var shared = _areas
            .Where(area => area.IsTransit && IsEndIn(area, link.Source!) && IsEndIn(area, link.Target!))
            .ToList();
        link.TransitArea =
            shared.Count < 2
                ? shared.FirstOrDefault()
                : shared.OrderBy(area => Math.Abs(CostIn(area) - link.Listed.Metric)).First();

        long CostIn(AreaGraph area) =>
            new AreaPaths(area, arc => arc.AdvertisedCost).CostBetween(
                link.Source!.VertexIn(area),
                link.Target!.VertexIn(area)
            ) ?? int.MaxValue;

        static bool IsEndIn(AreaGraph area, OspfRouter router) =>
            area.Database?.Router(router.Id)?.EndsVirtualLink == true;
    }
}

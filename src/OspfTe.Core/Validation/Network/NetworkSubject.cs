using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Validation;

/// <summary>A network and its past, for the rules across LSAs to look through.</summary>
/// <param name="network">The TE network.</param>
/// <param name="history">Every copy of the LSAs that it was built from, or null if they were not kept.</param>
internal sealed class NetworkSubject(TeNetwork network, LsaHistory? history)
{
    /// <summary>Whether the user wants the routers and links without TE to be tested too.</summary>
    public bool IncludesIgp { get; init; }

    /// <summary>The routers and links that have TE LSAs.</summary>
    public TeNetwork Te => network;

    /// <summary>The routers and links of OSPF, with or without TE.</summary>
    public TeNetwork Whole => network.IncludingIgp;

    /// <summary>The areas in which some router has a TE LSA, also one that the user has filtered out.</summary>
    public HashSet<DatabaseId> AreasWithTe =>
        field ??= [
            .. network.Lsas.Select(lsa => DatabaseId.Of(lsa.Origin)),
            .. network.Current.FilteredOut.Select(link => link.Lsa.Database),
        ];

    /// <summary>The network as the user chose it: that of TE, and with -IncludeIgp also the links without TE.</summary>
    public TeNetwork Chosen => IncludesIgp ? Whole : network;

    /// <summary>The LSAs of this network that were captured in several instances.</summary>
    public List<LsaLife> Lives => field ??= history is null ? [] : LsaLife.AllIn(history, network.Current);

    /// <summary>The interfaces whose Hellos were captured, for each OSPF version and instance.</summary>
    public List<CapturedLinks> Captured => field ??= CapturedLinks.Of(network.Current);

    public SegmentDatabase Segments => network.SegmentRouting;

    public SidListeners SidListeners => field ??= new SidListeners(network);

    /// <summary>The same as for its ID, and the version if it is OSPFv3.</summary>
    public string Describe(SrRouterKey router) =>
        router.Version == OspfVersions.V3 ? $"{Describe(router.Id)} in OSPFv3" : Describe(router.Id);

    /// <summary>What to call a router that may have no node, such as <c>hub (192.0.2.1)</c>.</summary>
    public string Describe(uint router)
    {
        var addresses = network.Routers.WithId(router).SelectMany(node => node.RouterAddress);
        var id = IpText.Format(router);
        return network.Current.Names.Of(router, addresses) is { } name ? $"{name} ({id})" : id;
    }

    /// <summary>The routers of this network whose Router-LSAs changed during the input.</summary>
    public List<RouterLife> RouterLives => field ??= history is null ? [] : RouterLife.AllIn(history, network.Igp);

    public List<DuplicateId> DuplicateIds => field ??= Validation.DuplicateIds.In(RouterLives);

    /// <summary>Such as <c>192.0.2.1 -> 192.0.2.2 (198.51.100.1)</c>, for a link that may be gone.</summary>
    public string Describe(RouterLife life, RouterLink link)
    {
        var isAddress = life.Database.Version == OspfVersions.V2 && link.Data >= TwoWayCheck.LowestAddress;
        var local = isAddress ? IpText.Format(link.Data) : $"id {link.Data}";
        return $"{Describe(life.Id)} -> {FarEndOf(link)} ({local})";
    }

    public string FarEndOf(RouterLink link) =>
        link.Type == RouterLinkType.Transit ? $"LAN {IpText.Format(link.Id)}" : Describe(link.Id);
}

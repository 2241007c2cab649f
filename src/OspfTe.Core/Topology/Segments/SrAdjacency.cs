using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>What an Adj-SID stands for: a link of its router, and on a LAN one neighbor there.</summary>
/// <param name="Link">The link, without its metric.</param>
/// <param name="LanNeighbor">Null unless it is that of a LAN Adj-SID.</param>
internal readonly record struct SrAdjacency(RouterLink Link, uint? LanNeighbor)
{
    public LanId? Lan => Link.Type == RouterLinkType.Transit ? LanId.Of(Link) : null;

    public static SrAdjacency Of(LinkExtension extended, uint? lanNeighbor = null) =>
        new(extended.Listed with { Metric = 0 }, lanNeighbor);

    /// <summary>The router's own address on the link. Null on an unnumbered link, and in OSPFv3.</summary>
    public string? AddressIn(OspfVersions version) =>
        version == OspfVersions.V2 && Link.Data >= TwoWayCheck.LowestAddress ? IpText.Format(Link.Data) : null;

    /// <summary>Whether the Router-LSA and the Network-LSA have this adjacency. Null if the input does not show it.</summary>
    public bool? IsListedIn(IgpDatabase? database, uint router)
    {
        var isListed = IsListedBy(database?.Router(router));
        return isListed == true && Lan is { } lan && IsLeftOutBy(database!.Lan(lan)) ? false : isListed;
    }

    /// <inheritdoc cref="IsListedIn"/>
    public bool? IsListedBy(IgpRouter? router)
    {
        if (router is null)
        {
            return null;
        }

        // FRR calls a virtual link point-to-point in its Extended Link LSA.
        if (Link.Type != RouterLinkType.Transit && router.LinksTo(RouterLinkType.Virtual, Link.Id).Length > 0)
        {
            return true;
        }

        foreach (var listed in router.LinksTo(Link.Type, Link.Id))
        {
            if (MayBe(listed, router.Lsas[0].Format))
            {
                return true;
            }
        }

        return router.IsComplete ? false : null;
    }

    public bool IsLeftOutBy(IgpLan? lan) =>
        LanNeighbor is { } neighbor && lan is { Lsa.IsComplete: true } && !lan.Members.Contains(neighbor);

    // On an unnumbered link, a router may give its ifIndex in one LSA and its borrowed address in the other.
    private bool MayBe(RouterLink listed, TeFormat format)
    {
        var isOneAnIndex = listed.Data < TwoWayCheck.LowestAddress != Link.Data < TwoWayCheck.LowestAddress;
        return listed.Data == Link.Data || (format != TeFormat.OspfV3 && isOneAnIndex);
    }
}

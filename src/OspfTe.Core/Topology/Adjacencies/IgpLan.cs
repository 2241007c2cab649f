using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// Names a LAN: by its designated router's address in OSPFv2, by that router and its interface in OSPFv3.
/// </summary>
internal readonly record struct LanId(uint Id, uint InterfaceId)
{
    public static LanId Of(RouterLink transit) => new(transit.Id, transit.NeighborInterfaceId);

    public static LanId Of(TeLink link, OspfVersions version)
    {
        // The Router-LSA knows the designated router best: a TE LSA may still name the one before an election.
        var match = link.MatchIn(version);
        if (match.HasLink && !match.IsGuess)
        {
            return LanId.Of(match.Link);
        }

        return new LanId(link.Ends.Neighbor, version == OspfVersions.V3 ? link.Ends.NeighborInterfaceId : 0);
    }

    public static LanId Of(IgpLsa network)
    {
        var header = network.Header;
        return network.Format == TeFormat.OspfV3 ? new(header.Router, header.LinkStateId) : new(header.LinkStateId, 0);
    }
}

/// <summary>What one Network-LSA says.</summary>
internal sealed class IgpLan(IgpLsa lsa)
{
    public IgpLsa Lsa => lsa;
    public bool IsWithdrawn { get; } = lsa.Header.IsWithdrawn;

    /// <summary>The routers that are fully adjacent to the designated router.</summary>
    public HashSet<uint> Members { get; } = [.. NetworkLsaBody.ReadRouters(lsa.Body)];
}

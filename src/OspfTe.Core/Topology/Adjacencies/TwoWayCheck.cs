using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>
/// Whether the far end confirms a router's link, RFC 2328 section 16.1 step 2b. A dead router cannot change its own
/// LSAs, so only those of its neighbors show that it is gone. An LSA that is absent or incomplete contradicts nothing.
/// </summary>
internal static class TwoWayCheck
{
    /// <summary>
    /// Link Data from here up is taken for an address, and below it for the ifIndex of an unnumbered link.
    /// </summary>
    public const uint LowestAddress = 1 << 24;

    /// <summary>The verdict on a link that the router's own Router-LSA lists.</summary>
    public static Verdict OfListed(IgpDatabase database, IgpRouter router, RouterLink link) =>
        link.Type == RouterLinkType.Transit
            ? OfLan(database, router.Id, LanId.Of(link))
            : OfPointToPoint(database, router, link);

    /// <summary>The verdict on a link to a neighbor, as far as that neighbor alone can give one.</summary>
    [MethodImpl(Jit.Hot)]
    public static Verdict OfNeighbor(IgpDatabase database, uint router, uint neighbor, RouterLinkType type)
    {
        if (database.Router(neighbor) is not { } far)
        {
            return Verdict.Unknown;
        }

        if (far.IsWithdrawn)
        {
            return Verdict.NeighborWithdrawn;
        }

        if (far.LinksTo(type, router).Length > 0)
        {
            return Verdict.Up;
        }

        return far.IsComplete ? Verdict.NotListedBack : Verdict.Unknown;
    }

    /// <summary>The verdict on a link to a LAN, as far as the LAN and its other routers can give one.</summary>
    public static Verdict OfLan(IgpDatabase database, uint router, LanId id)
    {
        if (database.Lan(id) is not { } lan)
        {
            return Verdict.Unknown;
        }

        if (lan.IsWithdrawn)
        {
            return Verdict.LanWithdrawn;
        }

        if (!lan.Lsa.IsComplete)
        {
            return lan.Members.Contains(router) ? Verdict.Up : Verdict.Unknown;
        }

        if (!lan.Members.Contains(router))
        {
            return Verdict.NotOnLan;
        }

        // A designated router that dies leaves its Network-LSA behind, and the others move to a new one.
        var hasCompany = lan.Members.Any(member => member != router && MayBeOn(database.Router(member), id));
        return hasCompany ? Verdict.Up : Verdict.AloneOnLan;
    }

    private static bool MayBeOn(IgpRouter? router, LanId lan) =>
        router is null || !router.IsComplete || IgpDatabase.Lists(router, lan);

    [MethodImpl(Jit.Hot)]
    private static Verdict OfPointToPoint(IgpDatabase database, IgpRouter router, RouterLink link)
    {
        var verdict = OfNeighbor(database, router.Id, link.Id, link.Type);
        if (verdict != Verdict.Up)
        {
            return verdict;
        }

        var far = database.Router(link.Id)!;
        var forth = router.LinksTo(link.Type, link.Id);
        var back = far.LinksTo(link.Type, router.Id);
        if (back.Length >= forth.Length)
        {
            return Verdict.Up;
        }

        // The neighbor lists fewer of the parallel links, so some are down.
        var isV3 = database.Version == OspfVersions.V3;
        if (!isV3 && !(AreNumbered(forth) && AreNumbered(back)))
        {
            return Verdict.Unknown;
        }

        foreach (var other in back)
        {
            var isOtherHalf = isV3 ? other.Data == link.NeighborInterfaceId : NearestAddress(forth, other) == link.Data;
            if (isOtherHalf)
            {
                return Verdict.Up;
            }
        }

        return far.IsComplete ? Verdict.NotListedBack : Verdict.Unknown;
    }

    // Unnumbered links have an ifIndex, or on some routers all the same borrowed address. The links are sorted by it.
    private static bool AreNumbered(ReadOnlySpan<RouterLink> links)
    {
        for (var i = 0; i < links.Length; i++)
        {
            if (links[i].Data < LowestAddress || (i > 0 && links[i].Data == links[i - 1].Data))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The two ends of a numbered link are in one subnet, so they share the longest prefix.</summary>
    public static uint NearestAddress(ReadOnlySpan<RouterLink> links, RouterLink farEnd)
    {
        var nearest = links[0].Data;
        foreach (var link in links)
        {
            if ((link.Data ^ farEnd.Data) < (nearest ^ farEnd.Data))
            {
                nearest = link.Data;
            }
        }

        return nearest;
    }
}

using OspfTe.Lsa;
using OspfTe.Topology;
using static OspfTe.Validation.NetworkChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Whether the two ends of a link describe the same link.</summary>
internal static class TwoEndRules
{
    public static readonly TeRule[] All =
    [
        new("LinkTypeMismatch", Warning, "RFC 3630 section 2.5.1")
        {
            Description = "Both ends of a link should have the same OSPF network type.",
            Effect = "Routers compute no path over the link.",
            OnNetwork = EachOspfLink(link => FindLinkTypeMismatch(link) ?? FindNetworkTypeMismatch(link)),
        },
        new("AddressMismatch", Warning, "RFC 3630 section 2.5.4")
        {
            Description =
                "The remote address or identifier at one end of a link should be the local one at the other end.",
            Effect = "A router may not pair the two directions, and then computes no path over the link.",
            OnNetwork = EachTeLink(FindAddressMismatch),
        },
        new("LocalEqualsRemote", Warning, "RFC 3630 section 2.5.4")
        {
            Description = "The two ends of a link should be different interfaces of different routers.",
            Effect = "A router cannot name the next hop.",
            OnNetwork = EachTeLink(FindEqualEnds),
        },
        new("MissingRemoteAddress", Warning, "RFC 3630 section 2.5.4")
        {
            Description = "A numbered point-to-point link should advertise the address of the neighbor's interface.",
            Effect = "A router may be unable to name the next hop, or to tell parallel links apart.",
            OnNetwork = EachTeLink(FindMissingRemoteAddress),
        },
    ];

    /// <summary>The far end's link, where it calls multi-access what this end calls point-to-point.</summary>
    public static TeLink? MultiAccessReverseOf(TeLink link)
    {
        if (link.Reverse is not null || link.To is null)
        {
            return null;
        }

        return link.To.Links.FirstOrDefault(far => far.Segment is not null && IsSameCable(link, far));
    }

    private static bool IsSameCable(TeLink pointToPoint, TeLink multiAccess)
    {
        var namesFarAddress =
            multiAccess.LocalAddress.Any(pointToPoint.RemoteAddress.Contains)
            || multiAccess.RemoteAddress.Any(pointToPoint.LocalAddress.Contains);
        var isDesignatedRouter =
            pointToPoint.LocalAddress.Contains(multiAccess.Neighbor!)
            || pointToPoint.AdvertisingRouter == multiAccess.Neighbor;
        return namesFarAddress || (isDesignatedRouter && !multiAccess.IsTwoWay);
    }

    private static string? FindLinkTypeMismatch(TeLink link)
    {
        if (!link.IsTe || MultiAccessReverseOf(link) is not { } far || !link.CanState(TeField.LinkType))
        {
            return null;
        }

        return $"Link {link} is point-to-point, but {far} is multi-access.";
    }

    /// <summary>The same fault in the Router-LSAs: the far end lists a LAN in place of the link back.</summary>
    private static string? FindNetworkTypeMismatch(TeLink link)
    {
        foreach (var version in OspfVersion.Each)
        {
            var match = link.MatchIn(version);
            if (
                match is not { Verdict: Verdict.NotListedBack, Link.Type: RouterLinkType.PointToPoint }
                || link.To is null
            )
            {
                continue;
            }

            var database = link.From.Context.Igp.Find(link.From.Database, version)!;
            var far = link.To.Links.FirstOrDefault(back =>
                IsOnCableOf(link.From, match.Link, back.MatchIn(version).Link, database)
            );
            if (far is not null && link.IsIn(version) && far.IsIn(version))
            {
                return $"Link {link} is point-to-point, but {far} is multi-access.";
            }
        }

        return null;
    }

    private static bool IsOnCableOf(TeNode near, RouterLink pointToPoint, RouterLink transit, IgpDatabase database)
    {
        if (transit.Type != RouterLinkType.Transit)
        {
            return false;
        }

        if (database.Version == OspfVersions.V3)
        {
            return transit.Data == pointToPoint.NeighborInterfaceId;
        }

        // The router is on that LAN without saying so: as its designated router, or in its Network-LSA.
        var lan = LanId.Of(transit);
        var isMember =
            transit.Id == pointToPoint.Data
            || database.Lan(lan) is { IsWithdrawn: false } known && known.Members.Contains(near.Id);
        return isMember && !IgpDatabase.Lists(database.Router(near.Id)!, lan);
    }

    private static string? FindAddressMismatch(TeLink link)
    {
        if (link.To is not { } far || far.Id <= link.From.Id)
        {
            return null;
        }

        var reverse = link.Reverse ?? far.Links.FirstOrDefault(back => MayBeMeantAsReverse(link, back));
        if (reverse is not { IsTe: true } || !ReversePairing.Disagree(link, reverse))
        {
            return null;
        }

        return $"Router {link.From.Description} advertises {EndsOf(link)}, "
            + $"but {far.Description} advertises {EndsOf(reverse)}.";
    }

    // A link that is down is a leftover, and not the other half of one that is up.
    private static bool MayBeMeantAsReverse(TeLink link, TeLink back) =>
        back.To == link.From
        && back.Reverse is null
        && back.IsIn(link.Versions)
        && (back.Adjacency == TeAdjacency.Down) == (link.Adjacency == TeAdjacency.Down);

    private static string EndsOf(TeLink link)
    {
        var remoteId = link.RemoteId ?? link.NeighborInterfaceId;
        return $"local {EndOf(link.LocalAddress, link.LocalId)} and remote {EndOf(link.RemoteAddress, remoteId)}";
    }

    private static string EndOf(TeList<string> addresses, uint? id)
    {
        var names = addresses.ToList();
        if (id is not null)
        {
            names.Add($"id {id}");
        }

        return names.Count == 0 ? "(none)" : string.Join(" ", names);
    }

    private static string? FindEqualEnds(TeLink link)
    {
        if (link.LocalAddress.Where(link.RemoteAddress.Contains).FirstOrDefault(IsSpecified) is { } address)
        {
            return $"Link {link} has {address} as both its local and its remote address.";
        }

        return link.To == link.From ? $"Link {link} leads back to its own router." : null;
    }

    private static string? FindMissingRemoteAddress(TeLink link)
    {
        var ends = link.Ends;
        var namesFarEnd = ends.RemoteAddress != 0 || ends.RemoteId != 0 || !link.IsIn(OspfVersions.V2);
        if (link.To is null || namesFarEnd || link.RemoteAddress.Any(IsSpecified))
        {
            return null;
        }

        var isNumbered = ends.LocalAddress != 0 && !link.BorrowsAddress;
        var wouldShow =
            link.CanState(TeField.RemoteAddress) && !ValueComparison.IsUnprinted(TeField.RemoteAddress, link, link);
        return isNumbered && wouldShow ? $"Link {link} has no remote address." : null;
    }

    private static bool IsSpecified(string address) => address is not ("0.0.0.0" or "::");
}

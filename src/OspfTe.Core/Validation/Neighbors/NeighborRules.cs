using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Why an adjacency does not come up. Only captured packets show it.</summary>
internal static class NeighborRules
{
    // A router in ExStart repeats its packet every few seconds, though some give up for a minute now and then.
    private const long LongestPauseInExStart = 3 * TimeSpan.TicksPerMinute;

    public static readonly TeRule[] All =
    [
        new("MtuMismatch", Warning, "RFC 2328 section 10.6")
        {
            Description = "Both ends of a link should have the same IP MTU.",
            Effect =
                "The router with the smaller MTU drops its neighbor's Database Description packets, so the "
                + "adjacency stays in ExStart or Exchange.",
            OnNetwork = subject => subject.Captured.SelectMany(links => FindMtuMismatches(subject, links)),
            IsOutage = true,
        },
        new("HelloMismatch", Warning, "RFC 2328 sections 8.2 and 10.5")
        {
            Description =
                "Neighbors must agree on the area and its type, the authentication type, the Hello and dead "
                + "intervals, and on a LAN the mask.",
            Effect = "Routers drop Hellos that disagree, so no adjacency forms.",
            OnNetwork = subject => subject.Captured.SelectMany(links => FindHelloMismatches(subject, links)),
            IsOutage = true,
        },
    ];

    private static IEnumerable<Hit> FindMtuMismatches(NetworkSubject subject, CapturedLinks links)
    {
        foreach (var hello in links.Hellos.Where(hello => hello.Listed.Any()))
        {
            foreach (var (other, _) in links.Beside(hello).Where(far => links.Lists(hello, far.Hello.Router)))
            {
                var own = links.DescriptionBetween(hello, other);
                var far = links.DescriptionBetween(other, hello);
                if (own is null || far is null || own.Mtu == 0 || own.Mtu >= far.Mtu)
                {
                    continue;
                }

                if (IsStuck(hello, own) && !HasComeUpSince(own, hello, other.Router, subject.Te.Igp))
                {
                    var found =
                        $"Router {Sender(subject, hello)} has an MTU of {own.Mtu}, "
                        + $"but its neighbor {Sender(subject, other)} has {far.Mtu}.";
                    yield return Hit.OnRouter(hello.Router, own.Origin, found).At(own.Origin);
                }
            }
        }
    }

    // A router that ignores the MTU leaves ExStart, and then clears the I bit.
    private static bool IsStuck(NeighborPacket hello, NeighborPacket description) =>
        description.IsInitial
        && (!description.IsLast || hello.Origin.Ticks - description.Origin.Ticks <= LongestPauseInExStart);

    /// <summary>Whether a Router-LSA that is later than a packet lists the adjacency.</summary>
    private static bool HasComeUpSince(NeighborPacket packet, NeighborPacket hello, uint neighbor, IgpDatabases igp)
    {
        var database = igp.Find(DatabaseId.Of(hello.Origin), hello.IsV3 ? OspfVersions.V3 : OspfVersions.V2);
        if (database?.Router(hello.Router) is not { } router)
        {
            return false;
        }

        var isLater = router.Lsas.Any(lsa => Recency.OfSound(lsa).Sent > packet.Origin.Ticks);
        return isLater && router.Links.Where(IsOnInterface).Any(LeadsToNeighbor);

        bool IsOnInterface(RouterLink link) =>
            hello.IsV3
                ? link.Data == hello.InterfaceId
                : link.Data == hello.Source.V4Address || link.Data < TwoWayCheck.LowestAddress;

        bool LeadsToNeighbor(RouterLink link) =>
            link.Type == RouterLinkType.Transit
                ? database.Lan(LanId.Of(link))?.Members.Contains(neighbor) == true
                : link.Id == neighbor;
    }

    // The router with the fewest neighbors is the likeliest to be wrong. It gets one finding for the whole link.
    private static IEnumerable<Hit> FindHelloMismatches(NetworkSubject subject, CapturedLinks links)
    {
        var reported = new HashSet<NeighborPacket>();
        var suspects = links
            .Hellos.OrderBy(hello => hello.Listed.Count())
            .ThenBy(hello => links.NeighborCount(hello.Router));
        foreach (var hello in suspects)
        {
            foreach (var (other, evidence) in links.Beside(hello))
            {
                if (
                    other.Router == hello.Router
                    || reported.Contains(other)
                    || AreAccepted(links, hello, other, evidence)
                )
                {
                    continue;
                }

                if (DescribeMismatch(subject, hello, other, evidence) is { } found)
                {
                    reported.Add(hello);
                    yield return Hit.OnRouter(hello.Router, hello.Origin, found).At(hello.Origin);
                    break;
                }
            }
        }
    }

    // Unnumbered links share an address, so there a Hello that lacks the neighbor may be that of another link.
    private static bool AreAccepted(CapturedLinks links, NeighborPacket a, NeighborPacket b, LinkEvidence evidence) =>
        evidence == LinkEvidence.Subnet
            ? links.Lists(a, b.Router) && links.Lists(b, a.Router)
            : links.Lists(a, b.Router) || links.Lists(b, a.Router);

    private static string? DescribeMismatch(
        NetworkSubject subject,
        NeighborPacket own,
        NeighborPacket other,
        LinkEvidence evidence
    )
    {
        var settings = HelloSettings.Differing(own, other);
        if (settings.Count == 0)
        {
            return null;
        }

        var found =
            $"Router {Sender(subject, own)} has {Words.List(settings)}, "
            + $"but {Sender(subject, other)} has {Words.List(HelloSettings.Differing(other, own))}.";
        return evidence == LinkEvidence.OnlyLink
            ? $"{found} They are taken to share a link, because the capture shows no other."
            : found;
    }

    private static string Sender(NetworkSubject subject, NeighborPacket hello) =>
        $"{subject.Describe(hello.Router)} at {hello.Source.AddressText}";
}

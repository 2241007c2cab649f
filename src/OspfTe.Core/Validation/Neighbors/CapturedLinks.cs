using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Validation;

/// <summary>What shows that two interfaces are on one link.</summary>
internal enum LinkEvidence
{
    None,

    /// <summary>Their addresses are in one subnet.</summary>
    Subnet,

    /// <summary>One has listed the other, or sends to its address.</summary>
    Named,

    /// <summary>Their Hellos have no subnet, but the capture holds no other link that they could be on.</summary>
    OnlyLink,
}

/// <summary>
/// The interfaces of one OSPF version and instance that still send Hellos when the input ends, and which of them
/// share a link. A capture may hold several links.
/// </summary>
internal sealed class CapturedLinks
{
    private readonly ILookup<uint, NeighborPacket> _byRouter;
    private readonly ILookup<string?, NeighborPacket> _byFile;
    private readonly ILookup<(uint Router, IpPrefix Source), NeighborPacket> _descriptions;

    private CapturedLinks(IEnumerable<NeighborPacket> packets)
    {
        var byType = packets.ToLookup(packet => packet.IsHello);
        Hellos = [.. StillSent(byType[true]).OrderBy(hello => hello.Router).ThenBy(hello => hello.Source)];
        _byRouter = Hellos.ToLookup(hello => hello.Router);
        _byFile = Hellos.ToLookup(hello => hello.Origin.Source);
        _descriptions = byType[false].ToLookup(packet => (packet.Router, packet.Source));
    }

    public List<NeighborPacket> Hellos { get; }

    public static List<CapturedLinks> Of(CurrentLsas current) =>
        [
            .. current
                .NeighborPackets.GroupBy(packet => (packet.IsV3, DatabaseId.Of(packet.Origin).Process))
                .OrderBy(packets => packets.Key.IsV3)
                .Select(packets => new CapturedLinks(packets)),
        ];

    /// <summary>Null in OSPFv3 and on an unnumbered link.</summary>
    public static IpPrefix? SubnetOf(NeighborPacket hello) =>
        hello.Mask is 0 or uint.MaxValue ? null : IpPrefix.V4Masked(hello.Source.V4Address, hello.Mask);

    /// <summary>How many neighbors a router has, on all its interfaces.</summary>
    public int NeighborCount(uint router) => _byRouter[router].Sum(hello => hello.Listed.Count());

    /// <summary>The other interfaces on the link of this one.</summary>
    public IEnumerable<(NeighborPacket Hello, LinkEvidence Evidence)> Beside(NeighborPacket hello)
    {
        var subnet = SubnetOf(hello);
        var isOnOnlyLink = subnet is null && IsOnOnlyLink(hello);
        foreach (var other in Hellos)
        {
            var isSameInterface = other.Router == hello.Router && other.Source == hello.Source;
            if (isSameInterface || other.IsMulticast != hello.IsMulticast || !AreConcurrent(hello, other))
            {
                continue;
            }

            var evidence = EvidenceFor(hello, subnet, other);
            if (evidence != LinkEvidence.None)
            {
                yield return (other, evidence);
            }
            else if (isOnOnlyLink && other.Origin.Source == hello.Origin.Source && SubnetOf(other) is null)
            {
                yield return (other, LinkEvidence.OnlyLink);
            }
        }
    }

    /// <summary>Whether an interface accepts a router's Hellos, in any of the areas that it is in.</summary>
    public bool Lists(NeighborPacket hello, uint router) =>
        _byRouter[hello.Router]
            .Any(own =>
                own.Source == hello.Source && own.InterfaceId == hello.InterfaceId && own.Listed.Contains(router)
            );

    /// <summary>The last Database Description that one interface sent to another, or null.</summary>
    public NeighborPacket? DescriptionBetween(NeighborPacket from, NeighborPacket to) =>
        _descriptions[(from.Router, from.Source)]
            .Where(packet => packet.Area == from.Area && (packet.IsMulticast || packet.Destination == to.Source))
            .OrderBy(packet => packet.Origin.Ticks)
            .LastOrDefault();

    // An interface has fallen silent if its router went on without it for a dead interval.
    private static IEnumerable<NeighborPacket> StillSent(IEnumerable<NeighborPacket> hellos)
    {
        foreach (var ofRouter in hellos.GroupBy(hello => hello.Router))
        {
            var end = ofRouter.Max(hello => hello.Origin.Ticks);
            foreach (var hello in ofRouter.Where(hello => IsInForceAt(hello, end)))
            {
                yield return hello;
            }
        }
    }

    private static bool IsInForceAt(NeighborPacket hello, long ticks)
    {
        var seconds = Math.Max(hello.DeadInterval, 2L * hello.HelloInterval);
        return !hello.IsLast || ticks - hello.Origin.Ticks <= seconds * TimeSpan.TicksPerSecond;
    }

    private static bool AreConcurrent(NeighborPacket a, NeighborPacket b) =>
        IsInForceAt(a, b.Origin.Ticks) && IsInForceAt(b, a.Origin.Ticks);

    private LinkEvidence EvidenceFor(NeighborPacket a, IpPrefix? subnet, NeighborPacket b)
    {
        if (!a.IsMulticast)
        {
            return a.Destination == b.Source && b.Destination == a.Source ? LinkEvidence.Named : LinkEvidence.None;
        }

        var holdsB = subnet?.Contains(b.Source);
        var holdsA = SubnetOf(b)?.Contains(a.Source);
        if (holdsB == true && holdsA == true)
        {
            return LinkEvidence.Subnet;
        }

        // A mask that is too short also covers other links. Their routers have neighbors of their own.
        if ((holdsB == true && b.EverListed.Length == 0) || (holdsA == true && a.EverListed.Length == 0))
        {
            return LinkEvidence.Subnet;
        }

        return Names(a, b) && Names(b, a) ? LinkEvidence.Named : LinkEvidence.None;
    }

    // A Hello names a router and not its interface, so of several interfaces that name it back none is certain.
    private bool Names(NeighborPacket hello, NeighborPacket other)
    {
        if (Array.IndexOf(hello.EverListed, other.Router) < 0)
        {
            return false;
        }

        var candidates = _byRouter[other.Router].Where(far => far.IsMulticast && far.EverListed.Contains(hello.Router));
        var isParallel = candidates.Skip(1).Any();
        return !isParallel || (SubnetOf(hello) is null && IsUnfinished(hello, other) && IsUnfinished(other, hello));
    }

    // Of parallel links without subnets, those that do not work belong together.
    private bool IsUnfinished(NeighborPacket from, NeighborPacket to) =>
        !from.Listed.Contains(to.Router) || DescriptionBetween(from, to) is { IsInitial: true };

    /// <summary>Whether it never had a neighbor, and all the other interfaces in its file are on one link.</summary>
    private bool IsOnOnlyLink(NeighborPacket hello)
    {
        if (hello.EverListed.Length > 0 || !hello.IsMulticast)
        {
            return false;
        }

        var others = _byFile[hello.Origin.Source].Where(other => !ReferenceEquals(other, hello));
        if (others.FirstOrDefault() is not { } first)
        {
            return false;
        }

        var routers = new HashSet<uint> { hello.Router };
        return others.All(other =>
            routers.Add(other.Router) && (other.Router == first.Router || first.EverListed.Contains(other.Router))
        );
    }
}

using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>
/// What a link says of its two ends, as numbers. Links are matched by these, so that building a network makes no
/// strings. An address or identifier of 0 is absent.
/// </summary>
internal readonly record struct LinkEnds
{
    public uint Neighbor { get; init; }
    public uint NeighborInterfaceId { get; init; }

    /// <summary>The first local IPv4 address.</summary>
    public uint LocalAddress { get; init; }

    /// <summary>The first remote IPv4 address.</summary>
    public uint RemoteAddress { get; init; }
    public uint LocalId { get; init; }
    public uint RemoteId { get; init; }

    /// <summary>The Link Type as sent, or 0 if it is missing.</summary>
    public byte TypeCode { get; init; }

    /// <summary>A neighbor of 0.0.0.0 can be sent, for a LAN that has no designated router yet.</summary>
    public bool HasNeighbor { get; init; }

    /// <summary>Whether there are IPv6 addresses or several IPv4 ones, which only the link's properties show.</summary>
    public bool HasMoreAddresses { get; init; }

    /// <summary>Whether it has switching descriptors, and none of them is for packets or layer 2.</summary>
    public bool IsNonPacket { get; init; }

    /// <summary>Whether it lists its free labels, or has a port label restriction.</summary>
    public bool HasLabels { get; init; }

    public bool IsMultiAccess => TypeCode == (byte)TeLinkType.MultiAccess;

    /// <summary>Whether it has a local address or identifier that can tell it from a parallel link.</summary>
    public bool IsNamed => LocalAddress != 0 || LocalId != 0 || HasMoreAddresses;

    public static LinkEnds Of(LinkProperties link)
    {
        var neighbor = link.Neighbor;
        var local = link.LocalAddress;
        var remote = link.RemoteAddress;
        var descriptors = link.SwitchingCapability;
        return new LinkEnds
        {
            TypeCode = (byte)(link.LinkType ?? 0),
            HasNeighbor = neighbor is not null,
            Neighbor = neighbor is null ? 0 : IpText.ParseV4(neighbor),
            NeighborInterfaceId = link.NeighborInterfaceId ?? 0,
            LocalAddress = FirstV4(local),
            RemoteAddress = FirstV4(remote),
            LocalId = link.LocalId ?? 0,
            RemoteId = link.RemoteId ?? 0,
            HasMoreAddresses = HasMoreThanOneV4(local) || HasMoreThanOneV4(remote),
            IsNonPacket = descriptors.Count > 0 && !descriptors.Any(each => IsPacket(each.SwitchingType)),
            HasLabels = link.PortLabelRestriction.Count > 0 || descriptors.Any(each => each.ListsLabels),
        };
    }

    /// <summary>The ends of each link of an LSA.</summary>
    public static IEnumerable<LinkEnds> OfEach(TeLsa lsa) =>
        PlainLink.Scan(lsa.Body, lsa.Format) is { } ends ? [ends] : lsa.Link.Select(Of);

    /// <summary>Packet and layer 2 switching run where OSPF itself runs.</summary>
    public static bool IsPacket(TeSwitchingType type) =>
        type
            is (>= TeSwitchingType.Psc1 and <= TeSwitchingType.PscScsi)
                or TeSwitchingType.Evpl
                or TeSwitchingType.PbbTe
                or TeSwitchingType.L2sc
                or TeSwitchingType.L2scScsi;

    /// <summary>Whether both name the same neighbor and the same local interface.</summary>
    public bool IsSameInterface(in LinkEnds other) =>
        Neighbor == other.Neighbor
        && NeighborInterfaceId == other.NeighborInterfaceId
        && LocalAddress == other.LocalAddress
        && LocalId == other.LocalId;

    private static uint FirstV4(TeList<string> addresses)
    {
        var first = addresses.FirstOrDefault(address => !IpText.IsV6(address));
        return first is null ? 0 : IpText.ParseV4(first);
    }

    private static bool HasMoreThanOneV4(TeList<string> addresses) => addresses.Count > 1 || addresses.Any(IpText.IsV6);
}

using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>Finds the address of the neighbor on a hop, RFC 2328 section 16.1.1 and RFC 5340 section 4.8.2.</summary>
internal sealed class NextHopAddresses(RoutingDomain domain)
{
    private readonly Dictionary<(uint Router, uint Interface), IpPrefix> _linkLocal = [];

    /// <summary>The far address of an OSPFv2 point-to-point link in the Router-LSAs. Null if it is unnumbered.</summary>
    public static uint? FarAddressOf(Arc link)
    {
        if (link.Listed.Data < TwoWayCheck.LowestAddress || link.Area.Database?.Router(link.Listed.Id) is not { } far)
        {
            return null;
        }

        var back = far.LinksTo(RouterLinkType.PointToPoint, link.Source!.Id);
        return
            !back.IsEmpty
            && TwoWayCheck.NearestAddress(back, link.Listed) is >= TwoWayCheck.LowestAddress and var address
            ? address
            : null;
    }

    /// <summary>Notes the address in a Link-LSA.</summary>
    public void Note(uint router, uint interfaceId, IpPrefix address) =>
        _linkLocal[(router, interfaceId)] = domain.IsIPv6 ? address : address.AsV4();

    /// <summary>Null if the input does not give it.</summary>
    public string? Of(Hop hop)
    {
        if (hop.Out.IsVirtual)
        {
            return null;
        }

        if (hop.In.Listed.Type == 0)
        {
            return InTeLinks(hop);
        }

        var isOnLan = hop.In != hop.Out;
        if (domain.Version == OspfVersions.V3)
        {
            var farInterface = isOnLan ? hop.In.Listed.Data : hop.Out.Listed.NeighborInterfaceId;
            return _linkLocal.TryGetValue((hop.Neighbor.Id, farInterface), out var linkLocal)
                ? linkLocal.AddressText
                : null;
        }

        return (isOnLan ? hop.In.Listed.Data : FarAddressOf(hop.Out)) is { } address
            ? IpText.Format(address)
            : InTeLinks(hop);
    }

    private string? InTeLinks(Hop hop)
    {
        var link = hop.In.Link!;
        var addresses =
            hop.In != hop.Out
                ? link.LocalAddress
                : link.RemoteAddress.Concat(link.Reverse?.LocalAddress ?? TeList<string>.Empty);
        return addresses.FirstOrDefault(address => IpText.IsV6(address) == domain.IsIPv6 && address != "0.0.0.0");
    }
}

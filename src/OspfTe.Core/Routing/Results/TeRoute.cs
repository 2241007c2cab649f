using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>One entry of a router's OSPF routing table.</summary>
public sealed class TeRoute
{
    private readonly Destination _destination;

    internal TeRoute(RoutingDomain domain, OspfRouter router, Destination destination, Route route)
    {
        Domain = domain;
        Owner = router;
        _destination = destination;
        Entry = route;
    }

    /// <summary>The ID of the router whose table it is in.</summary>
    public string Router => Owner.Node.RouterId;

    /// <summary>That router's name, else its ID.</summary>
    public string RouterName => Owner.Node.Label;

    public string Prefix => _destination.Prefix.ToString();

    public TeRouteType Type => Entry.Type;

    /// <summary>For <see cref="TeRouteType.External2"/>, the cost within OSPF.</summary>
    public long Cost => Entry.Cost;

    /// <summary>The external metric of a route of type 2; otherwise null.</summary>
    public long? ExternalCost => Entry.ExternalCost;

    /// <summary>The area whose LSAs gave the route. Null for an AS-external route, which belongs to no area.</summary>
    public string? Area => Entry.External is { Nssa: null } ? null : Entry.Area.ToString();

    /// <summary>The addresses of the next hops, where the input gives them. None if the prefix is attached.</summary>
    public TeList<string> NextHop
    {
        get
        {
            if (Entry is { Action: RouteAction.Attached, External.Lsa.ForwardingAddress: { } address })
            {
                return TeList.Of(address.AddressText);
            }

            return Hops.Select(Domain.NextHops.Of).OfType<string>().ToTeList();
        }
    }

    /// <summary>The ID of the router at each next hop.</summary>
    public TeList<string> NextRouter => Hops.Select(hop => hop.Neighbor.Node.RouterId).ToTeList();

    /// <summary>The router's own link to each next hop.</summary>
    public TeList<TeLink> Link => Hops.Select(hop => hop.Out.Link).OfType<TeLink>().ToTeList();

    /// <summary>
    /// The label of the prefix's SID for each next router: 3 if none is pushed, and null if that router has no label for it.
    /// Empty if the prefix has no SID here.
    /// </summary>
    public TeList<int?> Label =>
        Domain.Labels.SidAt(Owner, _destination.Prefix) is { } sid
            ? Hops.Select(hop => Domain.Labels.Towards(hop.Neighbor, sid)).ToTeList()
            : TeList<int?>.Empty;

    /// <summary>Each next hop in words, such as <c>ridge (198.51.100.2)</c>.</summary>
    public TeList<string> Via => Entry.Hops.Length > 0 ? Hops.Select(Describe).ToTeList() : NextHop;

    /// <summary>The ID of the router whose LSA gave the route. Of several at equal cost, it is one.</summary>
    public string AdvertisingRouter => IpText.Format(Entry.Advertiser);

    /// <summary>2 or 3.</summary>
    public int OspfVersion => Domain.Version == OspfVersions.V3 ? 3 : 2;

    /// <inheritdoc cref="TeLsa.Process"/>
    public string? Process => Owner.Node.Process;

    /// <summary>Each guess that the route rests on.</summary>
    public TeList<string> Assumption =>
        new[] { Entry.Assumption, TargetAssumption, VirtualHop }.OfType<string>().ToTeList();

    internal RoutingDomain Domain { get; }

    internal OspfRouter Owner { get; }

    internal Route Entry { get; }

    internal Destination Destination => _destination;

    internal string? TargetAssumption { get; init; }

    internal IEnumerable<Hop> Hops => NextHopOrder.Sort(Entry.Hops);

    private string? VirtualHop =>
        Array.Exists(Entry.Hops, hop => hop.Out.IsVirtual)
            ? "The route takes a virtual link through an area that is not in the input, so the next router is the far end of that link."
            : null;

    /// <summary>Its cost and next hops, such as <c>InterArea 29 via ridge (198.51.100.2)</c>.</summary>
    public override string ToString()
    {
        var cost = ExternalCost is { } external ? $"{external}/{Cost}" : $"{Cost}";
        return Via.Count == 0 ? $"{Type} {cost} attached" : $"{Type} {cost} via {string.Join(", ", Via)}";
    }

    private string Describe(Hop hop)
    {
        var detail = Domain.NextHops.Of(hop) ?? (hop.Out.Link is { HasParallel: true } link ? link.Address : null);
        return detail is null ? hop.Neighbor.Node.Label : $"{hop.Neighbor} ({detail})";
    }
}

using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>
/// The prefixes that routers advertise as their own. No LSA says which of them is the subnet of which link, or which is
/// the router's address, so this works both out.
/// </summary>
internal sealed class OwnPrefixes(RoutingDomain domain, Destinations destinations)
{
    private readonly List<Stub>?[] _stubs = new List<Stub>?[domain.Routers.Count];
    private readonly Dictionary<(uint Router, uint Interface), LinkLsaBody> _linkLsas = [];

    public void NoteLinkLsa(IgpLsa lsa)
    {
        if (LinkLsaBody.Read(lsa.Body) is { } body)
        {
            _linkLsas[(lsa.Header.Router, lsa.Header.LinkStateId)] = body;
            domain.NextHops.Note(lsa.Header.Router, lsa.Header.LinkStateId, body.Address);
        }
    }

    public void Add(AreaGraph area, uint routerId, IpPrefix prefix, uint metric)
    {
        if (domain.Router(routerId) is { } router && router.VertexIn(area) >= 0)
        {
            _stubs[router.Index] ??= [];
            _stubs[router.Index]!.Add(new Stub(area, prefix, metric));
        }
    }

    /// <summary>Adds all the prefixes to the destinations, and gives each router its address.</summary>
    [MethodImpl(Jit.Hot)]
    public void Finish()
    {
        foreach (var router in domain.Routers)
        {
            foreach (var stub in StubsOf(router))
            {
                var vertex = router.VertexIn(stub.Area);
                var links = Array.FindAll(stub.Area.Leaving[vertex], link => IsSubnetOf(link, stub));
                destinations.Prefix(stub.Prefix).Add(new Origin(stub.Area, vertex, router.Id, stub.Metric, links));
                router.HasStubInBackbone |= stub.Area.IsBackbone && links.Length == 0;
            }

            destinations.SetAddress(router, Loopback(router) ?? InterfaceAddress(router) ?? AddStandIn(router));
        }
    }

    private List<Stub> StubsOf(OspfRouter router) => _stubs[router.Index] ?? [];

    [MethodImpl(Jit.Hot)]
    private bool IsSubnetOf(Arc link, Stub stub)
    {
        var listed = link.Listed;
        var hasItsCost =
            stub.Metric == listed.Metric || (listed.Metric == IgpRouter.MaxLinkMetric && !stub.Prefix.IsAddress);
        if (listed.Type != RouterLinkType.PointToPoint || !hasItsCost)
        {
            return false;
        }

        if (domain.Version == OspfVersions.V2)
        {
            // A router may list its neighbor's address in place of the subnet, RFC 2328 section 12.4.1.1.
            return stub.Prefix.IsAddress
                ? stub.Prefix.V4Address != link.Source!.Id
                    && NextHopAddresses.FarAddressOf(link) == stub.Prefix.V4Address
                : stub.Prefix.Contains(IpPrefix.V4(listed.Data));
        }

        return IsV3SubnetOf(link, stub.Prefix);
    }

    // A Link-LSA is flooded on its link alone. Without it, a prefix that both ends advertise is taken to be the link's.
    private bool IsV3SubnetOf(Arc link, IpPrefix prefix)
    {
        if (_linkLsas.TryGetValue((link.Source!.Id, link.Listed.Data), out var own))
        {
            return own.Prefixes.Exists(listed => (domain.IsIPv6 ? listed.Prefix : listed.Prefix.AsV4()) == prefix);
        }

        return !prefix.IsAddress && StubsOf(link.Target!).Exists(far => far.Prefix == prefix);
    }

    /// <summary>Its router ID or TE router address if it advertises that, else a host address of its own.</summary>
    private IpPrefix? Loopback(OspfRouter router)
    {
        var stubs = StubsOf(router);
        var id = IpPrefix.V4(router.Id);
        if (stubs.Exists(stub => stub.Prefix.Length > 0 && stub.Prefix.Contains(id)))
        {
            return id;
        }

        var hosts = stubs.Where(stub => stub.Prefix.IsAddress && !IsNeighborAddress(router, stub));
        var best = hosts
            .OrderByDescending(host => router.Node.RouterAddress.Contains(host.Prefix.AddressText))
            .ThenBy(host => host.Metric)
            .ThenBy(host => host.Prefix);
        return best.Select(host => (IpPrefix?)host.Prefix).FirstOrDefault();
    }

    private bool IsNeighborAddress(OspfRouter router, Stub stub) =>
        domain.Version == OspfVersions.V2
        && Array.Exists(stub.Area.Leaving[router.VertexIn(stub.Area)], link => IsSubnetOf(link, stub));

    /// <summary>The address of an interface that has a prefix, or failing that any prefix of its own.</summary>
    private IpPrefix? InterfaceAddress(OspfRouter router)
    {
        var stubs = StubsOf(router);
        var listed = router.Areas.SelectMany(each => each.Area.Leaving[each.Vertex]).Select(link => link.Listed);
        foreach (var link in domain.Version == OspfVersions.V2 ? listed : [])
        {
            var address = IpPrefix.V4(link.Data);
            if (link.Type == RouterLinkType.Transit || stubs.Exists(stub => stub.Prefix.Contains(address)))
            {
                return address;
            }
        }

        return stubs.Count > 0 ? stubs[0].Prefix : null;
    }

    private IpPrefix AddStandIn(OspfRouter router)
    {
        var (area, vertex) = router.Areas[0];
        var destination = destinations.Prefix(IpPrefix.V4(router.Id));
        destination.IsStandIn = router.HasRouterLsa;
        router.HasStubInBackbone = area.IsBackbone;
        destination.Add(new Origin(area, vertex, router.Id, Metric: 0, Links: []));
        return destination.Prefix;
    }

    private readonly record struct Stub(AreaGraph Area, IpPrefix Prefix, uint Metric);
}

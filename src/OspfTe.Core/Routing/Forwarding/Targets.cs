using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>Finds what a user means by a router, an address or a prefix to send packets to.</summary>
internal sealed class Targets(TeNetwork network)
{
    private readonly Dictionary<(RoutingDomain, string), Target?> _known = [];
    private Dictionary<string, uint>? _interfaces;

    /// <summary>Null if the domain lacks that router or that address family.</summary>
    /// <exception cref="TeException">The text is no router, address or prefix.</exception>
    public Target? Find(string text, RoutingDomain domain, string parameter)
    {
        if (!_known.TryGetValue((domain, text), out var target))
        {
            target = Read(TeValueException.In(parameter, () => ValueReader.Text(text)), domain, parameter);
            _known[(domain, text)] = target;
        }

        return target;
    }

    private static Target OfRouter(OspfRouter router, RoutingDomain domain)
    {
        var target = new Target(domain, domain.Destinations.AddressOf(router), router);
        if (target.Matches is [{ IsStandIn: true }, ..])
        {
            return target with
            {
                Assumption = $"The input has no prefix of {router}, so its router ID stands for its address.",
            };
        }

        return target.Address == IpPrefix.V4(router.Id)
            ? target
            : target with
            {
                Assumption = $"{target.Text} is taken as the address of {router}.",
            };
    }

    private Target? Read(string text, RoutingDomain domain, string parameter)
    {
        if (!RouterChoice.LooksLikeAddress(text.Split('/')[0]))
        {
            return domain.Router(network.Routers.Find(text, parameter)[0].Id) is { } named
                ? OfRouter(named, domain)
                : null;
        }

        var address = TeValueException.In(parameter, () => IpPrefix.Parse(text));
        var mayBeRouterId = !address.IsV6 && !text.Contains('/');
        if (mayBeRouterId && domain.Router(address.V4Address) is { } router)
        {
            return OfRouter(router, domain);
        }

        // A plan has addresses but no prefixes.
        var owner = address.IsAddress ? OwnerOf(address, domain) : null;
        if (owner is { HasRouterLsa: false })
        {
            return OfRouter(owner, domain);
        }

        return address.IsV6 == domain.IsIPv6 ? new Target(domain, address, owner) : null;
    }

    private OspfRouter? OwnerOf(IpPrefix address, RoutingDomain domain)
    {
        _interfaces ??= ReadInterfaces();
        return _interfaces.TryGetValue(address.AddressText, out var id) ? domain.Router(id) : null;
    }

    // An address may have moved, so a link that works wins over one that is down.
    private Dictionary<string, uint> ReadInterfaces()
    {
        var owners = new Dictionary<string, uint>();
        foreach (var link in network.Links.OrderByDescending(link => link.Adjacency == TeAdjacency.Down))
        {
            foreach (var address in link.LocalAddress)
            {
                owners[address] = link.From.Id;
            }
        }

        foreach (var node in network.Nodes)
        {
            foreach (var address in node.RouterAddress)
            {
                owners[address] = node.Id;
            }
        }

        return owners;
    }
}

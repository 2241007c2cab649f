using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Finds routers by router ID, TE router address or name.</summary>
internal sealed class RouterIndex(IReadOnlyList<TeNode> nodes)
{
    private readonly ILookup<uint, TeNode> _byId = nodes.ToLookup(node => node.Id);

    // These need every router's LSAs decoded, so they are made only when a router ID does not settle a question.
    private ILookup<string, TeNode>? _byAddress;
    private ILookup<string, TeNode>? _byHostName;
    private ILookup<uint, TeNode>? _byAdvertiser;

    /// <summary>The router's node in each of its databases. A router ID wins over another router's address.</summary>
    /// <exception cref="TeException">No router fits, or several do.</exception>
    public List<TeNode> Find(string given, string parameter)
    {
        var text = TeValueException.In(parameter, () => ValueReader.Text(given));
        if (MadeUpIds.Candidates(text).Where(id => IsSiteNamed(id, text)).SelectMany(WithId).ToList() is [_, ..] site)
        {
            return site;
        }

        var isMistyped = RouterChoice.IsMistypedAddress(text) && !HasName(text);
        if (!RouterChoice.LooksLikeAddress(text) && !isMistyped)
        {
            return FindByName(text, parameter);
        }

        return FindByAddress(TeValueException.In(parameter, () => IpText.Normalize(text)), parameter);
    }

    /// <summary>The nodes of one router ID, one for each database.</summary>
    public IEnumerable<TeNode> WithId(uint router) => _byId[router];

    /// <summary>Whether some router has this name.</summary>
    public bool HasName(string name) => RoutersNamed(name).Count > 0;

    /// <summary>The links that a router advertises, for itself or for other nodes.</summary>
    public IEnumerable<TeLink> Advertised(uint router)
    {
        _byAdvertiser ??= nodes.ToLookup(node => node.Router);
        return _byAdvertiser[router].SelectMany(node => node.Links);
    }

    private static bool IsSiteNamed(uint id, string name) =>
        name.Equals(MadeUpIds.NameOf(id), StringComparison.OrdinalIgnoreCase);

    private static string WithoutDomain(string name) => name.Split('.')[0];

    private List<uint> RoutersNamed(string name)
    {
        _byHostName ??= nodes
            .Where(node => node.Name is not null)
            .ToLookup(node => WithoutDomain(node.Name!), StringComparer.OrdinalIgnoreCase);
        return RouterNames.Matching(name, _byHostName[WithoutDomain(name)].Select(node => (node.Id, node.Name)));
    }

    private List<TeNode> FindByName(string name, string parameter)
    {
        var routers = RoutersNamed(name);
        if (routers.Count > 1)
        {
            throw RouterNames.Ambiguous(parameter, name, routers);
        }

        if (routers.Count == 0)
        {
            var hint =
                _byHostName!.Count == 0 && nodes.Count > 0
                    ? "The input has no host names. Give the router ID, or name the routers "
                        + "with Import-TeLsa -RouterName."
                    : Hint();
            throw new TeException(
                "RouterNotFound",
                $"{parameter}: no router has the name {SafeText.Quote(name)}. {hint}"
            );
        }

        return [.. _byId[routers[0]]];
    }

    private List<TeNode> FindByAddress(string address, string parameter)
    {
        List<TeNode> withId = IpText.TryParseV4(address, out var id) ? [.. _byId[id]] : [];
        if (withId.Exists(node => !node.IsSilent))
        {
            return withId;
        }

        _byAddress ??= nodes
            .SelectMany(node => node.RouterAddress, (node, own) => (Node: node, Address: own))
            .ToLookup(each => each.Address, each => each.Node);
        var owners = _byAddress[address].Select(node => node.Id).Distinct().ToList();
        if (owners.Count > 1)
        {
            throw new TeException(
                "AmbiguousRouter",
                $"{parameter}: {string.Join(" and ", owners.Select(IpText.Format))} all have the TE router address "
                    + $"{address}. Give the router ID instead."
            );
        }

        if (owners.Count == 1)
        {
            return [.. _byId[owners[0]]];
        }

        if (withId.Count == 0)
        {
            throw new TeException(
                "RouterNotFound",
                $"{parameter}: no router has the ID or TE router address {address}. {HintFor(address)}"
            );
        }

        return withId;
    }

    private string HintFor(string address)
    {
        if (
            nodes.SelectMany(node => node.Links).FirstOrDefault(link => link.LocalAddress.Contains(address)) is { } link
        )
        {
            return $"It is an interface address of {link.From.Description}.";
        }

        var igp = nodes.Count > 0 ? nodes[0].Context.Igp.All : [];
        if (
            IpText.TryParseV4(address, out var id) && igp.Any(database => database.Router(id) is { IsWithdrawn: false })
        )
        {
            return "It runs OSPF but has no TE LSA here. Add -IncludeIgp to use the links that are only in OSPF.";
        }

        return Hint();
    }

    private string Hint()
    {
        if (nodes.Count == 0)
        {
            return "There are no TE LSAs. If the input has Router-LSAs, add -IncludeIgp.";
        }

        return $"Get-TeNode lists the {_byId.Count} routers, such as {nodes[0].Description}.";
    }
}

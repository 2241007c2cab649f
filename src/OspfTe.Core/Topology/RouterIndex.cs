using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Finds routers by router ID or TE router address.</summary>
internal sealed class RouterIndex(IReadOnlyList<TeNode> nodes)
{
    private readonly ILookup<string, TeNode> _byId = nodes.ToLookup(node => node.RouterId);
    private readonly ILookup<string, TeNode> _byAddress = nodes
        .SelectMany(node => node.RouterAddress, (node, address) => (node, address))
        .ToLookup(each => each.address, each => each.node);
    private ILookup<uint, TeNode>? _byAdvertiser;

    /// <summary>The router's node in each of its areas. A router ID wins over another router's address.</summary>
    public List<TeNode> Find(string name, string parameter)
    {
        name = TeValueException.In(parameter, () => IpText.Normalize(ValueReader.Text(name)));
        var owners =
            _byId[name].Any(node => !node.IsSilent) || !_byAddress.Contains(name)
                ? [name]
                : _byAddress[name].Select(node => node.RouterId).Distinct().ToList();
        return owners.Count > 1
                ? throw new TeException(
                    "AmbiguousRouter",
                    $"{parameter}: {string.Join(" and ", owners)} all have the TE router address {name}. Give the router ID."
                )
            : _byId.Contains(owners[0]) ? [.. _byId[owners[0]]]
            : throw new TeException(
                "RouterNotFound",
                $"{parameter}: no router has the ID or TE router address {name}.{Hint(name)}"
            );
    }

    /// <summary>The links that a router advertises, for itself or for other nodes.</summary>
    public IEnumerable<TeLink> Advertised(uint router) =>
        (_byAdvertiser ??= nodes.ToLookup(node => node.Router))[router].SelectMany(node => node.Link);

    private string Hint(string name) =>
        nodes.SelectMany(node => node.Link).FirstOrDefault(link => link.LocalAddress.Contains(name)) is { } owner
            ? $" It is an interface address of {owner.From}."
        : nodes.Count == 0 ? " There are no LSAs."
        : $" Get-TeNode lists the {_byId.Count} that there are, such as {nodes[0]}.";
}

using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>Lists what can fail by itself. A wire or router that is down already, or excluded, cannot.</summary>
/// <param name="network">The network.</param>
/// <param name="constraints">They say how the bandwidth of a link is read, and how much a faded one must keep to be of use.</param>
internal sealed class SingleFailures(TeNetwork network, LinkConstraints constraints)
{
    private readonly LinkOffer _packetOffer = new(constraints, SwitchingLayers.Packet, network.Graph);
    private readonly bool[] _isWireInUse = new bool[network.Wires.Count];
    private readonly bool[] _isNodeInUse = new bool[network.AllNodes.Count];

    public bool HasLinks => Array.IndexOf(_isWireInUse, true) >= 0;

    public IEnumerable<Topology.Wire> WiresInUse => network.Wires.Where(wire => _isWireInUse[wire.Index]);

    /// <summary>Notes a link that traffic may use.</summary>
    public void MarkInUse(TeLink link)
    {
        _isWireInUse[link.Wire.Index] = true;
        _isNodeInUse[link.From.Index] = true;
        _isNodeInUse[(link.To ?? link.From).Index] = true;
    }

    public IEnumerable<FailureCase> Of(TeFailureKind kind) =>
        kind switch
        {
            TeFailureKind.Link => WiresInUse.Select(wire => new WireFailure(wire)),
            TeFailureKind.Router => RouterFailures(),
            TeFailureKind.Srlg => SrlgFailures(),
            _ => WiresInUse.SelectMany(FadesOf),
        };

    public IEnumerable<FailureCase> FadesOf(Topology.Wire wire) =>
        WireFade.All(wire, _packetOffer, constraints.Bandwidth ?? 0);

    /// <summary>A warning if the network has links, but nothing of this kind that could fail. Otherwise null.</summary>
    public string? WhyNone(TeFailureKind kind)
    {
        if (!HasLinks || Of(kind).Any())
        {
            return null;
        }

        return kind == TeFailureKind.Srlg
            ? "No link is in an SRLG, so there is no SRLG to fail."
            : "No link has an availability level with less than its full bandwidth, so there is no fade to try.";
    }

    private bool MayBeInUse(Topology.Wire wire) => wire.MayAlsoBe.Prepend(wire).Any(each => _isWireInUse[each.Index]);

    private IEnumerable<FailureCase> RouterFailures() =>
        network
            .AllNodes.Where(node => _isNodeInUse[node.Index])
            .GroupBy(node => node.Id)
            .OrderBy(nodes => nodes.Key)
            .Select(nodes => new RouterFailure([.. nodes]));

    private IEnumerable<FailureCase> SrlgFailures() =>
        network
            .Wires.SelectMany(wire => wire.Srlg, (wire, group) => (Wire: wire, Group: group))
            .GroupBy(each => each.Group, each => each.Wire)
            .Where(members => members.Any(MayBeInUse))
            .OrderBy(members => members.Key)
            .Select(members => new SrlgFailure(members.Key, members));
}

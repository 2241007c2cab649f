using OspfTe.Database;

namespace OspfTe.Topology;

/// <summary>Connects each link to the node or LAN at its far end.</summary>
internal sealed class FarEnds(NodeTable nodes, IReadOnlyList<TeNode> advertisers)
{
    private readonly Dictionary<(DatabaseId, OspfVersions, LanId), Segment> _segments = [];
    private ILookup<(DatabaseId, string), TeNode>? _byAddress;

    public IReadOnlyList<Segment> Segments => [.. _segments.Values];

    public void Connect(TeLink link)
    {
        if (!link.Ends.HasNeighbor || link.IsInterAs)
        {
            return;
        }

        if (link.Ends.IsMultiAccess)
        {
            ConnectToLan(link);
            return;
        }

        var neighbor = link.Ends.Neighbor;
        link.ConnectTo(OwnerOfTeRouterId(link) ?? nodes.GetOrAdd(link.From.Database, neighbor, neighbor));
    }

    private void ConnectToLan(TeLink link)
    {
        var version = link.IsIn(OspfVersions.V2) ? OspfVersions.V2 : OspfVersions.V3;
        var lan = LanId.Of(link, version);

        // Before an election every LAN has the designated router 0.0.0.0, so that names none of them.
        if (lan.Id == 0)
        {
            return;
        }

        var key = (link.From.Database, version, lan);
        if (!_segments.TryGetValue(key, out var segment))
        {
            var known = link.From.Context.Igp.Find(link.From.Database, version)?.Lan(lan);
            segment = new Segment(lan, version, areMembersKnown: known is { Lsa.IsComplete: true });
            _segments[key] = segment;
        }

        segment.Members.Add(link);
        link.ConnectTo(segment);
    }

    // RFC 6827 names the far end by its TE router address.
    private TeNode? OwnerOfTeRouterId(TeLink link)
    {
        if (link.OnlyLsa is not null || link.RemoteTeRouterId is null)
        {
            return null;
        }

        _byAddress ??= advertisers
            .SelectMany(node => node.RouterAddress, (node, address) => (Node: node, Address: address))
            .ToLookup(each => (each.Node.Database, each.Address), each => each.Node);
        return _byAddress[(link.From.Database, link.Neighbor!)].FirstOrDefault();
    }
}

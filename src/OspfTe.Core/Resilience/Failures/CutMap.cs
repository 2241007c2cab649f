using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// Which routers hang together by links, in one OSPF version and one switching layer. It knows nothing of areas and
/// processes. Routers are the points of its graph, and wires are the lines.
/// </summary>
internal sealed class CutMap
{
    private readonly List<TeNode> _routers;
    private readonly Dictionary<uint, int> _points = [];
    private readonly Incidence _graph;
    private readonly Separation _separation;

    // Routers that carry no transit traffic hold nothing together. Each is connected while one of its wires is.
    private readonly List<Host> _hosts;

    // Links without a descriptor fit every layer, but a router that has only those is not part of an optical one.
    private readonly HashSet<uint>? _membersOfLayer;

    public CutMap(TeNetwork network, TeSwitchingType layer, List<WirePort> ports)
    {
        var transitPorts = ports.FindAll(port => port.AllowsTransit);
        _routers = NumberRouters(network, transitPorts);
        _graph = new Incidence(_routers.Count, LinesOf(network, transitPorts));
        _separation = new Separation(_graph);
        _hosts = HostsAmong(ports);
        _membersOfLayer = MembersOf(layer, ports);
        HostsInDoubt = [.. _hosts.Where(IsInDoubt).Select(host => host.Router.Id)];
    }

    /// <summary>The routers without transit that reach more than one part, and so can lose one and keep another.</summary>
    public HashSet<uint> HostsInDoubt { get; }

    public bool IsInLayer(TeNode router) => _membersOfLayer?.Contains(router.Id) != false;

    /// <summary>The routers that the failure cuts off, in no order.</summary>
    public IReadOnlyList<TeNode> CutOffBy(FailureCase failure)
    {
        var lost = VerticesOf(failure);
        var cutOff = _separation.CutOffBy(lost);
        if (cutOff.Count == 0 && _hosts.Count == 0)
        {
            return [];
        }

        var routers = cutOff.Where(_graph.IsPoint).Select(point => _routers[point]);
        if (_hosts.Count > 0)
        {
            var hosts = HostsThatLoseEveryLine([.. lost, .. cutOff]);
            routers = routers.Concat(hosts.Where(host => failure.Routers.All(failed => failed.Id != host.Id)));
        }

        return [.. routers.Where(IsInLayer)];
    }

    /// <summary>Null for the packet layer, which every router is part of.</summary>
    private static HashSet<uint>? MembersOf(TeSwitchingType layer, List<WirePort> ports)
    {
        if (layer == SwitchingLayers.Packet)
        {
            return null;
        }

        return [.. ports.Where(port => port.Link.SwitchingCapability.Count > 0).Select(port => port.Router.Id)];
    }

    // In numeric order, so that of two equal parts the one with the lowest router ID stays.
    private List<TeNode> NumberRouters(TeNetwork network, List<WirePort> ports)
    {
        var hasPort = new bool[network.AllNodes.Count];
        foreach (var port in ports)
        {
            hasPort[port.Router.Index] = true;
        }

        var routers = new List<TeNode>();
        foreach (var node in network.AllNodes.Where(node => hasPort[node.Index]).OrderBy(node => node.Id))
        {
            if (!_points.ContainsKey(node.Id))
            {
                _points[node.Id] = routers.Count;
                routers.Add(node);
            }
        }

        return routers;
    }

    private int[][] LinesOf(TeNetwork network, List<WirePort> ports)
    {
        var lines = new int[network.Wires.Count][];
        lines.AsSpan().Fill([]);
        foreach (var port in ports)
        {
            var wire = port.Link.Wire.Index;
            var point = _points[port.Router.Id];
            if (Array.IndexOf(lines[wire], point) < 0)
            {
                lines[wire] = [.. lines[wire], point];
            }
        }

        return lines;
    }

    private List<int> VerticesOf(FailureCase failure)
    {
        var vertices = new List<int>();
        foreach (var wire in failure.BrokenWires)
        {
            vertices.Add(_graph.VertexOfLine(wire.Index));
        }

        foreach (var router in failure.Routers)
        {
            if (_points.TryGetValue(router.Id, out var point) && !vertices.Contains(point))
            {
                vertices.Add(point);
            }
        }

        return vertices;
    }

    private List<Host> HostsAmong(List<WirePort> ports)
    {
        var byRouter = ports.Where(port => !port.AllowsTransit).GroupBy(port => port.Router.Id);
        return [.. byRouter.Select(own => HostOf([.. own]))];
    }

    private Host HostOf(List<WirePort> ports)
    {
        var lines = ports.Select(port => _graph.VertexOfLine(port.Link.Wire.Index));
        return new Host(ports[0].Router, [.. lines]);
    }

    // A line to another host has no point, and so is a part by itself.
    private bool IsInDoubt(Host host) =>
        Array.Exists(host.Lines, line =>
            _graph.Neighbors(line).Length == 0 || !_separation.AreConnected(line, host.Lines[0])
        );

    private IEnumerable<TeNode> HostsThatLoseEveryLine(HashSet<int> vertices) =>
        _hosts.Where(host => vertices.IsSupersetOf(host.Lines)).Select(host => host.Router);

    /// <summary>A router that carries no transit traffic, and the vertices of the lines that connect it.</summary>
    private sealed record Host(TeNode Router, int[] Lines);
}

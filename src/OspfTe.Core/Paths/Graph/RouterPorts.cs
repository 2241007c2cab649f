using System.Collections.Concurrent;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>The ports at the ends of a graph's edges, and the matrices between them. Each is looked up once.</summary>
internal sealed class RouterPorts(RouterVertices vertices)
{
    private readonly ConcurrentDictionary<int, RouterPort> _leftBy = [];
    private readonly ConcurrentDictionary<int, RouterPort> _enteredBy = [];
    private readonly ConcurrentDictionary<(TeNode Router, Port Name), RouterPort> _addDrop = [];
    private readonly ConcurrentDictionary<Turn, ConnectivityMatrix[]> _matrices = [];

    /// <summary>The port by which an edge leaves its router. Null for the way out of a LAN.</summary>
    public RouterPort? LeftBy(Edge edge)
    {
        if (edge.LeavesHub)
        {
            return null;
        }

        return _leftBy.GetOrAdd(edge.Index, _ => RouterPort.Of(edge.Link));
    }

    /// <summary>The port by which an edge enters its router. Null for the way into a LAN.</summary>
    public RouterPort? EnteredBy(Edge edge)
    {
        if (edge.Target is not { } router)
        {
            return null;
        }

        return _enteredBy.GetOrAdd(edge.Index, _ => new RouterPort(router, edge.Arrival, NamesOfFarPort(edge)));
    }

    /// <summary>The add or drop port that a user names, or null. The router need not advertise it as a link.</summary>
    public RouterPort? AddDrop(TeNode router, string? name) =>
        name is null
            ? null
            : _addDrop.GetOrAdd((router, Port.Parse(name)), port => FindAddDrop(port.Router, port.Name));

    /// <summary>The ports that traffic on an edge leaves and enters by.</summary>
    public IEnumerable<PortDirection> UsedBy(Edge edge)
    {
        if (LeftBy(edge) is { } near)
        {
            yield return new PortDirection(near, IsOutput: true);
        }

        if (EnteredBy(edge) is { } far)
        {
            yield return new PortDirection(far, IsOutput: false);
        }
    }

    /// <summary>The matrices of the router that connect the one port to the other.</summary>
    public ConnectivityMatrix[] MatricesFor(Turn turn) => _matrices.GetOrAdd(turn, FindMatrices);

    private RouterPort FindAddDrop(TeNode router, Port name)
    {
        var links = vertices.NodesWith(router).SelectMany(node => node.Links);
        var link = links.FirstOrDefault(each => Port.NamesOf(each).Contains(name));
        return new RouterPort(router, link, link is null ? [name] : Port.NamesOf(link)) { IsAddDrop = true };
    }

    private ConnectivityMatrix[] FindMatrices(Turn turn)
    {
        var matrices = vertices.NodesWith(turn.Router).SelectMany(node => node.ConnectivityMatrix);
        return [.. matrices.Where(matrix => matrix.Connects(turn.In.Names, turn.Out.Names))];
    }

    // The far port's own names, and those that the near end knows it by.
    private static Port[] NamesOfFarPort(Edge edge)
    {
        var names = new List<Port>();
        if (edge.Arrival is { } arrival)
        {
            names.AddRange(Port.NamesOf(arrival));
        }

        if (!edge.LeavesHub && edge.Arrival?.LocalId is null && edge.Link.RemoteId is { } id and > 0)
        {
            names.Add(new Port(id));
        }

        if (edge.Arrival is null)
        {
            names.AddRange(edge.Link.RemoteAddress.Select(address => new Port(0, address)));
        }

        return [.. names];
    }
}

using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// The network as numbered vertices and edges in flat arrays. Routers come first, then one hub for each LAN. No edge
/// joins two databases. Building it reads nothing of a link but its ends.
/// </summary>
internal sealed class PathGraph
{
    private readonly IReadOnlyList<TeNode> _nodes;
    private readonly EdgesByVertex _leaving;
    private readonly EdgesByVertex _entering;
    private readonly Dictionary<int, Port[]> _inPorts = [];
    private readonly Dictionary<int, Port[]> _outPorts = [];

    public PathGraph(TeNetwork network)
    {
        _nodes = network.AllNodes;
        VertexCount = network.AllNodes.Count + network.Segments.Count;
        Edges = EdgesOf(network);
        NonPacketLayers = SwitchingLayers.NonPacketAmong(network.Links.Where(link => link.Ends.IsNonPacket));
        _leaving = new EdgesByVertex(Edges, VertexCount, edge => edge.From);
        _entering = new EdgesByVertex(Edges, VertexCount, edge => edge.To);
    }

    public int VertexCount { get; }

    /// <summary>In the order of their links.</summary>
    public Edge[] Edges { get; }

    /// <summary>The switching layers of the links that cannot carry packets.</summary>
    public List<TeSwitchingType> NonPacketLayers { get; }

    public ReadOnlySpan<Edge> Leaving(int vertex) => _leaving[vertex];

    public ReadOnlySpan<Edge> Entering(int vertex) => _entering[vertex];

    public int VertexOf(TeNode node) =>
        NodeAt(node.Index) == node ? node.Index : throw new ArgumentException("Not a node of this network.");

    /// <summary>Null for the hub of a LAN.</summary>
    public TeNode? NodeAt(int vertex) => vertex < _nodes.Count ? _nodes[vertex] : null;

    public bool HasMatrix(int vertex) => NodeAt(vertex)?.ConnectivityMatrix.Count > 0;

    /// <summary>A node without a matrix connects any port to any port, RFC 7580 section 2.</summary>
    public bool Connects(Edge arriving, Edge leaving) =>
        !HasMatrix(leaving.From) || MatricesBetween(arriving, leaving).Any();

    /// <summary>The matrices of the router between two edges that connect the one to the other.</summary>
    public IEnumerable<ConnectivityMatrix> MatricesBetween(Edge arriving, Edge leaving)
    {
        var inPort = InPort(arriving);
        var outPort = OutPort(leaving);
        return _nodes[leaving.From].ConnectivityMatrix.Where(matrix => matrix.Connects(inPort, outPort));
    }

    /// <summary>The names of the port by which an edge leaves its router.</summary>
    public Port[] OutPort(Edge edge) => Remembered(_outPorts, edge, each => Port.NamesOf(each.Link));

    /// <summary>The names of the port by which an edge enters its router.</summary>
    public Port[] InPort(Edge edge) => Remembered(_inPorts, edge, NamesOfFarPort);

    private static Port[] Remembered(Dictionary<int, Port[]> known, Edge edge, Func<Edge, Port[]> read)
    {
        lock (known)
        {
            if (!known.TryGetValue(edge.Index, out var names))
            {
                names = read(edge);
                known[edge.Index] = names;
            }

            return names;
        }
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

    private static Edge[] EdgesOf(TeNetwork network)
    {
        var hubs = new Dictionary<Segment, int>();
        var lanLinks = 0;
        foreach (var segment in network.Segments)
        {
            hubs.Add(segment, network.AllNodes.Count + hubs.Count);
            lanLinks += segment.Members.Count;
        }

        var edges = new Edge[network.Links.Count + lanLinks];
        var count = 0;
        foreach (var link in network.Links)
        {
            var near = link.From.Index;
            if (link.Segment is { } segment)
            {
                edges[count] = new Edge(count, near, hubs[segment], link, LeavesHub: false);
                edges[count + 1] = new Edge(count + 1, hubs[segment], near, link, LeavesHub: true);
                count += 2;
            }
            else if (link.To is { } far && far != link.From)
            {
                edges[count] = new Edge(count, near, far.Index, link, LeavesHub: false);
                count++;
            }
        }

        Array.Resize(ref edges, count);
        return edges;
    }

    /// <summary>The edges sorted by one of their ends, so that those of a vertex lie side by side.</summary>
    private sealed class EdgesByVertex
    {
        private readonly Edge[] _edges;
        private readonly int[] _starts;

        public EdgesByVertex(Edge[] edges, int vertexCount, Func<Edge, int> endOf)
        {
            _starts = new int[vertexCount + 1];
            foreach (var edge in edges)
            {
                _starts[endOf(edge) + 1]++;
            }

            for (var vertex = 0; vertex < vertexCount; vertex++)
            {
                _starts[vertex + 1] += _starts[vertex];
            }

            _edges = new Edge[edges.Length];
            var next = (int[])_starts.Clone();
            foreach (var edge in edges)
            {
                _edges[next[endOf(edge)]++] = edge;
            }
        }

        public ReadOnlySpan<Edge> this[int vertex] =>
            new(_edges, _starts[vertex], _starts[vertex + 1] - _starts[vertex]);
    }
}

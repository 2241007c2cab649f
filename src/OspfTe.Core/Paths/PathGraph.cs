using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>A step from a router over its link, or from a multi-access hub back along a member's link.</summary>
internal sealed class Edge(int index, int from, int to, TeLink link, bool leavesHub)
{
    public int Index => index;
    public int From => from;
    public int To => to;
    public TeLink Link => link;
    public bool LeavesHub => leavesHub;

    public long TeCost { get; } = leavesHub ? link.NetworkMetric ?? 0 : link.TeMetric ?? link.IgpMetric ?? 1;
    public uint? Delay { get; } = leavesHub ? 0 : link.Delay;
    public int Hops => leavesHub ? 0 : 1;

    /// <summary>The router that it enters; null for a hub.</summary>
    public TeNode? Target => leavesHub ? link.From : link.To;

    /// <summary>What the router at the far end advertises of its own port.</summary>
    public TeLink? Arrival => leavesHub ? link : link.Reverse;

    public Port[] OutPort => field ??= Port.NamesOf(link);

    /// <summary>The far port's own names, and those that the near end knows it by.</summary>
    public Port[] InPort =>
        field ??= [
            .. Arrival is null ? [] : Port.NamesOf(Arrival),
            .. !leavesHub && Arrival?.LocalId is null && link.RemoteId is > 0 and var id ? [new Port(id)] : (Port[])[],
            .. Arrival is null ? link.RemoteAddress.Select(address => new Port(0, address)) : [],
        ];
}

/// <summary>The network as numbered vertices and edges. Routers come first, then hubs.</summary>
internal sealed class PathGraph
{
    private readonly Dictionary<object, int> _vertices = [];

    public PathGraph(TeNetwork network)
    {
        foreach (var vertex in network.AllNodes.Concat<object>(network.Segments))
        {
            _vertices.Add(vertex, _vertices.Count);
        }

        var edges = new List<Edge>();
        foreach (var link in network.Links)
        {
            if (((object?)link.To ?? link.Segment) is { } far && far != link.From)
            {
                edges.Add(new Edge(edges.Count, _vertices[link.From], _vertices[far], link, leavesHub: false));
                edges.AddRange(
                    link.Segment is null
                        ? []
                        : [new Edge(edges.Count, _vertices[far], _vertices[link.From], link, leavesHub: true)]
                );
            }
        }

        Edges = edges;
        (Leaving, Entering) = (ByVertex(edge => edge.From), ByVertex(edge => edge.To));
        Matrices =
        [
            .. network.AllNodes.Select(node => node.ConnectivityMatrix),
            .. network.Segments.Select(_ => TeList<ConnectivityMatrix>.Empty),
        ];

        Edge[][] ByVertex(Func<Edge, int> end)
        {
            var lookup = edges.ToLookup(end);
            return [.. Enumerable.Range(0, _vertices.Count).Select(vertex => lookup[vertex].ToArray())];
        }
    }

    public IReadOnlyList<Edge> Edges { get; }
    public Edge[][] Leaving { get; }
    public Edge[][] Entering { get; }
    public TeList<ConnectivityMatrix>[] Matrices { get; }

    public int VertexOf(TeNode node) => _vertices[node];

    /// <summary>A node without a matrix connects any port to any port, RFC 7580 section 2.</summary>
    public bool Connects(Edge arriving, Edge leaving) =>
        Matrices[leaving.From] is var matrices
        && (matrices.Count == 0 || matrices.Any(matrix => matrix.Connects(arriving.InPort, leaving.OutPort)));
}

using System.Collections.Concurrent;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// The network as numbered vertices and edges in flat arrays. Routers come first, then one hub for each LAN. Areas
/// meet only if <see cref="Vertices"/> joins them. Building it reads nothing of a link but its ends.
/// </summary>
internal sealed class PathGraph
{
    private readonly IReadOnlyList<TeNode> _nodes;
    private readonly int _linkCount;
    private readonly Edge[] _byFarEnd;
    private readonly int[] _leavingStarts;
    private readonly int[] _enteringStarts;
    private readonly HashSet<(TeNode Router, OspfVersions Version)> _hosts;
    private readonly HashSet<int> _withMatrix;

    // What searches have read so far, by the index of the link or edge.
    private readonly uint[] _teMetrics;
    private int[]? _edgesOfLinks;
    private readonly ConcurrentDictionary<CapacityTerms, LinkCapacity?[]> _capacities = [];

    public PathGraph(TeNetwork network, RouterVertices vertices)
    {
        Vertices = vertices;
        Ports = new RouterPorts(vertices);
        _nodes = network.AllNodes;
        VertexCount = network.AllNodes.Count + network.Segments.Count;
        Edges = EdgesOf(network);
        _hosts = HostsOf(network);
        var withMatrix = _nodes.Where(node => node.ConnectivityMatrix.Count > 0);
        _withMatrix = [.. withMatrix.SelectMany(vertices.NodesWith).Select(node => node.Index)];
        HasMatrices = _withMatrix.Count > 0;
        HasLabels = network.Links.Any(link => link.Ends.HasLabels);
        NonPacketLayers = SwitchingLayers.NonPacketAmong(network.Links.Where(link => link.Ends.IsNonPacket));
        _leavingStarts = StartsBy(edge => edge.From);
        _enteringStarts = StartsBy(edge => edge.To);
        _byFarEnd = SortByFarEnd();
        _teMetrics = new uint[Edges.Length];
        _linkCount = network.Links.Count;
    }

    public RouterVertices Vertices { get; }

    public int VertexCount { get; }

    public bool HasMatrices { get; }

    /// <summary>Whether some link lists or restricts labels.</summary>
    public bool HasLabels { get; }

    /// <summary>Whether some router refuses transit traffic.</summary>
    public bool HasHosts => _hosts.Count > 0;

    public RouterPorts Ports { get; }

    public List<TeNode> RoutersWithConverters => field ??= [.. _nodes.Where(Converters.AreAt)];

    /// <summary>In the order of the vertices that they leave.</summary>
    public Edge[] Edges { get; }

    /// <summary>The switching layers of the links that cannot carry packets.</summary>
    public List<TeSwitchingType> NonPacketLayers { get; }

    public ReadOnlySpan<Edge> Leaving(int vertex) => Slice(Edges, _leavingStarts, vertex);

    public ReadOnlySpan<Edge> Entering(int vertex) => Slice(_byFarEnd, _enteringStarts, vertex);

    /// <summary>The TE metric of an edge's link. The rare link with none, or with 0, is read each time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint? TeMetricOf(in Edge edge)
    {
        var known = _teMetrics[edge.Index];
        return known != 0 ? known : ReadTeMetric(edge);
    }

    /// <summary>The place to keep each link's capacity, by its index, once it has been read.</summary>
    public LinkCapacity?[] CapacitiesUnder(CapacityTerms terms) =>
        _capacities.GetOrAdd(terms, _ => new LinkCapacity?[_linkCount]);

    public bool HasMatrix(int vertex) => HasMatrices && _withMatrix.Contains(vertex);

    /// <summary>The edge that runs the other way in one OSPF version. Null for a link that has one direction.</summary>
    public Edge? Opposite(in Edge edge, OspfVersions version)
    {
        var isOnLan = edge.Link.Segment is not null;
        if ((isOnLan ? edge.Link : WayBack(edge.Link, version)) is not { } back)
        {
            return null;
        }

        _edgesOfLinks ??= IndexEdgesByLink();
        return Edges[_edgesOfLinks[SlotOf(back, leavesHub: isOnLan && !edge.LeavesHub)]];
    }

    public bool RefusesTransit(TeNode router, OspfVersions version) => _hosts.Contains((router, version));

    private static TeLink? WayBack(TeLink link, OspfVersions version)
    {
        if (link.Reverse is not { } reverse || reverse.IsIn(version))
        {
            return link.Reverse;
        }

        // One end shows its two versions as one link, and the other end as two.
        return reverse.From.Links.FirstOrDefault(other => other.Reverse == link && other.IsIn(version));
    }

    private static int SlotOf(TeLink link, bool leavesHub) => (2 * link.Index) + (leavesHub ? 1 : 0);

    private HashSet<(TeNode Router, OspfVersions Version)> HostsOf(TeNetwork network)
    {
        var hosts = new HashSet<(TeNode, OspfVersions)>();
        foreach (var database in network.Igp.All)
        {
            var ids = database.Routers.Where(router => router.RefusesTransit).Select(router => router.Id);
            var nodes = ids.SelectMany(id => network.Routers.WithId(id)).Where(node => node.Database == database.Id);
            hosts.UnionWith(nodes.SelectMany(Vertices.NodesWith).Select(node => (node, database.Version)));
        }

        return hosts;
    }

    private Edge[] EdgesOf(TeNetwork network)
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
        foreach (var node in network.AllNodes)
        {
            var links = Vertices.LinksAt(node);
            for (var i = 0; i < links.Count; i++)
            {
                var link = links[i];
                var far = link.Segment is { } segment ? hubs[segment] : VertexOf(link.To);
                if (far is not null && far != node.Index)
                {
                    edges[count] = new Edge(count, node.Index, far.Value, link, LeavesHub: false);
                    count++;
                }
            }
        }

        foreach (var segment in network.Segments)
        {
            foreach (var link in segment.Members)
            {
                edges[count] = new Edge(count, hubs[segment], Vertices.VertexOf(link.From), link, LeavesHub: true);
                count++;
            }
        }

        Array.Resize(ref edges, count);
        return edges;
    }

    private int? VertexOf(TeNode? node) => node is null ? null : Vertices.VertexOf(node);

    private static ReadOnlySpan<Edge> Slice(Edge[] edges, int[] starts, int vertex) =>
        new(edges, starts[vertex], starts[vertex + 1] - starts[vertex]);

    /// <summary>Where the edges of each vertex start, once the edges are sorted by that end.</summary>
    private int[] StartsBy(Func<Edge, int> endOf)
    {
        var starts = new int[VertexCount + 1];
        foreach (var edge in Edges)
        {
            starts[endOf(edge) + 1]++;
        }

        for (var vertex = 0; vertex < VertexCount; vertex++)
        {
            starts[vertex + 1] += starts[vertex];
        }

        return starts;
    }

    private uint? ReadTeMetric(in Edge edge)
    {
        var metric = edge.Link.TeMetric;
        _teMetrics[edge.Index] = metric ?? 0;
        return metric;
    }

    private Edge[] SortByFarEnd()
    {
        var sorted = new Edge[Edges.Length];
        var next = (int[])_enteringStarts.Clone();
        foreach (var edge in Edges)
        {
            sorted[next[edge.To]] = edge;
            next[edge.To]++;
        }

        return sorted;
    }

    private int[] IndexEdgesByLink()
    {
        var indexes = new int[2 * _linkCount];
        foreach (var edge in Edges)
        {
            indexes[SlotOf(edge.Link, edge.LeavesHub)] = edge.Index;
        }

        return indexes;
    }
}

using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>Which nodes are one vertex of a <see cref="PathGraph"/>. The vertex has the index of the first of them.</summary>
internal sealed class RouterVertices
{
    // By the index of a node. Null if each node is a vertex by itself.
    private readonly TeNode[][]? _together;

    private RouterVertices(TeNode[][]? together) => _together = together;

    public static RouterVertices ForEachArea { get; } = new(null);

    /// <summary>A border router is one vertex, so a loop-free path crosses it once, in whichever areas.</summary>
    public static RouterVertices AcrossAreas(TeNetwork network)
    {
        var together = new TeNode[network.AllNodes.Count][];
        foreach (var router in network.AllNodes.GroupBy(node => (node.Id, node.Database.Process)))
        {
            var nodes = router.ToArray();
            Array.ForEach(nodes, node => together[node.Index] = nodes);
        }

        return new RouterVertices(together);
    }

    public int VertexOf(TeNode node) => _together is null ? node.Index : _together[node.Index][0].Index;

    /// <summary>The nodes of the vertex that a node belongs to.</summary>
    public TeNode[] NodesWith(TeNode node) => _together is null ? [node] : _together[node.Index];

    /// <summary>The links that leave the vertex with a node's index.</summary>
    public IReadOnlyList<TeLink> LinksAt(TeNode node)
    {
        if (_together is null)
        {
            return node.Links;
        }

        return VertexOf(node) == node.Index ? [.. NodesWith(node).SelectMany(each => each.Links)] : [];
    }
}

using OspfTe.Database;

namespace OspfTe.Topology;

/// <summary>The nodes of a network that is being built.</summary>
internal sealed class NodeTable(NodeContext context)
{
    private readonly Dictionary<DatabaseId, Dictionary<uint, TeNode>> _byDatabase = [];
    private TeNode[]? _inOrder;

    public TeNode? Find(DatabaseId database, uint id) =>
        _byDatabase.TryGetValue(database, out var nodes) && nodes.TryGetValue(id, out var node) ? node : null;

    public TeNode GetOrAdd(DatabaseId database, uint id, uint advertisingRouter)
    {
        if (!_byDatabase.TryGetValue(database, out var nodes))
        {
            nodes = [];
            _byDatabase[database] = nodes;
        }

        if (!nodes.TryGetValue(id, out var node))
        {
            node = new TeNode(context, database, id, advertisingRouter);
            nodes[id] = node;
            _inOrder = null;
        }

        return node;
    }

    /// <summary>By process, area and ID.</summary>
    public TeNode[] InOrder() => _inOrder ??= Sort();

    private TeNode[] Sort()
    {
        var all = new TeNode[_byDatabase.Values.Sum(nodes => nodes.Count)];
        var ids = new uint[all.Length];
        var start = 0;
        foreach (var nodes in _byDatabase.OrderBy(database => database.Key).Select(database => database.Value))
        {
            nodes.Keys.CopyTo(ids, start);
            nodes.Values.CopyTo(all, start);
            Array.Sort(ids, all, start, nodes.Count);
            start += nodes.Count;
        }

        return all;
    }
}

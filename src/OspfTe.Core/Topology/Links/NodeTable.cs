using OspfTe.Database;

namespace OspfTe.Topology;

/// <summary>The nodes of a network that is being built.</summary>
internal sealed class NodeTable(NodeContext context)
{
    private readonly Dictionary<DatabaseId, Dictionary<uint, TeNode>> _byDatabase = [];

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
        }

        return node;
    }

    /// <summary>By process, area and ID.</summary>
    public List<TeNode> InOrder()
    {
        var all = new List<TeNode>();
        foreach (var database in _byDatabase.OrderBy(database => database.Key))
        {
            var ids = database.Value.Keys.ToArray();
            var nodes = database.Value.Values.ToArray();
            Array.Sort(ids, nodes);
            all.AddRange(nodes);
        }

        return all;
    }
}

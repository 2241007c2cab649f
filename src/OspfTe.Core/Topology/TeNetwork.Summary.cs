namespace OspfTe.Topology;

// What tables and pictures ask of the whole network for each row or box.
public sealed partial class TeNetwork
{
    private HashSet<TeNode>? _unreachableSet;
    private bool? _hasSeveralProcesses;

    internal bool HasSeveralProcesses =>
        _hasSeveralProcesses ??= Nodes.Any(node => node.Database.Process != Nodes[0].Database.Process);

    internal bool IsUnreachable(TeNode node)
    {
        _unreachableSet ??= [.. Unreachable];
        return _unreachableSet.Contains(node);
    }
}

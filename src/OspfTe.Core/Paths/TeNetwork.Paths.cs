using OspfTe.Wire;

namespace OspfTe.Topology;

public sealed partial class TeNetwork
{
    private PathGraph? _graph;

    internal PathGraph Graph => _graph ??= new PathGraph(this);

    /// <summary>The best paths, cheapest first: at least one, and at most <see cref="PathRequest.Count"/>.</summary>
    /// <exception cref="NoPathException">There is none; the exception says why.</exception>
    /// <exception cref="TeException">A router is unknown, or a value is invalid.</exception>
    public IReadOnlyList<TePath> FindPaths(PathRequest request, CancellationToken cancel = default) =>
        PathFinder.Find(this, request, cancel);
}

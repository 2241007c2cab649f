using OspfTe.Paths;
using OspfTe.Wire;

namespace OspfTe.Topology;

public sealed partial class TeNetwork
{
    internal PathGraph Graph => field ??= new PathGraph(this, RouterVertices.ForEachArea);

    internal PathGraph GraphAcrossAreas => field ??= new PathGraph(this, RouterVertices.AcrossAreas(this));

    /// <summary>The best paths, best first: at least one, and at most <see cref="PathRequest.Count"/>.</summary>
    /// <exception cref="NoPathException">There is none; the exception says why.</exception>
    /// <exception cref="TeException">A router is unknown, or a value is invalid.</exception>
    public IReadOnlyList<TePath> FindPaths(PathRequest request, CancellationToken cancel = default) =>
        PathFinder.Find(NetworkFor(request), request, cancel);

    /// <summary>
    /// The two paths of least total cost that share nothing of <see cref="PathRequest.DisjointBy"/>. Each meets all
    /// the other constraints of the request.
    /// </summary>
    /// <exception cref="NoPathException">There is not even one path.</exception>
    /// <exception cref="NoPathPairException">There is no such pair.</exception>
    /// <exception cref="TeException">A value is invalid, or the search reached its limit without a pair.</exception>
    public TePathPair FindPathPair(PathRequest request, CancellationToken cancel = default) =>
        PairFinder.Find(NetworkFor(request), request, PairFinder.MostWork, cancel);

    private TeNetwork NetworkFor(PathRequest request) => request.SegmentRouting ? ForSegmentRouting : this;
}

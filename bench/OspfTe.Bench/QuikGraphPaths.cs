using OspfTe.Topology;
using QuikGraph;
using QuikGraph.Algorithms.ShortestPath;

namespace OspfTe.Bench;

/// <summary>The yardstick for Find-TePath: QuikGraph's Dijkstra on a filtered graph, stopped at the target.</summary>
public sealed class QuikGraphPaths
{
    private readonly AdjacencyGraph<int, TaggedEdge<int, double>> _graph = new();
    private readonly Dictionary<string, int> _vertices = [];

    public QuikGraphPaths(TeLink[] links, double bandwidth, double availability)
    {
        foreach (var link in links)
        {
            if (link.AvailabilityLevel.Any(level => level.Level >= availability && level.Bandwidth >= bandwidth))
            {
                var from = Vertex(link.AdvertisingRouter);
                var to = Vertex(link.Neighbor!);
                _graph.AddEdge(new TaggedEdge<int, double>(from, to, link.TeMetric!.Value));
            }
        }
    }

    /// <summary>Null if there is no path.</summary>
    public double? Cost(string from, string to)
    {
        var source = Vertex(from);
        var target = Vertex(to);
        var isReached = false;
        var search = new DijkstraShortestPathAlgorithm<int, TaggedEdge<int, double>>(_graph, edge => edge.Tag);
        search.ExamineVertex += vertex =>
        {
            if (vertex == target)
            {
                isReached = true;
                search.Abort();
            }
        };
        search.Compute(source);
        return isReached ? search.GetDistance(target) : null;
    }

    private int Vertex(string router)
    {
        _vertices.TryAdd(router, _vertices.Count);
        _graph.AddVertex(_vertices[router]);
        return _vertices[router];
    }
}

using OspfTe.Database;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// The points along some good routes between the ends, for a mesh that is too wide to sweep. Removing all the other
/// points can only add to the outage, and joining them perfectly can only take from it. So the two narrow meshes that
/// result give true bounds.
/// </summary>
internal sealed class Corridor(Mesh mesh)
{
    // A connector's price starts as its outage. Each use multiplies it by this, which sends the next route elsewhere.
    private const double PriceOfUse = 16;

    private readonly bool[] _isInside = new bool[mesh.PointCount];
    private readonly double[] _prices = [.. mesh.Connectors.Select(each => each.OutageOfFirst(each.Points.Length))];

    /// <summary>The mesh with nothing outside the corridor.</summary>
    public Mesh AtWorst() => mesh.Only(_isInside);

    /// <summary>The mesh in which nothing outside the corridor ever fails.</summary>
    public Mesh AtBest()
    {
        var sets = new DisjointSets(mesh.PointCount);
        foreach (var connector in mesh.Connectors)
        {
            var outside = Array.FindAll(connector.Points, point => !_isInside[point]);
            Array.ForEach(outside, point => sets.Join(outside[0], point));
        }

        return mesh.Merged(sets);
    }

    public void AddRoute()
    {
        var previous = CheapestRoutes();
        _isInside[Mesh.Source] = true;
        for (var vertex = Mesh.Target; vertex != Mesh.Source; vertex = previous[vertex])
        {
            if (mesh.Graph.IsPoint(vertex))
            {
                _isInside[vertex] = true;
            }
            else
            {
                _prices[mesh.Graph.LineAt(vertex)] *= PriceOfUse;
            }
        }
    }

    /// <summary>
    /// Dijkstra's search. The price is on the vertices, so the first way found to each is the cheapest.
    /// </summary>
    private int[] CheapestRoutes()
    {
        var graph = mesh.Graph;
        var previous = new int[graph.VertexCount];
        var cost = new double[graph.VertexCount];
        var isReached = new bool[graph.VertexCount];
        var waiting = new MinHeap<int>();
        isReached[Mesh.Source] = true;
        waiting.Push(0, 0, Mesh.Source);
        while (!isReached[Mesh.Target])
        {
            var vertex = waiting.Pop().Item;
            foreach (var neighbor in graph.Neighbors(vertex))
            {
                if (isReached[neighbor])
                {
                    continue;
                }

                isReached[neighbor] = true;
                previous[neighbor] = vertex;
                cost[neighbor] = cost[vertex] + (graph.IsPoint(neighbor) ? 0 : _prices[graph.LineAt(neighbor)]);

                // The bits of doubles that are not negative sort as the doubles do.
                waiting.Push(BitConverter.DoubleToInt64Bits(cost[neighbor]), neighbor, neighbor);
            }
        }

        return previous;
    }
}

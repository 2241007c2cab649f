using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// A network stripped to what its availability depends on: numbered points, which stand for routers, and the
/// connectors between them. The question is how often its two ends, the source and the target, are joined.
/// </summary>
internal sealed class Mesh(int pointCount, IReadOnlyList<Connector> connectors)
{
    public const int Source = 0;
    public const int Target = 1;
    public const int Removed = -1;

    /// <summary>A mesh whose ends are joined all the time.</summary>
    public static readonly Mesh Perfect = new(2, [Connector.Link(id: -1, Source, Target, outage: 0)]);

    public int PointCount => pointCount;
    public IReadOnlyList<Connector> Connectors => connectors;

    /// <summary>Whether nothing in it can fail, so that its ends are always joined or never.</summary>
    public bool IsCertain => connectors.Count == 0 || this == Perfect;

    /// <summary>The mesh as a graph, with a line for each connector.</summary>
    public Incidence Graph => field ??= new Incidence(pointCount, [.. connectors.Select(each => each.Points)]);

    /// <summary>Links in a row from one end to the other.</summary>
    public static Mesh Chain(IReadOnlyList<(int Id, double Outage)> links)
    {
        return new Mesh(
            Math.Max(2, links.Count + 1),
            [.. links.Select((link, hop) => Connector.Link(link.Id, Before(hop), After(hop), link.Outage))]
        );

        int Before(int hop) => hop == 0 ? Source : After(hop - 1);

        int After(int hop) => hop == links.Count - 1 ? Target : hop + 2;
    }

    public static bool IsEnd(int point) => point is Source or Target;

    public Connector ConnectorAt(int vertex) => connectors[Graph.LineAt(vertex)];

    /// <summary>The different outages above 0 that some connectors have, from the shortest.</summary>
    /// <param name="isChosen">For each connector ID, whether it counts.</param>
    public List<double> OutagesOf(bool[] isChosen)
    {
        var outages = connectors.Where(connector => isChosen[connector.Id]).SelectMany(connector => connector.Outages);
        return [.. outages.Where(outage => outage > 0).Distinct().OrderBy(outage => outage)];
    }

    /// <summary>Merges the points of each set into one.</summary>
    [MethodImpl(Jit.Hot)]
    public Mesh Merged(DisjointSets sets)
    {
        if (sets.Find(Target) == Source)
        {
            return Perfect;
        }

        var newPoint = new int[pointCount];
        var count = 0;
        for (var point = 0; point < pointCount; point++)
        {
            var lowest = sets.Find(point);
            newPoint[point] = lowest == point ? count++ : newPoint[lowest];
        }

        return Moved(newPoint, count);
    }

    /// <summary>Keeps only the chosen points and the two ends.</summary>
    [MethodImpl(Jit.Hot)]
    public Mesh Only(bool[] isKept)
    {
        var newPoint = new int[pointCount];
        var count = 0;
        for (var point = 0; point < pointCount; point++)
        {
            newPoint[point] = isKept[point] || IsEnd(point) ? count++ : Removed;
        }

        return Moved(newPoint, count);
    }

    /// <summary>No connector is left if the ends are never joined.</summary>
    public Mesh WithoutDeadEnds() => Only(FindPointsOnRoutes());

    /// <summary>
    /// For each point, whether it lies on a loop-free route between the ends. Those that do not are in a subtree that
    /// hangs on one vertex and does not hold the target.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public bool[] FindPointsOnRoutes()
    {
        var forest = new DepthFirstForest(Graph);
        var isOnRoute = new bool[Graph.VertexCount];
        if (forest.RootOf(Target) != Source)
        {
            return isOnRoute;
        }

        for (var vertex = Target; vertex != DepthFirstForest.NoParent; vertex = forest.ParentOf(vertex))
        {
            isOnRoute[vertex] = true;
        }

        foreach (var vertex in forest.Order)
        {
            if (vertex != Source && forest.RootOf(vertex) == Source && !forest.HangsOnParent(vertex))
            {
                isOnRoute[vertex] |= isOnRoute[forest.ParentOf(vertex)];
            }
        }

        return isOnRoute;
    }

    [MethodImpl(Jit.Hot)]
    private Mesh Moved(int[] newPoint, int count)
    {
        // The numbers keep their order, so with as many points as before each keeps its own.
        if (count == pointCount)
        {
            return this;
        }

        var moved = new List<Connector>(connectors.Count);
        foreach (var connector in connectors)
        {
            if (connector.Moved(newPoint) is { } left)
            {
                moved.Add(left);
            }
        }

        return new Mesh(count, moved);
    }
}

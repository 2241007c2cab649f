using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>Finds the links whose upgrade would shorten the time for which fades alone keep the ends apart.</summary>
internal sealed class StormUpgrades
{
    private readonly Mesh _mesh;

    public StormUpgrades(StormSpells spells, int idCount, CancellationToken cancel)
    {
        _mesh = spells.Mesh;
        Gains = new double[idCount];
        var mildest = MildestThatParts(spells);
        if (mildest >= 0)
        {
            Bottlenecks = OnRoutesWithFewestFaded(spells.PartsIn(mildest));
        }

        // A link that cannot join the ends by itself in one spell cannot in a worse one.
        var enough = _mesh.Connectors.Where(connector => Bottlenecks.Contains(connector.Id)).ToList();
        for (var spell = mildest; spell >= 0 && enough.Count > 0; spell--)
        {
            cancel.ThrowIfCancellationRequested();
            var parts = spells.PartsIn(spell);
            enough.RemoveAll(connector =>
                !Touches(connector, parts, Mesh.Source) || !Touches(connector, parts, Mesh.Target)
            );
            foreach (var connector in enough)
            {
                Gains[connector.Id] += spells.LengthOf(spell);
            }
        }
    }

    /// <inheritdoc cref="MeshOutage.Gains"/>
    public double[] Gains { get; }

    /// <inheritdoc cref="MeshOutage.Bottlenecks"/>
    public HashSet<int> Bottlenecks { get; } = [];

    private static bool Touches(Connector connector, DisjointSets parts, int end) =>
        Array.Exists(connector.Points, point => parts.Find(point) == parts.Find(end));

    /// <summary>It is -1 if no spell parts the ends.</summary>
    private static int MildestThatParts(StormSpells spells)
    {
        var parting = -1;
        var joining = spells.Count;
        while (joining - parting > 1)
        {
            var middle = (parting + joining) / 2;
            if (spells.PartsIn(middle).Find(Mesh.Target) == Mesh.Source)
            {
                joining = middle;
            }
            else
            {
                parting = middle;
            }
        }

        return parting;
    }

    // With each part merged into one point, every connector that is left is one that has faded.
    private HashSet<int> OnRoutesWithFewestFaded(DisjointSets parts)
    {
        var faded = _mesh.Merged(parts);
        var fromSource = Distances(faded.Graph, Mesh.Source);
        var fromTarget = Distances(faded.Graph, Mesh.Target);
        if (fromSource[Mesh.Target] is not { } shortest)
        {
            return [];
        }

        var lines = Enumerable.Range(faded.PointCount, faded.Connectors.Count);
        return
        [
            .. lines
                .Where(line => fromSource[line] + fromTarget[line] == shortest)
                .Select(line => faded.ConnectorAt(line).Id),
        ];
    }

    private static int?[] Distances(Incidence graph, int start)
    {
        var distances = new int?[graph.VertexCount];
        distances[start] = 0;
        var waiting = new Queue<int>([start]);
        while (waiting.Count > 0)
        {
            var vertex = waiting.Dequeue();
            foreach (var neighbor in graph.Neighbors(vertex))
            {
                if (distances[neighbor] is null)
                {
                    distances[neighbor] = distances[vertex] + 1;
                    waiting.Enqueue(neighbor);
                }
            }
        }

        return distances;
    }
}

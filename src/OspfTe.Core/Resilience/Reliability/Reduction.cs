using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// Shrinks a mesh without changing the chance that its ends are joined. It merges the points that are always joined,
/// drops dead ends, and combines links in parallel and in series. Rings and chains vanish this way.
/// </summary>
internal sealed class Reduction
{
    // A round that removes less than this share of the connectors is the last, so the work stays linear.
    private const double WorthAnotherRound = 0.02;

    private readonly int _idCount;
    private readonly List<Combination> _combinations = [];

    public Reduction(Mesh mesh, int idCount)
    {
        _idCount = idCount;
        Result = MergeAlwaysJoined(mesh);
        if (Result == Mesh.Perfect)
        {
            return;
        }

        Result = Result.WithoutDeadEnds();
        int before;
        do
        {
            before = Result.Connectors.Count;
            Result = CombineSeries(CombineParallel(Result)).WithoutDeadEnds();
        } while (Result.Connectors.Count < before * (1 - WorthAnotherRound));
    }

    private Reduction(Reduction original, Func<Connector, Connector> change)
    {
        _idCount = original._idCount;
        var combined = new List<Connector>(original._combinations.Count);
        foreach (var combination in original._combinations)
        {
            var first = Changed(combination.First);
            var second = Changed(combination.Second);
            combined.Add(
                combination.Between is { } between ? InSeries(first, between, second) : InParallel(first, second)
            );
        }

        Result = new Mesh(original.Result.PointCount, [.. original.Result.Connectors.Select(Changed)]);

        // A combined link may have had its points renumbered since.
        Connector Changed(Connector old) =>
            old.Id < _idCount
                ? change(old)
                : Connector.Link(old.Id, old.Points[0], old.Points[1], combined[old.Id - _idCount].Outage);
    }

    public Mesh Result { get; }

    /// <summary>The connectors of <see cref="Result"/> have IDs below this.</summary>
    public int IdCount => _idCount + _combinations.Count;

    /// <summary>The same steps, after a change to the outages of the original connectors.</summary>
    public Reduction With(Func<Connector, Connector> change) => new(this, change);

    /// <summary>Passes the gain of each combined link down to the connectors that it was made of.</summary>
    public double[] GainsOfOriginals(double[] gains)
    {
        var all = (double[])gains.Clone();
        for (var i = _combinations.Count - 1; i >= 0; i--)
        {
            var combination = _combinations[i];
            all[combination.First.Id] = all[_idCount + i] * combination.FirstShare;
            all[combination.Second.Id] = all[_idCount + i] * combination.SecondShare;
        }

        return all.AsSpan(0, _idCount).ToArray();
    }

    [MethodImpl(Jit.Hot)]
    private static Mesh MergeAlwaysJoined(Mesh mesh)
    {
        var sets = new DisjointSets(mesh.PointCount);
        foreach (var connector in mesh.Connectors)
        {
            for (var i = 1; i < connector.Points.Length && connector.Outages[i] == 0; i++)
            {
                sets.Join(connector.Points[0], connector.Points[i]);
            }
        }

        return mesh.Merged(sets);
    }

    [MethodImpl(Jit.Hot)]
    private Mesh CombineParallel(Mesh mesh)
    {
        var connectors = new List<Connector>();
        var positions = new Dictionary<long, int>();
        foreach (var connector in mesh.Connectors)
        {
            if (!connector.IsLink)
            {
                connectors.Add(connector);
                continue;
            }

            var lower = Math.Min(connector.Points[0], connector.Points[1]);
            var pair = ((long)lower * mesh.PointCount) + connector.Opposite(lower);
            if (positions.TryGetValue(pair, out var position))
            {
                connectors[position] = InParallel(connectors[position], connector);
            }
            else
            {
                positions[pair] = connectors.Count;
                connectors.Add(connector);
            }
        }

        return new Mesh(mesh.PointCount, connectors);
    }

    /// <summary>Follows each chain from one of its ends, and replaces it with one link.</summary>
    [MethodImpl(Jit.Hot)]
    private Mesh CombineSeries(Mesh mesh)
    {
        var connectors = new List<Connector>();
        var isUsed = new bool[mesh.Graph.VertexCount];
        for (var vertex = mesh.PointCount; vertex < mesh.Graph.VertexCount; vertex++)
        {
            var connector = mesh.ConnectorAt(vertex);
            var inner = Array.FindAll(connector.Points, point => IsInsideChain(mesh, point));
            if (inner.Length == 0)
            {
                connectors.Add(connector);
            }
            else if (inner.Length == 1 && !isUsed[vertex])
            {
                connectors.Add(FollowChain(mesh, vertex, inner[0], isUsed));
            }
        }

        return new Mesh(mesh.PointCount, [.. connectors.Where(each => each.Points[0] != each.Points[1])]);
    }

    [MethodImpl(Jit.Hot)]
    private static bool IsInsideChain(Mesh mesh, int point)
    {
        var lines = mesh.Graph.Neighbors(point);
        return !Mesh.IsEnd(point)
            && lines.Length == 2
            && mesh.ConnectorAt(lines[0]).IsLink
            && mesh.ConnectorAt(lines[1]).IsLink;
    }

    private Connector FollowChain(Mesh mesh, int line, int point, bool[] isUsed)
    {
        var chain = mesh.ConnectorAt(line);
        while (IsInsideChain(mesh, point))
        {
            var lines = mesh.Graph.Neighbors(point);
            line = lines[0] == line ? lines[1] : lines[0];
            isUsed[line] = true;
            chain = InSeries(chain, point, mesh.ConnectorAt(line));
            point = mesh.ConnectorAt(line).Opposite(point);
        }

        return chain;
    }

    // Making either link perfect makes the pair perfect.
    private Connector InParallel(Connector first, Connector second)
    {
        var id = Record(new Combination(first, 1, second, 1, Between: null));
        return Connector.Link(id, first.Points[0], first.Points[1], first.Outage * second.Outage);
    }

    // Making one link perfect gains the time for which it alone is out.
    private Connector InSeries(Connector first, int between, Connector second)
    {
        var firstAlone = first.Outage * (1 - second.Outage);
        var secondAlone = second.Outage * (1 - first.Outage);
        var outage = first.Outage + secondAlone;
        var whole = Math.Max(outage, double.Epsilon);
        var id = Record(new Combination(first, firstAlone / whole, second, secondAlone / whole, between));
        return Connector.Link(id, first.Opposite(between), second.Opposite(between), outage);
    }

    private int Record(Combination combination)
    {
        _combinations.Add(combination);
        return IdCount - 1;
    }

    /// <summary>
    /// Two connectors that became one link, each with the share of that link's gain that it would give. Links in
    /// series have a point between them.
    /// </summary>
    private readonly record struct Combination(
        Connector First,
        double FirstShare,
        Connector Second,
        double SecondShare,
        int? Between
    );
}

using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// Orders the connectors of a mesh so that the frontier stays narrow. It grows a region from one point, always by the
/// neighbor that widens the frontier least. A connector takes its turn when all its points are in the region.
/// </summary>
internal sealed class GreedyOrder
{
    // The region's edge may be a little wider than the frontier that the sweep needs.
    private const int HopelessWidth = Partition.Slots + 8;

    private readonly Mesh _mesh;
    private readonly List<Connector> _order = [];
    private readonly List<int> _candidates = [];
    private readonly bool[] _wasCandidate;

    // For a point, its connectors that have not had their turn. For a connector, its points outside the region.
    private readonly int[] _open;
    private int _width;

    private GreedyOrder(Mesh mesh)
    {
        _mesh = mesh;
        _wasCandidate = new bool[mesh.PointCount];
        _open = new int[mesh.Graph.VertexCount];
        for (var vertex = 0; vertex < _open.Length; vertex++)
        {
            _open[vertex] = mesh.Graph.Neighbors(vertex).Length;
        }
    }

    /// <summary>Null if the frontier grows too wide.</summary>
    public static List<Connector>? From(int start, Mesh mesh, CancellationToken cancel)
    {
        var greedy = new GreedyOrder(mesh);
        greedy.Offer(start);
        while (greedy._candidates.Count > 0 && greedy._width < HopelessWidth)
        {
            cancel.ThrowIfCancellationRequested();
            greedy.Take(greedy.BestCandidate());
        }

        return greedy._candidates.Count == 0 ? greedy._order : null;
    }

    private void Offer(int point)
    {
        if (!_wasCandidate[point])
        {
            _wasCandidate[point] = true;
            _candidates.Add(point);
        }
    }

    // Among equals the oldest candidate wins, which keeps the region compact.
    [MethodImpl(Jit.Hot)]
    private int BestCandidate()
    {
        var best = _candidates[0];
        var bestScore = long.MaxValue;
        foreach (var candidate in _candidates)
        {
            var score = Score(candidate);
            if (score < bestScore)
            {
                best = candidate;
                bestScore = score;
            }
        }

        return best;
    }

    /// <summary>Lower is better: first the growth of the frontier, then the most connectors completed.</summary>
    [MethodImpl(Jit.Hot)]
    private long Score(int point)
    {
        var completed = 0;
        var growth = 0;
        foreach (var line in _mesh.Graph.Neighbors(point))
        {
            if (_open[line] == 1)
            {
                completed++;
                growth -= PointsThatLeaveWith(line, point);
            }
        }

        if (completed < _open[point])
        {
            growth++;
        }

        // The growth goes in the high half, so that the count of connectors only decides between equals.
        return ((long)growth << 32) - completed;
    }

    [MethodImpl(Jit.Hot)]
    private int PointsThatLeaveWith(int line, int newcomer)
    {
        var count = 0;
        foreach (var point in _mesh.Graph.Neighbors(line))
        {
            if (point != newcomer && _open[point] == 1)
            {
                count++;
            }
        }

        return count;
    }

    private void Take(int point)
    {
        _candidates.Remove(point);
        _width++;
        var completed = new List<int>();
        foreach (var line in _mesh.Graph.Neighbors(point))
        {
            Array.ForEach(_mesh.ConnectorAt(line).Points, Offer);
            _open[line]--;
            if (_open[line] == 0)
            {
                completed.Add(line);
            }
        }

        foreach (var line in completed.OrderByDescending(line => PointsThatLeaveWith(line, point)))
        {
            Complete(_mesh.ConnectorAt(line));
        }
    }

    private void Complete(Connector connector)
    {
        _order.Add(connector);
        foreach (var point in connector.Points)
        {
            _open[point]--;
            if (_open[point] == 0)
            {
                _width--;
            }
        }
    }
}

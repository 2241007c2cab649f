namespace OspfTe.Resilience;

/// <summary>
/// Finds what the loss of some vertices separates from the largest part of what it was connected to. A part's size is
/// its number of points. Of two equal parts, the one with the lowest point counts as the larger.
/// <para>
/// Every part that is left borders on a lost vertex, so floods from the neighbors of the loss find them all. Once a
/// single flood is still growing, it stands for all the rest, which need not be visited. The work is thus near the size
/// of what is cut off.
/// </para>
/// </summary>
internal sealed class Separation
{
    private readonly Incidence _graph;
    private readonly DepthFirstForest _forest;
    private readonly bool[] _isCutVertex;
    private readonly int[] _pointsUnderRoot;
    private readonly int[] _marks;

    public Separation(Incidence graph)
    {
        _graph = graph;
        _forest = new DepthFirstForest(graph);
        _isCutVertex = _forest.FindCutVertices();
        _marks = Floods.NewMarks(graph);
        _pointsUnderRoot = new int[graph.PointCount];
        for (var point = 0; point < graph.PointCount; point++)
        {
            _pointsUnderRoot[_forest.RootOf(point)]++;
        }
    }

    public bool AreConnected(int a, int b) => _forest.RootOf(a) == _forest.RootOf(b);

    /// <summary>The vertices outside the largest part, in no order. The lost ones are not among them.</summary>
    public IReadOnlyList<int> CutOffBy(IReadOnlyList<int> lost)
    {
        if (lost.Count == 1 && !_isCutVertex[lost[0]])
        {
            return [];
        }

        var connectedLosses = lost.Distinct().GroupBy(_forest.RootOf);
        return [.. connectedLosses.SelectMany(loss => CutOffWithin(loss.Key, [.. loss]))];
    }

    private List<int> CutOffWithin(int root, List<int> lost)
    {
        // Points are numbered before lines, so this is a line without points.
        if (!_graph.IsPoint(root))
        {
            return [];
        }

        var pointsLeft = _pointsUnderRoot[root] - lost.Count(_graph.IsPoint);
        var floods = new Floods(_graph, _marks, lost);
        floods.GrowUntil(stillGrowing: 1);
        var cutOff = floods.Covered();
        if (2 * cutOff.Count(_graph.IsPoint) >= pointsLeft)
        {
            // The rest may not be the largest part. It is no larger than what is covered already.
            floods.GrowUntil(stillGrowing: 0);
            var largestFirst = floods
                .CoveredParts()
                .OrderByDescending(part => part.Count(_graph.IsPoint))
                .ThenBy(part => part.Min());
            cutOff = [.. largestFirst.Skip(1).SelectMany(part => part)];
        }

        floods.EraseMarks();
        return cutOff;
    }
}

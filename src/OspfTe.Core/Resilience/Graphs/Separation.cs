namespace OspfTe.Resilience;

/// <summary>
/// Finds what the loss of some vertices separates from the largest part of what it was connected to. A part's size is
/// its number of points. Of two equal parts, the one with the lowest point counts as the larger.
/// <para>
/// Every part that is left borders on a lost vertex. So a flood starts from each neighbor of the loss, all advance
/// together, and floods that meet become one. A flood that stops has covered a whole part. Once a single flood is still
/// growing, it stands for all the rest, which need not be visited. The work is thus near the size of what is cut off.
/// </para>
/// </summary>
internal sealed class Separation
{
    private const int Unvisited = -1;
    private const int Lost = -2;

    private readonly Incidence _graph;
    private readonly DepthFirstForest _forest;
    private readonly bool[] _isCutVertex;
    private readonly int[] _pointsUnderRoot;

    // For each vertex, the number of the flood that reached it first.
    private readonly int[] _floodAt;

    public Separation(Incidence graph)
    {
        _graph = graph;
        _forest = new DepthFirstForest(graph);
        _isCutVertex = _forest.FindCutVertices();
        _floodAt = [.. Enumerable.Repeat(Unvisited, graph.VertexCount)];
        _pointsUnderRoot = new int[graph.PointCount];
        for (var point = 0; point < graph.PointCount; point++)
        {
            _pointsUnderRoot[_forest.RootOf(point)]++;
        }
    }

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
        var floods = new Floods(_graph, _floodAt, lost);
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

    private sealed class Floods
    {
        private readonly Incidence _graph;
        private readonly int[] _floodAt;
        private readonly List<int> _lost;
        private readonly DisjointSets _met;

        // The vertices that were reached. Those before _next have passed the flood on.
        private readonly List<int> _reached = [];
        private readonly int[] _waitingIn;
        private int _next;
        private int _growing;

        public Floods(Incidence graph, int[] floodAt, List<int> lost)
        {
            _graph = graph;
            _floodAt = floodAt;
            _lost = lost;
            foreach (var vertex in lost)
            {
                floodAt[vertex] = Lost;
            }

            lost.ForEach(StartAround);
            _growing = _reached.Count;
            _met = new DisjointSets(_growing);
            _waitingIn = [.. Enumerable.Repeat(1, _growing)];
        }

        public void GrowUntil(int stillGrowing)
        {
            while (_growing > stillGrowing)
            {
                var vertex = _reached[_next++];
                foreach (var neighbor in _graph.Neighbors(vertex))
                {
                    Spread(FloodOf(vertex), neighbor);
                }

                if (--_waitingIn[FloodOf(vertex)] == 0)
                {
                    _growing--;
                }
            }
        }

        /// <summary>The vertices of the floods that have stopped.</summary>
        public List<int> Covered() => _reached.FindAll(vertex => _waitingIn[FloodOf(vertex)] == 0);

        public IEnumerable<IEnumerable<int>> CoveredParts() => Covered().GroupBy(FloodOf);

        public void EraseMarks()
        {
            _reached.AddRange(_lost);
            foreach (var vertex in _reached)
            {
                _floodAt[vertex] = Unvisited;
            }
        }

        private int FloodOf(int vertex) => _met.Find(_floodAt[vertex]);

        private void StartAround(int vertex)
        {
            foreach (var neighbor in _graph.Neighbors(vertex))
            {
                if (_floodAt[neighbor] == Unvisited)
                {
                    _floodAt[neighbor] = _reached.Count;
                    _reached.Add(neighbor);
                }
            }
        }

        private void Spread(int flood, int vertex)
        {
            if (_floodAt[vertex] == Unvisited)
            {
                _floodAt[vertex] = flood;
                _reached.Add(vertex);
                _waitingIn[flood]++;
            }
            else if (_floodAt[vertex] != Lost && FloodOf(vertex) != flood)
            {
                var waiting = _waitingIn[flood] + _waitingIn[FloodOf(vertex)];
                _met.Join(flood, _floodAt[vertex]);
                _waitingIn[FloodOf(vertex)] = waiting;
                _growing--;
            }
        }
    }
}

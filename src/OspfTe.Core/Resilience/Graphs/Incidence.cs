namespace OspfTe.Resilience;

/// <summary>
/// Which points lie on which lines, as one undirected graph in flat arrays. The points are its first vertices and the
/// lines follow them. A line may have any number of points, so a LAN needs no special treatment.
/// </summary>
internal sealed class Incidence
{
    private readonly int[] _first;
    private readonly int[] _neighbors;

    public Incidence(int pointCount, IReadOnlyList<int[]> lines)
    {
        PointCount = pointCount;
        _first = new int[pointCount + lines.Count + 1];
        for (var line = 0; line < lines.Count; line++)
        {
            _first[VertexOfLine(line)] = lines[line].Length;
            foreach (var point in lines[line])
            {
                _first[point]++;
            }
        }

        // Each entry becomes the end of its vertex's range. Filling the range backwards moves it to the start.
        for (var vertex = 1; vertex < _first.Length; vertex++)
        {
            _first[vertex] += _first[vertex - 1];
        }

        _neighbors = new int[_first[VertexCount]];
        for (var line = lines.Count - 1; line >= 0; line--)
        {
            foreach (var point in lines[line])
            {
                _neighbors[--_first[point]] = VertexOfLine(line);
                _neighbors[--_first[VertexOfLine(line)]] = point;
            }
        }
    }

    public int PointCount { get; }
    public int VertexCount => _first.Length - 1;

    public int VertexOfLine(int line) => PointCount + line;

    public int LineAt(int vertex) => vertex - PointCount;

    public bool IsPoint(int vertex) => vertex < PointCount;

    public ReadOnlySpan<int> Neighbors(int vertex) =>
        new(_neighbors, _first[vertex], _first[vertex + 1] - _first[vertex]);
}

using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// Which points lie on which lines, as one undirected graph in flat arrays. The points are its first vertices and the
/// lines follow them. A line may have any number of points, so a LAN needs no special treatment.
/// </summary>
internal sealed class Incidence
{
    // Where the neighbors of each vertex start in _neighbors. One more entry marks the end of the last vertex's.
    private readonly int[] _first;
    private readonly int[] _neighbors;

    public Incidence(int pointCount, IReadOnlyList<int[]> lines)
    {
        PointCount = pointCount;
        _first = new int[pointCount + lines.Count + 1];
        FindEndsOfRanges(lines);
        _neighbors = new int[_first[VertexCount]];
        FillRangesBackwards(lines);
    }

    public int PointCount { get; }
    public int VertexCount => _first.Length - 1;

    public int VertexOfLine(int line) => PointCount + line;

    public int LineAt(int vertex) => vertex - PointCount;

    public bool IsPoint(int vertex) => vertex < PointCount;

    public ReadOnlySpan<int> Neighbors(int vertex) =>
        new(_neighbors, _first[vertex], _first[vertex + 1] - _first[vertex]);

    /// <summary>Counts the neighbors of each vertex, and sums the counts so that each entry ends its range.</summary>
    [MethodImpl(Jit.Hot)]
    private void FindEndsOfRanges(IReadOnlyList<int[]> lines)
    {
        for (var line = 0; line < lines.Count; line++)
        {
            _first[VertexOfLine(line)] = lines[line].Length;
            foreach (var point in lines[line])
            {
                _first[point]++;
            }
        }

        for (var vertex = 1; vertex < _first.Length; vertex++)
        {
            _first[vertex] += _first[vertex - 1];
        }
    }

    /// <summary>This moves each entry of <see cref="_first"/> from the end of its range to the start.</summary>
    [MethodImpl(Jit.Hot)]
    private void FillRangesBackwards(IReadOnlyList<int[]> lines)
    {
        for (var line = lines.Count - 1; line >= 0; line--)
        {
            foreach (var point in lines[line])
            {
                _neighbors[--_first[point]] = VertexOfLine(line);
                _neighbors[--_first[VertexOfLine(line)]] = point;
            }
        }
    }
}

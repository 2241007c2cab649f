using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// A flood from each neighbor of some lost vertices. The floods take turns to advance by one vertex, and those that
/// meet become one. A flood that stops has covered a whole part of what is left of the graph.
/// </summary>
internal sealed class Floods
{
    private const int Unvisited = -1;
    private const int Lost = -2;

    private readonly Incidence _graph;
    private readonly List<int> _lost;
    private readonly List<int> _reached = [];
    private readonly DisjointSets _met;
    private readonly Queue<int> _turns;

    // For each vertex, the number of the flood that reached it first.
    private readonly int[] _marks;

    // For each flood, the vertices that have not yet passed it on.
    private readonly List<Queue<int>> _fronts = [];
    private int _growing;

    /// <param name="graph">The graph.</param>
    /// <param name="marks">From <see cref="NewMarks"/>. It can be used again after <see cref="EraseMarks"/>.</param>
    /// <param name="lost">The vertices that no flood enters.</param>
    public Floods(Incidence graph, int[] marks, List<int> lost)
    {
        _graph = graph;
        _marks = marks;
        _lost = lost;
        foreach (var vertex in lost)
        {
            marks[vertex] = Lost;
        }

        lost.ForEach(StartAround);
        _growing = _fronts.Count;
        _met = new DisjointSets(_growing);
        _turns = new Queue<int>(Enumerable.Range(0, _growing));
    }

    public static int[] NewMarks(Incidence graph) => [.. Enumerable.Repeat(Unvisited, graph.VertexCount)];

    public void GrowUntil(int stillGrowing)
    {
        while (_growing > stillGrowing)
        {
            // A flood that has become part of another has no more turns of its own.
            var flood = _turns.Dequeue();
            if (_met.Find(flood) != flood)
            {
                continue;
            }

            Advance(flood);
            if (HasStopped(flood))
            {
                _growing--;
            }
            else
            {
                _turns.Enqueue(flood);
            }
        }
    }

    /// <summary>The vertices of the floods that have stopped.</summary>
    public List<int> Covered() => _reached.FindAll(vertex => HasStopped(_marks[vertex]));

    public IEnumerable<IEnumerable<int>> CoveredParts() => Covered().GroupBy(vertex => _met.Find(_marks[vertex]));

    public void EraseMarks()
    {
        foreach (var vertex in _reached.Concat(_lost))
        {
            _marks[vertex] = Unvisited;
        }
    }

    private bool HasStopped(int flood) => _fronts[_met.Find(flood)].Count == 0;

    private void StartAround(int vertex)
    {
        foreach (var neighbor in _graph.Neighbors(vertex))
        {
            if (_marks[neighbor] == Unvisited)
            {
                _fronts.Add(new Queue<int>());
                Reach(neighbor, _fronts.Count - 1);
            }
        }
    }

    private void Advance(int flood)
    {
        foreach (var neighbor in _graph.Neighbors(_fronts[flood].Dequeue()))
        {
            if (_marks[neighbor] == Unvisited)
            {
                Reach(neighbor, _met.Find(flood));
            }
            else if (_marks[neighbor] != Lost)
            {
                Merge(_met.Find(flood), _met.Find(_marks[neighbor]));
            }
        }
    }

    private void Reach(int vertex, int flood)
    {
        _marks[vertex] = flood;
        _reached.Add(vertex);
        _fronts[flood].Enqueue(vertex);
    }

    private void Merge(int a, int b)
    {
        if (a == b)
        {
            return;
        }

        var longer = _fronts[a].Count >= _fronts[b].Count ? a : b;
        var shorter = longer == a ? b : a;
        foreach (var vertex in _fronts[shorter])
        {
            _fronts[longer].Enqueue(vertex);
        }

        _met.Join(a, b);
        _fronts[_met.Find(a)] = _fronts[longer];
        _growing--;
    }
}

using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// Finds the vertices that hold a graph together, in one depth-first search (Hopcroft and Tarjan). Every edge that is
/// not in the search tree joins a vertex to one of its ancestors. So a subtree hangs on its parent alone exactly when
/// no edge leads from it to a vertex that was visited before that parent.
/// </summary>
internal sealed class DepthFirstForest
{
    public const int NoParent = -1;

    private readonly Incidence _graph;
    private readonly List<int> _order;
    private readonly int[] _parent;
    private readonly int[] _root;
    private readonly int[] _neighborsTried;

    // The count of vertices visited so far, so 0 means not yet visited.
    private readonly int[] _visitedAt;

    // The earliest visit that an edge from the vertex's subtree leads to.
    private readonly int[] _reachesBackTo;

    public DepthFirstForest(Incidence graph)
    {
        _graph = graph;
        _order = new List<int>(graph.VertexCount);
        _parent = new int[graph.VertexCount];
        _root = new int[graph.VertexCount];
        _neighborsTried = new int[graph.VertexCount];
        _visitedAt = new int[graph.VertexCount];
        _reachesBackTo = new int[graph.VertexCount];
        for (var vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            if (_visitedAt[vertex] == 0)
            {
                Search(vertex);
            }
        }
    }

    /// <summary>Every vertex, each after its parent.</summary>
    public IReadOnlyList<int> Order => _order;

    public int ParentOf(int vertex) => _parent[vertex];

    /// <summary>The lowest vertex that this one is connected to.</summary>
    public int RootOf(int vertex) => _root[vertex];

    /// <summary>Whether every route out of the vertex's subtree passes through its parent.</summary>
    public bool HangsOnParent(int vertex) =>
        _parent[vertex] != NoParent && _reachesBackTo[vertex] >= _visitedAt[_parent[vertex]];

    /// <summary>For each vertex, whether its loss would part two others.</summary>
    public bool[] FindCutVertices()
    {
        var isCut = new bool[_graph.VertexCount];
        var hasChild = new bool[_graph.VertexCount];
        foreach (var vertex in _order.Where(HangsOnParent))
        {
            // A root has nothing above it, so it takes two subtrees to have something to part.
            var parent = _parent[vertex];
            isCut[parent] = _parent[parent] != NoParent || hasChild[parent];
            hasChild[parent] = true;
        }

        return isCut;
    }

    // The parents serve as the stack, as a chain of routers may be longer than the call stack is deep.
    [MethodImpl(Jit.Hot)]
    private void Search(int root)
    {
        Visit(root, NoParent, root);
        var vertex = root;
        while (vertex != NoParent)
        {
            var neighbors = _graph.Neighbors(vertex);
            if (_neighborsTried[vertex] == neighbors.Length)
            {
                vertex = Leave(vertex);
                continue;
            }

            var neighbor = neighbors[_neighborsTried[vertex]++];
            if (_visitedAt[neighbor] == 0)
            {
                Visit(neighbor, vertex, root);
                vertex = neighbor;
            }
            else
            {
                _reachesBackTo[vertex] = Math.Min(_reachesBackTo[vertex], _visitedAt[neighbor]);
            }
        }
    }

    private void Visit(int vertex, int parent, int root)
    {
        _order.Add(vertex);
        _parent[vertex] = parent;
        _root[vertex] = root;
        _visitedAt[vertex] = _order.Count;
        _reachesBackTo[vertex] = _order.Count;
    }

    /// <summary>Returns the parent.</summary>
    private int Leave(int vertex)
    {
        var parent = _parent[vertex];
        if (parent != NoParent)
        {
            _reachesBackTo[parent] = Math.Min(_reachesBackTo[parent], _reachesBackTo[vertex]);
        }

        return parent;
    }
}

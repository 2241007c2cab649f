using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>
/// The arcs that some routes rest on: those of every shortest way that the calculation looked at. The loss of any other
/// arc leaves these routes as they are.
/// </summary>
internal sealed class RouteBasis
{
    private readonly HashSet<(int Area, int From, int To)> _followed = [];
    private readonly Stack<int> _pending = new();

    public HashSet<Arc> Arcs { get; } = [];

    public void Clear()
    {
        _followed.Clear();
        Arcs.Clear();
    }

    public void Note(Arc[] arcs)
    {
        foreach (var arc in arcs)
        {
            Arcs.Add(arc);
        }
    }

    /// <summary>They decide whether it is still a border router, and which summaries it uses.</summary>
    public void NoteBackboneLinksOf(OspfRouter router)
    {
        var (area, vertex) = router.Areas[0];
        foreach (var arc in area.IsBackbone ? area.Leaving[vertex] : [])
        {
            Arcs.Add(arc);
            Note(area.IsLan(arc.To) ? area.Leaving[arc.To] : []);
        }
    }

    [MethodImpl(Jit.Hot)]
    public void NoteWay(AreaPaths paths, int from, int to)
    {
        var tree = paths.TreeTo(to);
        _pending.Push(from);
        while (_pending.Count > 0)
        {
            var vertex = _pending.Pop();
            if (!_followed.Add((paths.Area.Index, vertex, to)))
            {
                continue;
            }

            foreach (var arc in paths.Area.Leaving[vertex])
            {
                if (tree.Uses(arc))
                {
                    Arcs.Add(arc);
                    _pending.Push(arc.To);
                }
            }
        }
    }
}

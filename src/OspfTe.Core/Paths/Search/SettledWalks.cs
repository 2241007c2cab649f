using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>
/// The walks that a search has gone on from, kept to drop later ones that can do no better. Walks reach a place in
/// order of cost, so a later one is of use only if it has more left of some limit, label or watched vertex.
/// </summary>
internal sealed class SettledWalks(PathGraph graph)
{
    private const int None = 0;

    // The walks at each place form a chain, from the latest. Entries are counted from 1.
    private readonly int[] _latestAt = new int[graph.VertexCount + (graph.HasMatrices ? graph.Edges.Length : 0)];
    private readonly List<Entry> _entries = [default];

    /// <summary>How many times two walks have been compared.</summary>
    public long Comparisons { get; private set; }

    /// <summary>Whether any walk has gone on from the place that an edge leads to.</summary>
    public bool HasAnyAfter(in Edge edge) => _latestAt[PlaceAfter(edge)] != None;

    /// <summary>Whether an earlier walk at the same place has used no more of anything.</summary>
    [MethodImpl(Jit.Hot)]
    public bool HasAsGoodAs(Walk walk)
    {
        for (var at = _latestAt[PlaceOf(walk)]; at != None; at = _entries[at].Earlier)
        {
            Comparisons++;
            if (UsesNoMore(_entries[at].Walk, walk))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Jit.Hot)]
    public void Add(Walk walk)
    {
        // The chain leaves out the walks at its head that the new one makes needless.
        var place = PlaceOf(walk);
        var earlier = _latestAt[place];
        while (earlier != None && UsesNoMore(walk, _entries[earlier].Walk))
        {
            earlier = _entries[earlier].Earlier;
        }

        _latestAt[place] = _entries.Count;
        _entries.Add(new Entry(walk, place, earlier));
    }

    [MethodImpl(Jit.Hot)]
    public void Clear()
    {
        foreach (var entry in _entries)
        {
            _latestAt[entry.Place] = None;
        }

        _entries.RemoveRange(1, _entries.Count - 1);
        Comparisons = 0;
    }

    private static bool UsesNoMore(Walk a, Walk b) => a.Leg == b.Leg && a.Stage == b.Stage && a.Use.IsWithin(b.Use);

    private int PlaceOf(Walk walk) => walk.Before is null ? walk.Vertex : PlaceAfter(walk.Edge);

    // At a node with a matrix, where a walk can go next depends on the edge that it came in by.
    private int PlaceAfter(in Edge edge) => graph.HasMatrix(edge.To) ? graph.VertexCount + edge.Index : edge.To;

    private readonly record struct Entry(Walk Walk, int Place, int Earlier);
}

namespace OspfTe.Paths;

/// <summary>
/// The walks that a search has gone on from, kept to drop later ones that can do no better. Walks reach a place in
/// order of cost, so a later one is of use only if it has more left of some limit, label or watched vertex.
/// </summary>
internal sealed class SettledWalks(PathGraph graph)
{
    private readonly Dictionary<int, List<Walk>> _byPlace = [];

    /// <summary>How many times two walks have been compared.</summary>
    public long Comparisons { get; private set; }

    /// <summary>Whether an earlier walk at the same place has used no more of anything.</summary>
    public bool HasAsGoodAs(Walk walk)
    {
        if (!_byPlace.TryGetValue(PlaceOf(walk), out var rivals))
        {
            return false;
        }

        foreach (var rival in rivals)
        {
            Comparisons++;
            if (UsesNoMore(rival, walk))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds the walk, unless an earlier one is as good.</summary>
    public bool TryAdd(Walk walk)
    {
        if (HasAsGoodAs(walk))
        {
            return false;
        }

        var place = PlaceOf(walk);
        if (_byPlace.TryGetValue(place, out var rivals))
        {
            rivals.RemoveAll(rival => UsesNoMore(walk, rival));
            rivals.Add(walk);
        }
        else
        {
            _byPlace[place] = [walk];
        }

        return true;
    }

    public void Clear()
    {
        _byPlace.Clear();
        Comparisons = 0;
    }

    private static bool UsesNoMore(Walk a, Walk b)
    {
        for (var limit = 0; limit < a.Used.Length; limit++)
        {
            if (a.Used[limit] > b.Used[limit])
            {
                return false;
            }
        }

        return a.Leg == b.Leg
            && (a.Labels == b.Labels || (a.Labels & b.Labels) == b.Labels)
            && (a.Passed.IsZero || (a.Passed & b.Passed) == a.Passed);
    }

    // At a node with a matrix, where a walk can go next depends on the edge that it came in by.
    private int PlaceOf(Walk walk) =>
        walk.Before is not null && graph.HasMatrix(walk.Vertex) ? graph.VertexCount + walk.Edge.Index : walk.Vertex;
}

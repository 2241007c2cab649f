using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// Searches all the planes of one switching layer, again and again, each time keeping off other edges. The two paths
/// of a pair carry the same traffic, so they share a layer, but each may lie in another database.
/// </summary>
internal sealed class LayerSearch
{
    private readonly Dictionary<PathQuery, PathSearch> _searches;

    public LayerSearch(List<PathQuery> queries, TeDisjointness disjointBy)
    {
        Queries = queries;
        Risks = new EdgeRisks(queries[0].Ends, disjointBy);
        _searches = queries.ToDictionary(query => query, query => new PathSearch(query));
        Shortest = Best(_ => false);
    }

    public List<PathQuery> Queries { get; }
    public EdgeRisks Risks { get; }

    /// <summary>The best path of all, or null if there is none.</summary>
    public FoundPath? Shortest { get; }

    /// <inheritdoc cref="PathSearch.Work"/>
    public long Work => _searches.Values.Sum(search => search.Work);

    public FoundPath? BestWithout(HashSet<Risk> risks) => Best(edge => Risks.HasAny(edge, risks));

    public FoundPath? BestOver(HashSet<Topology.Wire> wires) => Best(edge => !wires.Contains(edge.Link.Wire));

    /// <summary>The risks that no path can avoid, from the start of the path. There must be a path.</summary>
    public IEnumerable<Risk> Unavoidable()
    {
        // A detour round one risk also proves that every other risk which is not on it can be avoided.
        var inOrder = Risks.Along(Shortest!.Walk);
        var suspects = new HashSet<Risk>(inOrder);
        foreach (var risk in inOrder.Where(suspects.Contains))
        {
            if (BestWithout([risk]) is { } detour)
            {
                suspects.IntersectWith(Risks.Along(detour.Walk));
            }
            else
            {
                yield return risk;
            }
        }
    }

    private FoundPath? Best(Func<Edge, bool> isBarred) =>
        FoundPath.BestOf(Queries, query => _searches[query].Best(isBarred));
}

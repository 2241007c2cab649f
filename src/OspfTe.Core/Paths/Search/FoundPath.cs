using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>A whole path, and the query that found it.</summary>
internal sealed record FoundPath(PathQuery Query, Walk Walk)
{
    public PathCost Cost => Walk.Cost;

    /// <summary>The best path in any plane, or null. Of equal ones, that in the first plane wins.</summary>
    public static FoundPath? BestOf(List<PathQuery> planes, Func<PathQuery, Walk?> search)
    {
        FoundPath? best = null;
        foreach (var query in planes)
        {
            if (search(query) is { } walk && (best is null || walk.Cost.IsBelow(best.Cost)))
            {
                best = new FoundPath(query, walk);
            }
        }

        return best;
    }

    /// <summary>The lowest label that is left at its end. Null if neither its ports nor the request name any.</summary>
    public Label? LowestLabel()
    {
        if (Query.Admission.Labels is not { Space.HasLabels: true } labels)
        {
            return null;
        }

        // The search tried every label in the plane, some of them on grids that no port of this path uses.
        var own = new HashSet<(LabelFamily, long, int, string?)>(OwnLabels().Select(label => label.Identity));
        var left = labels.Space.In(Walk.Use.Labels).OrderByDescending(label => own.Contains(label.Identity));
        return own.Count == 0 ? null : left.First();
    }

    private List<Label> OwnLabels()
    {
        var ports = Walk.Edges().SelectMany(edge => new[] { edge.Link, edge.Arrival }).OfType<TeLink>();
        return new LabelCandidates([.. ports], Query.Ends.Plane.Layer).For(Query.Admission.Constraints);
    }
}

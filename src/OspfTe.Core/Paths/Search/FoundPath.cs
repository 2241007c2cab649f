using System.Numerics;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>A whole path, and the query that found it.</summary>
internal sealed record FoundPath(PathQuery Query, Walk Walk)
{
    public PathCost Cost => Walk.Cost;

    /// <summary>The turns that it makes, those at its add and drop ports too.</summary>
    public IEnumerable<Turn> Turns => Walk.Steps().Skip(1).SelectMany(step => Query.TurnsOf(step.Before!, step.Edge));

    /// <summary>The ports that it enters and leaves routers by, in each direction that it uses.</summary>
    public IEnumerable<PortDirection> Ports
    {
        get
        {
            var ofLinks = Walk.Edges().SelectMany(Query.Admission.DirectionsOf).SelectMany(Query.Graph.Ports.UsedBy);
            return ofLinks.Concat(Turns.SelectMany(Query.Admission.DirectionsOf).SelectMany(turn => turn.AddDropPorts));
        }
    }

    /// <summary>What the routers advertise of those ports.</summary>
    public List<TeLink> PortLinks => [.. Ports.Select(use => use.Port.Link).OfType<TeLink>().Distinct()];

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

    /// <summary>The lowest label that is left from end to end. Null if neither its ports nor the request name any.</summary>
    public Label? LowestLabel()
    {
        if (Query.Admission.Labels is not { Space.HasLabels: true } labels)
        {
            return null;
        }

        return LowestOwnLabel(labels);
    }

    /// <summary>Whether the path has room as the links are loaded now, with this label or else with any.</summary>
    public bool HasRoom(Label? label)
    {
        if (!Array.TrueForAll(Walk.Edges(), Query.Admits))
        {
            return false;
        }

        if (Query.Admission.Labels is not { } labels)
        {
            return true;
        }

        return labels.Space.In(LabelsLeft()).Any(left => label is null || left == label);
    }

    // The search tried every label in the plane, some of them on grids that no port of this path uses.
    private Label? LowestOwnLabel(PlaneLabels labels)
    {
        var own = new HashSet<(LabelFamily, long, int, string?)>(OwnLabels().Select(label => label.Identity));
        var left = labels.Space.In(LabelsLeft()).OrderByDescending(label => own.Contains(label.Identity));
        return own.Count == 0 ? null : left.First();
    }

    private BigInteger LabelsLeft() =>
        Walk.Steps()
            .Skip(1)
            .Aggregate(LabelSpace.All, (left, step) => left & Query.LabelsOnStep(step.Before!, step.Edge));

    private List<Label> OwnLabels() =>
        new LabelCandidates(PortLinks, Query.Ends.Plane.Layer).For(Query.Admission.Constraints);
}

using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>The changes between two states of one link.</summary>
internal static class LinkComparison
{
    public static TeChange Added(TeLink link) =>
        new(TeChangeKind.Added, link.From, link) { Time = TimeOf(link), Reason = link.DownReason };

    public static TeChange Removed(TeLink link) =>
        new(TeChangeKind.Removed, link.From, link) { Reason = link.DownReason };

    /// <summary>
    /// Whether both are one LSA with the same content. This needs no decoding, and is true of most links.
    /// </summary>
    public static bool HaveSameBytes(TeLink a, TeLink b) =>
        a.IsAsAdvertised
        && b.IsAsAdvertised
        && a.OnlyLsa is { } first
        && b.OnlyLsa is { } second
        && first.Format == second.Format
        && first.Body.SequenceEqual(second.Body);

    public static void AddChanges(TeLink before, TeLink after, List<TeChange> changes)
    {
        if (HasAdjacencyChanged(before, after))
        {
            changes.Add(Changed(before, after, nameof(TeLink.Adjacency), before.Adjacency, after.Adjacency));
        }

        if (before.IsTe != after.IsTe)
        {
            changes.Add(Changed(before, after, nameof(TeLink.IsTe), before.IsTe, after.IsTe));
        }

        foreach (var field in ChangedFields(before, after))
        {
            changes.Add(Changed(before, after, field.Name, ValueOf(before, field), ValueOf(after, field)));
        }
    }

    public static IEnumerable<TeField> ChangedFields(TeLink before, TeLink after)
    {
        if (before.IsTe != after.IsTe || HaveSameBytes(before, after))
        {
            var isSameCost = before.MatchedIgpMetric == after.MatchedIgpMetric;
            return isSameCost || !ValueComparison.Differs(TeField.IgpMetric, before, after) ? [] : [TeField.IgpMetric];
        }

        var fields = ValueComparison.Differences(before, after);
        return LinkMatching.IsPlannedAsDirect(before, after)
            ? fields.Where(field => field != TeField.Neighbor)
            : fields;
    }

    // Going down is always a change. Going from Down to Unknown is none, as the later input just lacks Router-LSAs.
    private static bool HasAdjacencyChanged(TeLink before, TeLink after)
    {
        if (after.Adjacency == TeAdjacency.Down)
        {
            return before.Adjacency != TeAdjacency.Down;
        }

        return before.Adjacency == TeAdjacency.Down && (after.Adjacency == TeAdjacency.Up || after.IsBuilt);
    }

    private static TeChange Changed(TeLink old, TeLink link, string property, object? before, object? after) =>
        new(TeChangeKind.Changed, link.From, link)
        {
            LinkBefore = old,
            Property = property,
            Before = before,
            After = after,
            Reason = after is TeAdjacency.Down ? link.DownReason : null,
            Time = TimeOf(link),
        };

    private static DateTime? TimeOf(TeLink link) => link.Lsa.Max(lsa => lsa.Time);

    private static object? ValueOf(TeLink link, TeField field)
    {
        var value = link.Get(field);
        return ValueReader.IsBlank(value) ? null : value;
    }
}

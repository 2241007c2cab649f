using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>The changes in a router's own properties, such as its TE router address.</summary>
internal static class NodeComparison
{
    /// <summary>One of the nodes may be null.</summary>
    public static void AddChanges(TeNode? before, TeNode? after, IEnumerable<TeField> fields, List<TeChange> changes)
    {
        foreach (var field in fields)
        {
            var old = ValueOf(before, field);
            var now = ValueOf(after, field);
            if (!Differs(field, before, after) || IsLeftOpen(before, old) || IsLeftOpen(after, now))
            {
                continue;
            }

            changes.Add(
                new TeChange(KindOf(before, after), (after ?? before)!)
                {
                    Property = field.Name,
                    Before = old,
                    After = now,
                    Time = after?.Lsa.Where(lsa => lsa.Content.Node.Has(field)).Max(lsa => lsa.Time),
                }
            );
        }
    }

    private static bool Differs(TeField field, TeNode? before, TeNode? after)
    {
        if (field == TeField.ConnectivityMatrix && before is not null && after is not null)
        {
            return MatrixComparison.MatricesDiffer(before, after);
        }

        return !ValueComparison.AreEqual(field, ValueOf(before, field), ValueOf(after, field));
    }

    // An empty cell in a plan states nothing.
    private static bool IsLeftOpen(TeNode? node, object? value) =>
        value is null
        && node is { Lsa.Count: > 0 }
        && node.Lsa.All(lsa => lsa.Origin.StandIn?.Source == StandInSource.Plan);

    private static TeChangeKind KindOf(TeNode? before, TeNode? after)
    {
        if (before is null)
        {
            return TeChangeKind.Added;
        }

        return after is null ? TeChangeKind.Removed : TeChangeKind.Changed;
    }

    private static object? ValueOf(TeNode? node, TeField field)
    {
        if (field != TeField.RouterAddress)
        {
            return node?.Values[field];
        }

        return node?.RouterAddress switch
        {
            null or [] => null,
            [var only] => only,
            var several => several,
        };
    }
}

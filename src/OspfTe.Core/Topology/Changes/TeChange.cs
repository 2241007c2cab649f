using System.Collections;
using OspfTe.Lsa;

namespace OspfTe.Topology;

public enum TeChangeKind
{
    Added,
    Removed,
    Changed,
}

/// <summary>A link that came or went, or one property of a link or router that differs.</summary>
public sealed class TeChange
{
    internal TeChange(
        TeChangeKind change,
        TeNode node,
        TeLink? link,
        TeField? field = null,
        object? before = null,
        object? after = null
    ) => (Change, Node, Link, Field, Before, After) = (change, node, link, field, before, after);

    public TeChangeKind Change { get; }
    public string? Area => Node.Area;
    public string AdvertisingRouter => Node.AdvertisingRouter;
    public string? Neighbor => Link?.Neighbor ?? Link?.RemoteAsbr;

    /// <summary>Tells parallel links apart.</summary>
    public string? LocalAddress => Link?.LocalAddress.FirstOrDefault();

    /// <summary>Null where a whole link was added or removed.</summary>
    public string? Property => Field?.Name;

    /// <summary>The value as the property has it; null where it was absent.</summary>
    public object? Before { get; }
    public object? After { get; }

    /// <summary>When it was captured, in UTC.</summary>
    public DateTime? Time { get; internal set; }

    /// <summary>The link as it is now, or as it last was.</summary>
    public TeLink? Link { get; }

    internal TeNode Node { get; }
    internal TeField? Field { get; }

    public override string ToString() =>
        $"{Change} {Link?.ToString() ?? AdvertisingRouter}{(Field is null ? "" : $": {Field} {Show(isAfter: false)} -> {Show(isAfter: true)}")}";

    /// <summary>One side with units. Of two lists, only the part that differs.</summary>
    internal string Show(bool isAfter)
    {
        var (value, other) = isAfter ? (After, Before) : (Before, After);
        if (Field is null || value is null)
        {
            return Field is null ? "" : "(none)";
        }

        if (
            value is TeList<double> { Count: Priorities.Count } own
            && other is TeList<double> { Count: Priorities.Count } others
        )
        {
            var differing = Enumerable
                .Range(0, Priorities.Count)
                .Where(priority => !own[priority].Equals(others[priority]))
                .ToList();
            return differing.Count == Priorities.Count
                ? Field.Show(value)
                : string.Join(
                    ", ",
                    differing.GroupBy(
                        priority => own[priority],
                        (bits, at) => $"{Units.Bandwidth(bits)} at priority {string.Join(",", at)}"
                    )
                );
        }

        return
            value is TeList<AvailabilityLevel> levels
            && other is IList was
            && levels.Where(level => !was.Contains(level)).ToTeList() is { Count: > 0 } changed
            ? Field.Show(changed)
            : Field.Show(value);
    }
}

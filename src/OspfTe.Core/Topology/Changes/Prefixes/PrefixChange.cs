using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>A prefix that came or went.</summary>
/// <param name="Kind">Added or Removed.</param>
/// <param name="Route">Its first or last advertisement.</param>
/// <param name="Time">Null in a comparison of two states.</param>
internal sealed record PrefixChange(TeChangeKind Kind, AdvertisedRoute Route, DateTime? Time = null)
{
    /// <summary>Whether it is a timeline's first sight of the prefix, which may be long after it really came.</summary>
    public bool IsFirstSight { get; init; }

    /// <summary>Leaves out each summary that only repeats a change in the area that its prefix comes from.</summary>
    public static IEnumerable<PrefixChange> WithoutEchoes(List<PrefixChange> changes)
    {
        var summaries = changes.Where(change => change.Route.Kind == PrefixKind.SummaryPrefix);

        // A range covers longer prefixes. A default route covers all of them, and follows from none.
        var lengths = summaries
            .Select(change => change.Route.Prefix.Length)
            .Where(length => length > 0)
            .Distinct()
            .ToList();
        var causes = (
            from change in changes
            where change.Route.Kind == PrefixKind.Prefix
            from length in lengths
            where length <= change.Route.Prefix.Length
            select (Key: change.KeyFor(change.Route.Prefix.Shortened(length)), Change: change)
        ).ToLookup(cause => cause.Key, cause => cause.Change);
        return changes.Where(change =>
            change.Route.Kind != PrefixKind.SummaryPrefix
            || !causes[change.KeyFor(change.Route.Prefix)].Any(change.Follows)
        );
    }

    public TeChange ToChange(NodeContext context)
    {
        var change = Route.ToChange(Kind, context);
        change.Time = Time;
        return change;
    }

    private (string Process, TeChangeKind Kind, IpPrefix Prefix) KeyFor(IpPrefix prefix) =>
        (Route.Origin.Database.Process, Kind, prefix);

    // A capture of several areas may show the summary before its cause.
    private bool Follows(PrefixChange cause) =>
        cause.Route.Origin.Database != Route.Origin.Database && (IsFirstSight || ChangeLog.AreClose(cause.Time, Time));
}

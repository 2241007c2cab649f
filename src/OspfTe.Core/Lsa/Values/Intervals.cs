namespace OspfTe.Lsa;

/// <summary>The whole numbers from <c>First</c> to <c>Last</c>, both included.</summary>
internal readonly record struct Interval(long First, long Last)
{
    public long Count => Last - First + 1;

    public IEnumerable<long> Members
    {
        get
        {
            for (var member = First; member <= Last; member++)
            {
                yield return member;
            }
        }
    }
}

internal static class Intervals
{
    /// <summary>Sorted, with those that overlap or touch made one.</summary>
    public static List<Interval> Merge(IEnumerable<Interval> intervals)
    {
        var merged = new List<Interval>();
        foreach (var next in intervals.OrderBy(interval => interval.First))
        {
            if (merged is [.., var last] && next.First <= last.Last + 1)
            {
                merged[merged.Count - 1] = new Interval(last.First, Math.Max(last.Last, next.Last));
            }
            else
            {
                merged.Add(next);
            }
        }

        return merged;
    }

    public static List<Interval> Subtract(List<Interval> from, List<Interval> holes)
    {
        var rest = from;
        foreach (var hole in holes)
        {
            rest = [.. rest.SelectMany(part => Outside(part, hole))];
        }

        return rest;
    }

    private static IEnumerable<Interval> Outside(Interval part, Interval hole)
    {
        var below = new Interval(part.First, Math.Min(part.Last, hole.First - 1));
        var above = new Interval(Math.Max(part.First, hole.Last + 1), part.Last);
        return new[] { below, above }.Where(side => side.Count > 0);
    }
}

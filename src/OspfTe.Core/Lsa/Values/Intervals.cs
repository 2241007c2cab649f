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
            if (merged.Count > 0 && merged[merged.Count - 1] is var last && next.First <= last.Last + 1)
            {
                merged[merged.Count - 1] = last with { Last = Math.Max(last.Last, next.Last) };
            }
            else
            {
                merged.Add(next);
            }
        }

        return merged;
    }

    public static List<Interval> Subtract(List<Interval> from, List<Interval> holes) =>
        holes.Aggregate(from, (rest, hole) =>
            [
                .. rest.SelectMany(part =>
                        new[]
                        {
                            part with
                            {
                                Last = Math.Min(part.Last, hole.First - 1),
                            },
                            part with
                            {
                                First = Math.Max(part.First, hole.Last + 1),
                            },
                        }
                    )
                    .Where(part => part.Count > 0),
            ]
        );
}

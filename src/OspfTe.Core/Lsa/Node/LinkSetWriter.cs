using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Turns ports as operators write them, such as <c>1,3-42</c>, into the shortest link sets. A range has a fixed size
/// and a list grows with its ports, so if k runs become ranges they should be the k longest. Each k is tried. A
/// connection needs a pair for every set of one side with every set of the other, so both sides are chosen together.
/// </summary>
internal static class LinkSetWriter
{
    private const int LongestList = (ushort.MaxValue - 4) / 4;

    /// <summary>The one link set that holds the ports.</summary>
    public static LinkSet Single(object ports)
    {
        var single = Encodings(ports, LinkDirection.Bidirectional).Where(encoding => encoding.Sets.Count == 1);
        if (single.OrderBy(encoding => encoding.Size).FirstOrDefault() is not { } shortest)
        {
            throw new TeValueException(
                "These ports do not fit one link set, which is one range or one list of a single kind of identifier."
            );
        }

        return shortest.Sets[0];
    }

    /// <summary>The shortest pairs that lead from each port of one side to each of the other.</summary>
    public static IEnumerable<Connection> OneWay(string from, string to) =>
        ShortestPairs(Encodings(from, LinkDirection.Input), Encodings(to, LinkDirection.Output));

    public static IEnumerable<Connection> BothWays(string from, string to) =>
        ShortestPairs(Encodings(from, LinkDirection.Bidirectional), Encodings(to, LinkDirection.Bidirectional));

    private static IEnumerable<Connection> ShortestPairs(IEnumerable<Encoding> inputs, IEnumerable<Encoding> outputs)
    {
        var allOutputs = outputs.ToList();
        var choices = from input in inputs from output in allOutputs select new Choice(input, output);
        if (choices.OrderBy(choice => choice.Size).FirstOrDefault() is not { } best)
        {
            throw new TeValueException("One connection names too many separate ports. Write it as several.");
        }

        return from a in best.Input.Sets
            from b in best.Output.Sets
            select new Connection(a, b);
    }

    private static IEnumerable<Encoding> Encodings(object ports, LinkDirection direction)
    {
        var items = ItemsOf(ports);
        var addressLists = items
            .Where(Port.IsAddress)
            .Select(Port.Parse)
            .Distinct()
            .GroupBy(port => port.Format)
            .Select(family => new LinkSet(direction, IsRange: false, [.. family]))
            .ToList();
        var runs = items.Where(item => !Port.IsAddress(item)).Select(ParseRun);
        var longestFirst = Intervals.Merge(runs).OrderByDescending(run => run.Count).ToList();

        // A range is no shorter than a list of two.
        var mostRanges = longestFirst.Count(run => run.Count > 2);
        for (var ranges = 0; ranges <= mostRanges; ranges++)
        {
            var listed = longestFirst.Skip(ranges).ToList();
            if (listed.Sum(run => run.Count) > LongestList)
            {
                continue;
            }

            var sets = longestFirst
                .Take(ranges)
                .OrderBy(run => run.First)
                .Select(run => Range(run, direction))
                .ToList();
            if (listed.Count > 0)
            {
                sets.Add(List(listed, direction));
            }

            yield return new Encoding([.. sets, .. addressLists]);
        }
    }

    private static List<string> ItemsOf(object ports)
    {
        var items = ValueReader
            .Items(ports)
            .Select(item => Regex.Replace(ValueReader.Text(item), @" *(-|\.\.) *", "-"))
            .SelectMany(text => ValueReader.Items(text, ',', ' '))
            .Cast<string>()
            .ToList();
        if (items.Count == 0)
        {
            throw new TeValueException("No port is named. Write ports such as 1,3-42 or 198.51.100.1.");
        }

        return items;
    }

    private static LinkSet Range(Interval run, LinkDirection direction)
    {
        var last = run.Last == uint.MaxValue ? LinkSet.Unbounded : (uint)run.Last;
        return new LinkSet(direction, IsRange: true, [new Port((uint)run.First), new Port(last)]);
    }

    private static LinkSet List(List<Interval> runs, LinkDirection direction)
    {
        var ids = runs.SelectMany(run => run.Members).OrderBy(id => id);
        return new LinkSet(direction, IsRange: false, [.. ids.Select(id => new Port((uint)id))]);
    }

    private static Interval ParseRun(string text)
    {
        var ends = text.Split('-');
        var last = ends[ends.Length - 1];
        var run = new Interval(
            ends[0] == "*" ? 0 : ValueReader.UInt32(ends[0]),
            last == "*" ? uint.MaxValue : ValueReader.UInt32(last)
        );
        if (ends.Length > 2 || run.Count <= 0)
        {
            throw ValueReader.Refuse(text, "a range from a lower to a higher port, such as 3-42");
        }

        return run;
    }

    /// <summary>One way to write the ports of one side.</summary>
    private sealed record Encoding(List<LinkSet> Sets)
    {
        public long Size { get; } = Sets.Sum(set => (long)set.Size);
    }

    private sealed record Choice(Encoding Input, Encoding Output)
    {
        public long Size => (Input.Size * Output.Sets.Count) + (Output.Size * Input.Sets.Count);
    }
}

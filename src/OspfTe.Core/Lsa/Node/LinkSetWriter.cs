using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Turns ports as operators write them, such as <c>1,3-42</c>, into link sets.</summary>
internal static class LinkSetWriter
{
    private const int LongestList = (ushort.MaxValue - 4) / 4;

    /// <summary>The one link set that holds the ports.</summary>
    public static LinkSet Single(object ports) =>
        Encodings(ports, LinkDirection.Bidirectional)
            .Where(sets => sets.Count == 1)
            .Select(sets => sets[0])
            .OrderBy(set => set.Size)
            .FirstOrDefault()
        ?? throw new TeValueException(
            "these ports do not fit one link set, which is one range or one list of a single kind of identifier."
        );

    /// <summary>The shortest pairs that connect each port of one side to each of the other.</summary>
    public static IEnumerable<(LinkSet A, LinkSet B)> Pairs(string from, string to, bool isBidirectional)
    {
        var outputs = Encodings(to, isBidirectional ? LinkDirection.Bidirectional : LinkDirection.Output)
            .Select(Sized)
            .ToList();
        var best = Encodings(from, isBidirectional ? LinkDirection.Bidirectional : LinkDirection.Input)
            .Select(Sized)
            .SelectMany(
                a => outputs,
                (a, b) => (A: a.Sets, B: b.Sets, Size: (a.Size * b.Sets.Count) + (b.Size * a.Sets.Count))
            )
            .OrderBy(choice => choice.Size)
            .FirstOrDefault();
        return best.A?.SelectMany(_ => best.B, (a, b) => (a, b))
            ?? throw new TeValueException("one connection names too many separate ports. Write it as several.");

        static (List<LinkSet> Sets, long Size) Sized(List<LinkSet> sets) => (sets, sets.Sum(set => (long)set.Size));
    }

    /// <summary>The ways to encode the ports: the k longest runs as ranges and the rest in a list, for each useful k.</summary>
    private static IEnumerable<List<LinkSet>> Encodings(object ports, LinkDirection direction)
    {
        var items = ValueReader
            .Items(ports)
            .SelectMany(item =>
                ValueReader.Items(Regex.Replace(ValueReader.Text(item), @" *(-|\.\.) *", "-"), ',', ' ')
            )
            .Cast<string>()
            .ToList();
        if (items.Count == 0)
        {
            throw new TeValueException("no port is named. Write ports such as 1,3-42 or 198.51.100.1.");
        }

        var byIsAddress = items.ToLookup(item => item.IndexOfAny(['.', ':']) >= 0);
        var addressLists = byIsAddress[true]
            .Select(Port.Parse)
            .Distinct()
            .GroupBy(port => port.Format)
            .Select(family => new LinkSet(direction, false, [.. family]))
            .ToList();
        var runs = Intervals.Merge(byIsAddress[false].Select(ParseRun)).OrderByDescending(run => run.Count).ToList();
        for (var ranges = 0; ranges <= runs.Count(run => run.Count > 2); ranges++)
        {
            if (runs.Skip(ranges).Sum(run => run.Count) > LongestList)
            {
                continue;
            }

            Port[] listed =
            [
                .. runs.Skip(ranges).SelectMany(run => run.Members).OrderBy(id => id).Select(id => new Port((uint)id)),
            ];
            yield return
            [
                .. runs.Take(ranges)
                    .OrderBy(run => run.First)
                    .Select(run => new LinkSet(
                        direction,
                        true,
                        [new((uint)run.First), new(run.Last == uint.MaxValue ? 0 : (uint)run.Last)]
                    )),
                .. listed.Length > 0 ? [new LinkSet(direction, false, listed)] : (LinkSet[])[],
                .. addressLists,
            ];
        }
    }

    private static Interval ParseRun(string text)
    {
        var ends = text.Split('-');
        var last = ends[ends.Length - 1];
        var run = new Interval(
            ends[0] == "*" ? 0 : ValueReader.UInt32(ends[0]),
            last == "*" ? uint.MaxValue : ValueReader.UInt32(last)
        );
        return ends.Length <= 2 && run.Count > 0
            ? run
            : throw ValueReader.Refuse(text, "a range from a lower to a higher port, such as 3-42");
    }
}

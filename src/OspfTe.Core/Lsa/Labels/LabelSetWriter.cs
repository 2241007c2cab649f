using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Turns labels as operators write them into the shortest of list, range and bitmap.</summary>
internal static class LabelSetWriter
{
    public static List<LabelRun> Parse(object? labels) =>
        [
            .. ValueReader
                .Items(labels)
                .Select(item => Regex.Replace(ValueReader.Text(item), @" +(?=[A-Za-z/]|\.\.)|(?<=/|\.\.) +", ""))
                .SelectMany(item => ValueReader.Items(item, ',', ' '))
                .Select(item => ParseRun((string)item)),
        ];

    public static byte[] Write(List<LabelRun> runs, int? spacing, bool isExclusive, List<LabelRun>? except = null)
    {
        var ends = runs.Concat(except ?? []).SelectMany(run => new[] { run.First, run.Last }).OfType<Label>().ToList();

        // The exceptions have no say in the grid, or one could add labels by making it finer.
        var grid = CommonGrid(
            ends,
            spacing
                ?? (
                    except is { Count: > 0 }
                        ? CommonGrid(
                            [.. runs.SelectMany(run => new[] { run.First, run.Last }).OfType<Label>()],
                            null
                        ).Step
                        : null
                )
        );
        var writer = new WireWriter();
        var exclusion = isExclusive ? 1 : 0;
        if (runs.Concat(except ?? []).Any(run => run.Count is null))
        {
            return runs is [var open] && except is not { Count: > 0 }
                ? WriteRange(writer, exclusion, grid.Size, OnGrid(open.First), OnGrid(open.Last))
                : throw new TeValueException("a range that is open at one end must be the only item.");
        }

        if (ends.Any(end => end.Width != ends[0].Width))
        {
            return runs.All(run => run.Count == 1) && except is not { Count: > 0 }
                ? WriteList(writer, exclusion, grid.Size, runs.Count, runs.Select(run => run.First!.Value))
                : throw new TeValueException("slots of different widths can only be listed one by one.");
        }

        var spans = Intervals.Subtract(Spans(runs), Spans(except ?? []));
        var (count, reach) = (
            spans.Sum(span => span.Count),
            spans.Count == 0 ? 0 : spans[spans.Count - 1].Last - spans[0].First + 1
        );
        if (spans.Count == 1 && count > 2)
        {
            return WriteRange(writer, exclusion, grid.Size, grid.AtIndex(spans[0].First), grid.AtIndex(spans[0].Last));
        }

        var indexes = spans.SelectMany(span => span.Members);
        if (
            isExclusive
            || reach > LabelSet.MaxCount
            || count * grid.Size <= grid.Size + LabelSet.BitmapSize((int)reach)
        )
        {
            return WriteList(writer, exclusion, grid.Size, count, indexes.Select(grid.AtIndex));
        }

        var bits = Bitmap(indexes, spans[0].First, (int)reach);
        grid.AtIndex(spans[0].First).Write(Header(writer, LabelSet.Bitmap, (int)reach, grid.Size + bits.Length));
        return writer.Bytes(bits).ToArray();

        Label? OnGrid(Label? label) => label is { } known ? known with { Step = grid.Step } : null;

        List<Interval> Spans(List<LabelRun> given) =>
            Intervals.Merge(
                given.Select(run => new Interval(OnGrid(run.First)!.Value.Index, OnGrid(run.Last)!.Value.Index))
            );
    }

    public static byte[] Bitmap(IEnumerable<long> indexes, long first, int positions)
    {
        var bits = new byte[LabelSet.BitmapSize(positions)];
        foreach (var position in indexes.Select(index => (int)(index - first)))
        {
            bits[position / 8] |= (byte)(0x80 >> (position % 8));
        }

        return bits;
    }

    private static LabelRun ParseRun(string text)
    {
        var ends = text.Split(["..", "-"], StringSplitOptions.None)
            .Select(end => end == "*" ? (Label?)null : Label.Parse(end))
            .ToArray();
        var run = new LabelRun(ends[0], ends[ends.Length - 1]);
        return
            ends.Length > 2
            || run.Count == 0
            || (
                run.First is { } first
                && run.Last is { } last
                && (first.Family, first.Width) != (last.Family, last.Width)
            )
            ? throw ValueReader.Refuse(
                text,
                "a range from a lower to a higher label of one kind, such as 192.0THz..195.9THz"
            )
            : run;
    }

    /// <summary>A label on the grid that all share. With no spacing given, that is the widest grid on which all lie.</summary>
    private static Label CommonGrid(List<Label> labels, int? spacing)
    {
        if (labels.Count == 0)
        {
            return new Label(LabelFamily.Number, 0, 1);
        }

        if (labels.Exists(label => label.Family != labels[0].Family))
        {
            throw new TeValueException(
                $"{labels[0]} and {labels.Find(label => label.Family != labels[0].Family)} are different kinds of label. Give each its unit, and write decimals with a point."
            );
        }

        var steps = labels[0].Family == LabelFamily.Dwdm ? Label.FixedGridSpacings : [labels[0].Step];
        var step = spacing
            ?? steps.First(candidate => labels.TrueForAll(label => (label with { Step = candidate }).IsOnGrid));
        return !steps.Contains(step)
                ? throw new TeValueException(
                    $"the spacing does not go with {labels[0]}. 6.25GHz is for slots with a width, as in 193.1THz/50GHz, and 20nm for wavelengths."
                )
            : labels.FindIndex(label => !(label with { Step = step }).IsOnGrid) is >= 0 and var off
                ? throw new TeValueException(
                    $"{labels[off]} is not on the {Label.Gigahertz(step)} grid, which passes through 193.1THz."
                )
            : labels[0] with { Step = step };
    }

    private static WireWriter Header(WireWriter writer, int action, int count, int bodyLength) =>
        writer.UInt16((action << 12) | count).UInt16(4 + bodyLength);

    private static byte[] WriteRange(WireWriter writer, int exclusion, int size, params Label?[] ends)
    {
        Header(writer, LabelSet.InclusiveRange + exclusion, 2, 2 * size);
        foreach (var end in ends)
        {
            end?.Write(writer);
            writer.Zeros(end is null ? size : 0);
        }

        return writer.ToArray();
    }

    private static byte[] WriteList(WireWriter writer, int exclusion, int size, long count, IEnumerable<Label> labels)
    {
        if (count > LabelSet.MaxCount)
        {
            throw new TeValueException(
                $"{count} labels are too many for a list, which holds {LabelSet.MaxCount}, and they fit neither one range nor one bitmap."
            );
        }

        Header(writer, LabelSet.InclusiveList + exclusion, (int)count, (int)count * size);
        foreach (var label in labels)
        {
            label.Write(writer);
        }

        return writer.ToArray();
    }
}

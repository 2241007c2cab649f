using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Writes labels as the shortest of list, range and bitmap. All the labels are first put on one grid, where they are
/// whole numbers; the size of each encoding then follows from how many there are and how far they reach.
/// </summary>
internal sealed class LabelSetWriter
{
    // Any label of the common grid. It gives the family, step and size.
    private readonly Label _grid;
    private readonly bool _isExclusive;

    private LabelSetWriter(Label grid, bool isExclusive)
    {
        _grid = grid;
        _isExclusive = isExclusive;
    }

    /// <param name="runs">The labels.</param>
    /// <param name="spacing">Their grid, or null for the widest that has them all.</param>
    /// <param name="isExclusive">Whether the set names what is forbidden.</param>
    public static byte[] Write(List<LabelRun> runs, int? spacing, bool isExclusive) =>
        new LabelSetWriter(CommonGrid(runs, spacing), isExclusive).Write(runs, []);

    /// <summary>An inclusive set of the labels in <paramref name="runs"/> that are not in the exceptions.</summary>
    public static byte[] WriteWithout(List<LabelRun> runs, List<LabelRun> except, int? spacing)
    {
        // The exceptions have no say in the grid, or one could add labels by making it finer.
        var step = spacing ?? CommonGrid(runs, spacing: null).Step;
        return new LabelSetWriter(CommonGrid([.. runs, .. except], step), isExclusive: false).Write(runs, except);
    }

    private static Label CommonGrid(List<LabelRun> runs, int? spacing)
    {
        var labels = runs.SelectMany(run => run.Ends).ToList();
        if (labels.Count == 0)
        {
            return new Label(LabelFamily.Number, 0, 1);
        }

        CheckOneFamily(labels);
        var first = labels[0];
        var steps = first.Family == LabelFamily.Dwdm ? Label.FixedGridSpacings : [first.Step];
        var step = spacing ?? steps.First(candidate => labels.TrueForAll(label => IsOnGrid(label, candidate)));
        if (!steps.Contains(step))
        {
            throw new TeValueException(
                $"The spacing does not go with {first}. "
                    + "6.25GHz is for slots with a width, as in 193.1THz/50GHz, and 20nm is for wavelengths."
            );
        }

        var stray = labels.FindIndex(label => !IsOnGrid(label, step));
        if (stray >= 0)
        {
            throw new TeValueException(
                $"{labels[stray]} is not on the {Label.Gigahertz(step)} grid, which passes through 193.1THz."
            );
        }

        return first with
        {
            Step = step,
        };
    }

    private static void CheckOneFamily(List<Label> labels)
    {
        var other = labels.FindIndex(label => label.Family != labels[0].Family);
        if (other >= 0)
        {
            throw new TeValueException(
                $"{labels[0]} and {labels[other]} are different kinds of label. "
                    + "Give each its unit, and write decimals with a point."
            );
        }
    }

    private static bool IsOnGrid(Label label, int step) => (label with { Step = step }).IsOnGrid;

    private static WireWriter Header(int action, int count, int bodyLength) =>
        new WireWriter().UInt16((action << 12) | count).UInt16(4 + bodyLength);

    private byte[] Write(List<LabelRun> runs, List<LabelRun> except)
    {
        List<LabelRun> all = [.. runs, .. except];
        if (all.Exists(run => run.Count is null))
        {
            if (runs is not [var open] || except.Count > 0)
            {
                throw new TeValueException("A range that is open at one end must be the only item.");
            }

            return WriteRange(OnGrid(open.First), OnGrid(open.Last));
        }

        if (all.SelectMany(run => run.Ends).Any(end => end.Width != _grid.Width))
        {
            if (runs.Exists(run => run.Count != 1) || except.Count > 0)
            {
                throw new TeValueException("Slots of different widths can only be listed one by one.");
            }

            return WriteList(runs.Count, runs.Select(run => run.First!.Value));
        }

        return WriteShortest(Intervals.Subtract(SpansOf(runs), SpansOf(except)));
    }

    private byte[] WriteShortest(List<Interval> spans)
    {
        var count = spans.Sum(span => span.Count);
        if (spans is [var only] && count > 2)
        {
            return WriteRange(_grid.AtIndex(only.First), _grid.AtIndex(only.Last));
        }

        // There is no exclusive bitmap.
        var positions = LabelBitmap.PositionsFor(spans);
        var canBeBitmap = !_isExclusive && positions <= LabelSet.MaxCount;
        if (canBeBitmap && _grid.Size + LabelBitmap.SizeOf((int)positions) < count * _grid.Size)
        {
            return WriteBitmap(spans, (int)positions);
        }

        return WriteList(count, spans.SelectMany(span => span.Members).Select(_grid.AtIndex));
    }

    private byte[] WriteRange(params Label?[] ends)
    {
        var action = _isExclusive ? LabelSet.ExclusiveRange : LabelSet.InclusiveRange;
        var writer = Header(action, count: 2, 2 * _grid.Size);
        foreach (var end in ends)
        {
            if (end is { } label)
            {
                label.Write(writer);
            }
            else
            {
                writer.Zeros(_grid.Size);
            }
        }

        return writer.ToArray();
    }

    private byte[] WriteBitmap(List<Interval> spans, int positions)
    {
        var bits = LabelBitmap.Write(spans);
        var writer = Header(LabelSet.Bitmap, positions, _grid.Size + bits.Length);
        _grid.AtIndex(spans[0].First).Write(writer);
        return writer.Bytes(bits).ToArray();
    }

    private byte[] WriteList(long count, IEnumerable<Label> labels)
    {
        if (count > LabelSet.MaxCount)
        {
            throw new TeValueException(
                $"{count} labels are too many for a list, which holds {LabelSet.MaxCount}, "
                    + "and they fit neither one range nor one bitmap."
            );
        }

        var action = _isExclusive ? LabelSet.ExclusiveList : LabelSet.InclusiveList;
        var writer = Header(action, (int)count, (int)count * _grid.Size);
        foreach (var label in labels)
        {
            label.Write(writer);
        }

        return writer.ToArray();
    }

    private Label? OnGrid(Label? label) => label is { } known ? known with { Step = _grid.Step } : null;

    private List<Interval> SpansOf(List<LabelRun> runs) =>
        Intervals.Merge(
            runs.Select(run => new Interval(OnGrid(run.First)!.Value.Index, OnGrid(run.Last)!.Value.Index))
        );
}

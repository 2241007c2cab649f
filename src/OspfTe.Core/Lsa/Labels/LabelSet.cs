using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>A run of consecutive labels. A null end is unbounded.</summary>
internal readonly record struct LabelRun(Label? First, Label? Last)
{
    /// <summary>Null where the run is unbounded or its ends have nothing in common.</summary>
    public long? Count =>
        (First, Last) is ({ } first, { } last)
        && first.Family == last.Family
        && (first.Family != LabelFamily.Opaque || first == last)
            ? last.Position < first.Position
                ? 0
                : ((last.Position - first.Position) / first.Step) + 1
            : null;

    public bool Contains(Label label)
    {
        if ((First ?? Last) is not { } end)
        {
            return true;
        }

        if (label.Family == LabelFamily.Opaque)
        {
            return label == First || label == Last;
        }

        return label.Family == end.Family
            && (Last ?? end).Family == end.Family
            && label.Width == end.Width
            && (label.Position - end.Position) % end.Step == 0
            && !(label.Position < First?.Position)
            && !(label.Position > Last?.Position);
    }

    public override string ToString() =>
        First is not null && First == Last ? $"{First}" : $"{First?.ToString() ?? "*"}..{Last?.ToString() ?? "*"}";
}

/// <summary>A Label Set field, RFC 7579 section 2.6: action (4 bits), number of labels (12), length with header (16), body.</summary>
internal sealed class LabelSet
{
    public const int InclusiveList = 0,
        ExclusiveList = 1,
        InclusiveRange = 2,
        ExclusiveRange = 3,
        Bitmap = 4;

    /// <summary>The most labels that a list or bitmap can hold, and the longest run that is ever spelt out.</summary>
    public const int MaxCount = 4095;

    private static readonly string[] ActionNames =
    [
        "inclusive list",
        "exclusive list",
        "inclusive range",
        "exclusive range",
        "bitmap",
    ];

    public LabelSet(WireReader reader, bool isLambda)
    {
        var (start, header) = (reader.Offset, reader.ReadUInt32());
        var (action, count, body) = ((int)(header >> 28), (int)(header >> 16) & MaxCount, (int)(header & 0xFFFF) - 4);

        // The size of a label is not sent; it follows from the length.
        var (labels, labelOctets) = action == Bitmap ? (1, body - BitmapSize(count)) : (count, body);
        var problem =
            action > Bitmap ? $"the unknown action {action}"
            : body < 0 || body > reader.Remaining ? $"length {body + 4}, where {reader.Remaining + 4} octets remain"
            : action is InclusiveRange or ExclusiveRange && count != 2 ? $"a range of {count} labels instead of 2"
            : (labels == 0 ? body != 0 : labelOctets <= 0 || labelOctets % (4 * labels) != 0)
                ? $"length {body + 4}, which does not fit {Units.Count(count, "label")}"
            : null;
        if (problem is not null)
        {
            throw reader.Malformed($"holds a label set at offset {start} with {problem}");
        }

        reader.Trace?.Field(
            "Label set",
            $"{ActionNames[action]}, {Units.Count(count, action == Bitmap ? "position" : "label")}"
        );
        IsExclusive = action is ExclusiveList or ExclusiveRange;
        HasNoLabels = count == 0;
        var read = new Label?[labels];
        for (var i = 0; i < labels; i++)
        {
            // In a range a zero label means no bound, RFC 3471 section 3.5.1.
            var size = labelOctets / labels;
            var isUnbounded =
                action is InclusiveRange or ExclusiveRange && reader.Rest.Slice(0, size).SequenceEqual(new byte[size]);
            var label = Label.Read(reader, size, isLambda);
            read[i] = isUnbounded ? null : label;
            reader.Trace?.Field(action == Bitmap ? "Base label" : "Label", read[i]?.ToString() ?? "unbounded");
        }

        Runs = action switch
        {
            Bitmap => ReadBitmap(reader, read[0]!.Value, count),
            InclusiveRange or ExclusiveRange => [new LabelRun(read[0], read[1])],
            _ => Coalesce(read.Select(label => label!.Value)),
        };
    }

    public bool IsExclusive { get; }

    public bool HasNoLabels { get; }

    public LabelRun[] Runs { get; }

    public IEnumerable<Label> Ends => Runs.SelectMany(run => new[] { run.First, run.Last }).OfType<Label>();

    public string? SpacingText =>
        Ends.Where(label => label.Family == LabelFamily.Dwdm)
            .Select(label => Label.Gigahertz(label.Step))
            .FirstOrDefault();

    /// <summary>Each label that is named; a run too long to spell out stays one item.</summary>
    public TeList<string> Names => NamesOf(Runs);

    public static TeList<string> NamesOf(IEnumerable<LabelRun> runs) =>
        runs.SelectMany(run =>
                run.Count <= MaxCount ? Members(run).Select(label => label.ToString()) : [run.ToString()]
            )
            .ToTeList();

    /// <summary>
    /// Labels that stand for all others: if any label passes a group of sets, one of the group's landmarks does.
    /// They are the members of short runs, and the labels around each end.
    /// </summary>
    public static IEnumerable<Label> Landmarks(IEnumerable<LabelRun> runs) =>
        runs.SelectMany(run =>
            new[] { run.First, run.Last }
                .OfType<Label>()
                .SelectMany(end =>
                    end.Family == LabelFamily.Opaque ? [end] : Enumerable.Range(-8, 17).Select(steps => end.Plus(steps))
                )
                .Concat(run.Count <= MaxCount && run.First!.Value.IsLambda ? Members(run) : [])
                .Where(label => label.IsOnGrid)
        );

    /// <summary>In octets: a bitmap is whole words.</summary>
    public static int BitmapSize(int positions) => 4 * ((positions + 31) / 32);

    /// <summary>Position 0 is the top bit of the first word and stands for the base label.</summary>
    public static LabelRun[] ReadBitmap(WireReader reader, Label first, int positions)
    {
        var bits = reader.ReadBytes(BitmapSize(positions)).ToArray();
        var members = new List<Label>();
        for (var position = 0; position < bits.Length * 8; position++)
        {
            if ((bits[position / 8] & (0x80 >> (position % 8))) == 0)
            {
                continue;
            }

            reader.SawReservedBits |= position >= positions;
            if (position < positions && (position == 0 || first.Family != LabelFamily.Opaque))
            {
                members.Add(first.Plus(position));
            }
        }

        var runs = Coalesce(members);
        reader.Trace?.Field("Bitmap", string.Join(" ", runs));
        return runs;
    }

    public bool Allows(Label label) => Array.Exists(Runs, run => run.Contains(label)) != IsExclusive;

    public override string ToString() => string.Join(" ", Runs);

    private static IEnumerable<Label> Members(LabelRun run) =>
        Enumerable.Range(0, (int)run.Count!).Select(steps => run.First!.Value.Plus(steps));

    private static LabelRun[] Coalesce(IEnumerable<Label> labels)
    {
        var runs = new List<LabelRun>();
        foreach (var label in labels)
        {
            if (
                runs.Count > 0
                && runs[runs.Count - 1] is var last
                && label.Family != LabelFamily.Opaque
                && last.Last!.Value.Plus(1) == label
            )
            {
                runs[runs.Count - 1] = last with { Last = label };
            }
            else
            {
                runs.Add(new LabelRun(label, label));
            }
        }

        return [.. runs];
    }
}

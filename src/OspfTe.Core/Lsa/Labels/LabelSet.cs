using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// A Label Set field, RFC 7579 section 2.6: action (4 bits), number of labels (12), length with header (16), body.
/// </summary>
internal sealed class LabelSet
{
    public const int InclusiveList = 0,
        ExclusiveList = 1,
        InclusiveRange = 2,
        ExclusiveRange = 3,
        Bitmap = 4;

    /// <summary>The most labels that a list or bitmap can hold, and the longest run that is ever spelt out.</summary>
    public const int MaxCount = 4095;

    // One step of the widest fixed grid is this many of the finest.
    private const int StepsAroundEnd = 8;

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
        var start = reader.Offset;
        var header = new Header(reader.ReadUInt32());
        if (header.ProblemWith(reader.Remaining) is { } problem)
        {
            throw reader.Malformed($"holds a label set at offset {start} with {problem}");
        }

        reader.Trace?.Field("Label set", header.ToString());
        IsExclusive = header.Action is ExclusiveList or ExclusiveRange;
        HasNoLabels = header.Count == 0;
        Runs = ReadRuns(reader, header, isLambda);
    }

    public bool IsExclusive { get; }

    public bool HasNoLabels { get; }

    public LabelRun[] Runs { get; }

    public IEnumerable<Label> Ends => Runs.SelectMany(run => run.Ends);

    public string? SpacingText =>
        Ends.Where(label => label.Family == LabelFamily.Dwdm)
            .Select(label => Label.Gigahertz(label.Step))
            .FirstOrDefault();

    /// <summary>Each label that is named; a run too long to spell out stays one item.</summary>
    public TeList<string> Names => NamesOf(Runs);

    public static TeList<string> NamesOf(IEnumerable<LabelRun> runs) => runs.SelectMany(NamesOf).ToTeList();

    /// <summary>
    /// Labels that stand for all others: if any label passes a group of sets, one of the group's landmarks does.
    /// They are the members of short runs, and the labels around each end.
    /// </summary>
    public static IEnumerable<Label> Landmarks(IEnumerable<LabelRun> runs) =>
        runs.SelectMany(LandmarksOf).Where(label => label.IsOnGrid);

    public bool Allows(Label label) => Array.Exists(Runs, run => run.Contains(label)) != IsExclusive;

    public override string ToString() => string.Join(" ", Runs);

    private static IEnumerable<string> NamesOf(LabelRun run)
    {
        if (run.Count <= MaxCount)
        {
            return run.Members.Select(label => label.ToString());
        }

        return [run.ToString()];
    }

    private static IEnumerable<Label> LandmarksOf(LabelRun run)
    {
        var aroundEnds = run.Ends.SelectMany(Around);
        return run.Count <= MaxCount ? aroundEnds.Concat(run.Members) : aroundEnds;
    }

    private static IEnumerable<Label> Around(Label end)
    {
        var reach = end.Family == LabelFamily.Opaque ? 0 : StepsAroundEnd;
        return Enumerable.Range(-reach, (2 * reach) + 1).Select(steps => end.Plus(steps));
    }

    private static LabelRun[] ReadRuns(WireReader reader, Header header, bool isLambda)
    {
        if (header.Action == Bitmap)
        {
            var first = Label.Read(reader, header.LabelSize, isLambda);
            reader.Trace?.Field("Base label", first.ToString());
            return LabelBitmap.Read(reader, first, header.Count);
        }

        if (header.IsRange)
        {
            var first = ReadBound(reader, header.LabelSize, isLambda);
            var last = ReadBound(reader, header.LabelSize, isLambda);
            return [new LabelRun(first, last)];
        }

        var labels = new Label[header.Count];
        for (var i = 0; i < labels.Length; i++)
        {
            labels[i] = Label.Read(reader, header.LabelSize, isLambda);
            reader.Trace?.Field("Label", labels[i].ToString());
        }

        return LabelRun.Coalesce(labels);
    }

    /// <summary>In a range a zero label means no bound, RFC 3471 section 3.5.1.</summary>
    private static Label? ReadBound(WireReader reader, int size, bool isLambda)
    {
        var isUnbounded = reader.Rest.Slice(0, size).SequenceEqual(new byte[size]);
        var label = Label.Read(reader, size, isLambda);
        reader.Trace?.Field("Label", isUnbounded ? "unbounded" : label.ToString());
        return isUnbounded ? null : label;
    }

    private readonly struct Header(uint word)
    {
        public int Action => (int)(word >> 28);

        /// <summary>The number of labels, or of positions in a bitmap.</summary>
        public int Count => (int)(word >> 16) & MaxCount;

        public bool IsRange => Action is InclusiveRange or ExclusiveRange;

        /// <summary>The size of a label is not sent; it follows from the length.</summary>
        public int LabelSize => OctetsOfLabels / LabelsSent;

        private int Length => (int)(word & 0xFFFF);
        private int LabelsSent => Action == Bitmap ? 1 : Count;
        private int OctetsOfLabels => Length - 4 - (Action == Bitmap ? LabelBitmap.SizeOf(Count) : 0);

        private bool LabelsFillLength =>
            LabelsSent == 0 ? OctetsOfLabels == 0 : OctetsOfLabels > 0 && OctetsOfLabels % (4 * LabelsSent) == 0;

        /// <param name="room">The octets that remain after the header.</param>
        public string? ProblemWith(int room)
        {
            if (Action > Bitmap)
            {
                return $"the unknown action {Action}";
            }

            if (Length < 4 || Length > room + 4)
            {
                return $"length {Length}, where {room + 4} octets remain";
            }

            if (IsRange && Count != 2)
            {
                return $"a range of {Count} labels instead of 2";
            }

            return LabelsFillLength ? null : $"length {Length}, which does not fit {Units.Count(Count, "label")}";
        }

        public override string ToString() =>
            $"{ActionNames[Action]}, {Units.Count(Count, Action == Bitmap ? "position" : "label")}";
    }
}

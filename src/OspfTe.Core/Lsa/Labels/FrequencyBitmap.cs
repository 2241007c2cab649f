using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// The Frequency Availability Bitmap of a flexi-grid link, RFC 8363 section 4.1.1: priority flags (8 bits), reserved (24),
/// a slot width (16) for each priority, C.S. (4), starting n (16), number of bits (12), the bitmap.
/// Its text is the free centre frequencies, then <c>@</c> and <c>priority=widest slot</c> pairs.
/// </summary>
public sealed class FrequencyBitmap
{
    internal const int ScsiType = 11;

    internal static readonly TlvTable FlexiGridScsi = new(Framing.Scsi, new Codec { Repeats = true });

    private readonly int _step;
    private readonly int[] _widths;

    private FrequencyBitmap(WireReader value)
    {
        Priority = Priorities.FromFlags(value.ReadByte());
        value.Trace?.Field("Priorities", string.Join(" ", Priority));
        value.ReadReserved(3);
        _widths = [.. Priority.Select(_ => (int)value.ReadUInt16())];
        value.NoteReserved(Priority.Count % 2 == 1 ? value.ReadUInt16() : 0u);
        value.Trace?.Field("Max slot widths", string.Join(" ", _widths));
        var word = value.ReadUInt32();
        _step = Label.SpacingOf((int)(word >> 28))
            ?? throw value.Malformed($"has the unknown channel spacing {word >> 28}");
        var (first, positions) = (Label.FlexSlot((short)(word >> 12), _step, 0), (int)word & LabelSet.MaxCount);
        value.Trace?.Field("Start", $"{first}, {Units.Count(positions, "position")} {Label.Gigahertz(_step)} apart");
        Free = LabelSet.ReadBitmap(value, first, positions);
        if (value.Remaining > 0)
        {
            throw value.Malformed($"has {Units.Count(value.Remaining, "octet")} left over after its bitmap");
        }
    }

    public TeList<int> Priority { get; }

    /// <summary>The widest slot for each item of <see cref="Priority"/>, in GHz.</summary>
    public TeList<double> MaxSlotWidth => _widths.Select(width => 2.0 * width * _step / 1000).ToTeList();

    /// <summary>The centre frequencies at which a slot of the least width is free.</summary>
    public TeList<string> FreeFrequency => LabelSet.NamesOf(Free);

    internal LabelRun[] Free { get; }

    public override string ToString() =>
        $"{string.Join(" ", Free)} @ {string.Join(" ", Priority.Zip(_widths, (priority, width) => $"{priority}={Label.Gigahertz(2L * width * _step)}"))}";

    /// <summary>With no widths given, priority 0 may take a slot as wide as the longest free run.</summary>
    internal static List<RawTlv> Write(object? bitmaps) =>
        [
            .. ValueReader
                .Items(bitmaps)
                .Select(item => ValueReader.Text(item).Split(['@'], 2))
                .GroupBy(parts => parts.Length == 1 ? "" : parts[1].Trim(), parts => parts[0])
                .Select(group =>
                {
                    var free = Intervals.Merge(
                        ValueReader.Items(group.ToList(), ' ', ',').Select(item => Centres((string)item))
                    );
                    var widths = ValueReader
                        .Items(group.Key, ' ')
                        .Select(item => ValueReader.Pair(item, "0=100GHz"))
                        .Select(pair =>
                            (Priority: (int)ValueReader.Integer(pair.Key, 0, 7), Width: Label.SlotWidth(pair.Value))
                        )
                        .DefaultIfEmpty(
                            (Priority: 0, Width: (int)(free.Select(run => run.Count).DefaultIfEmpty().Max() + 1) / 2)
                        )
                        .OrderBy(pair => pair.Priority)
                        .ToList();
                    var (first, positions) =
                        free.Count == 0 ? (0, 0) : (free[0].First, free[free.Count - 1].Last - free[0].First + 1);
                    if (
                        positions > LabelSet.MaxCount
                        || widths.Select(pair => pair.Priority).Distinct().Count() < widths.Count
                    )
                    {
                        throw new TeValueException(
                            $"a bitmap spans at most {LabelSet.MaxCount} frequencies and names each priority once."
                        );
                    }

                    var writer = new WireWriter().Byte(widths.Sum(pair => 0x80 >> pair.Priority)).Zeros(3);
                    widths.ForEach(pair => writer.UInt16(pair.Width));
                    return new RawTlv(
                        ScsiType,
                        writer
                            .Pad()
                            .UInt32((5u << 28) | ((uint)(ushort)first << 12) | (uint)positions)
                            .Bytes(LabelSetWriter.Bitmap(free.SelectMany(run => run.Members), first, (int)positions))
                            .ToArray()
                    );
                }),
        ];

    /// <summary>Whether all of a slot's spectrum is free, and a slot that wide is offered at the priority.</summary>
    internal bool Allows(Label slot, int priority)
    {
        var widest = _widths.Where((_, i) => Priority[i] <= priority).LastOrDefault() * 2L * _step;
        var half = (long)slot.Width * Label.FlexStep;
        return slot.Family == LabelFamily.Flex
            && slot.Width > 0
            && 2 * half <= widest
            && Array.Exists(Free, run =>
                run.First!.Value.Position - _step <= slot.Position - half
                && slot.Position + half <= run.Last!.Value.Position + _step
            );
    }

    private static Interval Centres(string text)
    {
        var ends = text.Split([".."], 2, StringSplitOptions.None)
            .Select(end => Label.Parse(end + "/0").Index)
            .ToArray();
        return ends[0] <= ends[ends.Length - 1]
            ? new Interval(ends[0], ends[ends.Length - 1])
            : throw ValueReader.Refuse(text, "a range from a lower to a higher frequency");
    }

    private sealed class Codec()
        : TlvCodec(
            ScsiType,
            "Frequency Availability Bitmap",
            "RFC 8363 section 4.1.1",
            LengthRule.AtLeast(8),
            TeField.SwitchingCapability
        )
    {
        public override void Walk(WireReader value, Tlv tlv) => tlv.Decoded = new FrequencyBitmap(value);

        public override bool IsPlainlySound(ReadOnlySpan<byte> value) => false;
    }
}

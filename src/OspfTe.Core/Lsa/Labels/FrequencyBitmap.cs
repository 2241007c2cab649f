using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// The Frequency Availability Bitmap of a flexi-grid link, RFC 8363 section 4.1.1: priority flags (8 bits),
/// reserved (24), a slot width (16) for each priority, C.S. (4), starting n (16), number of bits (12), the bitmap.
/// Its text is the free center frequencies, then <c>@</c> and <c>priority=widest slot</c> pairs.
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
        if (Priority.Count % 2 == 1)
        {
            value.NoteReserved(value.ReadUInt16());
        }

        value.Trace?.Field("Max slot widths", string.Join(" ", _widths));
        var word = value.ReadUInt32();
        _step = Label.SpacingOf((int)(word >> 28))
            ?? throw value.Malformed($"has the unknown channel spacing {word >> 28}");
        var first = Label.FlexSlot((short)(word >> 12), _step, width: 0);
        var positions = (int)word & LabelSet.MaxCount;
        value.Trace?.Field("Start", $"{first}, {Units.Count(positions, "position")} {Label.Gigahertz(_step)} apart");
        Free = LabelBitmap.Read(value, first, positions);
        value.RequireEnd("bitmap");
    }

    public TeList<int> Priority { get; }

    /// <summary>The widest slot for each item of <see cref="Priority"/>, in GHz.</summary>
    public TeList<double> MaxSlotWidth => _widths.Select(width => Megahertz(width) / 1000.0).ToTeList();

    /// <summary>The center frequencies at which a slot of the least width is free.</summary>
    public TeList<string> FreeFrequency => LabelSet.NamesOf(Free);

    internal LabelRun[] Free { get; }

    public override string ToString()
    {
        var widths = Priority.Zip(_widths, (priority, width) => $"{priority}={Label.Gigahertz(Megahertz(width))}");
        return $"{string.Join(" ", Free)} @ {string.Join(" ", widths)}";
    }

    /// <summary>One SCSI-TLV for each list of widths. Items with the same widths share a bitmap.</summary>
    internal static List<RawTlv> Write(object? bitmaps) =>
        [
            .. ValueReader
                .Items(bitmaps)
                .Select(item => ValueReader.Text(item).Split(['@'], 2))
                .GroupBy(parts => parts.Length == 1 ? "" : parts[1].Trim(), parts => parts[0])
                .Select(group => WriteOne(frequencies: group, widthsText: group.Key)),
        ];

    /// <summary>Whether all of a slot's spectrum is free, and a slot that wide is offered at the priority.</summary>
    internal bool Allows(Label slot, int priority)
    {
        var widest = Megahertz(_widths.Where((_, i) => Priority[i] <= priority).LastOrDefault());
        var half = (long)slot.Width * Label.FlexStep;
        if (slot.Family != LabelFamily.Flex || slot.Width <= 0 || 2 * half > widest)
        {
            return false;
        }

        // A free center frequency stands for one step of spectrum on each side.
        return Array.Exists(Free, run =>
            run.First!.Value.Position - _step <= slot.Position - half
            && slot.Position + half <= run.Last!.Value.Position + _step
        );
    }

    private static RawTlv WriteOne(IEnumerable<string> frequencies, string widthsText)
    {
        var free = Intervals.Merge(ValueReader.Items(frequencies, ' ', ',').Cast<string>().Select(ParseCenters));
        var positions = LabelBitmap.PositionsFor(free);
        if (positions > LabelSet.MaxCount)
        {
            throw new TeValueException($"A bitmap spans at most {LabelSet.MaxCount} frequencies.");
        }

        var widths = ParseWidths(widthsText);
        if (widths.Count == 0)
        {
            // Priority 0 may then take a slot as wide as the longest free run.
            var longestRun = free.Select(run => run.Count).DefaultIfEmpty().Max();
            widths[0] = (int)(longestRun + 1) / 2;
        }

        var writer = new WireWriter().Byte(widths.Keys.Sum(Priorities.FlagOf)).Zeros(3);
        foreach (var width in widths.Values)
        {
            writer.UInt16(width);
        }

        var first = (ushort)free.FirstOrDefault().First;
        writer.Pad().UInt32((SlotGrid.FlexSpacingCode << 28) | ((uint)first << 12) | (uint)positions);
        return new RawTlv(ScsiType, writer.Bytes(LabelBitmap.Write(free)).ToArray());
    }

    private static SortedDictionary<int, int> ParseWidths(string text)
    {
        var widthByPriority = new SortedDictionary<int, int>();
        foreach (var item in ValueReader.Items(text, ' '))
        {
            var (key, width) = ValueReader.Pair(item, "0=100GHz");
            var priority = (int)ValueReader.Integer(key, 0, 7);
            if (widthByPriority.ContainsKey(priority))
            {
                throw new TeValueException($"The bitmap names priority {priority} twice.");
            }

            widthByPriority[priority] = LabelParser.SlotWidth(width);
        }

        return widthByPriority;
    }

    /// <summary>A frequency or a range of them, as indexes on the flexible grid.</summary>
    private static Interval ParseCenters(string text)
    {
        // A center frequency reads as a slot of no width.
        var ends = text.Split([".."], 2, StringSplitOptions.None)
            .Select(end => Label.Parse(end + "/0").Index)
            .ToArray();
        var centers = new Interval(ends[0], ends[ends.Length - 1]);
        if (centers.Count <= 0)
        {
            throw ValueReader.Refuse(text, "a range from a lower to a higher frequency");
        }

        return centers;
    }

    /// <summary>A width counts in twice the channel spacing.</summary>
    private long Megahertz(int width) => 2L * width * _step;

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

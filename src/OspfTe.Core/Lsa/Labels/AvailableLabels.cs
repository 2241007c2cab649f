using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// An Available Labels or Shared Backup Labels field, RFC 7579 sections 2.4 and 2.5: priority flags (8 bits),
/// reserved (24), a label set. Its text is the labels, then <c>@</c> and the priorities unless it holds for all.
/// </summary>
public sealed class AvailableLabels
{
    internal const int AvailableType = 1,
        BackupType = 2;

    internal static readonly TlvTable WsonScsi = new(
        Framing.Padded,
        new Codec(AvailableType, "Available Labels") { Repeats = true },
        new Codec(BackupType, "Shared Backup Labels") { Repeats = true }
    );

    private const string Not = "not ";
    private const int AllPriorities = 0xFF;

    private AvailableLabels(WireReader value)
    {
        Priority = Priorities.FromFlags(value.ReadByte());
        value.Trace?.Field("Priorities", string.Join(" ", Priority));
        value.ReadReserved(3);
        Set = new LabelSet(value, isLambda: true);
        value.RequireEnd("label set");
    }

    public TeList<int> Priority { get; }

    public TeList<string> Label => Set.Names;

    /// <summary>Whether all labels but those in <see cref="Label"/> are meant.</summary>
    public bool IsExclusive => Set.IsExclusive;

    internal LabelSet Set { get; }

    public override string ToString()
    {
        var labels = IsExclusive ? $"{Not}{Set}" : $"{Set}";
        return Priority.Count == Priorities.Count ? labels : $"{labels} @ {string.Join(" ", Priority)}";
    }

    /// <summary>One sub-TLV for each group of priorities. Items with the same priorities share a label set.</summary>
    internal static List<RawTlv> Write(int type, object? fields, int? spacing)
    {
        var tlvs = new List<RawTlv>();
        foreach (var group in ValueReader.Items(fields).Select(Parse).GroupBy(item => (item.Flags, item.IsExclusive)))
        {
            var runs = LabelParser.ParseRuns(group.Select(item => item.Labels));
            var set = LabelSetWriter.Write(runs, spacing, group.Key.IsExclusive);
            tlvs.Add(new RawTlv(type, new WireWriter().Byte(group.Key.Flags).Zeros(3).Bytes(set).ToArray()));
        }

        return tlvs;
    }

    private static Item Parse(object text)
    {
        var parts = ValueReader.Text(text).Split(['@'], 2);
        var isExclusive = parts[0].StartsWith(Not, StringComparison.OrdinalIgnoreCase);
        var labels = isExclusive ? parts[0].Substring(Not.Length) : parts[0];
        return new Item(labels, isExclusive, parts.Length == 1 ? AllPriorities : ParseFlags(parts[1]));
    }

    /// <summary>Priorities and ranges of them, such as <c>0 2-4</c>.</summary>
    private static int ParseFlags(string priorities)
    {
        var flags = 0;
        foreach (string item in ValueReader.Items(priorities, ' ', ','))
        {
            var ends = item.Split(['-'], 2).Select(end => (int)ValueReader.Integer(end, 0, 7)).ToArray();
            for (var priority = ends.Min(); priority <= ends.Max(); priority++)
            {
                flags |= Priorities.FlagOf(priority);
            }
        }

        return flags;
    }

    private sealed record Item(string Labels, bool IsExclusive, int Flags);

    private sealed class Codec(int type, string name)
        : TlvCodec(type, name, "RFC 7688 section 3.1", LengthRule.AtLeast(8), TeField.SwitchingCapability)
    {
        public override void Walk(WireReader value, Tlv tlv) => tlv.Decoded = new AvailableLabels(value);

        public override bool IsPlainlySound(ReadOnlySpan<byte> value) => false;
    }
}

using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// An Available Labels or Shared Backup Labels field, RFC 7579 sections 2.4 and 2.5: priority flags (8 bits), reserved (24),
/// a label set. Its text is the labels, then <c>@</c> and the priorities unless it holds for all.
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

    private AvailableLabels(WireReader value)
    {
        Priority = Priorities.FromFlags(value.ReadByte());
        value.Trace?.Field("Priorities", string.Join(" ", Priority));
        value.ReadReserved(3);
        Set = new LabelSet(value, isLambda: true);
        if (value.Remaining > 0)
        {
            throw value.Malformed($"has {Units.Count(value.Remaining, "octet")} left over after its label set");
        }
    }

    public TeList<int> Priority { get; }

    public TeList<string> Label => Set.Names;

    /// <summary>Whether all labels but those in <see cref="Label"/> are meant.</summary>
    public bool IsExclusive => Set.IsExclusive;

    internal LabelSet Set { get; }

    public override string ToString() =>
        $"{(IsExclusive ? Not : "")}{Set}{(Priority.Count == Priorities.Count ? "" : " @ " + string.Join(" ", Priority))}";

    /// <summary>One sub-TLV for each group of priorities. Items with the same priorities share a label set.</summary>
    internal static List<RawTlv> Write(int type, object? fields, int? spacing) =>
        [
            .. ValueReader
                .Items(fields)
                .Select(item => ValueReader.Text(item).Split(['@'], 2))
                .Select(parts =>
                    (
                        Flags: parts.Length == 1 ? 0xFF : Flags(parts[1]),
                        IsExclusive: parts[0].StartsWith(Not, StringComparison.OrdinalIgnoreCase),
                        Labels: parts[0]
                    )
                )
                .GroupBy(
                    field => (field.Flags, field.IsExclusive),
                    field => field.Labels.Substring(field.IsExclusive ? Not.Length : 0)
                )
                .Select(group => new RawTlv(
                    type,
                    [
                        (byte)group.Key.Flags,
                        0,
                        0,
                        0,
                        .. LabelSetWriter.Write(LabelSetWriter.Parse(group.ToList()), spacing, group.Key.IsExclusive),
                    ]
                )),
        ];

    private static int Flags(string priorities) =>
        ValueReader
            .Items(priorities, ' ', ',')
            .Select(item => ((string)item).Split(['-'], 2).Select(end => ValueReader.Integer(end, 0, 7)).ToArray())
            .SelectMany(ends => new Interval(ends.Min(), ends.Max()).Members)
            .Aggregate(0, (flags, priority) => flags | (0x80 >> (int)priority));

    private sealed class Codec(int type, string name)
        : TlvCodec(type, name, "RFC 7688 section 3.1", LengthRule.AtLeast(8), TeField.SwitchingCapability)
    {
        public override void Walk(WireReader value, Tlv tlv) => tlv.Decoded = new AvailableLabels(value);

        public override bool IsPlainlySound(ReadOnlySpan<byte> value) => false;
    }
}

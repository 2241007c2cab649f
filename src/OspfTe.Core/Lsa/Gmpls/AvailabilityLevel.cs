using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// The bandwidth, in bits per second, that a link offers for a fraction of the time. RFC 8330 section 4.1.
/// </summary>
public sealed record AvailabilityLevel(double Level, double Bandwidth)
{
    internal bool IsValid => IsValidPair((float)Level, Float32.FromBandwidth(Bandwidth));

    public override string ToString() => $"{Units.Percent(Level)}={Units.ShortBandwidth(Bandwidth)}";

    internal static bool IsValidPair(float level, float bandwidth) =>
        level is >= 0 and < 1 && bandwidth is >= 0 and <= float.MaxValue;

    /// <summary>What a user gave, in ascending order of level.</summary>
    internal static TeList<AvailabilityLevel> ListFrom(object value) =>
        NamedValues.Items(value, nameof(Level)).Select(From).OrderBy(level => level.Level).ToTeList();

    internal static AvailabilityLevel From(object item)
    {
        if (item is AvailabilityLevel ready)
        {
            return ready;
        }

        var (level, bandwidth) = NamedValues.Pair(item, nameof(Level), nameof(Bandwidth), "99.99%=200M");
        return new AvailabilityLevel(Quantity.Fraction(level), Quantity.Bandwidth(bandwidth));
    }

    /// <summary>RFC 8330 section 4.2: invalid levels are ignored, and the lowest bandwidth of each is used.</summary>
    internal static TeList<AvailabilityLevel> ApplyReceiverRules(IEnumerable<AvailabilityLevel> sent) =>
        LowestOfEach([.. sent.Where(level => level.IsValid)]);

    /// <summary>Each level once, in ascending order, with the lowest bandwidth that is given for it.</summary>
    internal static TeList<AvailabilityLevel> LowestOfEach(List<AvailabilityLevel> levels) =>
        IsAscending(levels) ? levels.ToTeList() : FirstOfEach(levels.OrderBy(level => level.Bandwidth));

    /// <summary>Each level once, in ascending order, with the highest bandwidth that is given for it.</summary>
    internal static TeList<AvailabilityLevel> HighestOfEach(IEnumerable<AvailabilityLevel> levels) =>
        FirstOfEach(levels.OrderByDescending(level => level.Bandwidth));

    private static TeList<AvailabilityLevel> FirstOfEach(IEnumerable<AvailabilityLevel> levels) =>
        levels.GroupBy(level => level.Level).Select(same => same.First()).OrderBy(level => level.Level).ToTeList();

    private static bool IsAscending(List<AvailabilityLevel> levels)
    {
        for (var i = 1; i < levels.Count; i++)
        {
            if (levels[i].Level <= levels[i - 1].Level)
            {
                return false;
            }
        }

        return true;
    }
}

/// <summary>The Availability SCSI-TLV: level (float32), bandwidth (float32).</summary>
internal sealed class AvailabilityCodec : PlainCodec
{
    public const int ScsiType = 10;
    public const int Size = 8;

    public AvailabilityCodec()
        : base(ScsiType, "Availability", "RFC 8330 section 4.1", LengthRule.Exactly(Size), TeField.AvailabilityLevel) =>
        Repeats = true;

    public static AvailabilityLevel Decode(ReadOnlySpan<byte> value) =>
        new(Float32.ToDouble(value.SingleAt(0)), value.BandwidthAt(4));

    public static RawTlv Write(AvailabilityLevel level) =>
        new(ScsiType, new WireWriter().Single((float)level.Level).Bandwidth(level.Bandwidth).ToArray());

    public override object Read(ReadOnlySpan<byte> value, TeField field) => Decode(value);

    protected override void Dissect(WireReader value, FieldTrace trace)
    {
        var level = Decode(value.Rest);
        value.ReadBytes(4);
        trace.Field("Level", Units.Percent(level.Level));
        value.ReadBytes(4);
        trace.Field("Bandwidth", Units.Bandwidth(level.Bandwidth));
    }
}

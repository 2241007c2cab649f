namespace OspfTe.Input;

/// <summary>
/// How a dialect prints bandwidths. A unit that is printed always counts, whatever the dialect's habit.
/// </summary>
internal sealed class RateStyle
{
    private static readonly Unit BytesPerSecond = new("Bytes/s", Bits: 8);

    // Case matters: Bps is eight times bps.
    private static readonly Unit[] KnownUnits =
    [
        new("Bytes/sec", Bits: 8),
        new("bytes/sec", Bits: 8),
        BytesPerSecond,
        new("Bps", Bits: 8),
        new("bps"),
        new("kbps", PowerOfTen: 3),
        new("Kbps", PowerOfTen: 3),
        new("Kbits/s", PowerOfTen: 3),
        new("Mbps", PowerOfTen: 6),
        new("Gbps", PowerOfTen: 9),
        new("Tbps", PowerOfTen: 12),
    ];

    /// <summary>Always with a unit, and good to the last printed digit.</summary>
    public static RateStyle WithUnit { get; } = new();

    /// <summary>Always with a unit, rounded to six digits, without the zeros at the end.</summary>
    public static RateStyle SixDigits { get; } = new() { HasSixDigits = true };

    /// <summary>In bytes per second, unless a unit is printed.</summary>
    public static RateStyle Bytes { get; } = new() { UsualUnit = BytesPerSecond };

    /// <summary>In kilobits per second, unless a unit is printed.</summary>
    public static RateStyle Kilobits { get; } = new() { UsualUnit = new Unit("kbps", PowerOfTen: 3) };

    private Unit? UsualUnit { get; init; }

    private bool HasSixDigits { get; init; }

    /// <summary>The notation of a bandwidth, in the style of the dialect that is being read.</summary>
    public static bool Rate(Scanner text, PrintedValue value)
    {
        text.SkipSpace();
        var isNegative = text.Current == '-';
        if (PrintedDecimal.Read(text) is not { } printed)
        {
            return false;
        }

        // FRR accepts a negative bandwidth, and then cuts the line short before the unit.
        var unprintedUnit = isNegative && text.Rates.HasSixDigits ? BytesPerSecond : text.Rates.UsualUnit;
        var printedUnit = ReadUnit(text);
        value.HasUnit = printedUnit is not null;
        if ((printedUnit ?? unprintedUnit) is not { } unit)
        {
            return false;
        }

        var number = printed.TimesTenTo(unit.PowerOfTen);
        value.Amount = unit.Bits * number.Value;
        value.Rounding = unit.Bits * (text.Rates.HasSixDigits ? number.SixDigitRounding : number.LastPlace);
        return true;
    }

    private static Unit? ReadUnit(Scanner text)
    {
        var before = text.At;
        var isBracketed = text.TryTake("(");
        text.SkipSpace();
        var start = text.At;
        while (char.IsLetter(text.Current) || text.Current == '/')
        {
            text.At++;
        }

        var name = text.From(start).AsSpan();
        foreach (var unit in KnownUnits)
        {
            if (name.SequenceEqual(unit.Name.AsSpan()) && (!isBracketed || text.TryTake(")")))
            {
                return unit;
            }
        }

        text.At = before;
        return null;
    }

    private sealed record Unit(string Name, int Bits = 1, int PowerOfTen = 0);
}

using System.Globalization;
using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Reads numbers that have units.</summary>
internal static class Quantity
{
    private const string ExpectedBandwidth =
        "a bandwidth in bits per second, such as 10G, 10Gbps or '622.08 Mbit/s' (a capital B would mean bytes)";

    private static readonly Regex NumberAndUnit = new(
        @"^(?<digits>[-+]?(?:[0-9]+(?:[.,][0-9]*)?|\.[0-9]+))(?:[eE](?<exponent>[-+]?[0-9]{1,3}))? *(?<unit>[^0-9]*)\z"
    );
    private static readonly Regex Thousands = new(@"^[-+]?[1-9][0-9]{0,2},[0-9]{3}(?![0-9])");
    private static readonly Regex BitRateUnit = new(
        @"^(?<prefix>[kKmMgGtT]?)(?:bps|BPS|[bB]it(?:s)?(?:/s(?:ec)?)?|b/s|b)?\z"
    );

    /// <summary>Bits per second, from a number or from text in powers of 1000.</summary>
    public static double Bandwidth(object value)
    {
        // These break a rule, which is for the validator to say. A user may build them to test a router.
        if (NotFinite(value) is { } special)
        {
            return special;
        }

        var bits = Read(value, ExpectedBandwidth, mayBeThousands: true, PowerOfBitRate);
        if (float.IsInfinity(Float32.FromBandwidth(bits)))
        {
            throw ValueReader.Refuse(value, "a bandwidth that a 32-bit float can hold");
        }

        return bits;
    }

    /// <summary>A warning for each number that looks like PowerShell's 10gb, which is a power of 1024.</summary>
    public static IEnumerable<string> BinaryMultipleWarnings(object? bandwidths) =>
        ValueReader
            .Items(bandwidths)
            .Select(item => item is System.Collections.DictionaryEntry level ? level.Value : item)
            .Select(BinaryMultiple.Warning)
            .OfType<string>()
            .Distinct();

    /// <summary>A fraction such as 0.9999, or a percentage with its sign.</summary>
    public static double Fraction(object value)
    {
        var fraction = Read(value, "an availability such as 0.9999 or '99.99%'", mayBeThousands: false, PowerOfShare);
        if (fraction > 1 && !ValueReader.Text(value).EndsWith("%", StringComparison.Ordinal))
        {
            var given = Units.Number(fraction);
            throw new TeValueException(
                $"{given} is above 1, and availability is a fraction. Write {Units.Number(fraction, -2)} or '{given}%'."
            );
        }

        return fraction;
    }

    public static double Percent(object value) =>
        Read(value, "a percentage such as 0.5", mayBeThousands: false, unit => unit is "" or "%" ? 0 : null);

    public static uint Microseconds(object value, uint max)
    {
        if (value is short)
        {
            throw new TeValueException(
                "Outside quotes, PowerShell reads a number that ends in s as a rounded plain number. "
                    + "Quote it, as in '1.5s', or write 1500ms."
            );
        }

        var expected = $"a delay in whole microseconds from 0 to {max}, such as 1500 or 1.5ms";
        var delay = Read(value, expected, mayBeThousands: true, PowerOfTime);
        if (delay < 0 || delay > max || delay % 1 != 0)
        {
            throw ValueReader.Refuse(value, expected);
        }

        return (uint)delay;
    }

    /// <summary>Reads a number with a decimal point or comma, and a unit.</summary>
    /// <param name="value">What the user gave.</param>
    /// <param name="expected">What to call a right value in an error.</param>
    /// <param name="mayBeThousands">Whether 1,500 is a plausible value, and so must be refused as ambiguous.</param>
    /// <param name="powerOf">The power of ten that a unit stands for, or null for a wrong unit.</param>
    public static double Read(object value, string expected, bool mayBeThousands, Func<string, int?> powerOf)
    {
        var text = ValueReader.Text(value);
        var match = NumberAndUnit.Match(text);
        if (!match.Success || powerOf(match.Groups["unit"].Value) is not { } power)
        {
            throw ValueReader.Refuse(text, expected);
        }

        if (mayBeThousands && Thousands.IsMatch(text))
        {
            throw new TeValueException(
                $"In {SafeText.Quote(text)} the comma could mark thousands or decimals. "
                    + "Leave it out, or write a decimal point."
            );
        }

        if (match.Groups["exponent"] is { Success: true } exponent)
        {
            power += int.Parse(exponent.Value, CultureInfo.InvariantCulture);
        }

        // Shifting the exponent in the text keeps 99.99% and 0.9999 the same double.
        var scientific = FormattableString.Invariant($"{match.Groups["digits"].Value.Replace(',', '.')}e{power}");
        var isNumber = double.TryParse(scientific, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (!isNumber || double.IsInfinity(number))
        {
            throw ValueReader.Refuse(text, expected);
        }

        return number;
    }

    private static double? NotFinite(object value)
    {
        if (value is double number)
        {
            return double.IsNaN(number) || double.IsInfinity(number) ? number : null;
        }

        return ValueReader.Text(value) switch
        {
            "NaN" => double.NaN,
            "Infinity" => double.PositiveInfinity,
            "-Infinity" => double.NegativeInfinity,
            _ => null,
        };
    }

    private static int? PowerOfBitRate(string unit)
    {
        var match = BitRateUnit.Match(unit);
        if (!match.Success)
        {
            return null;
        }

        return match.Groups["prefix"].Value.ToUpperInvariant() switch
        {
            "K" => 3,
            "M" => 6,
            "G" => 9,
            "T" => 12,
            _ => 0,
        };
    }

    private static int? PowerOfShare(string unit) =>
        unit switch
        {
            "" => 0,
            "%" => -2,
            _ => null,
        };

    private static int? PowerOfTime(string unit) =>
        unit switch
        {
            "" or "us" or "\u00B5s" or "\u03BCs" => 0,
            "ms" => 3,
            "s" => 6,
            _ => null,
        };
}

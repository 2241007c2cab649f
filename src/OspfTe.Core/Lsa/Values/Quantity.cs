using System.Globalization;
using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Reads numbers that have units.</summary>
internal static class Quantity
{
    private static readonly Regex NumberAndUnit = new(
        @"^([-+]?(?:[0-9]+(?:[.,][0-9]*)?|\.[0-9]+))(?:[eE]([-+]?[0-9]{1,3}))? *([^0-9]*)\z"
    );
    private static readonly Regex Thousands = new(@"^[-+]?[1-9][0-9]{0,2},[0-9]{3}(?![0-9])");
    private static readonly Regex BitRateUnit = new(@"^([kKmMgGtT]?)(?:bps|BPS|[bB]it(?:s)?(?:/s(?:ec)?)?|b/s|b)?\z");

    /// <summary>Bits per second, from a number or from text in powers of 1000.</summary>
    public static double Bandwidth(object value)
    {
        const string Expected =
            "a bandwidth in bits per second, such as 10G, 10Gbps or '622.08 Mbit/s' (a capital B would mean bytes)";
        if (value is double number && (double.IsNaN(number) || double.IsInfinity(number)))
        {
            return number;
        }

        var bits = ValueReader.Text(value) switch
        {
            "NaN" => double.NaN,
            "Infinity" => double.PositiveInfinity,
            "-Infinity" => double.NegativeInfinity,
            _ => Read(value, Expected, mayBeThousands: true, unit => BitRateUnit.Match(unit) is { Success: true } match
                    ? match.Groups[1].Length == 0
                        ? 0
                        : 3 * ("KMGT".IndexOf(char.ToUpperInvariant(unit[0])) + 1)
                    : null),
        };
        return double.IsInfinity(bits) || !float.IsInfinity(Float32.FromBandwidth(bits))
            ? bits
            : throw ValueReader.Refuse(value, "a bandwidth that a 32-bit float can hold");
    }

    /// <summary>A warning for each number that looks like PowerShell's 10gb, which is a power of 1024.</summary>
    public static IEnumerable<string> BinaryMultipleWarnings(object? bandwidths) =>
        ValueReader
            .Items(bandwidths)
            .Select(item =>
                BinaryMultipleWarning(item is System.Collections.DictionaryEntry level ? level.Value : item)
            )
            .OfType<string>()
            .Distinct();

    private static string? BinaryMultipleWarning(object? value)
    {
        if (value is not (int or long or double or decimal))
        {
            return null;
        }

        // 64 kbit/s multiples (2048000, the E1 rate) are divisible by 1024 too, but they end in 000.
        var bits = Convert.ToDouble(value, CultureInfo.InvariantCulture);
        foreach (var (suffix, size) in new[] { ("T", 1L << 40), ("G", 1L << 30), ("M", 1L << 20), ("k", 1L << 10) })
        {
            var count = Math.Round(bits / size, 2);
            var isRoundInDecimal = bits % (size == 1024 ? 1000 : 1_000_000) == 0;
            if (
                count >= 1
                && count < 100_000
                && Math.Abs((count * size) - bits) < 0.001
                && !isRoundInDecimal
                && (size > 1024 || count % 1 == 0)
            )
            {
                var written = Units.Number(count);
                return $"{Units.Number(bits)} looks like PowerShell's {written}{suffix.ToLowerInvariant()}b, a power of 1024, and is used as {Units.Bandwidth(bits)}. For {written} {suffix}bps write {written}{suffix}.";
            }
        }

        return null;
    }

    /// <summary>A fraction such as 0.9999, or a percentage with its sign.</summary>
    public static double Fraction(object value)
    {
        var fraction = Read(value, "an availability such as 0.9999 or '99.99%'", mayBeThousands: false, unit =>
            unit switch
            {
                "" => 0,
                "%" => -2,
                _ => null,
            }
        );
        return fraction > 1 && !ValueReader.Text(value).EndsWith("%", StringComparison.Ordinal)
            ? throw new TeValueException(
                $"{Units.Number(fraction)} is above 1, and availability is a fraction. Write {Units.Number(fraction, -2)} or '{Units.Number(fraction)}%'."
            )
            : fraction;
    }

    public static double Percent(object value) =>
        Read(value, "a percentage such as 0.5", mayBeThousands: false, unit => unit is "" or "%" ? 0 : null);

    public static uint Microseconds(object value, uint max)
    {
        var expected = $"a delay in whole microseconds from 0 to {max}, such as 1500 or 1.5ms";
        if (value is short)
        {
            throw new TeValueException(
                "outside quotes PowerShell reads a number ending in s as a rounded plain number. Quote it, as in '1.5s', or write 1500ms."
            );
        }

        var delay = Read(value, expected, mayBeThousands: true, unit => unit switch
            {
                "" or "us" or "\u00B5s" or "\u03BCs" => 0,
                "ms" => 3,
                "s" => 6,
                _ => null,
            });
        return delay >= 0 && delay <= max && delay % 1 == 0 ? (uint)delay : throw ValueReader.Refuse(value, expected);
    }

    /// <summary>Reads a number and applies the power of ten that <paramref name="powerOf"/> gives for its unit.</summary>
    public static double Read(object value, string expected, bool mayBeThousands, Func<string, int?> powerOf)
    {
        var text = ValueReader.Text(value);
        var match = NumberAndUnit.Match(text);
        if (!match.Success || powerOf(match.Groups[3].Value) is not { } power)
        {
            throw ValueReader.Refuse(text, expected);
        }

        if (mayBeThousands && Thousands.IsMatch(text))
        {
            throw new TeValueException(
                $"in {SafeText.Quote(text)} the comma could mark thousands or decimals. Leave it out, or write a decimal point."
            );
        }

        // Shifting the exponent in the text keeps 99.99% and 0.9999 the same double.
        power += match.Groups[2].Success ? int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture) : 0;
        var scientific = FormattableString.Invariant($"{match.Groups[1].Value.Replace(',', '.')}e{power}");
        return
            double.TryParse(scientific, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && !double.IsInfinity(number)
            ? number
            : throw ValueReader.Refuse(text, expected);
    }
}

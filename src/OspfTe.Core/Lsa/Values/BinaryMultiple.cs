using System.Globalization;

namespace OspfTe.Lsa;

/// <summary>
/// PowerShell turns 10gb into 10,737,418,240 before we see it. This recognises such a number: it is a short decimal
/// times a power of 1024, and is not round in powers of 1000.
/// </summary>
internal static class BinaryMultiple
{
    private const long Kilo = 1L << 10;

    private static readonly (string Prefix, long Size)[] Multiples =
    [
        ("T", 1L << 40),
        ("G", 1L << 30),
        ("M", 1L << 20),
        ("k", Kilo),
    ];

    /// <summary>Null for text, and for a number that looks meant.</summary>
    public static string? Warning(object? bandwidth)
    {
        if (bandwidth is not (int or long or double or decimal))
        {
            return null;
        }

        var bits = Convert.ToDouble(bandwidth, CultureInfo.InvariantCulture);
        foreach (var (prefix, size) in Multiples)
        {
            if (CountOf(bits, size) is { } count)
            {
                var written = Units.Number(count);
                return $"{Units.Number(bits)} looks like PowerShell's {written}{prefix.ToLowerInvariant()}b, "
                    + $"a power of 1024, and is used as {Units.Bandwidth(bits)}. "
                    + $"For {written} {prefix}bps write {written}{prefix}.";
            }
        }

        return null;
    }

    private static double? CountOf(double bits, long size)
    {
        var count = Math.Round(bits / size, size == Kilo ? 0 : 2);
        var isMultiple = count is >= 1 and < 100_000 && Math.Abs((count * size) - bits) < 0.001;

        // Multiples of 64 kbit/s, such as the E1 rate of 2048000, are divisible by 1024 too, but they end in 000.
        var isRoundInDecimal = bits % (size == Kilo ? 1000 : 1_000_000) == 0;
        return isMultiple && !isRoundInDecimal ? count : null;
    }
}

using System.Globalization;

namespace OspfTe.Lsa;

/// <summary>Values as operators write them. The text is the same in every culture and loses no digit.</summary>
public static class Units
{
    /// <summary>Bits per second with a unit, such as <c>10 Gbps</c>.</summary>
    public static string Bandwidth(double bitsPerSecond) => Scaled(bitsPerSecond, " ") + "bps";

    /// <summary>A fraction as a percentage, such as <c>99.99%</c>.</summary>
    public static string Percent(double fraction) => Number(fraction, 2) + "%";

    /// <summary>Microseconds with a unit, such as <c>1.5 ms</c>.</summary>
    public static string Delay(double microseconds) =>
        microseconds < 1000 ? Number(microseconds) + " us" : Number(microseconds, -3) + " ms";

    /// <summary>To five digits, where there is little room.</summary>
    internal static string BriefBandwidth(double bitsPerSecond)
    {
        // NaN and the infinities have no digits to round.
        var isOrdinary = Math.Abs(bitsPerSecond) < 1e300;
        if (!isOrdinary)
        {
            return Bandwidth(bitsPerSecond);
        }

        var fiveDigits = bitsPerSecond.ToString("E4", CultureInfo.InvariantCulture);
        return Bandwidth(double.Parse(fiveDigits, CultureInfo.InvariantCulture));
    }

    /// <summary>The form for a list in a cell, such as <c>400M</c>.</summary>
    internal static string ShortBandwidth(double bitsPerSecond) => Scaled(bitsPerSecond, "");

    internal static string Count(long count, string noun, string? plural = null) =>
        $"{count} {(count == 1 ? noun : plural ?? noun + "s")}";

    internal static string Time(DateTime utc) => utc.ToString("yyyy-MM-dd HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    internal static string Plain(object? value) =>
        value is double number ? Number(number) : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    /// <summary>
    /// The value times ten to the power of <paramref name="shift"/>. Decimal arithmetic keeps 0.9999 from becoming
    /// 99.99000000000001.
    /// </summary>
    internal static string Number(double value, int shift = 0)
    {
        var factor = Math.Pow(10, shift);
        var fitsDecimal = value == 0 || Math.Abs(value) is > 1e-12 and < 1e20;
        if (!fitsDecimal)
        {
            return (value * factor).ToString("G15", CultureInfo.InvariantCulture);
        }

        var exact = (decimal)value * (decimal)factor;
        return exact.ToString("0.############################", CultureInfo.InvariantCulture);
    }

    private static string Scaled(double value, string space) =>
        Math.Abs(value) switch
        {
            >= 1e18 => Number(value) + space,
            >= 1e12 => Number(value, -12) + space + "T",
            >= 1e9 => Number(value, -9) + space + "G",
            >= 1e6 => Number(value, -6) + space + "M",
            >= 1e3 => Number(value, -3) + space + "k",
            _ => Number(value) + space,
        };
}

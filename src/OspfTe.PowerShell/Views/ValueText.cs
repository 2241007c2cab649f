using System.Globalization;
using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>The values of properties as text, with their units.</summary>
internal static class ValueText
{
    /// <summary>The name of the property settles the unit. No control character gets through.</summary>
    public static string Of(string property, object? value)
    {
        if (value is not object?[] items)
        {
            return OfOne(property, value);
        }

        if (items.FirstOrDefault() is WireValue or TeLink or Connection)
        {
            return Lines.Join(items.Select(item => OfOne(property, item)));
        }

        var isOneForAll = items is [double, ..] && items.Length == Priorities.Count && items.All(items[0]!.Equals);
        if (isOneForAll)
        {
            return $"{OfOne(property, items[0])} at all priorities";
        }

        return string.Join(", ", items.Select(item => OfOne(property, item)));
    }

    /// <summary>A computed availability. It is rounded down, so that it never promises more than there is.</summary>
    public static string Availability(double fraction) => Uptime.AvailabilityWith((double)(1 - (decimal)fraction));

    /// <summary>A computed downtime. No level is known well enough to give parts of a second.</summary>
    public static string Downtime(TimeSpan downtime) =>
        downtime.TotalSeconds switch
        {
            > 0 and < 1 => "<1 s",
            < 60 => $"{Units.Number(Math.Round(downtime.TotalSeconds))} s",
            _ => Duration(downtime),
        };

    /// <summary>A duration in the unit that suits it, such as <c>52.6 min</c>.</summary>
    public static string Duration(TimeSpan duration) =>
        duration.TotalSeconds switch
        {
            < 60 => $"{ThreeDigits(duration.TotalSeconds)} s",
            < 10 * 3600 => $"{ThreeDigits(duration.TotalMinutes)} min",
            < 48 * 3600 => $"{ThreeDigits(duration.TotalHours)} h",
            _ => $"{ThreeDigits(duration.TotalDays)} days",
        };

    private static string ThreeDigits(double value)
    {
        var rounded = value.ToString("G3", CultureInfo.InvariantCulture);
        return Units.Number(double.Parse(rounded, CultureInfo.InvariantCulture));
    }

    private static string OfOne(string property, object? value)
    {
        var text = value switch
        {
            null => "",
            DateTime time => time.ToUniversalTime()
                .ToString("yyyy-MM-dd HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture),
            TimeSpan duration => Duration(duration),
            double bits when property.Contains("Bandwidth") => Units.Bandwidth(bits),
            _ => TeField.Find(property)?.Show(value) ?? Units.Plain(value),
        };
        return MadeUpIds.Named(SafeText.Escape(text));
    }
}

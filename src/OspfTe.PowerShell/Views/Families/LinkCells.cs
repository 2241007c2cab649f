using System.Globalization;
using System.Text.RegularExpressions;
using OspfTe.Lsa;
using static OspfTe.Commands.Cell;

namespace OspfTe.Commands;

/// <summary>The cells that LSAs and links have in common.</summary>
internal static class LinkCells
{
    /// <summary>The longest IPv4 address or router ID.</summary>
    public const int AddressWidth = 15;

    /// <summary>Enough for short names and for router IDs such as 10.255.0.12.</summary>
    public const int ShortWidth = 11;

    private const int MetricWidth = 8;
    private const int AvailabilityWidth = 19;

    public static Cell Router { get; } = Text("Router", AddressWidth).Growing();

    public static Cell ShortRouter { get; } = Router.Wide(ShortWidth);

    public static Cell Address { get; } = Text("Address", AddressWidth).Growing();

    public static Cell Metric { get; } = Number("Metric", MetricWidth).ShowingValue<uint>(MetricOnOneLine);

    public static Cell Bandwidth { get; } = Cell.Bandwidth("Bandwidth");

    /// <summary>The highest level, with the bandwidth that the link offers at that level.</summary>
    public static Cell Availability { get; } =
        new("Availability", HighestLevel) { Width = AvailabilityWidth, IsRightAligned = true };

    /// <summary>
    /// For a table with no room for <see cref="Availability"/>: a radio link has its highest level below.
    /// </summary>
    public static Cell BandwidthAndLevel { get; } = Bandwidth with { Width = 12, Show = BandwidthAboveLevel };

    /// <summary>All levels, each on a line of its own.</summary>
    public static Cell Levels { get; } =
        Text("AvailabilityLevel")
            .ShowingValue<object?[]>(levels =>
                Lines.Join(levels.Select(level => ValueText.Of("AvailabilityLevel", level)))
            );

    // A number that went on in the next line would be misread.
    private static string MetricOnOneLine(uint metric)
    {
        var digits = Units.Plain(metric);
        return digits.Length <= MetricWidth ? digits : metric.ToString("0.###e0", CultureInfo.InvariantCulture);
    }

    private static string HighestLevel(object link)
    {
        var text = LinkSummary.Offer(
            ValueOf(link, "Availability") as double?,
            ValueOf(link, "BandwidthAtAvailability") as double?
        );

        // 90.625M in place of 90.625 Mbps keeps the row on one line.
        return text.Length > AvailabilityWidth ? Regex.Replace(text, " ([kMGT])bps", "$1") : text;
    }

    private static string BandwidthAboveLevel(object link)
    {
        var maximum = Bandwidth.Show(link);
        var level = ValueOf(link, "Availability") as double?;
        var bandwidthAtLevel = ValueOf(link, "BandwidthAtAvailability") as double?;
        if (level is null || bandwidthAtLevel is null)
        {
            return maximum;
        }

        return Lines.Join([maximum, new AvailabilityLevel(level.Value, bandwidthAtLevel.Value).ToString()]);
    }
}

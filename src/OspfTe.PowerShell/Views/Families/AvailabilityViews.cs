using System.Globalization;
using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Resilience;
using static OspfTe.Commands.Cell;

namespace OspfTe.Commands;

/// <summary>The views of the availability between routers, and of the links to upgrade.</summary>
internal static class AvailabilityViews
{
    private static readonly Cell Availability = Bounded("Availability", "Unavailability", "IsExact");
    private static readonly Cell[] Figures =
    [
        Availability with
        {
            Width = 12,
            IsRightAligned = true,
        },
        Downtime("Downtime", 9),
        Downtime("StormDowntime", 13),
    ];
    private static readonly Cell Verdict = Text("Verdict", 7);

    private static readonly Cell Ends = new("From", row =>
        $"{Plain(row, "FromName")} to {Plain(row, "ToName")}{TermsOf(row)}"
    );
    private static readonly Cell Weakest = Text("Weakest", 21)
        .Showing<TeAvailability>(row => row.Weakest.FirstOrDefault()?.Name ?? "");
    private static readonly Cell WeakestWithGain = Text("Weakest", 30)
        .Showing<TeAvailability>(row => row.Weakest.Select(WithGain).FirstOrDefault() ?? "");

    private static readonly View Steps = View.Table<TeAvailability>([
            Bandwidth("Bandwidth"),
            .. Figures,
            WeakestWithGain,
        ])
        .GroupedBy(Ends);

    private static readonly View StepsWithVerdict = View.Table<TeAvailability>([
            Bandwidth("Bandwidth"),
            .. Figures,
            Verdict,
            Weakest,
        ])
        .GroupedBy(Ends)
        .Named("Target");

    private static readonly View SitesWithVerdict = View.Table<TeAvailability>([
            Text("ToName", 12).Growing(),
            .. Figures,
            Verdict,
            Weakest.Growing(),
        ])
        .GroupedBy(new Cell("From", row => $"{Plain(row, "FromName")}{BandwidthOf(row)}{TermsOf(row)}"))
        .Named("Sites");

    private static readonly View Sites = SitesWithVerdict.Without("Verdict");

    public static View[] All =>
        [
            Steps,
            StepsWithVerdict,
            Sites,
            SitesWithVerdict,
            View.List<TeAvailability>(
                "FromName",
                "ToName",
                "Bandwidth",
                Text("Target").ShowingValue<double>(Units.Percent),
                "Verdict",
                "FadeCorrelation",
                Availability,
                Scientific("Unavailability"),
                Downtime("Downtime"),
                Bounded("StormAvailability", "StormUnavailability", "IsStormExact"),
                Downtime("StormDowntime"),
                "IsExact",
                Scientific("MinUnavailability")
                    .Showing<TeAvailability>(row => row.IsExact ? "" : InFewDigits(row.MinUnavailability)),
                "BestPath",
                Text("Weakest").Showing<TeAvailability>(row => Lines.Join(row.Weakest.Select(WithGain))),
                "Reason",
                PathViews.Assumption
            ),
            View.Table<TeWeakLink>(
                Text("Name", 24),
                Text("Element", 15),
                Bandwidth("Bandwidth"),
                Number("Availability", 12).ShowingValue<double>(Units.Percent),
                Downtime("DowntimeSaved", 13)
            ),
        ];

    /// <summary>One table for all sites if they were asked for the same bandwidth, and else one for each.</summary>
    public static View For(List<TeAvailability> rows)
    {
        var hasVerdict = rows.Exists(row => row.Verdict is not null);
        if (rows.Count > 1 && rows.TrueForAll(row => row.Bandwidth == rows[0].Bandwidth))
        {
            return hasVerdict ? SitesWithVerdict : Sites;
        }

        return hasVerdict ? StepsWithVerdict : Steps;
    }

    private static string Plain(object item, string property) => ValueText.Of(property, ValueOf(item, property));

    private static Cell Scientific(string property) => Text(property).ShowingValue<double>(InFewDigits);

    private static string InFewDigits(double chance) => chance.ToString("0.##e0", CultureInfo.InvariantCulture);

    private static string BandwidthOf(object row) =>
        ValueOf(row, nameof(TeAvailability.Bandwidth)) is double bandwidth ? $" at {Units.Bandwidth(bandwidth)}" : "";

    private static string TermsOf(object row)
    {
        var target = ValueOf(row, nameof(TeAvailability.Target)) is double level
            ? $", target {Units.Percent(level)}"
            : "";
        return ValueOf(row, nameof(TeAvailability.FadeCorrelation)) is double correlation
            ? $"{target}, if fades have a correlation of {Units.Number(correlation)}"
            : $"{target}, if links fade independently";
    }

    private static Cell Bounded(string property, string outageProperty, string isExactProperty)
    {
        return new Cell(property, Show);

        string Show(object row)
        {
            if (ValueOf(row, outageProperty) is not double outage)
            {
                return "";
            }

            var text = Uptime.AvailabilityWith(outage);
            return ValueOf(row, isExactProperty) is true || text[0] == '>' ? text : $">={text}";
        }
    }

    private static string WithGain(TeWeakLink link) =>
        link.Gain > 0 ? $"{link.Name} (saves {ValueText.Downtime(link.DowntimeSaved)})" : $"{link.Name} (with others)";
}

using OspfTe.Lsa;
using OspfTe.Resilience;
using static OspfTe.Commands.Cell;

namespace OspfTe.Commands;

/// <summary>The views of availability, placed services and failures.</summary>
internal static class ResilienceViews
{
    // A table cell names this many routers or services, and counts the rest.
    private const int MostNamed = 6;

    private static readonly Cell Kind = Text("Kind", 7);
    private static readonly Cell Downtime = Number("Downtime", 9);
    private static readonly Cell CutOffName = FirstFew("CutOffName");
    private static readonly Cell Lost = FirstFew("Lost");
    private static readonly Cell Rerouted = FirstFew("Rerouted");
    private static readonly Cell Weakest = Text("Weakest", 41).Showing<TeAvailability>(FirstToUpgrade);
    private static readonly Cell BoundedAvailability = new("Availability", AvailabilityOrItsBound);

    private static readonly View FailureTable = View.Table<TeFailure>(
        Kind,
        Text("Name", 21).Growing(),
        CutOffName.Wide(15).Growing(),
        Lost.Wide(16).Growing(),
        Rerouted.Wide(16).Growing()
    );

    private static readonly View PlacementTable = View.Table<TePlacement>(
        Text("Name", 15),
        Text("Status", 6),
        Bandwidth("Bandwidth"),
        Downtime,
        Text("Detail", 34).Growing()
    );

    private static readonly View LightpathTable = View.Table<TePlacement>(
            Text("Name", 12),
            Text("Status", 6),
            Bandwidth("Bandwidth"),
            Downtime,
            Text("Label", 12).Growing(),
            Text("Detail", 24).Growing()
        )
        .Named("Lightpath");

    public static TableLayouts Failures { get; } =
        new(FailureTable, [.. FailureTable.Named("Known").WithOrWithout("CutOffName", "Lost", "Rerouted")]);

    /// <summary>For the one result of -Down, whose empty columns would leave the reader guessing.</summary>
    public static View HarmlessFailure { get; } =
        View.Table<TeFailure>(Kind, Text("Name", 21), Text("Summary", 49)).Named("Harmless");

    public static TableLayouts Placements { get; } =
        new(
            PlacementTable,
            [.. PlacementTable.Named("Known").WithOrWithout("Downtime"), .. LightpathTable.WithOrWithout("Downtime")]
        );

    public static View[] All =>
        [
            View.Table<TeAvailability>(
                    Bandwidth("Bandwidth"),
                    BoundedAvailability with
                    {
                        Width = 14,
                        IsRightAligned = true,
                    },
                    Downtime,
                    Weakest
                )
                .GroupedBy(new Cell("From", EndsOf)),
            View.List<TeAvailability>(
                "FromName",
                "ToName",
                "Bandwidth",
                BoundedAvailability,
                Scientific("Unavailability"),
                "Downtime",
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
                Percent("Availability"),
                Number("DowntimeSaved", 13)
            ),
            .. Placements.All,
            View.List<TePlacement>(
                "Name",
                "Status",
                "From",
                "To",
                "Bandwidth",
                Text("Availability").ShowingValue<double>(level => $"{Units.Percent(level)} on each link"),
                "Priority",
                "Path",
                "Cost",
                "Label",
                Text("EndToEndAvailability").ShowingValue<double>(ValueText.Availability),
                "Downtime",
                "Reason",
                "FullLink",
                PathViews.Assumption
            ),
            .. Failures.All,
            HarmlessFailure,
            View.List<TeFailure>(
                "Kind",
                "Element",
                "Name",
                Text("Level").ShowingValue<double>(Units.Percent),
                "Bandwidth",
                "CutOffName",
                "Lost",
                "Rerouted",
                "FullLink",
                PathViews.Assumption
            ),
        ];

    private static string Plain(object item, string property) => ValueText.Of(property, ValueOf(item, property));

    private static Cell Scientific(string property) => Text(property).ShowingValue<double>(InFewDigits);

    private static string InFewDigits(double chance) =>
        chance.ToString("0.#####e0", System.Globalization.CultureInfo.InvariantCulture);

    private static string EndsOf(object row) =>
        $"{Plain(row, nameof(TeAvailability.FromName))} to {Plain(row, nameof(TeAvailability.ToName))}, "
        + "if links fade independently";

    private static string AvailabilityOrItsBound(object row)
    {
        var unavailability = ValueOf(row, nameof(TeAvailability.Unavailability)) as double? ?? 1;

        // Only what never fails is shown as 100%, however small the unavailability is.
        var availability = unavailability > 0 ? Math.Min(1 - unavailability, 1 - 1e-12) : 1;
        var text = ValueText.Availability(availability);
        return ValueOf(row, nameof(TeAvailability.IsExact)) is true ? text : $">={text}";
    }

    private static string FirstToUpgrade(TeAvailability row) => row.Weakest.Count == 0 ? "" : WithGain(row.Weakest[0]);

    private static string WithGain(TeWeakLink link) =>
        $"{link.Name} (would save {ValueText.Duration(link.DowntimeSaved)})";

    private static Cell FirstFew(string property) => Text(property).ShowingValue<object?[]>(FirstFewOf);

    private static string FirstFewOf(object?[] names)
    {
        var text = string.Join(", ", names.Take(MostNamed));
        return names.Length > MostNamed ? $"{text} and {names.Length - MostNamed} more" : text;
    }
}

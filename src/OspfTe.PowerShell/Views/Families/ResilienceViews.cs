using OspfTe.Lsa;
using OspfTe.Resilience;
using static OspfTe.Commands.Cell;

namespace OspfTe.Commands;

/// <summary>The views of placed services and failures.</summary>
internal static class ResilienceViews
{
    // A table cell names this many routers or services, and counts the rest.
    private const int MostNamed = 6;

    private static readonly Cell Kind = Text("Kind", 7);

    private static readonly Cell CutOffName = FirstFew("CutOffName");
    private static readonly Cell Lost = FirstFew("Lost");
    private static readonly Cell Rerouted = FirstFew("Rerouted");

    private static readonly View FailureTable = View.Table<TeFailure>(
        Kind,
        Text("Name", 21).Growing(),
        CutOffName.Wide(15).Growing(),
        Lost.Wide(16).Growing(),
        Rerouted.Wide(16).Growing()
    );

    private static readonly Cell Status = Text("Status", 6);
    private static readonly Cell[] Outcome =
    [
        Status,
        Text("Verdict", 7),
        Downtime("Downtime", 9),
        Downtime("StormDowntime", 13),
    ];

    // A line has no room for both the bandwidth, which the user gave, and the two downtimes.
    private static readonly View PlacementTable = View.Table<TePlacement>([
        Text("Name", 12),
        .. Outcome,
        Text("Detail", 27).Growing(),
    ]);

    private static readonly View LightpathTable = View.Table<TePlacement>([
            Text("Name", 12),
            .. Outcome,
            Text("Label", 12),
            Text("Detail", 14).Growing(),
        ])
        .Named("Lightpath");

    private static readonly View FixedPlacementTable = View.Table<TePlacement>(
            Text("Name", 15),
            Status,
            Bandwidth("Bandwidth"),
            Text("Detail", 44)
        )
        .Named("Fixed");

    private static readonly View FixedLightpathTable = View.Table<TePlacement>(
            Text("Name", 12),
            Status,
            Bandwidth("Bandwidth"),
            Text("Label", 17),
            Text("Detail", 29)
        )
        .Named("FixedLightpath");

    public static TableLayouts Failures { get; } =
        new(FailureTable, [.. FailureTable.Named("Known").WithOrWithout("CutOffName", "Lost", "Rerouted")]);

    /// <summary>For the one result of -Down, whose empty columns would leave the reader guessing.</summary>
    public static View HarmlessFailure { get; } =
        View.Table<TeFailure>(Kind, Text("Name", 21), Text("Summary", 49)).Named("Harmless");

    public static TableLayouts Placements { get; } =
        new(
            PlacementTable,
            [
                FixedPlacementTable,
                FixedLightpathTable,
                .. PlacementTable.Named("Known").WithOrWithout("Verdict"),
                .. LightpathTable.WithOrWithout("Verdict"),
            ],
            dispensable: "Bandwidth"
        );

    public static View[] All =>
        [
            .. AvailabilityViews.All,
            .. Placements.All,
            View.List<TePlacement>(
                "Name",
                "Status",
                "Verdict",
                "From",
                "To",
                "Bandwidth",
                Text("Availability").ShowingValue<double>(level => $"{Units.Percent(level)} on each link"),
                "Priority",
                "Path",
                "Cost",
                "Label",
                Percent("EndToEndAvailability"),
                Downtime("Downtime"),
                Percent("StormAvailability"),
                Downtime("StormDowntime"),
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

    private static Cell FirstFew(string property) => Text(property).ShowingValue<object?[]>(FirstFewOf);

    private static string FirstFewOf(object?[] names)
    {
        var text = string.Join(", ", names.Take(MostNamed));
        return names.Length > MostNamed ? $"{text} and {names.Length - MostNamed} more" : text;
    }
}

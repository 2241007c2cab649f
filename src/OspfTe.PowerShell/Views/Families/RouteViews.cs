using OspfTe.Lsa;
using OspfTe.Resilience;
using OspfTe.Routing;
using OspfTe.Topology;
using static OspfTe.Commands.Cell;

namespace OspfTe.Commands;

/// <summary>The views of routes, traces, loads and scenarios.</summary>
internal static class RouteViews
{
    private static readonly Cell Via = Text("Via", 35)
        .ShowingValue<object?[]>(hops => hops.Length == 0 ? "attached" : EachOnALine(hops));
    private static readonly Cell Way = Text("Way").Showing<TeTrace>(WayAndItsEnd);
    private static readonly Cell Share = Number("Share", 6).ShowingValue<double>(InPercent);
    private static readonly Cell TableOwner = new("Router", item => Text("RouterName").Show(item));

    public static View Loads { get; } =
        View.Table<TeLinkLoad>(Text("Name", 42), Bandwidth("Load"), Bandwidth("Capacity"), Fullness("Utilization"));

    public static View WorstLoads { get; } =
        View.Table<TeLinkLoad>(
                Text("Name", 19),
                Fullness("Utilization"),
                Bandwidth("WorstLoad"),
                Fullness("WorstUtilization"),
                Text("WorstFailure", 18)
            )
            .Named("Worst");

    public static View[] All =>
        [
            View.Table<TeRoute>(Text("Prefix", 22), Text("Type", 9), Number("Cost", 10).Showing<TeRoute>(CostOf), Via)
                .GroupedBy(TableOwner),
            View.List<TeRoute>(
                "Router",
                "Prefix",
                "Type",
                "Cost",
                "ExternalCost",
                "Area",
                "NextHop",
                "NextRouter",
                "Label",
                "AdvertisingRouter",
                PathViews.Assumption
            ),
            View.Table<TeTrace>(Share, Number("Cost", 7), Text("Outcome", 9), Way.Wide(54)),
            View.List<TeTrace>(
                "From",
                "To",
                Text("Way").Showing<TeTrace>(WayOf),
                "Cost",
                Share,
                "Outcome",
                "Reason",
                PathViews.Assumption
            ),
            View.Table<TeRouteChange>(Text("Prefix", 18), Text("Change", 7), Side("Before"), Side("After"))
                .GroupedBy(TableOwner),
            Loads,
            WorstLoads,
            View.List<TeLinkLoad>(
                "Name",
                "LocalAddress",
                Bandwidth("Load"),
                Bandwidth("Capacity"),
                Fullness("Utilization"),
                Bandwidth("WorstLoad"),
                Bandwidth("WorstCapacity"),
                Fullness("WorstUtilization"),
                "WorstFailure",
                "Demand"
            ),
            View.Paragraph<TeScenario>(new Cell("Down", scenario => $"{scenario}").Wide(View.LineWidth - 1)),
        ];

    private static string InPercent(double fraction) =>
        fraction is > 0 and < 0.001 ? "<0.1%" : Units.Percent(Math.Round(fraction, 3));

    // Rounded up, so that a link which overflows never shows 100%.
    private static Cell Fullness(string property) =>
        Number(property, property.Length)
            .ShowingValue<double>(fraction => Units.Percent(Math.Ceiling(Math.Round(1000 * fraction, 6)) / 1000));

    private static string EachOnALine(IEnumerable<object?> items) => Lines.Join(items.Select(item => $"{item}"));

    private static string CostOf(TeRoute route) =>
        route.ExternalCost is { } external ? $"{external}/{route.Cost}" : $"{route.Cost}";

    private static Cell Side(string property) =>
        Text(property, 25)
            .ShowingValue<TeRoute>(route =>
                EachOnALine([$"{route.Type} {CostOf(route)}", .. route.Via.DefaultIfEmpty("attached")])
            );

    private static string WayOf(TeTrace trace) => PathViews.Route(trace.Link, trace.RouterName);

    private static string WayAndItsEnd(TeTrace trace) =>
        Lines.Join([WayOf(trace), trace.Reason ?? "", .. trace.Assumption]);
}

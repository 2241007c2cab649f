using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;
using static OspfTe.Commands.Cell;

namespace OspfTe.Commands;

/// <summary>The views of paths, of pairs of paths, and of the links that stand in their way.</summary>
internal static class PathViews
{
    private static readonly Cell Availability = new("Availability", AvailabilityAndBandwidth);
    private static readonly Cell Delay = Number("Delay", 10).ShowingValue<long>(delay => Units.Delay(delay));
    private static readonly Cell Downtime = DowntimeIf("Downtime", "fades are independent");
    private static readonly Cell StormDowntime = DowntimeIf("StormDowntime", "all hops fade together");
    private static readonly Cell StormColumn = Cell.Downtime("StormDowntime", 13);
    private static readonly Cell RouterName = Text("RouterName").Showing<TePath>(Route);
    private static readonly Cell Primary = Text("Primary").ShowingValue<TePath>(RouteAndCost);
    private static readonly Cell Backup = Text("Backup").ShowingValue<TePath>(RouteAndCost);

    /// <summary>Each assumption on lines of its own.</summary>
    public static Cell Assumption { get; } =
        Text("Assumption").ShowingValue<object?[]>(each => Lines.Join(each.Select(text => $"{text}")));

    public static View[] All =>
        [
            View.List<TePath>(
                RouterName with
                {
                    Show = path => HasNames(path) ? RouterName.Show(path) : "",
                },
                Text("Router").Showing<TePath>(path => Route(path.Link, path.Router)),
                Text("Area").ShowingValue<string>(area => area == "0.0.0.0" ? "" : area),
                new Cell("Process", DistinctProcess),
                "Cost",
                "Bandwidth",
                Availability,
                Downtime,
                Percent("StormAvailability"),
                StormDowntime,
                Delay,
                "Label",
                "Segment",
                "LabelStack",
                Assumption
            ),
            View.Table<TePath>(
                Number("Cost", 8),
                Bandwidth("Bandwidth"),
                Availability.Wide(12),
                StormColumn,
                Delay,
                RouterName.Wide(20)
            ),
            View.List<TePathPair>(
                Primary,
                Backup,
                "DisjointBy",
                "Cost",
                Text("IsExact").ShowingValue<bool>(isExact => isExact ? "" : "False: a cheaper pair may exist"),
                "Bandwidth",
                Availability,
                Downtime,
                Percent("StormAvailability"),
                StormDowntime,
                Assumption
            ),
            View.Table<TePathPair>(
                Number("Cost", 8),
                Availability.Wide(12),
                StormColumn,
                Primary.Wide(21),
                Backup.Wide(21)
            ),
            View.Table<BlockedLink>(
                Text("Link", 24).Showing<BlockedLink>(blocked => NetworkViews.LinkName(blocked.Link)),
                Text("Constraint", 20),
                Text("Reason", 33)
            ),
        ];

    /// <summary>
    /// The routers of a path by name. Where a hop has parallel links, it says which one the path takes.
    /// </summary>
    public static string Route(TePath path) => Route(path.Link, path.RouterName);

    public static string Route(TeList<TeLink> links, TeList<string> routers)
    {
        var steps = routers.ToList();
        for (var hop = 0; hop < links.Count; hop++)
        {
            if (links[hop] is { HasParallel: true, Address: { } address })
            {
                steps[hop] += $" ({address})";
            }
        }

        return string.Join(" -> ", steps);
    }

    private static string RouteAndCost(TePath path) =>
        $"{Route(path)}, cost {path.Cost}"
        + (path.LabelStack.Count > 0 ? $", labels {string.Join(" ", path.LabelStack)}" : "");

    private static bool HasNames(object path) => Text("RouterName").Show(path) != Text("Router").Show(path);

    private static string DistinctProcess(object item) =>
        item is TePath { Link: [var first, ..] } ? first.From.DistinctProcess ?? "" : "";

    private static Cell DowntimeIf(string property, string weather) =>
        Text(property)
            .ShowingValue<TimeSpan>(downtime =>
                downtime == TimeSpan.Zero ? "none from fades" : $"{ValueText.Downtime(downtime)} a year, if {weather}"
            );

    /// <summary>A path may carry more than it can at its availability, so the cell says how much.</summary>
    private static string AvailabilityAndBandwidth(object path)
    {
        if (ValueOf(path, "Availability") is not double availability)
        {
            return "";
        }

        // A pair may be so good that only its unavailability differs from that of a perfect one.
        var level = Uptime.AvailabilityWith(ValueOf(path, "Unavailability") as double? ?? 1 - availability);
        if (ValueOf(path, "BandwidthAtAvailability") is not double bandwidth)
        {
            return level;
        }

        return $"{level} for up to {Units.Bandwidth(bandwidth)}";
    }
}

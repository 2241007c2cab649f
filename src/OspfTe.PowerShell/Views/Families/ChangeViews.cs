using OspfTe.Topology;
using static OspfTe.Commands.Cell;

namespace OspfTe.Commands;

/// <summary>The views of what Compare-TeLsa finds.</summary>
internal static class ChangeViews
{
    private static readonly Cell Before = Text("Before", 12)
        .Showing<TeChange>(change => OneItemPerLine(change.Show(isAfter: false)));

    private static readonly Cell After = Text("After", 12)
        .Showing<TeChange>(change => OneItemPerLine(change.Show(isAfter: true)));

    private static readonly View Table = View.Table<TeChange>(
        Text("Change", 7).Showing<TeChange>(Kind),
        Text("Link", 22).Showing<TeChange>(Place),
        Text("Property", 22),
        Before,
        After
    );

    /// <summary>The changes under the time at which each was captured.</summary>
    public static View Timeline { get; } = Table.GroupedBy("Time").Named("Timeline");

    public static View[] All =>
        [
            Table,
            Timeline,
            View.List<TeChange>(
                "Change",
                "Time",
                "Area",
                Text("Process").Showing<TeChange>(change => change.Node.DistinctProcess ?? ""),
                "AdvertisingRouter",
                "RouterName",
                "Neighbor",
                "NeighborName",
                "LocalAddress",
                "Property",
                "Prefix",
                Before,
                After,
                "Reason"
            ),
        ];

    private static string Kind(TeChange change) =>
        change.Change == TeChangeKind.Removed && change.Reason is not null ? "Removed\n(down)" : $"{change.Change}";

    /// <summary>The link or router that changed, and its area and process unless they are the usual ones.</summary>
    private static string Place(TeChange change)
    {
        var subject = change.Link is { } link ? NetworkViews.LinkName(link) : change.RouterAndNeighbor;
        var area = change.Area is null or "0.0.0.0" ? "" : $"area {change.Area}";
        var process = change.Node.DistinctProcess is { } name ? $"process {name}" : "";
        return Lines.Join([subject, change.Prefix ?? change.Adjacency?.LocalAddress ?? "", area, process]);
    }

    private static string OneItemPerLine(string value) =>
        value.Replace(", ", ",\n").Replace(" at priority", "\nat priority").Replace(" at all", "\nat all");
}

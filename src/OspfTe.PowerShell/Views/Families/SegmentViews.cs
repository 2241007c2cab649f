using OspfTe.Topology;
using static OspfTe.Commands.Cell;

namespace OspfTe.Commands;

/// <summary>The views of SIDs.</summary>
internal static class SegmentViews
{
    private static readonly View SidTable = View.Table<TeSid>(
            Text("Router", 15),
            Text("Kind", 9),
            Text("Target", 20).Showing<TeSid>(TargetAndFault).Growing(),
            Number("Index", 6),
            Number("Label", 7),
            Number("Algorithm", 9).ShowingValue<int>(number => number == 0 ? "" : $"{number}"),
            Text("Flag", 7)
        )
        .GroupedBy(Text("Area"));

    public static TableLayouts SidTables { get; } =
        new(SidTable, [.. SidTable.Named("Known").WithOrWithout("Algorithm")]);

    public static View[] All => SidTables.All;

    private static string TargetAndFault(TeSid sid) =>
        sid.Ignored is null ? sid.Target : $"{sid.Target}\nIgnored. {sid.Ignored}";
}

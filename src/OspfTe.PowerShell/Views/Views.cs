namespace OspfTe.Commands;

/// <summary>All format views, family by family. The first view of a type is its default.</summary>
internal static class Views
{
    public static readonly View[] All =
    [
        .. LsaViews.All,
        .. LsaPartViews.All,
        .. NetworkViews.All,
        .. ChangeViews.All,
        .. PathViews.All,
        .. RouteViews.All,
        .. SegmentViews.All,
        .. ResilienceViews.All,
        .. FindingViews.All,
    ];

    /// <summary>
    /// Every cell once. The format file names a cell by its position here. Views that share a cell then share its
    /// script, which PowerShell parses only once when it imports the module.
    /// </summary>
    public static readonly Cell[] Cells =
    [
        .. All.SelectMany(view => view.Cells.Append(view.GroupBy)).OfType<Cell>().Distinct(),
    ];
}

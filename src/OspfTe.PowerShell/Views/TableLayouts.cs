namespace OspfTe.Commands;

/// <summary>
/// The layouts of one type's table, and the choice among them. PowerShell cannot hide an empty column, and it sizes
/// columns by the first few rows only. But it picks a view by the type name of the first object, so a cmdlet that knows
/// all its rows marks them with the layout that suits them.
/// </summary>
/// <param name="general">For rows that nobody marked. It must suit any network.</param>
/// <param name="variants">Of two that suit the rows equally well, the first is used.</param>
/// <param name="dispensable">The columns that a layout may leave out though they have values.</param>
internal sealed class TableLayouts(View general, View[] variants, params string[] dispensable)
{
    public View General => general;

    public View[] All => [general, .. variants];

    public View BestFor(IReadOnlyList<object> rows) => Best(MeasureColumns(rows));

    /// <summary>For each heading, the length of its text in each row.</summary>
    private Dictionary<string, int[]> MeasureColumns(IReadOnlyList<object> rows)
    {
        var lengths = new Dictionary<string, int[]>();
        foreach (var column in variants.SelectMany(layout => layout.Cells))
        {
            if (!lengths.ContainsKey(column.Property))
            {
                lengths[column.Property] = [.. rows.Select(row => column.Show(row).Length)];
            }
        }

        return lengths;
    }

    /// <summary>
    /// Chooses among the layouts that have every column which is needed. The best has the fewest empty columns, then
    /// the most columns, and then the fewest cells that do not fit on one line.
    /// </summary>
    private View Best(Dictionary<string, int[]> lengths)
    {
        var filled = lengths.Keys.Where(heading => lengths[heading].Any(length => length > 0)).ToList();
        var needed = filled.Except(dispensable).ToList();
        var best = variants
            .Where(layout => !needed.Except(Headings(layout)).Any())
            .OrderBy(layout => Headings(layout).Except(filled).Count())
            .ThenByDescending(layout => layout.Cells.Length)
            .ThenBy(layout => layout.Cells.Sum(CountWrappedCells))
            .FirstOrDefault();
        return best ?? general;

        int CountWrappedCells(Cell column) => lengths[column.Property].Count(length => length > column.Width);

        static IEnumerable<string> Headings(View layout) => layout.Cells.Select(column => column.Property);
    }
}

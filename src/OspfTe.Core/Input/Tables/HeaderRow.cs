namespace OspfTe.Input;

/// <summary>A row of a sheet, read as the headings of a table.</summary>
/// <param name="Sheet">Where it is.</param>
/// <param name="Index">Its index among the sheet's rows.</param>
/// <param name="Headings">One for each cell.</param>
/// <param name="Columns">The columns that are understood.</param>
internal sealed record HeaderRow(Sheet Sheet, int Index, IReadOnlyList<Heading> Headings, List<TableColumn> Columns)
{
    /// <summary>How many rows with content are searched for the headings.</summary>
    public const int SearchDepth = 50;

    private const int WidestTable = 1024;

    /// <summary>
    /// The first row that has all the headings that the table needs. Titles above it are passed over.
    /// </summary>
    public static HeaderRow? Find(Sheet sheet, TableShape shape)
    {
        var first = Candidates(sheet, shape).FirstOrDefault(header => shape.IsComplete(header.Columns));
        if (first is null || first.Index + 1 == sheet.Rows.Count)
        {
            return first;
        }

        // The upper of two rows of headings may look like enough by itself.
        var below = At(sheet, first.Index + 1, shape);
        return shape.IsComplete(below.Columns) && below.Columns.Count > first.Columns.Count ? below : first;
    }

    /// <summary>The first rows of a sheet that have several cells, each read as headings.</summary>
    public static IEnumerable<HeaderRow> Candidates(Sheet sheet, TableShape shape) =>
        Enumerable
            .Range(0, Math.Min(sheet.Rows.Count, SearchDepth))
            .Where(index => sheet.Rows[index].Cells.Length > 1)
            .Select(index => At(sheet, index, shape));

    public static HeaderRow At(Sheet sheet, int index, TableShape shape)
    {
        var texts = sheet.Rows[index].Cells.Take(WidestTable).Select(cell => cell.Text).ToList();
        var alone = Read(sheet, index, texts, shape);
        if (index == 0 || !NeedsGroups(alone))
        {
            return alone;
        }

        var grouped = Read(sheet, index, UnderGroups(texts, sheet.Rows[index - 1]), shape);
        return grouped.Columns.Count >= alone.Columns.Count ? grouped : alone;
    }

    private static HeaderRow Read(Sheet sheet, int index, IEnumerable<string> texts, TableShape shape)
    {
        var headings = texts.Select(Heading.Parse).ToList();
        return new HeaderRow(sheet, index, headings, shape.Interpret(headings));
    }

    private static bool NeedsGroups(HeaderRow header) =>
        header.Columns.GroupBy(column => column.Heading.Text).Any(same => same.Count() > 1);

    // Headings may take two rows: "A end" and "B end", each above its own "Site", "Router" and "Address".
    private static IEnumerable<string> UnderGroups(List<string> texts, SheetRow above)
    {
        var group = "";
        for (var column = 0; column < texts.Count; column++)
        {
            if (!above[column].IsBlank)
            {
                group = above[column].Text;
            }

            var text = texts[column];
            if (text.Length == 0)
            {
                yield return above[column].Text;
            }
            else
            {
                yield return texts.Count(other => other == text) > 1 ? $"{group} {text}" : text;
            }
        }
    }
}

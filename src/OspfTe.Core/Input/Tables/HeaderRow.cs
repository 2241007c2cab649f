using OspfTe.Wire;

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
        var first = Candidates(sheet, shape)
            .Select(header => header.WithRowAbove(shape))
            .FirstOrDefault(header => shape.IsComplete(header.Columns));
        if (first is null || first.Index + 1 == sheet.Rows.Count)
        {
            return first;
        }

        // The upper of two rows of headings may look like enough by itself.
        var below = At(sheet, first.Index + 1, shape).WithRowAbove(shape);
        return shape.IsComplete(below.Columns) && below.Columns.Count > first.Columns.Count ? below : first;
    }

    /// <summary>Those of the first rows of a sheet that may be headings.</summary>
    public static IEnumerable<HeaderRow> Candidates(Sheet sheet, TableShape shape) =>
        Enumerable
            .Range(0, Math.Min(sheet.Rows.Count, SearchDepth))
            .Where(index => MayBeHeadings(sheet.Rows[index]))
            .Select(index => At(sheet, index, shape));

    public static HeaderRow At(Sheet sheet, int index, TableShape shape)
    {
        var texts = sheet.Rows[index].Cells.Take(WidestTable).Select(cell => cell.Text).ToList();
        var alone = Read(sheet, index, texts, shape);
        if (index == 0 || !HasRepeatedHeadings(alone))
        {
            return alone;
        }

        var grouped = Read(sheet, index, UnderGroups(texts, sheet.Rows[index - 1]), shape);
        return grouped.Columns.Count >= alone.Columns.Count ? grouped : alone;
    }

    /// <summary>
    /// Gives a column without a unit the one that stands in the row above its heading. That may be a row of units, or a
    /// heading such as "Capacity (Mbit/s)" that spans the columns of several availability levels.
    /// </summary>
    public TableColumn WithUnitFromAbove(TableColumn column)
    {
        if (Index == 0 || column.Heading.Unit is not null)
        {
            return column;
        }

        var above = Sheet.Rows[Index - 1];
        var at = column.Index;
        while (at > 0 && above[at].IsBlank && Headings[at].Level is not null && Headings[at - 1].Level is not null)
        {
            at--;
        }

        var upper = Heading.Parse(above[at].Text);
        var isAboutColumn = upper.Key.Length == 0 || column.Heading.Level is not null;
        if (!isAboutColumn || !column.Meaning.Allows(upper.Unit))
        {
            return column;
        }

        return column with
        {
            Heading = column.Heading with { Unit = upper.Unit },
        };
    }

    // A heading such as "Availability (%)" may span lower ones that say nothing alone, such as "QPSK" and "16QAM".
    private HeaderRow WithRowAbove(TableShape shape)
    {
        if (Index == 0 || !MayBeHeadings(Sheet.Rows[Index - 1]) || !MayBeHeadings(Sheet.Rows[Index]))
        {
            return this;
        }

        var above = Sheet.Rows[Index - 1];
        var width = Math.Min(WidestTable, Math.Max(above.Cells.Length, Headings.Count));
        var own = Enumerable.Range(0, width).Select(column => Sheet.Rows[Index][column].Text).ToList();
        var joined = own.Select(
                (text, column) => text.Length == 0 ? above[column].Text : $"{GroupOf(above, column)} {text}".Trim()
            )
            .ToList();
        var fitting = Read(Sheet, Index, joined, shape).Columns.Select(column => column.Index).ToList();
        var texts = joined.Select((text, column) => fitting.Contains(column) ? text : own[column]).ToList();
        foreach (var clear in Columns.Where(column => column.Heading.Key.Length > 0))
        {
            texts[clear.Index] = clear.Heading.Text;
        }
        var both = Read(Sheet, Index, texts, shape);
        return both.Columns.Count > Columns.Count ? both : this;
    }

    private static string GroupOf(SheetRow above, int column) =>
        above.Cells.Take(column + 1).Where(cell => !cell.IsBlank).Select(cell => cell.Text).LastOrDefault() ?? "";

    // Router output and title blocks have labels beside their values, as in "From: | 192.0.2.1 | To:".
    private static bool MayBeHeadings(SheetRow row)
    {
        var hasLabel = row.Cells.Any(cell => cell.Text.EndsWith(":", StringComparison.Ordinal));
        var hasValue = row.Cells.Any(cell => cell.Text.Any(char.IsDigit) && cell.Text.IndexOf('%') < 0);
        var hasAddress = row.Cells.Any(cell => IpText.TryParseV4(cell.Text, out _));
        return row.Cells.Length > 1 && !hasAddress && !(hasLabel && hasValue);
    }

    private static HeaderRow Read(Sheet sheet, int index, IEnumerable<string> texts, TableShape shape)
    {
        var headings = texts.Select(Heading.Parse).ToList();
        return new HeaderRow(sheet, index, headings, shape.Interpret(headings));
    }

    private static bool HasRepeatedHeadings(HeaderRow header) =>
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

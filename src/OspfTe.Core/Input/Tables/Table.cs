using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// The columns and data rows below a row of headings. Units, titles, repeated headings and totals are no data.
/// </summary>
internal sealed class Table
{
    private static readonly HashSet<string> TotalWords = new(
        ["Total", "Totals", "Subtotal", "Sum", "Summe", "Gesamt", "Average", "Count"],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly TableShape _shape;
    private readonly List<SheetRow> _headerRows;
    private readonly List<TableRow> _rows = [];
    private readonly List<string> _notes = [];

    public Table(HeaderRow header, TableShape shape)
    {
        _shape = shape;
        Sheet = header.Sheet;
        Headings = header.Headings;
        _headerRows = [.. Sheet.Rows.Take(header.Index + 1).Skip(header.Index - 1)];
        Columns = [.. header.Columns.Select(header.WithUnitFromAbove)];
        Width = Math.Max(Sheet.Rows[header.Index].Cells.Length, Headings.Count);

        var first = header.Index + 1;
        if (first < Sheet.Rows.Count && Heading.AreUnits(Sheet.Rows[first].Cells))
        {
            var units = Sheet.Rows[first++];
            Columns = [.. Columns.Select(each => each with { Heading = each.Heading.WithUnit(units[each.Index]) })];
        }

        TakeRows(first);
        HasFullRows = _rows.Exists(row => row.CellCount == Width);
        Reader = new CellReader(LearnStyle()) { HasBaseUnits = shape.IsExported(Headings) };
        NoteUnusedColumns();
        NoteShortRows();
    }

    public Sheet Sheet { get; }

    public IReadOnlyList<Heading> Headings { get; }

    /// <summary>The columns that are understood.</summary>
    public IReadOnlyList<TableColumn> Columns { get; }

    /// <summary>The columns that have values but are not understood, each with its first value.</summary>
    public IEnumerable<(string Heading, string Value)> Unused =>
        UnusedIndexes()
            .Select(index => (Headings[index].Text, _rows.Select(row => row[index]).First(cell => !cell.IsBlank).Text));

    public IReadOnlyList<TableRow> Rows => _rows;

    /// <summary>Sentences on what was not used or was assumed. Reading the cells may add to them.</summary>
    public IReadOnlyList<string> Notes => _notes;

    public CellReader Reader { get; }

    /// <summary>The number of cells in the row of headings.</summary>
    public int Width { get; }

    /// <summary>Whether any row has exactly as many cells as there are headings.</summary>
    public bool HasFullRows { get; }

    /// <summary>The sentence that names the columns that were not used.</summary>
    public static string UnusedColumns(IReadOnlyList<string> names) =>
        names.Count == 1
            ? $"Column {names[0]} is not used."
            : $"Columns {string.Join(", ", names.Take(30))}{(names.Count > 30 ? " and more" : "")} are not used.";

    /// <summary>Whether a row that lacks needed cells is a title or a total. One with an address is not.</summary>
    public static bool IsTitleOrTotal(IReadOnlyList<Cell> filled)
    {
        if (filled.Any(cell => IpText.TryParseV4(cell.Text, out _)))
        {
            return false;
        }

        var label = filled[0].Text;
        var isTitle = filled.Count == 1 && !char.IsDigit(label[0]);
        var isTotal =
            label.Split(' ', ':', '-').Any(TotalWords.Contains)
            || filled.Any(cell => TotalWords.Contains(cell.Text.TrimEnd(':')));
        return isTitle || isTotal;
    }

    public void Note(string sentence)
    {
        if (!_notes.Contains(sentence))
        {
            _notes.Add(sentence);
        }
    }

    private void TakeRows(int first)
    {
        for (var index = first; index < Sheet.Rows.Count; index++)
        {
            var row = Sheet.Rows[index];
            if (AsHeader(index) is not { } again)
            {
                if (IsData(row, isLast: index == Sheet.Rows.Count - 1))
                {
                    _rows.Add(new TableRow(this, row));
                }
            }
            else if (!Repeats(again))
            {
                Note($"Another table with other headings begins at {Sheet.PlaceOf(row)}, and is not read.");
                return;
            }
        }
    }

    private HeaderRow? AsHeader(int index)
    {
        // Looking for a number first spares most rows the reading of headings.
        var hasNumber = Columns.Any(column => Sheet.Rows[index][column.Index].Text is [>= '0' and <= '9', ..]);
        if (hasNumber)
        {
            return null;
        }

        var header = HeaderRow.At(Sheet, index, _shape);
        return _shape.IsComplete(header.Columns) && !MayBeTwoSites(header) ? header : null;
    }

    // Sites may be called A and B, or Node 1 and Node 2.
    private bool MayBeTwoSites(HeaderRow header)
    {
        var isAmongAddresses =
            _rows.Count > 0 && Columns.Any(column => IpText.TryParseV4(_rows[0][column.Index].Text, out _));
        return header.Columns.Count <= 2 && !isAmongAddresses && !Repeats(header);
    }

    // Of two rows of headings, either may come again at the top of a page.
    private bool Repeats(HeaderRow again)
    {
        var texts = Sheet.Rows[again.Index].Cells;
        return again.Headings.SequenceEqual(Headings) || _headerRows.Exists(row => row.Cells.SequenceEqual(texts));
    }

    // A row that lacks a needed cell is still data, and so gets its error, unless it is plainly something else.
    private bool IsData(SheetRow row, bool isLast)
    {
        var filled = Columns.Where(column => !row[column.Index].IsBlank).ToList();
        // A title or the label of a total may be merged across the columns that a row needs.
        var isMergedLabel = filled.Count > 1 && row[filled[0].Index] == row[filled[1].Index];
        if (_shape.IsComplete(filled) && !isMergedLabel)
        {
            return true;
        }

        var isUnlabelledTotal = isLast && filled.TrueForAll(column => column.Meaning.IsQuantity);
        return filled.Count > 0
            && !isUnlabelledTotal
            && !IsTitleOrTotal([.. row.Cells.Where(cell => !cell.IsBlank).Distinct()]);
    }

    private NumberStyle LearnStyle()
    {
        var style = new NumberStyle { IsCommaSeparated = Sheet.Separator == ',' };
        foreach (var column in Columns)
        {
            style.Learn(column.Heading);
            foreach (var row in _rows)
            {
                style.Learn(column, row[column.Index]);
            }
        }

        return style;
    }

    // In a planner's own table, a column such as Status is not one that Export-Csv wrote.
    private bool IsDerived(Heading heading) => _shape.IsExported(Headings) && _shape.Expects(heading);

    // Some programs leave out empty cells at the end of every row, and editors trim tabs. A rare short row, though, may
    // have lost a cell in the middle, which would move its other values into the wrong columns.
    private void NoteShortRows()
    {
        var shortRows = _rows.FindAll(row => row.CellCount < Width);
        if (Sheet.Separator is null or '\t' || shortRows.Count == 0 || 2 * shortRows.Count >= _rows.Count)
        {
            return;
        }

        var others = shortRows.Count > 1 ? $" and {shortRows.Count - 1} more" : "";
        Note(
            $"There are fewer cells than headings in {shortRows[0].Place}{others}. "
                + "The missing cells are taken to be the last ones."
        );
    }

    private IEnumerable<int> UnusedIndexes() =>
        Enumerable
            .Range(0, Headings.Count)
            .Except(Columns.Select(column => column.Index))
            .Where(index => !IsDerived(Headings[index]) && _rows.Exists(row => !row[index].IsBlank));

    private void NoteUnusedColumns()
    {
        var unused = UnusedIndexes()
            .Select(index => Headings[index].Text is "" ? Sheet.Letters(index) : SafeText.Quote(Headings[index].Text))
            .ToList();
        if (unused.Count > 0)
        {
            Note(UnusedColumns(unused));
        }
    }
}

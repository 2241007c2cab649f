using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>A data row of a table. Every error that it throws begins with the place of the row or the cell.</summary>
internal sealed class TableRow(Table table, SheetRow row)
{
    /// <summary>The row of a workbook, or the line of a text file.</summary>
    public int Number => row.Number;

    /// <summary>Such as <c>sheet 'Links', row 5</c> or <c>line 5</c>.</summary>
    public string Place => table.Sheet.PlaceOf(row);

    public int CellCount => row.Cells.Length;

    public Cell this[int column] => row[column];

    /// <summary>Whether a text is <see cref="Place"/> or the place of one of its cells.</summary>
    public bool IsPlaceWithin(string? text) => text == Place || table.Columns.Any(column => text == PlaceOf(column));

    public string PlaceOf(TableColumn column) =>
        $"{table.Sheet.PlaceOf(row, column.Index)} ({SafeText.Escape(column.Heading.Text)})";

    /// <summary>The cell of the column with this name, read by <paramref name="read"/>. Null if it is blank.</summary>
    /// <exception cref="TeValueException">The cell is unreadable, or can be read in two ways.</exception>
    public T? Read<T>(string name, Func<object, T> read)
        where T : struct
    {
        if (FilledColumn(name) is not { } column)
        {
            return null;
        }

        var text = Text(column)!;
        return TeValueException.In(PlaceOf(column), () => read(text));
    }

    /// <summary>The cell of the column with this name, in the form that parameters take. Null if it is blank.</summary>
    /// <inheritdoc cref="Read" path="/exception"/>
    public string? Text(string name) => FilledColumn(name) is { } column ? Text(column) : null;

    /// <inheritdoc cref="Text(string)"/>
    public string? Text(TableColumn column)
    {
        RefuseShiftedCells();
        if (row[column.Index].IsBlank)
        {
            return null;
        }

        CellValue value;
        try
        {
            value = table.Reader.Read(column, row[column.Index]);
        }
        catch (TeValueException e)
        {
            throw new TeValueException(e.Message, PlaceOf(column));
        }

        if (value.Doubt is not null)
        {
            throw new TeValueException(value.Doubt.Problem, PlaceOf(column));
        }

        if (value.Assumption is not null)
        {
            table.Note(value.Assumption);
        }

        return value.Text;
    }

    private TableColumn? FilledColumn(string name)
    {
        var filled = table.Columns.Where(column => column.Meaning.Name == name && !row[column.Index].IsBlank).ToList();
        if (filled.Count > 1)
        {
            throw new TeValueException($"Two columns give {name}. Remove or rename one.", PlaceOf(filled[1]));
        }

        return filled.FirstOrDefault();
    }

    // A separator inside a cell without quotes, such as a decimal comma, moves the later cells under the wrong
    // headings.
    private void RefuseShiftedCells()
    {
        if (table.Sheet.Separator is not { } separator || CellCount <= table.Width)
        {
            return;
        }

        var hasStrayContent = row.Cells.Skip(table.Width).Any(cell => !cell.IsBlank);
        if (hasStrayContent || (separator == ',' && table.HasFullRows))
        {
            throw new TeValueException(
                $"The row has {CellCount} cells, but there are {table.Width} headings. "
                    + $"A cell that contains the separator {SafeText.Quote($"{separator}")} must be in double quotes.",
                Place
            );
        }
    }
}

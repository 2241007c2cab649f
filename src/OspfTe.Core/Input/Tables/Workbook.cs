using System.Globalization;
using ExcelDataReader;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Reads the visible sheets of an .xlsx workbook. No other class mentions ExcelDataReader, so that library is loaded
/// only when a workbook is read.
/// </summary>
internal sealed class Workbook(CancellationToken cancel)
{
    // The library visits every cell of the used range, also the empty ones.
    private const long LargestUsedRange = 100_000_000;

    private long _usedRange;
    private long _cellCount;

    /// <exception cref="OspfFormatException">The bytes are no workbook, or are damaged or past a limit.</exception>
    public List<Sheet> Read(byte[] file)
    {
        try
        {
            CodePages.Register();
            using var packed = new MemoryStream(file);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(WorkbookPackage.Prepare(packed, cancel));
            return ReadSheets(reader);
        }
        catch (Exception e) when (e is not (TeException or OperationCanceledException or OutOfMemoryException))
        {
            // The library has no exception of its own for damage: it fails wherever the damage leads it.
            throw new OspfFormatException(
                "CorruptWorkbook",
                0,
                "This workbook is damaged or cut short. Open it in Excel and save it again. "
                    + $"The cause was: {SafeText.Escape(e.Message)}"
            );
        }
    }

    private List<Sheet> ReadSheets(IExcelDataReader reader)
    {
        var sheets = new List<Sheet>();
        for (var index = 0; index < reader.ResultsCount; index++)
        {
            if (reader.VisibleState is not ("hidden" or "veryhidden"))
            {
                sheets.Add(ReadSheet(reader));
            }

            reader.NextResult();
        }

        return sheets;
    }

    private Sheet ReadSheet(IExcelDataReader reader)
    {
        var sheet = new Sheet { Name = reader.Name ?? "" };
        _usedRange += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
        if (_usedRange > LargestUsedRange)
        {
            throw Sheet.TooLarge(
                $"The used range of sheet {SafeText.Quote(sheet.Name)} takes the workbook past the limit of "
                    + "100,000,000 cells, counting the empty ones."
            );
        }

        for (var number = 1; reader.Read(); number++)
        {
            cancel.ThrowIfCancellationRequested();
            sheet.Add(number, ReadRow(reader));
        }

        RepeatMergedCells(sheet, reader.MergeCells ?? []);
        return sheet;
    }

    private Cell[] ReadRow(IExcelDataReader reader)
    {
        var width = reader.FieldCount;
        while (width > 0 && reader.IsDBNull(width - 1))
        {
            width--;
        }

        Count(width);
        return [.. Enumerable.Range(0, width).Select(column => ReadCell(reader, column))];
    }

    private static Cell ReadCell(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => Cell.Empty,
            double number => NumberFormat.Show(number, reader.GetNumberFormatString(column)),
            DateTime date => new Cell(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            object other => Cell.OfText(Units.Plain(other)),
        };

    // A merged cell, such as a router beside its links, holds for every cell that it covers.
    private void RepeatMergedCells(Sheet sheet, CellRange[] ranges)
    {
        var indexOfRow = Enumerable.Range(0, sheet.Rows.Count).ToDictionary(index => sheet.Rows[index].Number - 1);
        foreach (var range in ranges.Where(range => range.FromColumn >= 0))
        {
            if (!indexOfRow.TryGetValue(range.FromRow, out var top) || sheet.Rows[top][range.FromColumn].IsBlank)
            {
                continue;
            }

            var cell = sheet.Rows[top][range.FromColumn];
            for (var at = top; at < sheet.Rows.Count && sheet.Rows[at].Number - 1 <= range.ToRow; at++)
            {
                sheet.Rows[at] = WithCell(sheet.Rows[at], range, cell);
            }
        }
    }

    private SheetRow WithCell(SheetRow row, CellRange range, Cell cell)
    {
        var width = Math.Max(row.Cells.Length, range.ToColumn + 1);
        Count(width);
        var cells = Enumerable
            .Range(0, width)
            .Select(at => at >= range.FromColumn && at <= range.ToColumn ? cell : row[at]);
        return row with { Cells = [.. cells] };
    }

    private void Count(int cells)
    {
        _cellCount += cells;
        if (_cellCount > Sheet.MostCells)
        {
            throw Sheet.TooManyCells();
        }
    }
}

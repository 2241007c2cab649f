namespace OspfTe.Input;

/// <summary>
/// Cuts text into rows and cells, as RFC 4180 describes but with any separator and any line ends. A quote that does
/// not enclose a whole cell is an ordinary character, so a stray one cannot swallow the rows below it.
/// </summary>
internal sealed class DelimitedText(string text, char separator)
{
    private const string Declaration = "sep=";

    private static readonly char[] UsualSeparators = ['\t', ';', ',', '|'];

    private readonly char[] _cellEnds = [separator, '\r', '\n'];
    private int _at = text.StartsWith("\uFEFF", StringComparison.Ordinal) ? 1 : 0;
    private int _line = 1;
    private int _cellCount;

    /// <summary>
    /// The separator that Excel's first line <c>sep=;</c> declares, or else the usual ones that occur.
    /// </summary>
    public static IEnumerable<char> PossibleSeparators(string text)
    {
        var start = text.AsSpan().TrimStart("\uFEFF\"".AsSpan());
        var isDeclared = start.StartsWith(Declaration.AsSpan(), StringComparison.OrdinalIgnoreCase);
        if (isDeclared && start.Length > Declaration.Length)
        {
            return [start[Declaration.Length]];
        }

        return UsualSeparators.Where(usual => text.IndexOf(usual) >= 0);
    }

    /// <exception cref="Wire.OspfFormatException">There are too many cells.</exception>
    public Sheet Read(int mostRows, CancellationToken cancel)
    {
        var sheet = new Sheet { Separator = separator };
        while (_at < text.Length && sheet.Rows.Count < mostRows)
        {
            cancel.ThrowIfCancellationRequested();
            var number = _line;
            sheet.Add(number, ReadRow());
        }

        return sheet;
    }

    private Cell[] ReadRow()
    {
        var cells = new List<Cell>();
        do
        {
            if (++_cellCount > Sheet.MostCells)
            {
                throw Sheet.TooManyCells();
            }

            cells.Add(Cell.OfText(ReadQuotedCell() ?? ReadPlainCell()));
        } while (Skip(separator));

        Skip('\r');
        Skip('\n');
        _line++;
        return [.. cells];
    }

    private string ReadPlainCell()
    {
        var start = _at;
        var end = text.IndexOfAny(_cellEnds, start);
        _at = end < 0 ? text.Length : end;
        return text.Substring(start, _at - start);
    }

    /// <summary>Null, with nothing consumed, unless quotes enclose the whole cell.</summary>
    private string? ReadQuotedCell()
    {
        var opening = AfterSpaces(_at);
        if (!IsAt(opening, '"'))
        {
            return null;
        }

        var closing = text.IndexOf('"', opening + 1);
        while (closing >= 0 && IsAt(closing + 1, '"'))
        {
            closing = text.IndexOf('"', closing + 2);
        }

        var end = AfterSpaces(closing + 1);
        if (closing < 0 || (end < text.Length && Array.IndexOf(_cellEnds, text[end]) < 0))
        {
            return null;
        }

        var content = text.Substring(opening + 1, closing - opening - 1);
        _line += content.Count(c => c == '\n');
        _at = end;
        return content.Replace("\"\"", "\"");
    }

    private int AfterSpaces(int at)
    {
        while (separator != ' ' && IsAt(at, ' '))
        {
            at++;
        }

        return at;
    }

    private bool IsAt(int at, char expected) => at < text.Length && text[at] == expected;

    private bool Skip(char expected)
    {
        if (!IsAt(_at, expected))
        {
            return false;
        }

        _at++;
        return true;
    }
}

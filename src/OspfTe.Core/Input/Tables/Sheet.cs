using OspfTe.Wire;

namespace OspfTe.Input;

/// <param name="Text">The content, without spaces around it.</param>
/// <param name="IsNumber">
/// The source held a number, not text. Its text then has a decimal point and no grouping.
/// </param>
internal readonly record struct Cell(string Text, bool IsNumber = false)
{
    public static Cell Empty => new("");

    /// <summary>The number as it is shown, if its format groups thousands. To a list, <c>101,102</c> is no one number.</summary>
    public string? Grouped { get; init; }

    /// <summary>Whether it is empty, or has what people write for "nothing here".</summary>
    public bool IsBlank =>
        Text.Length == 0
        || Text.Equals("n/a", StringComparison.OrdinalIgnoreCase)
        || (Text[0] is '-' or '\u2013' or '\u2014' && Text.Trim(Text[0]).Length == 0)
        || IsMarkdownRule;

    // The line below the headings of a Markdown table may have colons, as in :---:.
    private bool IsMarkdownRule => Text[0] is ':' or '-' && Text.Contains("--") && Text.Trim(':', '-').Length == 0;

    /// <summary>Text that looks the same reads the same, whatever keyboard or program it came from.</summary>
    public static Cell OfText(string text)
    {
        if (text.Any(c => c is < ' ' or > '~'))
        {
            text = ComposeAccents(new string([.. text.Where(HasWidth).Select(ToUsualForm)]));
        }

        return new Cell(text.Trim());
    }

    private static bool HasWidth(char c) =>
        c is not ('\u00AD' or (>= '\u200B' and <= '\u200F') or '\uFEFF' or '\u001A');

    // East Asian keyboards type a full-width form of each ASCII character.
    private static char ToUsualForm(char c) =>
        c switch
        {
            >= '\uFF01' and <= '\uFF5E' => (char)(c - '\uFF01' + '!'),
            _ when char.IsWhiteSpace(c) => ' ',
            _ => c,
        };

    // Normalize refuses some characters from the surrogates up.
    private static string ComposeAccents(string text) =>
        text.Any(c => c is >= '\u0300' and <= '\u036F') && text.All(c => c < '\uD800') ? text.Normalize() : text;
}

/// <param name="Number">The row of a workbook, or the line of a text file, from 1.</param>
/// <param name="Cells">From the first column on.</param>
internal sealed record SheetRow(int Number, Cell[] Cells)
{
    public Cell this[int column] => column < Cells.Length ? Cells[column] : Cell.Empty;
}

/// <summary>
/// The rows of a worksheet or a text file that have any content, before anything is known of their meaning.
/// </summary>
internal sealed class Sheet
{
    /// <summary>A table is held in memory whole, because a later cell may settle how an earlier one is read.</summary>
    public const int MostBytes = 128 << 20;
    public const int MostCells = 10_000_000;

    /// <summary>Null for a text file.</summary>
    public string? Name { get; init; }

    /// <summary>Null for a worksheet.</summary>
    public char? Separator { get; init; }

    public List<SheetRow> Rows { get; } = [];

    public static OspfFormatException TooLarge(string what) =>
        new("TableTooLarge", 0, $"{what} Copy the table that you need into a file of its own, or divide it.");

    public static OspfFormatException TooManyCells() => TooLarge("The table is past the limit of 10,000,000 cells.");

    public void Add(int number, Cell[] cells)
    {
        if (!Array.TrueForAll(cells, cell => cell.IsBlank))
        {
            Rows.Add(new SheetRow(number, cells));
        }
    }

    public string PlaceOf(SheetRow row) =>
        Name is null ? $"line {row.Number}" : $"sheet {SafeText.Quote(Name)}, row {row.Number}";

    public string PlaceOf(SheetRow row, int column) =>
        Name is null
            ? $"line {row.Number}, cell {Letters(column)}{row.Number}"
            : $"sheet {SafeText.Quote(Name)}, cell {Letters(column)}{row.Number}";

    /// <summary>The name of a column in a spreadsheet: A to Z, then AA.</summary>
    public static string Letters(int column)
    {
        var last = (char)('A' + (column % 26));
        return column < 26 ? $"{last}" : Letters((column / 26) - 1) + last;
    }
}

using System.Text;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Finds a table in a workbook or in delimited text. Nothing is guessed from how the data looks: the sheet, the
/// separator and the row of headings are those with which the headings are understood.
/// </summary>
internal sealed class TableFile(TableShape shape, CancellationToken cancel)
{
    /// <summary>How much of the start of a text is searched for the headings.</summary>
    public const int HeadLength = 16 << 10;

    /// <summary>
    /// Whether the input is a zip archive whose first entry is named as the parts of an office document are.
    /// </summary>
    public static bool StartsWorkbook(ByteSource source)
    {
        const int NameOffset = 30;
        const int LongestStart = 16;
        if (source.Buffered is not [(byte)'P', (byte)'K', 3, 4, ..] || !source.Has(NameOffset + LongestStart))
        {
            return false;
        }

        var name = Encoding.ASCII.GetString(source.Buffered.Slice(NameOffset, LongestStart).ToArray());
        string[] starts = ["[Content_Types]", "_rels", "xl", "docProps", "customXml", "docMetadata", "mimetype"];
        return starts.Any(start => name.StartsWith(start, StringComparison.OrdinalIgnoreCase));
    }

    /// <exception cref="OspfFormatException">The file has no such table, or is damaged or past a limit.</exception>
    /// <exception cref="IOException">The file cannot be opened or read.</exception>
    public Table Read(string path)
    {
        using var file = new InputFile(path, cancel);
        var source = ByteSource.Of(file.Read, cancel);
        source.Has(HeadLength);
        if (StartsWorkbook(source))
        {
            return ReadWorkbook(source);
        }

        if (CaptureFile.Starts(source.Buffered) || GzipSource.Starts(source.Buffered))
        {
            throw NotFound([]);
        }

        var encoding = TextEncoding.Detect(source.Buffered);
        if (ForeignFormats.Recognize(source.Buffered, encoding, path) is { } foreign)
        {
            throw foreign;
        }

        return encoding is null ? throw NotFound([]) : ReadText(source, encoding);
    }

    /// <inheritdoc cref="Read" path="/exception[1]"/>
    public Table ReadWorkbook(ByteSource source)
    {
        var sheets = new Workbook(cancel).Read(ReadAll(source));
        var headers = sheets.Select(sheet => HeaderRow.Find(sheet, shape)).OfType<HeaderRow>().ToList();
        var best = headers
            .OrderByDescending(header => shape.IsNamedBy(header.Sheet.Name))
            .ThenByDescending(header => header.Columns.Count)
            .FirstOrDefault()
            ?? throw NotFound(sheets);
        var table = new Table(best, shape);
        var rivals = headers.Where(header => IsRival(header, best)).ToList();
        if (rivals.Count > 0)
        {
            var names = string.Join(", ", rivals.Take(10).Select(header => SafeText.Quote(header.Sheet.Name!)));
            table.Note(
                $"Only sheet {SafeText.Quote(best.Sheet.Name!)} is read, though there may also be {shape.Subject} "
                    + $"in {names}. To read another sheet, hide this one."
            );
        }

        return table;
    }

    /// <inheritdoc cref="Read" path="/exception[1]"/>
    public Table ReadText(ByteSource source, Encoding detected)
    {
        var bytes = ReadAll(source);
        var codePage = CodePages.Guess(bytes, detected);
        var table = ReadText((codePage ?? detected).GetString(bytes));
        if (codePage is not null && FirstGarbledCell(table) is { } garbled)
        {
            table.Note(
                $"The file is not in UTF-8, so it was read in code page {codePage.CodePage}. "
                    + $"If {SafeText.Quote(garbled)} looks wrong, save the file as CSV UTF-8."
            );
        }

        return table;
    }

    /// <inheritdoc cref="Read" path="/exception[1]"/>
    public Table ReadText(string text)
    {
        var header = FindHeader(text) ?? throw NotFound(text);
        var sheet = new DelimitedText(text, header.Sheet.Separator!.Value).Read(int.MaxValue, cancel);
        return new Table(header with { Sheet = sheet }, shape);
    }

    /// <summary>
    /// The headings at the start of a text, under the separator with which most of them are understood.
    /// </summary>
    public HeaderRow? FindHeader(string text) =>
        HeadsOf(text)
            .Select(sheet => HeaderRow.Find(sheet, shape))
            .OfType<HeaderRow>()
            .OrderByDescending(header => header.Columns.Count)
            .FirstOrDefault();

    /// <summary>Whether a text that lacks the needed headings has several others of such a table.</summary>
    public bool IsNearMiss(string text) => Nearest(HeadsOf(text))?.Columns.Count > 1;

    public OspfFormatException NotFound(string text) => NotFound(HeadsOf(text));

    private OspfFormatException NotFound(IEnumerable<Sheet> sheets)
    {
        var message = $"No table of {shape.Subject} was found. {shape.Needs}";
        if (Nearest(sheets) is { Columns.Count: > 0 } nearest)
        {
            var place = nearest.Sheet.PlaceOf(nearest.Sheet.Rows[nearest.Index]);
            var understood = nearest.Columns.Take(10).Select(column => SafeText.Quote(column.Heading.Text));
            message += $" The nearest is {place}, where these are understood: {string.Join(", ", understood)}.";
        }

        return new OspfFormatException("UnrecognizedInput", 0, message);
    }

    private HeaderRow? Nearest(IEnumerable<Sheet> sheets) =>
        sheets
            .SelectMany(sheet => HeaderRow.Candidates(sheet, shape))
            .OrderByDescending(header => header.Columns.Count)
            .FirstOrDefault();

    // Beside a sheet "Links", a sheet "Services" with other headings is not a second table of links.
    private bool IsRival(HeaderRow other, HeaderRow chosen)
    {
        var isSettledByName = shape.IsNamedBy(chosen.Sheet.Name) && !shape.IsNamedBy(other.Sheet.Name);
        return other != chosen && (!isSettledByName || other.Headings.SequenceEqual(chosen.Headings));
    }

    private IEnumerable<Sheet> HeadsOf(string text)
    {
        var head = text.Substring(0, Math.Min(text.Length, HeadLength));
        return DelimitedText
            .PossibleSeparators(head)
            .Select(separator => new DelimitedText(head, separator).Read(HeaderRow.SearchDepth, cancel));
    }

    private static byte[] ReadAll(ByteSource source) =>
        source.ReadToEnd(Sheet.MostBytes) ?? throw Sheet.TooLarge("The file is past the limit of 128 MiB for a table.");

    private static string? FirstGarbledCell(Table table)
    {
        var textColumns = table.Columns.Where(column => column.Meaning.Kind is null or ValueKind.RouterId).ToList();
        var cells = table.Rows.SelectMany(row => textColumns.Select(column => row[column.Index].Text));
        return cells.FirstOrDefault(CodePages.MayBeGarbled);
    }
}

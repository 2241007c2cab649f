using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Prepares the zip archive of an .xlsx workbook for ExcelDataReader. That library unpacks without a limit, and it
/// gives a failed formula as an empty cell, which would pass for a value that was left out on purpose. So the XML
/// parts are unpacked here, within the limit, and each formula without a result becomes text.
/// </summary>
internal static class WorkbookPackage
{
    private static readonly Regex ErrorType = new(@"(?<=<(?:\w+:)?c\s[^<>]{0,200})t=""e""");
    private static readonly Regex FormulaWithoutResult = new(
        @"(?<=<(?<prefix>\w+:)?c\s(?:(?!t=""str"")[^<>]){0,200}>)"
            + @"<(?:\w+:)?f\b[^<>]{0,400}(?:/>|>[^<]*</(?:\w+:)?f>)"
            + @"(?:<(?:\w+:)?v ?/>|<(?:\w+:)?v></(?:\w+:)?v>)?(?=</(?:\w+:)?c>)"
    );

    /// <exception cref="OspfFormatException">The archive is no workbook, or is past the limit.</exception>
    /// <exception cref="InvalidDataException">The archive is damaged.</exception>
    public static MemoryStream Prepare(Stream packed, CancellationToken cancel)
    {
        using var archive = new ZipArchive(packed, ZipArchiveMode.Read);
        var parts = XmlPartsOf(archive);

        // The stated sizes allow a quick refusal. They may be false, so the true sizes are counted as well.
        if (parts.Sum(part => (double)part.Length) > Sheet.MostBytes)
        {
            throw TooLarge();
        }

        var prepared = new MemoryStream();
        using (var copy = new ZipArchive(prepared, ZipArchiveMode.Create, leaveOpen: true))
        {
            var room = Sheet.MostBytes;
            foreach (var part in parts)
            {
                var content = Unpack(part, room, cancel);
                room -= content.Length;
                if (part.FullName.Contains("worksheets"))
                {
                    content = ShowFailedFormulas(content);
                }

                using var target = copy.CreateEntry(part.FullName, CompressionLevel.NoCompression).Open();
                target.Write(content, 0, content.Length);
            }
        }

        prepared.Position = 0;
        return prepared;
    }

    private static List<ZipArchiveEntry> XmlPartsOf(ZipArchive archive)
    {
        if (archive.Entries.Any(entry => EndsWith(entry, "workbook.xml")))
        {
            return [.. archive.Entries.Where(entry => EndsWith(entry, ".xml") || EndsWith(entry, ".rels"))];
        }

        var isOtherWorkbook = archive.Entries.Any(entry => entry.FullName is "content.xml" or "xl/workbook.bin");
        throw isOtherWorkbook ? ForeignFormats.OtherWorkbook() : ForeignFormats.ZipArchive();
    }

    private static bool EndsWith(ZipArchiveEntry entry, string ending) =>
        entry.FullName.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    private static byte[] Unpack(ZipArchiveEntry part, int room, CancellationToken cancel)
    {
        using var stream = part.Open();
        return ByteSource.Of(stream.Read, cancel).ReadToEnd(room) ?? throw TooLarge();
    }

    private static byte[] ShowFailedFormulas(byte[] worksheet)
    {
        var bytes = worksheet.AsSpan();
        var mayHaveFormulas = bytes.IndexOf("<f"u8) >= 0 || bytes.IndexOf(":f"u8) >= 0;
        if (!mayHaveFormulas && bytes.IndexOf("t=\"e\""u8) < 0)
        {
            return worksheet;
        }

        var xml = ErrorType.Replace(Encoding.UTF8.GetString(worksheet), "t=\"str\"");
        xml = FormulaWithoutResult.Replace(xml, "<${prefix}v>" + CellReader.UncalculatedFormula + "</${prefix}v>");
        return Encoding.UTF8.GetBytes(xml);
    }

    private static OspfFormatException TooLarge() =>
        Sheet.TooLarge("The workbook is past the limit of 128 MiB when it is unpacked.");
}

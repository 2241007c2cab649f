using System.IO.Compression;
using System.Security;

namespace OspfTe.Tests;

/// <summary>Small .xlsx files, written from ECMA-376's layout. They share no code with the reader.</summary>
internal static class Workbooks
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    // Style 1 is a percentage, style 2 a date, and styles 3 and 4 are numbers with the labels % and ms.
    private const string Styles = $"""
        <styleSheet xmlns="{Main}"><numFmts><numFmt numFmtId="164" formatCode="0.00&quot;%&quot;"/>
        <numFmt numFmtId="165" formatCode="0.0\ &quot;ms&quot;"/></numFmts><cellXfs>
        <xf numFmtId="0"/><xf numFmtId="10" applyNumberFormat="1"/><xf numFmtId="14" applyNumberFormat="1"/>
        <xf numFmtId="164" applyNumberFormat="1"/><xf numFmtId="165" applyNumberFormat="1"/></cellXfs></styleSheet>
        """;

    /// <summary>
    /// Rows of cells that | separates. A cell that begins with a space is the XML after its reference.
    /// </summary>
    public static string Rows(params string[] rows) =>
        $"<sheetData>{string.Concat(rows.Select((row, index) => Row(row, index + 1)))}</sheetData>";

    public static byte[] Of(string rows) => Of(("name=\"Sheet1\"", rows));

    public static byte[] Of(params (string Attributes, string Content)[] sheets)
    {
        var numbers = Enumerable.Range(1, sheets.Length).ToList();
        var listed = numbers.Select(n => $"<sheet {sheets[n - 1].Attributes} sheetId=\"{n}\" r:id=\"rId{n}\"/>");
        var targets = numbers.Select(n =>
            $"<Relationship Id=\"rId{n}\" Type=\"{Relations}/worksheet\" Target=\"worksheets/sheet{n}.xml\"/>"
        );
        return Zip([
            (
                "xl/workbook.xml",
                $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Relations}\">"
                    + $"<sheets>{string.Concat(listed)}</sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                    + $"{string.Concat(targets)}</Relationships>"
            ),
            ("xl/styles.xml", Styles),
            .. numbers.Select(n =>
                ($"xl/worksheets/sheet{n}.xml", $"<worksheet xmlns=\"{Main}\">{sheets[n - 1].Content}</worksheet>")
            ),
        ]);
    }

    public static byte[] Zip(params (string Name, string Content)[] parts)
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in parts)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name, CompressionLevel.Fastest).Open());
                writer.Write(content);
            }
        }

        return file.ToArray();
    }

    private static string Row(string row, int number)
    {
        var cells = row.Split('|').Select((cell, column) => Cell(cell, $"{(char)('A' + column)}{number}"));
        return $"<row r=\"{number}\">{string.Concat(cells)}</row>";
    }

    private static string Cell(string cell, string reference) =>
        cell switch
        {
            "" => "",
            [' ', ..] => $"<c r=\"{reference}\"{cell}</c>",
            _ => $"<c r=\"{reference}\" t=\"inlineStr\"><is><t>{SecurityElement.Escape(cell)}</t></is></c>",
        };
}

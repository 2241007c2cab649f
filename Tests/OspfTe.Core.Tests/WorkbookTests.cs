using OspfTe.Input;
using static OspfTe.Tests.Workbooks;

namespace OspfTe.Tests;

public class WorkbookTests
{
    private const string Headings = "Router|Neighbor";
    private const string Ends = "192.0.2.1|192.0.2.2";

    [Theory]
    [InlineData("Availability", " s=\"1\"><v>0.9999</v>")]
    [InlineData("Availability (%)", " s=\"1\"><v>0.99990000000000001</v>")]
    [InlineData("Availability (%)", " s=\"3\"><v>99.99</v>")]
    [InlineData("Availability", " ><f>1-0.0001</f><v>0.9999</v>")]
    public void A_percent_cell_is_read_as_it_is_shown(string heading, string cell)
    {
        var workbook = Of(Rows($"{Headings}|Capacity (Mbit/s)|{heading}", $"{Ends}| ><v>1.125</v>|{cell}"));

        var lsa = Assert.Single(Clean(Read(workbook)));

        Assert.Equal((0.9999, 1.125e6), (lsa.Availability, lsa.MaxBandwidth));
    }

    [Theory]
    [InlineData(" t=\"e\"><f>Z9</f><v>#REF!</v>", "The formula gives the error #REF!")]
    [InlineData(" ><f>1+1</f><v/>", "The formula has no saved result")]
    [InlineData(" ><f t=\"shared\" si=\"0\"/>", "The formula has no saved result")]
    [InlineData(" s=\"2\"><v>46143</v>", "'2026-05-01' is not")]
    [InlineData("1.250", "could be 1.25 or 1250")]
    public void A_bad_cell_costs_its_row_and_is_named_with_its_sheet(string cell, string words)
    {
        var (lsas, report) = Read(
            Of(Rows("Plan", "", $"{Headings}|Delay (ms)", $"{Ends}|{cell}", "192.0.2.3|192.0.2.4"))
        );

        Assert.Equal(5, Assert.Single(lsas).Line);
        Assert.Contains("sheet 'Sheet1', cell C4 (Delay (ms)): ", Assert.Single(report.Errors).Message);
        Assert.Contains(words, report.Errors[0].Message);
    }

    [Theory]
    [InlineData("0.0 \"ms\"", "150ms")]
    [InlineData("#,##0\\ \"Mbit/s\";[Red]0", "150Mbit/s")]
    [InlineData("General\\ \\m\\s", "150ms")]
    [InlineData("0.0, \"Gbit/s\"", "0.15Gbit/s")]
    [InlineData("#,##0,", "0.15")]
    [InlineData("0\" Gbps\"_)", "150Gbps")]
    [InlineData("[Blue]_(* #,##0\" Gbps\"_);(0)", "150Gbps")]
    [InlineData("[>=1000]0.0,\" Gbps\";0\" Mbps\"", "150Mbps")]
    [InlineData("[>=100]0.00,\" Gbps\";0\" Mbps\"", "0.15Gbps")]
    [InlineData("0 \"hops\"", "150hops")]
    [InlineData("\"Gbps \"0", "Gbps150")]
    [InlineData("General", "150")]
    public void A_number_is_read_as_its_format_shows_it(string format, string shown) =>
        Assert.Equal(shown, NumberFormat.Show(150, format).Text);

    [Fact]
    public void A_title_or_total_merged_across_the_routers_is_no_link()
    {
        var rows =
            Rows("From|To|Metric", "North region", "hub|ridge|10", "Total||10")
            + "<mergeCells><mergeCell ref=\"A2:C2\"/><mergeCell ref=\"A4:B4\"/></mergeCells>";

        Assert.Equal("hub", Assert.Single(Clean(Read(Of(rows)))).Router);
    }

    [Fact]
    public void A_delay_is_read_in_the_unit_that_its_cell_shows() =>
        Assert.Equal(150_000u, Clean(Read(Of(Rows($"{Headings}|Delay", $"{Ends}| s=\"4\"><v>150</v>"))))[0].Delay);

    [Fact]
    public void A_formula_whose_result_is_empty_text_is_an_empty_cell() =>
        Assert.Null(Clean(Read(Of(Rows($"{Headings}|Metric", $"{Ends}| t=\"str\"><f>\"\"</f><v></v>"))))[0].TeMetric);

    [Fact]
    public void A_cell_merged_down_a_column_holds_for_each_row()
    {
        var rows = Rows(Headings, Ends, "|192.0.2.3") + "<mergeCells><mergeCell ref=\"A2:A3\"/></mergeCells>";

        Assert.Equal(["192.0.2.1", "192.0.2.1"], Clean(Read(Of(rows))).Select(lsa => lsa.AdvertisingRouter));
    }

    [Fact]
    public void The_sheet_is_chosen_by_its_name_and_headings_and_a_hidden_one_is_passed_over()
    {
        var workbook = Of(
            ("name=\"Services\"", Rows("Name|From|To|Bandwidth", "voice|192.0.2.7|192.0.2.8|10M")),
            ("name=\"Old links\" state=\"hidden\"", Rows(Headings, "192.0.2.5|192.0.2.6")),
            ("name=\"Links\"", Rows(Headings, Ends))
        );

        Assert.Equal("192.0.2.1", Assert.Single(Clean(Read(workbook))).AdvertisingRouter);
    }

    [Fact]
    public void A_second_sheet_of_links_is_named() =>
        Assert.Contains(
            "Only sheet 'North' is read, though there may also be links in 'South'",
            Read(Of(("name=\"North\"", Rows(Headings, Ends)), ("name=\"South\"", Rows(Headings, Ends)))).Report.Warning
        );

    [Fact]
    public void A_table_of_another_shape_is_found_by_its_own_headings()
    {
        var path = Path.GetTempFileName();
        File.WriteAllBytes(
            path,
            Of(
                ("name=\"Links\"", Rows(Headings, Ends)),
                ("name=\"B\"", Rows("Source|Rate", "|Mbit/s", "hub|2,5", "x|?"))
            )
        );
        var shape = new NamedColumns(
            "services",
            new NamedColumn("From") { IsRequired = true, Synonyms = ["Source"] },
            new NamedColumn("Bandwidth", ValueKind.Bandwidth) { IsRequired = true, Synonyms = ["Rate"] }
        );

        var rows = new TableFile(shape, default).Read(path).Rows;
        File.Delete(path);

        Assert.Equal(("hub", 2.5e6), (rows[0].Text("From"), rows[0].Read("Bandwidth", Quantity.Bandwidth)));
        var error = Assert.Throws<Wire.TeValueException>(() => rows[1].Read("Bandwidth", Quantity.Bandwidth));
        Assert.StartsWith("sheet 'B', cell B4 (Rate): ", error.Message);
    }

    public static TheoryData<string, string, Func<byte[]>> Refused =>
        new()
        {
            { "CorruptWorkbook", "cut short", () => File.ReadAllBytes(Data("plans/plan.xlsx"))[..3000] },
            { "CorruptWorkbook", "damaged", () => Of("<sheetData><row>") },
            { "UnrecognizedInput", "No table of links", () => Of(Rows("Revision|C")) },
            { "UnsupportedFormat", "zip archive", () => Zip(("capture.pcap", "")) },
            { "UnsupportedFormat", ".ods", () => Zip(("mimetype", ""), ("content.xml", "")) },
            { "UnsupportedFormat", "password", () => Raw("d0cf11e0a1b11ae1" + new string('0', 200)) },
            { "TableTooLarge", "128 MiB", () => WithStatedSize(Of(Rows(Headings, Ends)), 129 << 20) },
            {
                "TableTooLarge",
                "used range",
                () => Of("<sheetData><row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row></sheetData>")
            },
        };

    [Theory]
    [MemberData(nameof(Refused), DisableDiscoveryEnumeration = true)]
    public void What_cannot_be_read_is_named_for_what_it_is(string id, string words, Func<byte[]> file)
    {
        var error = Assert.Single(Read(file()).Report.Errors);

        Assert.Equal(id, error.ErrorId);
        Assert.Contains(words, error.Message);
    }

    // The unpacked size of an entry is 24 bytes into its record in the zip directory.
    private static byte[] WithStatedSize(byte[] zip, int size)
    {
        BitConverter.GetBytes(size).CopyTo(zip, zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
        return zip;
    }
}

using System.Text;
using System.Text.RegularExpressions;
using OspfTe.Input;
using OspfTe.Topology;

namespace OspfTe.Tests;

public class PlanTests
{
    private const string Ends = "192.0.2.1;192.0.2.2";

    private static readonly Dictionary<string, Func<string, byte[]>> Savings = new()
    {
        ["without a mark"] = Encoding.UTF8.GetBytes,
        ["UTF-16 without a mark"] = Encoding.Unicode.GetBytes,
        ["UTF-16 big-endian"] = text => [0xFE, 0xFF, .. Encoding.BigEndianUnicode.GetBytes(text)],
        ["a code page"] = Encoding.Latin1.GetBytes,
        ["carriage returns"] = text => Encoding.UTF8.GetBytes(text.Replace("\r\n", "\r")),
        ["declared separator"] = text => Encoding.UTF8.GetBytes("sep=~\r\n" + text.Replace(',', '~')),
        ["PowerShell 5.1's type line"] = text => Encoding.UTF8.GetBytes("#TYPE Selected.Row\r\n" + text),
        ["spaces around cells"] = text => Encoding.UTF8.GetBytes(text.Replace(",", "\u00A0, ")),
        ["upper case headings"] = text => Encoding.UTF8.GetBytes(text[..110].ToUpperInvariant() + text[110..]),
        ["an empty first column"] = text => Encoding.UTF8.GetBytes("," + text.Replace("\n", "\n,")),
        ["a total"] = text => Encoding.UTF8.GetBytes(text + "Total,,,,,,197,2737.5,,,,\r\nChecked by planning\r\n"),
        ["a total with its label last"] = text => Encoding.UTF8.GetBytes(text + ",,,,,,197,2737.5,,,,Sum\r\nEnd"),
        ["decomposed accents"] = text => Encoding.UTF8.GetBytes(text.Replace("\u00FC", "u\u0308")),
        ["a total without a label"] = text => Encoding.UTF8.GetBytes(text + ",,,,,,197,2737.5,,,,\r\n"),
        ["repeated headings"] = text => Encoding.UTF8.GetBytes(text + text.Split('\n')[0]),
    };

    public static TheoryData<string> SavingNames => [.. Savings.Keys];

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan-german.csv")]
    [InlineData("plan-unicode.txt")]
    [InlineData("plan.xlsx")]
    public void One_plan_saved_four_ways_gives_the_expected_links(string file) =>
        AssertIsThePlan(Read(File.ReadAllBytes(Data($"plans/{file}"))));

    [Theory]
    [MemberData(nameof(SavingNames))]
    public void A_plan_as_people_save_it_reads_like_a_clean_one(string saving) =>
        AssertIsThePlan(Read(Savings[saving](File.ReadAllText(Data("plans/plan.csv")))));

    [Fact]
    public void A_plan_may_arrive_line_by_line()
    {
        var lsas = new List<TeLsa>();
        InputReport report = null;
        var input = new PiecemealInput(new LsaReader(lsas.Add), done => report = done);

        Array.ForEach(File.ReadAllLines(Data("plans/plan-unicode.txt")), input.Add);
        input.Close();

        AssertIsThePlan((lsas, report));
    }

    [Theory]
    [InlineData("Bandwidth (Mbps)", "400", "MaxBandwidth", "400000000")]
    [InlineData("Capacity [Gbit/s]", "2,5", "MaxBandwidth", "2500000000")]
    [InlineData("BandwidthKbps", "1 250 000", "MaxBandwidth", "1250000000")]
    [InlineData("Capacity in kBit/s", "1.250.000", "MaxBandwidth", "1250000000")]
    [InlineData("Mbit/s", "1'250.5", "MaxBandwidth", "1250500000")]
    [InlineData("Capacity (Mbit/s)", "10G", "MaxBandwidth", "10000000000")]
    [InlineData("Capacity (Mbit/s)", "+4E2", "MaxBandwidth", "400000000")]
    [InlineData("Capacity (Mbit/s)", "400.", "MaxBandwidth", "400000000")]
    [InlineData("Capacity (Mbit/s)", "\uFF14\uFF10\uFF10", "MaxBandwidth", "400000000")]
    [InlineData("MaxBandwidth", "400000000", "MaxBandwidth", "400000000")]
    [InlineData("Speed", "1,00E+10", "MaxBandwidth", "10000000000")]
    [InlineData("Latency (ms)", "0.0417333", "Delay", "42")]
    [InlineData("Delay (\u00B5s)", "1500", "Delay", "1500")]
    [InlineData("Delay", "0,250 msec", "Delay", "250")]
    [InlineData("Loss (%)", "0,75", "Loss", "0.75")]
    [InlineData("Metric", "10,0", "TeMetric", "10")]
    [InlineData("Metric", "0x10", "TeMetric", "16")]
    [InlineData("SRLG", "101 102", "Srlg", "101;102")]
    [InlineData("Local IP", "198.51.100.1/30", "LocalAddress", "198.51.100.1")]
    [InlineData("Neighbour address", "198.51.100.2", "RemoteAddress", "198.51.100.2")]
    [InlineData("OSPF area", "5", "Area", "0.0.0.5")]
    [InlineData("Capacity;Availability (%)", "1G;99,995", "Availability", "0.99995")]
    [InlineData("Capacity;Availability", "1G;99.99 %", "Availability", "0.9999")]
    [InlineData("Capacity;Availability", "1G;0,9999", "Availability", "0.9999")]
    [InlineData("99.9%;BW @ 99.999 % (Mbps)", "400M;-", "AvailabilityLevel", "99.9%=400M")]
    [InlineData("Capacity;MaxBandwidth", "1G;2G", "MaxBandwidth", "2000000000")]
    [InlineData("Capacity (Mbit/s);Delay (ms)", "1.250;0,3", "MaxBandwidth", "1250000000")]
    [InlineData("Capacity (Mbit/s);Delay (ms)", "1.250;0.3", "MaxBandwidth", "1250000")]
    [InlineData("Capacity (Mbit/s);Delay (ms)", "1,250;0.3", "MaxBandwidth", "1250000000")]
    [InlineData("Mbit/s at 99,9%", "1.250", "AvailabilityLevel", "99.9%=1.25G")]
    [InlineData("Delay (ns)", "15000", "Delay", "15")]
    [InlineData("Speed", "10GE", "MaxBandwidth", "10000000000")]
    [InlineData("Protection", "2+0", "Protection", "Unprotected")]
    [InlineData("Protection", "1+1", "Protection", "DedicatedOnePlusOne")]
    public void A_heading_and_its_cell_give_this_value(string headings, string cells, string property, string value)
    {
        var (lsas, report) = ReadText($"Router ID;Neighbour;{headings}\n{Ends};{cells}");

        Assert.Empty(report.Errors);
        Assert.Equal(value, Units.Plain(typeof(TeLsa).GetProperty(property).GetValue(Assert.Single(lsas))));
    }

    [Theory]
    [InlineData("Bandwidth", "400", "cell C2 (Bandwidth): 400 has no unit")]
    [InlineData("AvailabilityLevel", "99.9%=400", "400 has no unit")]
    [InlineData("Bandwidth", "1.250 Mbit/s", "could be 1.25 or 1250")]
    [InlineData("Delay", "1.000", "could be 1 or 1000")]
    [InlineData("Metric", "1,000", "could be 1 or 1000")]
    [InlineData("Bandwidth (MB/s)", "400", "cell C2")]
    [InlineData("Mbit/s at 99.9%;Mbit/s at 99.99%", "tbd;100", "cell C2")]
    [InlineData("Capacity;Availability (%)", "1G;0.9999", "looks like a fraction")]
    [InlineData("Capacity (Mbit/s);Delay (ms);Loss", "1.250;0,3;0.5", "could be 1.25 or 1250")]
    [InlineData("Capacity (Mbit/s);Availability", "1.250;99.99%", "could be 1.25 or 1250")]
    [InlineData("Capacity (Mbit/s)", "NaN", "negative or no number")]
    [InlineData("Capacity (Mbit/s)", "-400", "negative or no number")]
    [InlineData("Protection", "1+1 HSB", "Write 1+0, 1+1, 1:1 or 1:N, or rename the column")]
    [InlineData("Metric", "1E3", "cell C2 (Metric): '1E3' is not")]
    [InlineData("Metric", "#REF!", "The formula gives the error #REF!")]
    [InlineData("Metric", "1;5", "4 cells, but there are 3 headings")]
    [InlineData("Metric;Metric", "1;5", "give the same value")]
    [InlineData("Metric", "\e[2J", "<U+001B>")]
    public void A_bad_cell_costs_its_row_and_is_named(string headings, string cells, string words)
    {
        var (lsas, report) = ReadText($"Router;Neighbor;{headings}\n{Ends};{cells}\n192.0.2.3;192.0.2.4\n");

        Assert.Equal("192.0.2.3", Assert.Single(lsas).AdvertisingRouter);
        Assert.Equal("InvalidValue", Assert.Single(report.Errors).ErrorId);
        Assert.Contains(words, report.Errors[0].Message);
        Assert.Equal("line 2", lsas[0].Origin.Batch.FirstFailure);
    }

    [Theory]
    [InlineData("1.125", 1125u)]
    [InlineData("1.250", null)]
    [InlineData("\"1,125\"", null)]
    [InlineData("1,125", null)]
    public void Commas_between_cells_settle_only_a_point_without_a_last_zero(string cell, uint? delay)
    {
        var (lsas, report) = ReadText($"Router,Neighbor,Delay (ms)\n192.0.2.1,192.0.2.2,{cell}");

        Assert.Equal((delay, delay is null ? 1 : 0), (lsas.SingleOrDefault()?.Delay, report.Errors.Count));
    }

    [Theory]
    [InlineData("Bandwidth (MHz);Notes", "56;\"two\nlines\"", "Columns 'Bandwidth (MHz)', 'Notes' are not used.")]
    [InlineData("Status", "planned", "Column 'Status' is not used.")]
    [InlineData("Metric A-B;Metric B-A", "5;6", "Column 'Metric B-A' is not used. Each row gives only one direction.")]
    [InlineData("SRLG 2", "7", "Column 'SRLG 2' is not used.")]
    [InlineData("Capacity", "10000000", "Column 'Capacity' has no unit, so its numbers are read as bit/s.")]
    [InlineData("Latency", "550", "Column 'Latency' has no unit, so its numbers are read as microseconds.")]
    [InlineData("Latency", "5", "Column 'Latency' has no unit, so its numbers are read as microseconds.")]
    [InlineData("Mbit/s", "1\nRouter;Neighbor;Gbit/s\n" + Ends + ";1", "Another table with other headings begins")]
    public void What_is_not_used_or_is_assumed_is_said(string headings, string cells, string words)
    {
        var (lsas, report) = ReadText($"Router;Neighbor;{headings}\n{Ends};{cells}\n");

        Assert.Single(lsas);
        Assert.Contains(words, report.Warning);
    }

    [Fact]
    public void A_name_that_may_be_in_another_code_page_is_doubted()
    {
        var moscowIn1251 = Raw("cceef1eae2e0");

        var report = Read([.. "Router;Neighbor;Site\n192.0.2.1;192.0.2.2;"u8, .. moscowIn1251]).Report;

        Assert.Contains("looks wrong, save the file as CSV UTF-8", report.Warning);
    }

    [Theory]
    [InlineData(";;ms\nRouter;Neighbor;Delay", "150", "Delay", "150000")]
    [InlineData("Router;Neighbor;Delay\n;;ns", "15000", "Delay", "15")]
    [InlineData(";;BW (Mbps)\nFrom;To;99.9%;99.99%", "400;200", "AvailabilityLevel", "99.9%=400M;99.99%=200M")]
    public void A_unit_may_stand_above_or_below_its_heading(string head, string cells, string property, string value)
    {
        var lsa = Assert.Single(Clean(ReadText($"{head}\n{Ends};{cells}")));

        Assert.Equal(value, Units.Plain(typeof(TeLsa).GetProperty(property).GetValue(lsa)));
    }

    [Fact]
    public void A_markdown_table_is_a_plan() =>
        Assert.Single(Clean(ReadText("| From | To | Metric |\n|:---|:--:|---:|\n| 192.0.2.1 | 192.0.2.2 | 5 |\n")));

    [Fact]
    public void A_row_of_units_and_headings_in_two_rows_are_understood()
    {
        var lsas = Clean(
            ReadText(
                """
                A end;;;B end;;;
                Router;Router ID;Metric;Router;Router ID;Metric;Capacity
                ;IPv4;-;;IPv4;-;[Mbit/s]
                north;192.0.2.1;10;south;192.0.2.2;20;400
                """
            )
        );

        Assert.Equal(
            [("north", 10u, 4e8), ("south", 20u, 4e8)],
            TeNetwork.Of(lsas).Links.Select(link => (link.From.Name, link.TeMetric.Value, link.MaxBandwidth.Value))
        );
    }

    [Theory]
    [InlineData("From;To", Ends, 1)]
    [InlineData("Site A;Site Z", Ends, 2)]
    [InlineData("Router A;Router B;Metric", Ends + ";5\n" + Ends + ";5", 4)]
    [InlineData("Router A;Router B", Ends + "\n192.0.2.2;192.0.2.1", 4)]
    [InlineData("Router A;Router B;Port A;Port B", Ends + ";ge0;ge1\n192.0.2.2;192.0.2.1;ge1;ge0", 2)]
    [InlineData("Router 1;Router 2;IP 1;IP 2", Ends + ";10.0.0.1;10.0.0.2\n192.0.2.2;192.0.2.1;10.0.0.2;10.0.0.1", 2)]
    [InlineData("Router A;Router B;IP A;IP B", Ends + ";10.0.0.1;10.0.0.2\n192.0.2.2;192.0.2.1;10.0.0.6;10.0.0.5", 4)]
    [InlineData("Router A;Router B;Link type", Ends + ";MultiAccess", 1)]
    public void An_a_end_and_a_b_end_give_each_direction_once(string headings, string rows, int links) =>
        Assert.Equal(links, TeNetwork.Of(ReadText($"{headings}\n{rows}").Lsas).Links.Count);

    [Fact]
    public void A_bad_cell_of_the_far_end_costs_both_directions()
    {
        var (lsas, report) = ReadText($"Router A;Router B;Metric A-B;Metric B-A\n{Ends};1;high");

        Assert.Empty(lsas);
        Assert.Contains("cell D2 (Metric B-A)", Assert.Single(report.Errors).Message);
    }

    [Fact]
    public void A_real_link_displaces_both_directions_of_one_parallel_row()
    {
        foreach (var far in Enumerable.Range(2, 20))
        {
            var plan = Clean(ReadText($"Router A;Router B\n192.0.2.1;192.0.2.{far}\n192.0.2.1;192.0.2.{far}"));

            var links = TeNetwork.Of([.. plan, Link(1, far), Link(far, 1)]).Links;

            Assert.Equal(4, links.Count);
            Assert.All(links, link => Assert.Equal((true, link.Row), (link.IsTwoWay, link.Reverse?.Row)));
        }
    }

    [Fact]
    public void Two_plans_with_links_of_one_router_do_not_replace_each_other()
    {
        var north = Clean(ReadText("Router;Neighbor\n192.0.2.1;192.0.2.2"));
        var south = Clean(ReadText("Router;Neighbor\n192.0.2.1;192.0.2.3"));

        Assert.Equal(2, TeNetwork.Of([.. north, .. south]).Links.Count);
    }

    [Theory]
    [InlineData("Router;Gegenstelle;Metric\n" + Ends + ";1", "line 1, where these are understood: 'Router', 'Metric'")]
    [InlineData("Router;Neighbor;Metric\n192.0.2.1;;1", "cell B2 (Neighbor): The cell is empty")]
    [InlineData("Router;Neighbor;Quality\n192.0.2.1;;Average", "cell B2 (Neighbor): The cell is empty")]
    public void A_table_without_both_router_ids_gets_one_error(string text, string words) =>
        Assert.Contains(words, Assert.Single(ReadText(text).Report.Errors).Message);

    [Fact]
    public void Router_output_with_tabs_is_no_plan_wherever_its_lines_are_wrapped()
    {
        var text = File.ReadAllText(Data("layouts/frr-mpls-te-database-verbose.txt"));
        var plan = new PlanFile(new LsaIntake((in Database.LsaCopy _) => { }, new InputReport(null)), default);

        Assert.All(Enumerable.Range(30, 60), width =>
            Assert.False(plan.Starts(Regex.Replace(text, $"(.{{{width}}})(?=.)", "$1\n")))
        );
    }

    [Fact]
    public void Wiresharks_packet_list_is_no_plan()
    {
        var (lsas, report) = ReadText("No.,Source,Destination,Protocol,Info\n1,192.0.2.1,192.0.2.2,OSPF,LS Update");

        Assert.Empty(lsas);
        Assert.Equal("UnrecognizedInput", Assert.Single(report.Errors).ErrorId);
    }

    [Fact]
    public void A_table_with_the_octets_of_its_lsas_is_read_from_those() =>
        Assert.Equal(
            RouterLsa,
            Assert
                .Single(
                    ReadText($"\"AdvertisingRouter\",\"Kind\",\"Hex\"\n\"192.0.2.1\",\"Router\",\"{RouterLsa}\"").Lsas
                )
                .Hex
        );

    [Fact]
    public void A_plan_differs_from_its_capture_only_in_what_it_states()
    {
        var live = TeNetwork.Of(Read(File.ReadAllBytes(Data("vectors/mesh.pcap"))).Lsas);
        var rows = live.Links.Select(link =>
            $"{link.AdvertisingRouter},{link.Neighbor},{link.TeMetric},{link.MaxBandwidth}"
        );
        var plan = $"Router,Neighbor,Metric,MaxBandwidth\n{string.Join('\n', rows)}";
        var first = live.Links[0];
        var changed = plan.Replace(
            $"{first.AdvertisingRouter},{first.Neighbor},",
            $"{first.AdvertisingRouter},{first.Neighbor},9"
        );

        Assert.Empty(NetworkComparison.Compare(TeNetwork.Of(Clean(ReadText(plan))), live));
        Assert.Equal(
            ["TeMetric"],
            NetworkComparison
                .Compare(TeNetwork.Of(Clean(ReadText(changed))), live)
                .Select(change => change.Property)
                .Distinct()
        );
    }

    private static void AssertIsThePlan((List<TeLsa> Lsas, InputReport Report) read)
    {
        Assert.Empty(read.Report.Errors);
        Assert.Matches("^The input: Column '(Notes|NOTES)' is not used.$", read.Report.Warning);
        var links = TeNetwork.Of(read.Lsas).Links;
        Assert.Equal(Json("plans/expected.json").GetArrayLength(), links.Count);
        foreach (var expected in Json("plans/expected.json").EnumerateArray())
        {
            var link = links.Single(each => each.LocalAddress[0] == expected.GetProperty("localAddress").GetString());
            Assert.Equal(expected.GetProperty("router").GetString(), link.AdvertisingRouter);
            Assert.Equal(expected.GetProperty("name").GetString(), link.From.Name);
            Assert.Equal(expected.GetProperty("neighbor").GetString(), link.Neighbor);
            Assert.Equal(expected.GetProperty("teMetric").GetUInt32(), link.TeMetric);
            Assert.Equal(expected.GetProperty("maxBandwidth").GetDouble(), link.MaxBandwidth);
            Assert.Equal(expected.GetProperty("delay").GetDouble(), (double)link.Delay);
            Assert.Equal(
                expected
                    .GetProperty("levels")
                    .EnumerateArray()
                    .Select(pair => (pair[0].GetDouble(), pair[1].GetDouble())),
                link.AvailabilityLevel.Select(level => (level.Level, level.Bandwidth))
            );
        }
    }
}

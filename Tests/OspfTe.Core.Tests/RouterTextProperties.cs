using System.Text.RegularExpressions;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>
/// Every layout, as terminals and accidents change it. It must read the same, or say that it could not.
/// </summary>
public class RouterTextProperties
{
    public static readonly TheoryData<string> Layouts =
    [
        .. LayoutTests.LayoutFiles,
        .. VendorTextTests.Files,
        "frr-ospfv3/database-detail.txt",
    ];

    public static readonly TheoryData<string> TextLayouts =
    [
        .. LayoutTests.LayoutFiles.Where(file => file.EndsWith(".txt", StringComparison.Ordinal)),
        .. VendorTextTests.Files,
    ];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_layout_as_people_save_it_reads_like_a_clean_one(string file)
    {
        var text = TextOf(file);
        var clean = ReadWhole(text);

        Assert.All(TextTests.Savings, saving =>
        {
            var read = ReadWhole(saving.Value(text));
            Assert.Equal(clean.Described, read.Described);
            Assert.True(clean.IsSilent == read.IsSilent, read.Report.Warning);
        });
        Assert.Equal(clean.Described, ReadWhole(text.TrimEnd()).Described);
        Assert.Equal(clean.Described, ReadWhole(Regex.Replace(text, "[ \t]+", " ")).Described);
    }

    [Theory]
    [MemberData(nameof(TextLayouts))]
    public void A_terminal_may_wrap_the_lines_at_its_edge(string file)
    {
        var onScreen = TextOf(file).Replace("\t", "    ");
        var clean = ReadWhole(onScreen);
        for (var width = 60; width <= 80; width++)
        {
            var read = ReadWhole(Regex.Replace(onScreen, $"(?m)^.{{{width}}}(?=.)", "$0\n"));

            var isSame = clean.Described.SequenceEqual(read.Described) && clean.IsSilent == read.IsSilent;
            Assert.True(isSame, $"At {width} columns: {read.Report.Warning}");
        }
    }

    [Theory]
    [MemberData(nameof(TextLayouts))]
    public void No_lost_line_gives_a_wrong_value(string file)
    {
        var lines = TextOf(file).Split('\n');
        var truth = FactsOf(ReadWhole(TextOf(file)));
        for (var lost = 0; lost < lines.Length; lost++)
        {
            var read = ReadWhole(string.Join('\n', lines.Where((_, i) => i != lost)));

            AssertNothingFalse(truth, read, $"without line {lost + 1}");
        }
    }

    [Theory]
    [MemberData(nameof(TextLayouts))]
    public void No_cut_gives_a_wrong_value(string file)
    {
        var text = TextOf(file);
        var truth = FactsOf(ReadWhole(text));
        for (var length = 1; length < text.Length; length += 5)
        {
            var read = ReadWhole(text[..length]);

            AssertNothingFalse(truth, read, $"cut at {length}");
        }
    }

    [Theory]
    [MemberData(nameof(TextLayouts))]
    public void An_unknown_line_anywhere_gives_no_wrong_value(string file)
    {
        var lines = TextOf(file).Split('\n');
        var whole = ReadWhole(TextOf(file));
        for (var at = 0; at < lines.Length; at++)
        {
            var read = ReadWhole(string.Join('\n', [.. lines[..at], "  Link shade : 42 furlongs", .. lines[at..]]));

            Assert.Subset(FactsOf(whole), FactsOf(read));
            Assert.True(FactsOf(whole).SetEquals(FactsOf(read)) || !read.IsSilent, $"line {at + 1} is lost in silence");
        }
    }

    [Theory]
    [InlineData("[snip]")]
    [InlineData("<snip>")]
    [InlineData("...")]
    [InlineData("<output omitted>")]
    public void A_link_after_left_out_lines_is_not_given_to_the_node_above(string mark)
    {
        var text = $"""
            NodeID: 192.0.2.1
              Protocol: OSPF(0.0.0.0)
                To: 192.0.2.2, Local: 198.51.100.1, Remote: 198.51.100.2
                  Metric: 10
            {mark}
                  Static BW: 100Mbps
                To: 192.0.2.4, Local: 198.51.100.5, Remote: 198.51.100.6
                  Metric: 20

            """;

        var (lsas, report) = ReadText(text);

        Assert.Equal(("192.0.2.2", null), (Assert.Single(lsas).Neighbor, lsas[0].MaxBandwidth));
        Assert.Contains($"line 5 is not understood: '{mark}'", report.Warning);
        Assert.Contains("the lines that name the router are missing", report.Warning);
    }

    [Fact]
    public void A_link_that_a_stopped_pager_cuts_short_is_reported()
    {
        var text = TextOf("layouts/iosxe-ospf-mpls-te-link.txt");
        var cut = text[..text.LastIndexOf("Maximum bandwidth", StringComparison.Ordinal)];

        Assert.Contains("seems to cut short", ReadText($"{cut}\nalder#\n").Report.Warning);
    }

    [Theory]
    [InlineData("iosxe-te-topology.txt", "frag_id|TE metric|SRLGs|physical_bw|max_reservable_bw_sub|bw\\[")]
    [InlineData("iosxr-te-topology-brief.txt", "Frag Id|Nbr Intf|TE Metric|metrics|Attribute Flags")]
    [InlineData("iosxe-ospf-mpls-te-link.txt", "Link connected|Link ID|Address|Metric|Maximum|Priority|Affinity")]
    [InlineData(
        "iosxr-link-identifiers.txt",
        "^  (?!LS age)\\w|Link connected|Address|Metric|Maximum|Priority|Link ID"
    )]
    [InlineData("junos-ted-extensive.txt", "interface index|Color|etric|Static BW|Reservable BW")]
    [InlineData("huawei-cspf-tedb-node.txt", "OSPF Router ID|Address|^    IGP|Link  Type|Maximum|Allocation")]
    [InlineData("frr-mpls-te-database-verbose.txt", "^    (Origin|TE Metric|Admin|Local|Remote|Maximum)")]
    [InlineData("arista-database-detail.txt", "Link Type|Link Id|Address|TE default|Maximum|Administrative")]
    public void The_order_of_a_links_lines_changes_no_value(string file, string movable)
    {
        var lines = TextOf($"layouts/{file}").Split('\n');
        var truth = FactsOf(ReadWhole(string.Join('\n', lines)));
        var random = new Random(1);
        for (var swap = 0; swap < 600; swap++)
        {
            var at = random.Next(lines.Length - 1);
            if (Regex.IsMatch(lines[at], movable) && Regex.IsMatch(lines[at + 1], movable))
            {
                Array.Reverse(lines, at, 2);
            }
        }

        Assert.NotEqual(TextOf($"layouts/{file}"), string.Join('\n', lines));
        Assert.Equal(truth.Order(), FactsOf(ReadWhole(string.Join('\n', lines))).Order());
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Mutated_text_raises_nothing_and_reaches_no_terminal_raw(string file)
    {
        var pieces = Regex.Split(TextOf(file), @"(?<=[\s:,])");
        string[] strangers =
        [
            "",
            "0",
            "-1",
            "65536",
            "4294967296",
            "1e99",
            "nan",
            "0x",
            "(",
            ")",
            "[",
            "\e[",
            "\u009b",
            "{",
            "\"",
            "\n",
        ];
        var random = new Random(file.Length);
        for (var trial = 0; trial < 150; trial++)
        {
            var mutated = pieces.ToArray();
            for (var edits = 1 + random.Next(6); edits > 0; edits--)
            {
                var source = random.Next(2) == 0 ? strangers : pieces;
                mutated[random.Next(mutated.Length)] = source[random.Next(source.Length)] + (edits % 2 == 0 ? " " : "");
            }

            var (lsas, report) = ReadText(string.Concat(mutated));

            Assert.NotNull(Topology.TeNetwork.Of(lsas).IncludingIgp);
            Assert.DoesNotContain(report.Warning + string.Concat(lsas.Select(lsa => lsa.Process)), char.IsControl);
        }
    }

    /// <summary>Each value that was read, with the router and the link that it belongs to.</summary>
    private static HashSet<string> FactsOf(WholeReading read) =>
        [
            .. read.Te.SelectMany(lsa =>
                TeField
                    .OfLink.Where(field => !ValueReader.IsBlank(lsa.Get(field)))
                    .Select(field => $"{lsa.AdvertisingRouter} {field}={Units.Plain(lsa.Get(field))}")
            ),
            .. read
                .Igp.Where(lsa => lsa.IsComplete)
                .Select(lsa => $"{lsa.Header.LinkStateId} {Convert.ToHexString(lsa.Body[1..])}"),
        ];

    private static void AssertNothingFalse(HashSet<string> truth, WholeReading read, string change)
    {
        var wrong = FactsOf(read).Except(truth).ToList();
        Assert.True(
            wrong.Count == 0 || !read.IsSilent,
            $"The text {change} gives {string.Join(", ", wrong)} in silence."
        );
    }
}

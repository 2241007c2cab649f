using OspfTe.Database;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>The LSAs that carry prefixes, in router text.</summary>
public class RouteTextTests
{
    private static readonly string Cisco = TextOf("prefixes/iosxe.txt");

    public static readonly TheoryData<string, string> Layouts = new()
    {
        { "iosxe.txt", "ospfv2.hex" },
        { "nxos.txt", "ospfv2.hex" },
        { "junos.txt", "ospfv2.hex" },
        { "iosxe-ospfv3.txt", "ospfv3.hex" },
    };

    [Theory]
    [InlineData("database.txt", "Router Network Summary AsbrSummary External Nssa")]
    [InlineData("database-router.json", "Router")]
    [InlineData("database-network.json", "Network")]
    [InlineData("database-summary.json", "Summary")]
    [InlineData("database-asbr-summary.json", "AsbrSummary")]
    [InlineData("database-external.json", "External")]
    [InlineData("database-nssa-external.json", "Nssa")]
    [InlineData("v3-database.txt", "Router Network Summary AsbrSummary External Nssa IntraAreaPrefix Link", 31)]
    [InlineData("v3-database.json", "Router Network Summary AsbrSummary External Nssa IntraAreaPrefix Link", 31)]
    public void What_FRR_prints_gives_the_octets_that_it_sent(string file, string kinds, int notCaptured = 0)
    {
        var capture = file.StartsWith("v3", StringComparison.Ordinal) ? "ospfv3.pcap" : "state1/ospfv2.pcap";
        var sent = ReadWhole(File.ReadAllBytes(Data($"frr-areas/{capture}"))).Igp.Select(Describe).ToHashSet();

        var read = ReadWhole(TextOf($"frr-areas/state1/r2/{file}"));

        var printed = read.Igp.FindAll(lsa => !lsa.IsMadeOfTlvs);
        Assert.True(read.IsSilent, read.Report.DamageWarning);
        Assert.Equal(kinds, string.Join(' ', printed.Select(lsa => lsa.Kind).Distinct().Order()));
        Assert.All(printed, lsa => Assert.Equal(lsa.Printed.Checksum, LsaHeader.ChecksumOf(lsa.Bytes)));

        // A Link-LSA stays on its link, and most links were not captured. tshark confirms that
        // the OSPFv3 capture also lacks LSAs of area 0, which only their checksums prove.
        Assert.Equal(notCaptured, printed.Count(lsa => lsa.Kind != IgpKind.Link && !sent.Contains(Describe(lsa))));
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Each_layout_gives_every_octet_and_the_area(string text, string hex)
    {
        var read = ReadWhole(TextOf($"prefixes/{text}"));

        Assert.True(read.IsSilent, read.Report.DamageWarning);
        Assert.Equal(ReadWhole(TextOf($"prefixes/{hex}")).Igp.Select(Describe), read.Igp.Select(Describe));
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Text_that_is_cut_anywhere_gives_no_wrong_route(string file, string hex)
    {
        var text = TextOf($"prefixes/{file}");
        var right = RoutesOf(ReadWhole(TextOf($"prefixes/{hex}")));

        for (var length = 1; length < text.Length; length++)
        {
            Assert.Subset(right, RoutesOf(ReadWhole(text[..length])));
        }
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Text_that_lost_any_run_of_lines_gives_no_wrong_route(string file, string hex)
    {
        var lines = TextOf($"prefixes/{file}").Split('\n');
        var right = RoutesOf(ReadWhole(TextOf($"prefixes/{hex}")));

        // The first LSA with a prefix stays whole, and so shows that the checksums are true.
        var first = Array.FindIndex(lines, line => line.Contains("Metric: 41")) + 3;
        for (var start = first; start < lines.Length; start++)
        {
            for (var count = 1; count <= 16; count++)
            {
                var rest = lines.Take(start).Concat(lines.Skip(start + count));
                Assert.Subset(right, RoutesOf(ReadWhole(string.Join('\n', rest) + "\n")));
            }
        }
    }

    [Fact]
    public void An_LSA_that_lost_a_line_is_left_out_with_a_warning()
    {
        var read = ReadWhole(Cisco.WithoutLines("Forward Address: 203.0.113.14"));

        Assert.DoesNotContain(read.Igp, lsa => lsa.Kind == IgpKind.External);
        Assert.Contains("1 LSA with prefixes left out because the text is incomplete", read.Report.DamageWarning);
    }

    [Fact]
    public void The_metric_of_another_topology_is_not_the_route()
    {
        var text = Cisco.With("Length: 28", "Length: 32").With("Metric: 41", "Metric: 41\n MTID: 32 Metric: 7");

        Assert.Equal(RoutesOf(ReadWhole(Cisco)), RoutesOf(ReadWhole(text)));
        Assert.DoesNotContain("Summary 0.0.0.0/0 7", RoutesOf(ReadWhole(text.WithoutLines("Metric: 41"))));
    }

    [Fact]
    public void An_external_takes_no_area_from_a_heading_or_from_the_user()
    {
        var external = ReadWhole(Cisco.WithoutLines("Type-5 AS External Link States")).Igp[^1];
        var areas = new List<uint?>();

        new DefaultArea(7, new LsaReceiver((in LsaCopy copy) => areas.Add(copy.Origin.Area), _ => { })).Read(
            new LsaCopy(external)
        );

        Assert.Equal(IgpKind.External, external.Kind);
        Assert.Equal([null], areas);
    }

    [Fact]
    public void The_E_option_that_Cisco_hides_is_known_only_from_the_checksum()
    {
        var withOtherAddress = Cisco.With("198.51.100.1", "198.51.100.5");

        Assert.False(ReadWhole(Cisco).Igp[0].HasExternalOption);
        Assert.Null(ReadWhole(withOtherAddress).Igp[0].HasExternalOption);
    }

    [Fact]
    public void A_cost_that_lost_its_last_digit_gives_no_link()
    {
        var read = ReadWhole(Cisco[..Cisco.IndexOf("0\n\n        Summary Net", StringComparison.Ordinal)]);

        Assert.False(read.Igp[0].IsComplete);
        Assert.Contains("of which the text shows 36", read.Report.DamageWarning);
    }

    [Fact]
    public void A_list_of_headers_is_no_damage()
    {
        var rows = TextOf("prefixes/junos.txt").Split('\n').Where(line => line.Contains("0x8000"));

        var read = ReadWhole(string.Join('\n', rows) + "\n");

        Assert.True(read.IsSilent);
        Assert.Contains("6 headers of LSAs with prefixes", read.Report.Warning);
    }

    [PublicSampleFact]
    public void Real_output_of_Cisco_and_Juniper_gives_every_LSA()
    {
        (string File, string FirstRoute)[] samples =
        [
            ("iosxe-summary", "Summary 10.64.4.4/32 41"),
            ("iosxr-summary", "Summary 10.64.4.4/32 65536"),
            ("nxos-summary", "Summary 10.64.4.4/32 41"),
            ("iosxe-external", "External 10.94.44.44/32 20 type 2 "),
            ("iosxr-external", "External 10.94.44.44/32 20 type 2 "),
            ("nxos-external", "External 10.94.44.44/32 20 type 2 "),
            ("junos-external", "External 0.0.0.0/0 1 type 1 "),
        ];
        foreach (var (file, firstRoute) in samples)
        {
            var text = File.ReadAllText(PublicSampleFact.PathOf($"routes/{file}.txt")) + "\n";

            var read = ReadWhole(text);

            Assert.True(read.IsSilent, $"{file}: {read.Report.DamageWarning}");
            Assert.Equal(
                text.Split('\n').Count(line => line.Contains("mask", StringComparison.OrdinalIgnoreCase)),
                read.Igp.Count
            );
            Assert.Equal([firstRoute], RoutesOf(read.Igp[0]));
        }
    }

    private static string Describe(IgpLsa lsa) =>
        $"{lsa.Format} {lsa.Origin.Area} {Convert.ToHexString(lsa.Bytes[2..])}";

    private static HashSet<string> RoutesOf(WholeReading read) => [.. read.Igp.SelectMany(RoutesOf)];

    private static IEnumerable<string> RoutesOf(IgpLsa lsa)
    {
        return lsa.Kind switch
        {
            IgpKind.Summary => [Text(SummaryLsaBody.ReadPrefix(lsa.Bytes, lsa.Format).Value)],
            IgpKind.AsbrSummary => [$"{SummaryLsaBody.ReadAsbr(lsa.Bytes, lsa.Format)}"],
            IgpKind.External or IgpKind.Nssa => [External(ExternalLsaBody.Read(lsa.Bytes, lsa.Format))],
            IgpKind.IntraAreaPrefix => IntraAreaPrefixLsaBody.Read(lsa.Body).Prefixes.Select(Text),
            IgpKind.Link => [$"{LinkLsaBody.Read(lsa.Body).Address}"],
            _ => [],
        };

        string Text(AdvertisedPrefix route) => $"{lsa.Kind} {route.Prefix} {route.Metric}";

        string External(ExternalLsaBody body) =>
            $"{Text(body.Route)} type {(body.IsType2 ? 2 : 1)} {body.ForwardingAddress}";
    }
}

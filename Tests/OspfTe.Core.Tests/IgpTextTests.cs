using OspfTe.Topology;
using OspfTe.Wire;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>Router-LSAs, Network-LSAs and processes in router text.</summary>
public class IgpTextTests
{
    private static readonly string Cisco = TextOf("layouts/igp/iosxe-router-network.txt");
    private static readonly string TwoProcesses = TextOf("cases/two-processes.txt");

    private static string FrrText(params string[] commands) =>
        string.Concat(commands.Select(command => TextOf($"frr-igp/show/database-{command}.txt")));

    private static TeNetwork NetworkOf(string text) => TeNetwork.Of(ReadText(text).Lsas);

    [Theory]
    [InlineData("frr-igp/before.pcap", "frr-igp/show/database-router.txt", 9)]
    [InlineData("frr-igp/before.pcap", "frr-igp/show/database-network.txt", 1)]
    [InlineData("frr-ospfv3/adjacency.pcap", "frr-ospfv3/database-detail.txt", 6)]
    public void What_a_real_router_prints_gives_the_octets_that_it_sent(string capture, string text, int count)
    {
        var sent = ReadWhole(File.ReadAllBytes(Data(capture))).Igp.Select(WithoutAge).ToList();

        var printed = ReadWhole(TextOf(text));

        Assert.True(printed.IsSilent, printed.Report.Warning);
        Assert.Equal(count, printed.Igp.Count);
        Assert.All(printed.Igp, lsa => Assert.Contains(WithoutAge(lsa), sent));

        static string WithoutAge(IgpLsa lsa) => $"{lsa.Format} {lsa.Origin.Area} {Convert.ToHexString(lsa.Bytes[2..])}";
    }

    [Fact]
    public void The_text_gives_the_same_network_as_the_capture()
    {
        var captured = TeNetwork.Of(Read(File.ReadAllBytes(Data("frr-igp/before.pcap"))).Lsas);

        var printed = NetworkOf(FrrText("opaque-area", "router", "network"));

        Assert.Equal(Describe(captured), Describe(printed));
        Assert.Contains(printed.IncludingIgp.Links, link => !link.IsTe);
        Assert.Empty(NetworkComparison.Compare(captured, printed));
        Assert.Contains(printed.Current.Igp, lsa => lsa.Kind == IgpKind.ExtendedLink);

        static IEnumerable<string> Describe(TeNetwork network) =>
            network.IncludingIgp.Links.Select(link => $"{link} {link.Adjacency} {link.IgpMetric} {link.IsTe}");
    }

    [Theory]
    [InlineData("Link connected to: a Transit")]
    [InlineData("Designated Router address")]
    [InlineData("TOS 0 Metrics: 40")]
    public void A_link_that_lost_a_line_is_left_out_and_its_lsa_counts_as_incomplete(string line)
    {
        var read = ReadWhole(Cisco.WithoutLines(line));

        Assert.Equal([false, true, true, true], read.Igp.Select(lsa => lsa.IsComplete));
        Assert.Equal(60, read.Igp[0].Bytes.Length);
        Assert.Contains("line 7 starts an LSA of 72 octets, of which the text shows 60", read.Report.Warning);
    }

    [Fact]
    public void The_links_of_an_lsa_that_lost_its_header_go_to_no_other_router()
    {
        var read = ReadWhole(Cisco.WithoutLines("LS age: 572", count: 9));

        Assert.Equal(["192.0.2.13", "192.0.2.13"], read.Igp.Select(lsa => IpText.Format(lsa.Header.Router)));
        Assert.Contains("runs on into another LSA", read.Report.Warning);
    }

    [Fact]
    public void An_unknown_line_is_no_damage_where_the_length_is_accounted_for()
    {
        var read = ReadWhole(
            Cisco.With("  Area Border Router", "  Area Border Router\n  Unconditional NSSA translator")
        );

        Assert.True(read.IsSilent);
        Assert.Equal(ReadWhole(Cisco).Described, read.Described);
    }

    [Fact]
    public void A_list_of_headers_gives_no_router_without_links()
    {
        var rows = TextOf("layouts/igp/junos-router-network.txt").Split('\n').Where(line => line.Contains("0x8000"));

        var read = ReadWhole(string.Join('\n', rows) + "\n");

        Assert.Empty(read.Igp);
        Assert.Contains("4 headers of Router-LSAs and Network-LSAs", read.Report.Warning);
    }

    [Fact]
    public void OspfV3_in_the_layout_of_OspfV2_is_not_taken_for_it()
    {
        var read = ReadWhole(Cisco.Replace("OSPF Router with ID", "OSPFv3 Router with ID"));

        Assert.Empty(read.Igp);
        Assert.Contains("4 OSPFv3 LSAs in a layout that is not read", read.Report.Warning);
    }

    [Theory]
    [InlineData("(192.0.2.1) (Process ID 2)")]
    [InlineData("(203.0.113.9) (Process ID 2)")]
    public void Two_processes_of_one_router_are_two_databases(string banner)
    {
        var links = NetworkOf(TwoProcesses.With("(192.0.2.1) (Process ID 2)", banner)).Links;

        Assert.Equal(["1", "1", "2", "2"], links.Select(link => link.Process).Order());
        Assert.All(links, link => Assert.NotNull(link.Reverse));
    }

    [Theory]
    [InlineData("r2#show ip ospf database opaque-area\n", "203.0.113.9")]
    [InlineData("", "192.0.2.2")]
    public void Two_routers_with_different_process_numbers_show_one_database(string prompt, string secondId)
    {
        var first = TwoProcesses[..TwoProcesses.LastIndexOf("OSPF Router with ID", StringComparison.Ordinal)];
        var second = first.With("(192.0.2.1) (Process ID 1)", $"({secondId}) (Process ID 65000)");

        Assert.Equal(2, NetworkOf($"r1#show ip ospf database opaque-area\n{first}\n{prompt}{second}").Links.Count);
    }

    [Fact]
    public void A_process_stays_the_same_database_from_one_command_to_the_next()
    {
        var second = TwoProcesses[TwoProcesses.LastIndexOf("OSPF Router with ID", StringComparison.Ordinal)..];

        var read = ReadWhole(
            $"r1#show ip ospf database opaque-area\n{TwoProcesses}\nr1#show ip ospf 2 database\n{second}"
        );

        Assert.Single(read.Te.Where(lsa => lsa.Process == "2").Select(lsa => lsa.Origin.Process).Distinct());
    }

    [Fact]
    public void A_vrf_is_a_database_of_its_own()
    {
        var text = FrrText("network");

        var read = ReadWhole($"VRF Name: red\n{text}VRF Name: default\n{text}");

        Assert.Equal(["process vrf red", null], read.Igp.Select(lsa => lsa.Origin.Process?.Database));
    }
}

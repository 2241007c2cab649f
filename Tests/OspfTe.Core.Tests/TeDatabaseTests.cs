using System.Text.RegularExpressions;
using OspfTe.Topology;
using OspfTe.Wire;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>The TE databases of routers, which print links and not LSAs.</summary>
public class TeDatabaseTests
{
    private const string JunosIsIsNode = """
        NodeID: oak.00(192.0.2.99)
          Type: Rtr, Age: 7 secs, LinkIn: 1, LinkOut: 1
          Protocol: IS-IS(2)
            To: 1920.0000.2098.02, Local: 203.0.113.1, Remote: 0.0.0.0
              Metric: 10
              Static BW: 10Gbps

        """;

    private const string CiscoIsIsNode = """
        IGP Id: 1920.0000.2099.00, MPLS TE Id:192.0.2.99 Router Node  (isis  level-2)
              link[0]: Point-to-Point, Nbr IGP Id: 1920.0000.2098.00, nbr_node_id:2, gen:2
              frag_id 0, Intf Address:203.0.113.1, Nbr Intf Address:203.0.113.2
              physical_bw: 10000 (kbps), max_reservable_bw_global: 0 (kbps)

        """;

    private static readonly string Junos = TextOf("layouts/junos-ted-extensive.txt");
    private static readonly string Cisco = TextOf("layouts/iosxe-te-topology.txt");
    private static readonly string CiscoXr = TextOf("layouts/iosxr-te-topology-brief.txt");
    private static readonly string Huawei = TextOf("layouts/huawei-cspf-tedb-node.txt");
    private static readonly string Frr = TextOf("layouts/frr-mpls-te-database-verbose.txt");

    private static TeNetwork NetworkOf(string text) => TeNetwork.Of(ReadText(text).Lsas);

    private static IEnumerable<string> Ends(WholeReading read) =>
        read.Links.Select(lsa => $"{lsa.AdvertisingRouter} {lsa.LocalAddress}");

    [Theory]
    [InlineData("frr/show/mpls-te-database-verbose.txt", "frr/any-sll2.pcap", 10, 2)]
    [InlineData("frr/show/mpls-te-database.json", "frr/any-sll2.pcap", 10, 2)]
    [InlineData("frr-igp/show/mpls-te-database.txt", "frr-igp/before.pcap", 19, 0)]
    public void A_real_database_agrees_with_the_capture_as_far_as_it_prints(
        string text,
        string capture,
        int count,
        int onLan
    )
    {
        var captured = TeNetwork.Of(Read(File.ReadAllBytes(Data(capture))).Lsas).Links;

        var printed = NetworkOf(TextOf(text)).Links;

        Assert.Equal((count, onLan), (printed.Count, printed.Count(link => link.Neighbor is null)));
        Assert.All(printed, link =>
        {
            var twin = captured.Single(other => other.LocalAddress.SequenceEqual(link.LocalAddress));
            Assert.Equal(twin.AdvertisingRouter, link.AdvertisingRouter);
            Assert.Equal(twin.LinkType == TeLinkType.MultiAccess ? null : twin.Neighbor, link.Neighbor);
            Assert.Equal((twin.TeMetric, twin.Delay, twin.AdminGroup), (link.TeMetric, link.Delay, link.AdminGroup));
            Assert.Empty(ValueComparison.Differences(link, twin));
        });
    }

    [Fact]
    public void Frr_is_not_trusted_with_a_cost_that_it_may_have_cut_to_eight_bits()
    {
        var real = TextOf("frr-igp/show/mpls-te-database.txt");

        Assert.Contains("only the low 8 bits", ReadWhole(real).Report.Warning);
        Assert.Null(ReadWhole(real.Replace("Metric: 255", "Metric: 65535")).Report.Warning);
    }

    [Fact]
    public void Frr_prints_an_anomalous_delay_as_a_negative_number()
    {
        var text = Frr.With("    TE Metric: 25", "    TE Metric: 25\n    Average Link Delay: -2147482748 (micro-sec)");

        var link = ReadWhole(text).Links[0];

        Assert.Equal((900u, TeAnomaly.Delay), (link.Delay, link.Anomalous));
    }

    [Fact]
    public void A_link_keeps_its_id_when_other_links_go_and_the_designated_router_changes()
    {
        var before = ReadWhole(Junos).Links;

        var after = ReadWhole(Junos.WithoutLines("To: 192.0.2.12", 16).Replace("198.51.100.67-1", "198.51.100.65-1"));

        Assert.Equal(before.Skip(1).Select(lsa => lsa.ToString()), after.Links.Select(lsa => lsa.ToString()));
        Assert.All(before, lsa => Assert.Equal(StandInSource.TeDatabase, lsa.Origin.StandIn.Source));
    }

    [Fact]
    public void Links_with_one_printed_id_stay_apart() =>
        Assert.Equal(4, NetworkOf(Regex.Replace(Cisco, "frag_id: [0-9]", "frag_id: 3")).Links.Count);

    [Fact]
    public void A_true_lsa_wins_over_its_twin_from_a_database()
    {
        var lsas = TextOf("layouts/iosxr-link-identifiers.txt");

        Assert.All([Junos + lsas, lsas + Junos, Cisco + lsas], text =>
            Assert.Equal([293, 324, 355, 386], NetworkOf(text).Links.Select(link => link.Lsa.Single().Age).Order())
        );
    }

    [Fact]
    public void What_huawei_leaves_out_of_its_te_lsas_is_no_change()
    {
        var abridged = NetworkOf(TextOf("layouts/huawei-ospf-mpls-te.txt"));

        Assert.Empty(NetworkComparison.Compare(abridged, NetworkOf(TextOf("layouts/huawei-lsdb-private-subtlvs.txt"))));
    }

    [Fact]
    public void A_huawei_router_that_prints_no_instance_gives_stand_ins()
    {
        var text = TextOf("layouts/huawei-ospf-mpls-te.txt");

        var read = ReadWhole(Regex.Replace(text, @"(?m)^ (Lsa age|LS Seq|CheckSum).*\n", ""));

        Assert.True(read.IsSilent);
        Assert.Equal(ReadWhole(text).Te.Select(lsa => lsa.Hex[40..]), read.Te.Select(lsa => lsa.Hex[40..]));
        Assert.All(read.Te, lsa => Assert.NotNull(lsa.Origin.StandIn));
    }

    [Fact]
    public void Nodes_of_is_is_are_counted_and_passed_over()
    {
        var junos = Junos.With("NodeID: 192.0.2.12", JunosIsIsNode + "NodeID: 192.0.2.12");
        var cisco = Cisco.With("IGP Id: 192.0.2.13, MPLS", CiscoIsIsNode + "IGP Id: 192.0.2.13, MPLS");

        Assert.All([(Junos, junos + JunosIsIsNode), (Cisco, cisco + CiscoIsIsNode)], pair =>
        {
            var read = ReadWhole(pair.Item2);
            Assert.Equal(ReadWhole(pair.Item1).Described, read.Described);
            Assert.Matches(@"^input has 2 IS-IS nodes, passed over [^;]*\)\.$", read.Report.Warning);
        });
    }

    [Fact]
    public void A_database_of_is_is_alone_is_not_called_empty()
    {
        var warning = ReadWhole($"TED database: 1 ISIS nodes 1 INET nodes\n{JunosIsIsNode}").Report.Warning;

        Assert.Contains("1 IS-IS node, passed over", warning);
        Assert.DoesNotContain("empty", warning);
    }

    [Fact]
    public void Host_names_are_kept()
    {
        var junos = Regex.Replace(Junos, @"(?<=(NodeID|To): )192\.0\.2\.12", "birch.00(192.0.2.12)");
        var frr = Frr.With("(3221225996): 192.0.2.12", "(3221225996): birch");

        Assert.All([junos, frr], text =>
        {
            var network = NetworkOf(text);
            Assert.Equal("192.0.2.12", network.Nodes.Single(node => node.Name == "birch").AdvertisingRouter);
            Assert.Single(network.Nodes, node => node.Name is not null);
            Assert.Single(network.Links, link => link.NeighborName == "birch");
        });
    }

    [Fact]
    public void A_group_name_has_a_bit_only_where_the_output_settles_it()
    {
        var junos = ReadWhole(Junos).Links.SelectMany(lsa => lsa.Printed.Groups).Distinct();
        var cisco = ReadWhole(CiscoXr.With("Attribute Names: ", "Attribute Names: north(1) fibre(4)")).Links[0];

        Assert.Equal([new("north", 1), new("fibre", 4), new("plain", null), new("leased", null)], junos);
        Assert.Equal([new("north", 1), new("fibre", 4)], cisco.Printed.Groups);
    }

    [Fact]
    public void A_lan_node_on_cisco_gives_its_members()
    {
        const string Lan = """
            IGP Id: 198.51.100.67, Network Node  (ospf 7  area 7)
                  link[0]: Broadcast, Nbr IGP Id: 192.0.2.13, nbr_node_id:3, gen:31
                  link[1]: Broadcast, Nbr IGP Id: 192.0.2.11, nbr_node_id:1, gen:31

            """;

        var read = ReadWhole(Cisco + Lan);

        var lan = Assert.Single(read.Igp);
        Assert.Equal((true, 4), (read.IsSilent, read.Links.Count));
        Assert.Equal("192.0.2.13", IpText.Format(lan.Header.Router));
        Assert.Equal(["192.0.2.13", "192.0.2.11"], NetworkLsaBody.ReadRouters(lan.Body).Select(IpText.Format));
    }

    [Fact]
    public void A_lan_that_is_cut_short_contradicts_no_link() =>
        Assert.False(
            ReadWhole(Junos[..Junos.LastIndexOf("    To: 192.0.2.13", StringComparison.Ordinal)]).Igp[0].IsComplete
        );

    [Fact]
    public void Huawei_names_a_peer_by_its_te_address()
    {
        var text = Huawei
            .With("DR Address: 198.51.100.67", "Peer IP Address: 198.51.100.99\n    Peer Router Id: 192.0.2.13")
            .With("Multi-access", "point-to-point");

        Assert.Equal("192.0.2.113", ReadWhole(text).Links[0].Neighbor);
    }

    [Fact]
    public void An_inactive_link_is_left_out_and_reported()
    {
        var read = ReadWhole(Huawei.With("Status: Active", "Status: Inactive"));

        Assert.Equal(["192.0.2.113 198.51.100.67"], Ends(read));
        Assert.Contains("status Inactive (line 5)", read.Report.Warning);
    }

    [Theory]
    [InlineData("junos-ted-extensive.txt", "NodeID: 192.0.2.12", 1)]
    [InlineData("junos-ted-extensive.txt", "NodeID: 192.0.2.12", 2)]
    [InlineData("junos-ted-extensive.txt", "NodeID: 192.0.2.12", 3)]
    [InlineData("iosxe-te-topology.txt", "IGP Id: 192.0.2.12, MPLS", 1)]
    public void The_links_of_a_node_that_lost_its_name_go_to_no_other_router(string file, string line, int count)
    {
        var text = TextOf($"layouts/{file}");

        var read = ReadWhole(text.WithoutLines(line, count));

        Assert.Equal(Ends(ReadWhole(text)).Except(["192.0.2.12 198.51.100.2"]), Ends(read));
        Assert.Contains("the lines that name the router are missing", read.Report.Warning);
    }

    [Fact]
    public void Segment_routing_lines_are_no_damage()
    {
        var text = Junos
            .With(
                "    To: 198.51.100.67-1",
                "      P2P Adjacency-SID:\n  IPV4, SID: 16, Flags: 0x30\n  To: 198.51.100.67-1"
            )
            .With("NodeID: 192.0.2.12", "  Prefixes:\n  192.0.2.11/32\n  Metric: 0, Flags: 0x60\nNodeID: 192.0.2.12");

        Assert.True(ReadWhole(text).IsSilent);
        Assert.Equal(ReadWhole(Junos).Described, ReadWhole(text).Described);
    }

    [Fact]
    public void An_unknown_clause_costs_only_itself()
    {
        var read = ReadWhole(Cisco.With("TE metric: 25,", "TE metric: 25, Shade: 7,"));

        Assert.Equal(ReadWhole(Cisco).Described, read.Described);
        Assert.Contains("line 9 is not understood: 'Shade: 7'", read.Report.Warning);
    }

    [Theory]
    [InlineData("0x::12", false)]
    [InlineData("0x::13", true)]
    [InlineData("0x::1:0:12", true)]
    public void An_extended_group_is_reported_unless_it_repeats_the_attribute_flags(string value, bool isReported) =>
        Assert.Equal(isReported, !ReadWhole(CiscoXr.With("0x::", value)).IsSilent);

    [Fact]
    public void A_text_that_ends_inside_a_link_is_reported_and_its_last_number_is_not_used()
    {
        var read = ReadWhole(Cisco[..(Cisco.IndexOf("TE metric: 310", StringComparison.Ordinal) + 13)]);

        Assert.Null(read.Links[^1].TeMetric);
        Assert.Contains("the end of the output seems to cut short", read.Report.Warning);
    }

    [Fact]
    public void A_prompt_hands_on_the_database_before_the_text_ends()
    {
        var lsas = new List<TeLsa>();
        var text = new Input.LsaReader(lsas.Add).BeginText(null);

        text.Write(Junos + "ops@alder>\n");

        Assert.Equal(4, lsas.Count);
    }

    [Fact]
    public void A_database_past_the_limit_is_cut_off_with_a_warning()
    {
        var read = ReadWhole(Junos + string.Concat(Enumerable.Repeat("NodeID: 192.0.2.99\n", 250_000)));

        Assert.Equal(4, read.Links.Count);
        Assert.Contains("1 TE database of more than 250,000 nodes and links", read.Report.Warning);
    }

    [PublicSampleFact]
    public void The_topology_of_a_real_cisco_router_gives_its_values()
    {
        var read = ReadWhole(File.ReadAllText(PublicSampleFact.PathOf("iosxe-mpls-te-topology.txt")));

        Assert.Null(read.Report.Warning);
        Assert.Equal(
            ["0.0.0.0 1 1.1.1.1 110 172.15.145.5 172.15.145.14", "0.0.0.0 1 1.1.1.1 1394 172.16.245.14 172.16.245.14"],
            read.Links.Select(lsa =>
                $"{lsa.Area} {lsa.Process} {lsa.AdvertisingRouter} {lsa.Instance} {lsa.Neighbor} {lsa.LocalAddress}"
            )
        );
        Assert.Equal([1e10, 1e9], read.Links.Select(lsa => lsa.MaxBandwidth));
        Assert.Equal([7_499_999_000, 750_000_000], read.Links.Select(lsa => lsa.UnreservedBandwidth[7]));
    }
}

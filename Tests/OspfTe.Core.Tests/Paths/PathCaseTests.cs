using OspfTe.Topology;

namespace OspfTe.Tests.Paths;

/// <summary>Captures in which TE LSAs alone, or a naive reading of them, give a wrong path.</summary>
public class PathCaseTests
{
    [Theory]
    [InlineData("dead-router-lan", TePathMetric.Te, "1 4 3", 100)]
    [InlineData("no-te-metric", TePathMetric.Te, "1 2 3", 20)]
    [InlineData("max-metric", TePathMetric.Te, "1 2 3", 20)]
    [InlineData("max-metric", TePathMetric.Igp, "1 4 3", 100)]
    public void A_path_follows_what_the_router_lsas_say(string name, TePathMetric metric, string routers, long cost)
    {
        var path = Case(name).FindPaths(Between(1, 3) with { Metric = metric })[0];

        Assert.Equal((routers, cost), (Numbers(path), path.Cost));
    }

    [Fact]
    public void Crossing_a_drained_router_is_an_assumption_but_starting_at_one_is_not()
    {
        var network = Case("max-metric");

        Assert.Contains(
            "192.0.2.2 is crossed, though it is drained",
            Assert.Single(network.FindPaths(Between(1, 3))[0].Assumption)
        );
        Assert.Empty(network.FindPaths(Between(2, 3))[0].Assumption);
    }

    [Fact]
    public void A_link_that_is_down_is_used_only_on_request_and_then_named()
    {
        var request = Between(1, 3) with { Constraints = new() { IgnoreAdjacency = true } };

        var path = Case("dead-router-lan").FindPaths(request)[0];

        Assert.Equal(("1 2 3", 20), (Numbers(path), path.Cost));
        Assert.Contains(path.Assumption, text => text.Contains("it is down"));
    }

    [Theory]
    [InlineData("borrowed")]
    [InlineData("unnum-srlg")]
    public void Parallel_unnumbered_links_back_each_other_up_also_across_readings(string name)
    {
        var primary = Case(name).FindPaths(Between(1, 2));
        var network = Case(name);

        var backup = network.FindPaths(Between(1, 2) with { DisjointFrom = primary })[0];

        Assert.Equal(10, backup.Cost);
        Assert.NotEqual(primary[0].Link[0].Lsa[0].LinkStateId, backup.Link[0].Lsa[0].LinkStateId);
        Assert.Equal(20, network.FindPathPair(Between(1, 2)).Cost);
    }

    [Theory]
    [InlineData("dual-lan")]
    [InlineData("dual-p2p")]
    [InlineData("multiarea")]
    public void One_wire_in_two_databases_is_no_backup_and_is_excluded_in_both(string name)
    {
        var network = Case(name);
        var primary = network.FindPaths(Between(1, 2));

        Assert.Equal(["DisjointFrom"], Causes(network, Between(1, 2) with { DisjointFrom = primary }));
        Assert.Equal(["ExcludeLink"], Causes(network, Between(1, 2) with { ExcludeLink = ["10.0.1.1"] }));
        Assert.Single(Assert.Throws<NoPathPairException>(() => network.FindPathPair(Between(1, 2))).Shared);
    }

    [Fact]
    public void Links_that_may_be_one_wire_are_not_called_disjoint()
    {
        // Either OSPFv2 link may be the wire of the OSPFv3 link.
        var network = TeNetwork.Of([
            .. TwoWay(1, "TeMetric=10", "198.51.100.1", "198.51.100.2"),
            .. TwoWay(2, "TeMetric=50", "198.51.100.5", "198.51.100.6"),
            .. TwoWay(3, "TeMetric=11", "2001:db8::1", "2001:db8::2", "Format=OspfV3", "NeighborInterfaceId=1"),
        ]);
        var primary = network.FindPaths(Between(1, 2));

        Assert.Equal(50, network.FindPaths(Between(1, 2) with { DisjointFrom = primary })[0].Cost);
        Assert.Equal(50, network.FindPaths(Between(1, 2) with { ExcludeLink = ["198.51.100.1"] })[0].Cost);
        Assert.Equal(60, network.FindPathPair(Between(1, 2)).Cost);
    }

    [Fact]
    public void A_lan_is_one_risk_but_excluding_a_link_takes_off_just_its_router()
    {
        var network = Case("lan-shared");
        var primary = network.FindPaths(Between(1, 2));

        Assert.Equal(["DisjointFrom"], Causes(network, Between(1, 2) with { DisjointFrom = primary }));
        Assert.Equal(
            ["LAN 10.0.1.1"],
            Assert.Throws<NoPathPairException>(() => network.FindPathPair(Between(1, 2))).Shared
        );
        Assert.Equal("1 3 2", Numbers(network.FindPaths(Between(1, 2) with { ExcludeLink = ["10.0.1.1"] })[0]));
        Assert.Contains("no Network-LSA for LAN 10.0.1.1", Assert.Single(primary[0].Assumption));
    }

    [Fact]
    public void A_link_is_in_every_group_that_either_end_names()
    {
        var network = Case("srlg-oneside");
        var bySrlg = Between(1, 2) with { DisjointBy = TeDisjointness.Srlg };

        Assert.Equal(["ExcludeSrlg"], Causes(network, Between(1, 2) with { ExcludeSrlg = [7] }));
        Assert.Equal(["DisjointFrom"], Causes(network, bySrlg with { DisjointFrom = network.FindPaths(bySrlg) }));
        Assert.Equal(["SRLG 7"], Assert.Throws<NoPathPairException>(() => network.FindPathPair(bySrlg)).Shared);
    }

    [Theory]
    [InlineData("mixed-versions", 3, "OspfVersion")]
    [InlineData("notype", 2, "LinkType")]
    [InlineData("nodr", 2, "DesignatedRouter")]
    [InlineData("layers", 4, "SwitchingLayer")]
    public void A_chain_of_links_that_is_no_path_gives_its_reason(string name, int to, string cause) =>
        Assert.Equal([cause], Causes(Case(name), Between(1, to)));

    [Fact]
    public void A_path_may_lie_wholly_in_a_layer_that_is_not_packet() =>
        Assert.Equal(10, Case("layers").FindPaths(Between(2, 3))[0].Cost);

    [Theory]
    [InlineData(null, 200e6, 1)]
    [InlineData(0, 200e6, 0)]
    [InlineData(4, 1e9, 0)]
    public void Unreserved_bandwidth_goes_by_te_class_where_a_link_has_them(int? teClass, double offer, int assumptions)
    {
        var path = Case("dste").FindPaths(Between(1, 2) with { Constraints = new() { TeClass = teClass } })[0];

        Assert.Equal((offer, assumptions), (path.Bandwidth, path.Assumption.Count));
    }

    [Fact]
    public void Of_two_descriptors_with_one_level_the_lowest_counts() =>
        Assert.Equal(100e6, Case("two-iscd").FindPaths(Between(1, 2) with { Availability = 0.9999 })[0].Bandwidth);

    [Fact]
    public void A_missing_delay_may_be_in_an_extended_link_lsa()
    {
        var request = Between(1, 2) with { Metric = TePathMetric.Delay };

        Assert.Contains(
            "Extended Link LSAs",
            Assert.Throws<NoPathException>(() => Case("asla").FindPaths(request)).Message
        );
        Assert.DoesNotContain(
            "Extended",
            Assert.Throws<NoPathException>(() => Case("bowtie").FindPaths(request)).Message
        );
    }

    [Theory]
    [InlineData("before.pcap", "costBefore")]
    [InlineData("whole.pcap", "costAfter")]
    public void Igp_costs_are_those_of_the_routers_own_tables(string capture, string table)
    {
        var network = TeNetwork.Of(Read(File.ReadAllBytes(Data($"frr-igp/{capture}"))).Lsas).IncludingIgp;
        var compared = 0;
        foreach (var from in Json("frr-igp/expected.json").GetProperty(table).EnumerateObject())
        {
            foreach (var to in from.Value.EnumerateObject())
            {
                var path = network.FindPaths(new PathRequest(from.Name, to.Name) { Metric = TePathMetric.Igp })[0];
                Assert.Equal(to.Value.GetInt64(), path.Cost);
                compared++;
            }
        }

        Assert.Equal(72, compared);
    }

    private static TeNetwork Case(string name) =>
        TeNetwork.Of(Read(File.ReadAllBytes(Data($"cases/{name}.pcap"))).Lsas);

    private static PathRequest Between(int from, int to) => new($"192.0.2.{from}", $"192.0.2.{to}");

    private static string Numbers(TePath path) => string.Join(' ', path.Router.Select(id => id.Split('.')[3]));

    private static IEnumerable<string> Causes(TeNetwork network, PathRequest request)
    {
        var error = Assert.Throws<NoPathException>(() => network.FindPaths(request));
        return error.BlockedLink.Select(link => link.Constraint).Distinct();
    }

    private static TeLsa[] TwoWay(int instance, string metric, string near, string far, params string[] values) =>
        [
            Link(1, 2, [.. values, $"Instance={instance}", metric, $"LocalAddress={near}", $"RemoteAddress={far}"]),
            Link(2, 1, [.. values, $"Instance={instance}", metric, $"LocalAddress={far}", $"RemoteAddress={near}"]),
        ];
}

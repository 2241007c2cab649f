using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Topology;

namespace OspfTe.Tests;

/// <summary>The small inputs in data/cases, each of which stands for a kind of wrong network.</summary>
public class NetworkCaseTests
{
    private static IReadOnlyList<TeLsa> Current(params string[] files) =>
        new LsaQuery(new LsaCriteria()).Current([.. files.Select(file => Data($"cases/{file}"))]);

    private static TeNetwork Network(string file) => TeNetwork.Of(Current(file));

    [Theory]
    [InlineData("frr-dead-router-and-unnumbered.pcap", 10)]
    [InlineData("borrowed.pcap", 6)]
    [InlineData("unnum-srlg.pcap", 4)]
    public void Links_that_borrow_one_address_stay_apart(string file, int links) =>
        Assert.Equal(links, Network(file).Links.Count);

    [Theory]
    [InlineData("frr-dead-router-and-unnumbered.pcap")]
    [InlineData("dead-router-lan.pcap")]
    public void Just_the_links_of_the_dead_router_are_down(string file)
    {
        var network = Network(file);

        Assert.All(network.Links, link =>
            Assert.Equal(link.AdvertisingRouter == "192.0.2.2" ? TeAdjacency.Down : TeAdjacency.Up, link.Adjacency)
        );
        Assert.Equal("192.0.2.2", Assert.Single(network.Unreachable).RouterId);
    }

    [Theory]
    [InlineData("monday.pcap", "friday.pcap")]
    [InlineData("friday.pcap", "monday.pcap")]
    public void A_copy_that_had_passed_MaxAge_loses_to_a_later_one(string first, string second) =>
        Assert.Equal(999u, Assert.Single(Current(first, second)).TeMetric);

    [Fact]
    public void A_restart_is_recognized_from_several_hops_away() => Assert.Single(Current("restart-far.pcap"));

    [Fact]
    public void OSPFv3_instances_are_separate_databases() =>
        Assert.Equal(["0", "64"], Current("instances.pcap").Select(lsa => lsa.Process));

    [Theory]
    [InlineData("dual-lan.pcap")]
    [InlineData("dual-p2p.pcap")]
    [InlineData("multiarea.pcap")]
    public void The_same_link_in_another_version_or_area_is_not_a_second_wire(string file)
    {
        var wires = Network(file).Wires;

        Assert.All(wires.Skip(1), wire => Assert.Contains(wire, wires[0].MayAlsoBe));
        Assert.Equal("10.0.1.1", wires.Select(wire => wire.Element).Order().First());
    }

    [Fact]
    public void A_wire_is_in_every_group_that_either_end_names()
    {
        var named = Network("srlg-oneside.pcap").Links.Where(link => link.Srlg.Count > 0).ToList();

        Assert.Contains(named, link => link.Reverse.Srlg.Count == 0);
        Assert.All(named, link => Assert.Equal(link.Srlg, link.Reverse.Wire.Srlg));
    }
}

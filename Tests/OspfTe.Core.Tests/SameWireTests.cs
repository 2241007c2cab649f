using OspfTe.Topology;

namespace OspfTe.Tests;

public class SameWireTests
{
    [Fact]
    public void A_multi_area_adjacency_is_one_wire()
    {
        var history = Lab.HistoryOf(File.ReadAllBytes(Data("cases/answers/multi-area-adj.pcap")));
        var network = TeNetwork.Of(history.Snapshot()).IncludingIgp;

        Assert.Equal(4, Assert.Single(network.Wires).Links.Count);
    }

    [Theory]
    [InlineData("10.0.0.2", 1)]
    [InlineData("10.0.0.6", 2)]
    public void The_neighbors_address_on_a_LAN_shows_a_multi_area_adjacency(string address, int wires)
    {
        TeLsa OnLan(int router) =>
            Link(router, 9, "LinkType=MultiAccess", "Neighbor=10.0.0.1", $"LocalAddress=10.0.0.{router}");

        var network = TeNetwork.Of([OnLan(1), OnLan(2), Link(1, 2, "Area=1", $"LocalAddress={address}")]);

        Assert.Equal(wires, network.Wires.Count);
    }

    [Theory]
    [InlineData(7, 1)]
    [InlineData(8, 2)]
    public void Links_that_share_an_identifier_are_one_wire(int identifier, int wires)
    {
        var first = Link(1, 2, "LocalId=7", "TeMetric=1");
        var second = Link(1, 2, "Instance=9", $"LocalId={identifier}", "TeMetric=2");

        var network = TeNetwork.Of([first, second]);

        Assert.Equal((2, wires), (network.Links.Count, network.Wires.Count));
    }
}

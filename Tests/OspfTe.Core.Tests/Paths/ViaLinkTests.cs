using OspfTe.Topology;
using OspfTe.Wire;
using static OspfTe.Tests.Paths.Sketch;

namespace OspfTe.Tests.Paths;

public class ViaLinkTests
{
    // Link N has the addresses 172.16.N.1 and 172.16.N.2.
    private static readonly TeNetwork Network = Of("SA1 SA5 AT1 SB1 BA7 AC1").Network;

    [Theory]
    [InlineData("172.16.1.1", "SAT", 6)] // The dearer of two parallel links.
    [InlineData("172.16.1.2", "SAT", 6)]
    [InlineData("172.16.1.1 172.16.1.2 10.0.0.65 172.16.2.2", "SAT", 6)]
    [InlineData("172.16.4.2", "SBAT", 9)]
    [InlineData("172.16.4.2 10.0.0.65", "SBAT", 9)]
    public void The_path_takes_the_link_of_an_interface_address(string via, string routers, long cost)
    {
        var path = Assert.Single(Find(Network, via.Split(' ')));

        Assert.Equal((routers, cost), (Letters(path), path.Cost));
    }

    [Theory]
    [InlineData("172.16.5.1")] // A spur.
    [InlineData("172.16.2.1 172.16.1.1")]
    [InlineData("172.16.0.1 10.0.0.65 172.16.0.1")]
    [InlineData("172.16.0.1 172.16.1.1")]
    public void Links_that_no_loop_free_path_takes_in_that_order_give_no_path(string via)
    {
        var none = Assert.Throws<NoPathException>(() => Find(Network, via.Split(' ')));

        Assert.Contains($"No path crosses the link with address {via.Split(' ')[0]}", none.Message);
    }

    [Fact]
    public void A_link_after_a_router_is_not_the_one_that_leads_to_it() =>
        Assert.Throws<NoPathException>(() => Find(Network, "10.0.0.65", "172.16.4.2"));

    [Fact]
    public void An_address_of_nothing_is_an_error()
    {
        var error = Assert.Throws<TeException>(() => Find(Network, "172.16.9.1"));

        Assert.Equal("RouterNotFound", error.ErrorId);
        Assert.EndsWith("No link has that interface address either.", error.Message);
    }

    [Fact]
    public void A_router_ID_wins_over_an_interface_address()
    {
        var network = Studies.NetworkOf(
            Studies.BothWays(1, 2, "TeMetric=1"),
            Studies.BothWays(2, 3, "TeMetric=1"),
            [Link(1, 3, "TeMetric=1", "LocalAddress=192.0.2.2"), Link(3, 1, "TeMetric=1")]
        );

        Assert.Equal(2, network.FindPaths(new("192.0.2.1", "192.0.2.3") { Via = ["192.0.2.2"] })[0].Cost);
    }

    [Theory]
    [InlineData("203.0.113.1", 1)]
    [InlineData("203.0.113.3", 1)]
    [InlineData("203.0.113.2", 2)] // The path leaves the LAN at r4, and goes on from there.
    public void On_a_LAN_the_path_passes_that_interface(string address, int leastHops)
    {
        var network = Studies.NetworkIn("frr-areas/state1/ospfv2.pcap");

        var path = network.FindPaths(new("192.0.2.35", "192.0.2.196") { Via = [address] })[0];

        Assert.Contains(path.Attachments, link => link.LocalAddress.Contains(address));
        Assert.InRange(path.Link.Count, leastHops, 4);
    }

    private static IReadOnlyList<TePath> Find(TeNetwork network, params string[] via) =>
        network.FindPaths(Between('S', 'T') with { Via = via, Count = 5 });
}

using OspfTe.Resilience;
using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

public class AreaCutTests
{
    private static readonly TeNetwork Frr = NetworkIn("frr-areas/state1/ospfv2.pcap");

    [Theory]
    [InlineData("12/0 23/0 34/0 25/1 53/1", "2-3", "3 4")] // Another area does not mend area 0.
    [InlineData("12/0 23/0 34/0 25/1 53/1", "2-5", "")]
    [InlineData("12/0 23/0 31/0 24/1 35/2 45/2 56/2", "3-5", "5 6")] // Areas 1 and 2 only touch each other.
    [InlineData("12/1 23/1 34/1 15/2 54/2", "2-3", "3 4")] // There is no area 0 at all.
    [InlineData("12/0 13/1 23/1 14/2 24/2", "1", "")] // One of two border routers is enough.
    [InlineData("12/0 23/0 24/1 43/1", "2-3", "")] // Router 3 follows RFC 3509.
    [InlineData("12/0 23/0 24/1 43/1 35/2", "2-3", "5")] // But area 0 does not hear of its area 2.
    [InlineData("12/0 17/0 18/0 23/0 34/0 25/1 53/1 36/1", "2-3", "3 4 6")] // Router 3 drops the packets of 6.
    public void Areas_exchange_routes_only_through_area_0(string links, string down, string cutOff)
    {
        var failure = Fail(Drawn(links), string.Join('-', down.Split('-').Select(router => $"192.0.2.{router}")));

        Assert.Equal(cutOff, string.Join(' ', failure.CutOff.Select(router => router[^1])));
    }

    [Theory]
    [InlineData("12/0 23/0 24/1 43/1", "192.0.2.2-192.0.2.3", "Border router 192.0.2.3 loses area 0")]
    [InlineData("12/0 13/1 34/1 42/1", "192.0.2.3-192.0.2.4", "Area 0.0.0.1 is split")]
    [InlineData("12/0 17/0 18/0 23/0 34/0 25/1 53/1 36/1", "192.0.2.2-192.0.2.3", "CutOff lists 192.0.2.6 because")]
    [InlineData("12/0 23/1 34/2", "192.0.2.1-192.0.2.2", "Links join 192.0.2.1 and 192.0.2.4, but area 0 does not")]
    public void Each_guess_is_an_assumption(string links, string down, string start) =>
        Assert.StartsWith(start, Assert.Single(Fail(Drawn(links), down).Assumption));

    [Fact]
    public void Real_routers_lose_the_other_half_of_area_0()
    {
        // The capture ends before the link fails. The routers' own tables from after it are beside it.
        var failure = Fail(NetworkIn("cases/routes/area0-split.pcap").IncludingIgp, "192.0.2.2-192.0.2.3");

        Assert.Equal([Id(3), Id(4)], failure.CutOff);
    }

    [Theory]
    [InlineData("198.51.100.17 192.0.2.217", "")] // The eleven real routers that were left still reached each other.
    [InlineData("198.51.100.57", "")]
    [InlineData("198.51.100.53", "192.0.2.121")] // Area 4 still hangs on r4, but the virtual link to area 5 is down.
    [InlineData("192.0.2.196", "192.0.2.121")]
    [InlineData("198.51.100.61", "192.0.2.116 192.0.2.121")]
    public void A_virtual_link_lasts_while_its_transit_area_joins_its_ends(string down, string cutOff)
    {
        Assert.Equal(cutOff, string.Join(' ', Fail(Frr, down.Split(' ')).CutOff));
        Assert.Equal(cutOff, string.Join(' ', Fail(Frr.IncludingIgp, down.Split(' ')).CutOff));
    }

    [PublicSampleFact]
    public void Holos_virtual_link_holds_area_0_together_until_both_its_ways_fail()
    {
        var capture = File.ReadAllBytes(PublicSampleFact.PathOf("holo/v2-topo3-2.pcap"));
        var network = TeNetwork.Of(Lab.HistoryOf(capture).Snapshot()).IncludingIgp;

        Assert.Empty(Fail(network, "3.3.3.3").CutOff);
        Assert.Empty(Fail(network, "3.3.3.3").Assumption);
        Assert.Equal(["5.5.5.5", "6.6.6.6"], Fail(network, "3.3.3.3", "4.4.4.4").CutOff);
    }

    /// <summary>From text such as <c>12/0</c>: a link between routers 1 and 2 in area 0.</summary>
    private static TeNetwork Drawn(string links) =>
        NetworkOf(links.Split(' ').Select(link => BothWays(link[0] - '0', link[1] - '0', $"Area={link[3]}")));

    private static TeFailure Fail(TeNetwork network, params string[] down) => network.TestFailure(down);
}

using OspfTe.Resilience;
using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests.Paths;

/// <summary>Labels and matrices in every question. An independent encoder wrote the files.</summary>
public class LightpathTests
{
    [Fact]
    public void APathKeepsOneLabelUnlessLabelsAreIgnored()
    {
        var network = Case("blocked.pcap");

        var lit = PathIn(network, 1, 3);
        var dark = PathIn(network, 1, 3, new() { IgnoreLabel = true });

        Assert.Equal((Id(4), "193.7THz"), (lit.Router[1], lit.Label));
        Assert.Contains(lit.Assumption, text => text.Contains("optical reach"));
        Assert.Equal((Id(2), null), (dark.Router[1], dark.Label));
        Assert.Contains(dark.Assumption, text => text.StartsWith("Labels are ignored", StringComparison.Ordinal));
    }

    [Fact]
    public void APortWithNoChannelsCarriesNothing()
    {
        var network = Case("zero-channels.hex");

        Assert.EndsWith(
            "port 1 of 192.0.2.1 is restricted to no channel",
            NoPathIn(network, 1, 2).BlockedLink[0].Reason
        );
        Assert.Null(Place(network, Request("a", 1, 2, 0))[0].Path);
    }

    [Fact]
    public void ABidirectionalPathTakesALabelThatIsFreeBothWays()
    {
        Assert.Equal("193.1THz", PathIn(Case("bidir.pcap"), 1, 2).Label);
        Assert.Equal("193.3THz", PathIn(Case("bidir.pcap"), 1, 2, new() { Bidirectional = true }).Label);
    }

    [Fact]
    public void ASlotHasTheWidthThatIsAskedFor()
    {
        var network = Case("flexi.pcap");

        var unasked = PathIn(network, 1, 3, new() { Bandwidth = 400e9 });

        Assert.EndsWith("/12.5GHz", unasked.Label);
        Assert.Contains("-SlotWidth", Assert.Single(unasked.Doubts));
        Assert.Equal("193.13125THz/37.5GHz", PathIn(network, 1, 3, new() { SlotWidth = 37.5, Priority = 0 }).Label);
        Assert.Contains("label", NoPathIn(network, 1, 3, new() { SlotWidth = 50, Priority = 0 }).Message);
    }

    [Fact]
    public void AFixedGridHasNoSlots() =>
        Assert.StartsWith(
            "wanted a slot of 50GHz",
            NoPathIn(Case("bidir.pcap"), 1, 2, new() { SlotWidth = 50 }).BlockedLink[0].Reason
        );

    [Fact]
    public void TheReasonNamesConvertersThatAreNotUsed()
    {
        const string Note = "converters or regenerators at 192.0.2.2.";

        Assert.Contains(Note, NoPathIn(Case("converter.pcap"), 1, 3).Message);
        Assert.Contains(Note, Place(Case("converter.pcap"), Request("a", 1, 3, 0))[0].Reason);
    }

    [Fact]
    public void TheReasonNamesThePortWhoseRestrictionIsInTheWay()
    {
        var request = new PathRequest(Id(11), Id(13)) { Label = ["192.5THz"] };

        var blocked = Assert.Throws<NoPathException>(() => Case("blame.hex").FindPaths(request)).BlockedLink;

        Assert.DoesNotContain(blocked, each => (each.AdvertisingRouter, each.Neighbor) == (Id(14), Id(13)));
        Assert.Contains(
            "wanted 192.5THz, but port 2 of 192.0.2.14 is restricted to 193.5THz..195.0THz in matrix 1",
            blocked.Select(each => each.Reason)
        );
    }

    private static TeNetwork Case(string name) => NetworkIn($"cases/lightpaths/{name}");

    private static TePath PathIn(TeNetwork network, int from, int to, LinkConstraints constraints = null) =>
        network.FindPaths(new PathRequest(Id(from), Id(to)) { Constraints = constraints ?? NoConstraints })[0];

    private static NoPathException NoPathIn(TeNetwork network, int from, int to, LinkConstraints constraints = null) =>
        Assert.Throws<NoPathException>(() => PathIn(network, from, to, constraints));
}

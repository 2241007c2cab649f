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

    [Fact]
    public void EachServiceUsesUpALabel()
    {
        var network = Case("blocked.pcap");
        ServiceRequest[] services = [Request("a", 1, 3, 100), Request("b", 1, 3, 100), Request("back", 3, 1, 100)];

        var placed = Place(network, services);

        Assert.Equal(["193.7THz", null, "193.7THz"], placed.Select(each => each.Label));
        Assert.Contains("192.0.2.1 -> 192.0.2.4 has no free label", placed[1].Reason);
        Assert.Equal(["a", "back"], network.TestFailure([Id(4)], services).Lost);
    }

    [Fact]
    public void LightpathsTakeTheLowestLabelsAndDoNotAddUpTheirBandwidth()
    {
        var placed = Place(Case("bidir.pcap"), Enumerable.Range(1, 4).Select(i => Request($"{i}", 1, 2, 100_000)));

        Assert.Equal(["193.1THz", "193.2THz", "193.3THz", null], placed.Select(each => each.Label));
        Assert.Contains("at most 100", Place(Case("bidir.pcap"), Request("big", 1, 2, 200_000))[0].Reason);
    }

    [Fact]
    public void AFailureGivesItsLabelsBack()
    {
        // The detour shares the first span, whose only label the service holds itself.
        var network = NetworkOf(
            Fibre(1, 2, "193.1THz"),
            Fibre(2, 3, "193.1THz"),
            Fibre(2, 4, "193.1THz"),
            Fibre(4, 3, "193.1THz")
        );

        Assert.Equal(["a"], network.TestFailure([$"{Id(2)}-{Id(3)}"], [Request("a", 1, 3, 0)]).Rerouted);
    }

    [Fact]
    public void SlotsDoNotOverlap()
    {
        var wide = new LinkConstraints { SlotWidth = 25 };

        var placed = Case("flexi.pcap")
            .PlaceServices(Enumerable.Range(1, 3).Select(i => Request($"{i}", 1, 2, 0)), wide);

        // The link has 50 GHz free, from 193.1 to 193.15 THz.
        Assert.Equal(["193.1125THz/25GHz", "193.1375THz/25GHz", null], placed.Select(each => each.Label));
    }

    [Theory]
    [InlineData("channels 2", "193.1THz 193.2THz")]
    [InlineData("labels 193.1THz..193.9THz, spacing 100GHz, range 3", "193.1THz 193.2THz 193.3THz")]
    public void APortLimitsWhatIsInUseAtOnce(string restriction, string labels)
    {
        var network = NetworkOf(Fibre(1, 2, "193.1THz..193.9THz", $"PortLabelRestriction={restriction}"));

        var placed = Place(network, Enumerable.Range(1, 5).Select(i => Request($"{i}", 1, 2, 0)));

        Assert.Equal(labels, string.Join(" ", placed.Select(each => each.Label)).Trim());
    }

    [Fact]
    public void PortsThatExcludeEachOtherDoNotRepeatALabel()
    {
        var network = NetworkOf(
            Fibre(1, 2, "193.1THz..193.2THz", "PortLabelRestriction=ports 2-3"),
            Fibre(1, 3, "193.1THz..193.2THz")
        );

        var placed = Place(network, Request("a", 1, 2, 0), Request("b", 1, 3, 0));

        Assert.Equal(["193.1THz", "193.2THz"], placed.Select(each => each.Label));
    }

    [Theory]
    [InlineData("3", "3", 14)]
    [InlineData("3", "", 14)]
    [InlineData("43", "", null)]
    [InlineData("3", "43", null)]
    public void TheEndMatricesMustConnectTheAddAndDropPorts(string add, string drop, int? via)
    {
        // Only the way from port 1 to port 2 has a label. Ports 3-42 are added and dropped on that side.
        var ring = TeNetwork.Of(Read(File.ReadAllBytes(Path.Combine(Root, "samples", "optical-ring.pcap"))).Lsas);
        var service = Request("a", 11, 13, 0) with { FromPort = add, ToPort = drop.Length > 0 ? drop : null };

        Assert.Equal(via is { } router ? Id(router) : null, Place(ring, service)[0].Path?.Router[1]);
    }

    [Fact]
    public void ALabelThatNoAddPortAllowsIsADoubtUntilThePortsAreNamed()
    {
        var network = Case("blame.hex");

        var unnamed = PathIn(network, 11, 14);
        var named = PathIn(network, 11, 14, new() { FromPort = "141", ToPort = "1" });

        Assert.Contains("do not allow 192.0THz on port 2", unnamed.Doubts[0]);
        Assert.Equal("193.5THz", named.Label);
        Assert.Empty(named.Doubts);
    }

    [Fact]
    public void AnAddPortCarriesALabelOnlyOnce()
    {
        var network = NetworkOf(Fibre(1, 2, "193.1THz..193.2THz"), Fibre(1, 3, "193.1THz..193.2THz"));

        var placed = network.PlaceServices([Request("a", 1, 2, 0), Request("b", 1, 3, 0)], new() { FromPort = "9" });

        Assert.Equal(["193.1THz", "193.2THz"], placed.Select(each => each.Label));
    }

    [Fact]
    public void ALightpathCanPreemptALabel()
    {
        var network = NetworkOf(Fibre(1, 2, "193.1THz"), Fibre(1, 3, "193.1THz..193.2THz"), Fibre(3, 2, "193.1THz"));
        ServiceRequest[] services = [Request("gold", 1, 2, 0) with { Priority = 0 }, Request("bulk", 1, 3, 0)];

        var failure = network.TestFailure([$"{Id(1)}-{Id(2)}"], services, new() { Preempt = true });

        Assert.Equal(["193.1THz", "193.2THz"], failure.Service.Select(each => each.Label));
    }

    [Fact]
    public void AvailabilityCountsOnlyPathsThatCanBeLit()
    {
        var fibres = new LinkConstraints { FixedAvailability = 0.9 };

        var ring = Case("blocked.pcap").MeasureAvailability(Id(1), Id(3), fibres)[0];
        var chain = Case("converter.pcap").MeasureAvailability(Id(1), Id(3), fibres)[0];

        Assert.Equal((0.81, false), (Math.Round(ring.Availability, 12), ring.IsExact));
        Assert.Equal((0, true), (chain.Availability, chain.IsExact));
        Assert.Contains("label", chain.Reason);
    }

    [Fact]
    public void ARouterThatOnlyAddsAndDropsHoldsNothingTogether()
    {
        var failures = Case("matrix-ring.hex").FindHarmfulFailures();

        var harm = failures.Select(failure => $"{failure.Name}: {failure.CutOff}".Replace("192.0.2.", ""));

        Assert.Equal(["1 - 2: 1", "2 - 3: 3", "2: 3"], harm);
    }

    [Fact]
    public void ARouterIsCutOffIfNoLightpathIsLeft() =>
        Assert.Equal([Id(3)], Case("blocked.pcap").TestFailure([Id(4)]).CutOff);

    [Fact]
    public void TooManyPairsAreNotCheckedInSilence()
    {
        var chain = Enumerable
            .Range(1, 210)
            .Select(router => Fibre(router, router + 1, router % 2 == 0 ? "193.1THz" : "193.2THz"));

        Assert.Contains("limited to 40000 pairs", NetworkOf(chain).TestFailure([Id(7)]).Assumption[0]);
    }

    [Fact]
    public void APairErrorNamesARouterOnEveryPathEvenIfOnlyLinksMustDiffer()
    {
        var none = Assert.Throws<NoPathPairException>(() =>
            Case("one-router-shared.hex").FindPathPair(new PathRequest(Id(11), Id(13)))
        );

        Assert.Equal([$"router {Id(14)}"], none.Shared);
    }

    /// <summary>Each port has the number of the router that it faces.</summary>
    private static TeLsa[] Fibre(int a, int b, string free, params string[] values)
    {
        string[] common = [$"SwitchingCapability=spacing 100GHz, available {free}", .. values];
        return
        [
            Link(a, b, [$"LocalId={b}", $"RemoteId={a}", .. common]),
            Link(b, a, [$"LocalId={a}", $"RemoteId={b}", .. common]),
        ];
    }

    private static TeNetwork Case(string name) => NetworkIn($"cases/lightpaths/{name}");

    private static TePath PathIn(TeNetwork network, int from, int to, LinkConstraints constraints = null) =>
        network.FindPaths(new PathRequest(Id(from), Id(to)) { Constraints = constraints ?? NoConstraints })[0];

    private static NoPathException NoPathIn(TeNetwork network, int from, int to, LinkConstraints constraints = null) =>
        Assert.Throws<NoPathException>(() => PathIn(network, from, to, constraints));
}

using OspfTe.Database;
using OspfTe.Resilience;
using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>Networks on which the cmdlets could easily disagree. An independent encoder wrote the files.</summary>
public class OneAnswerCaseTests
{
    [Fact]
    public void OneDescriptorMustGiveBothTheLevelAndTheSize()
    {
        var network = Case("descriptor-mix.hex");
        var asked = new PathRequest(Id(1), Id(2)) { Bandwidth = 200e6, Availability = 0.99999 };

        Assert.Throws<NoPathException>(() => network.FindPaths(asked));
        Assert.Null(Place(network, Request("a", 1, 2, 200) with { Availability = 0.99999 })[0].Path);
    }

    [Theory]
    [InlineData(TePathMetric.Te)]
    [InlineData(TePathMetric.Igp)]
    [InlineData(TePathMetric.Hops)]
    public void NothingIsReroutedThroughARouterThatRefusesTransit(TePathMetric metric)
    {
        var network = Case("rbit-ring.pcap").IncludingIgp;

        var failures = network.FindHarmfulFailures([Request("a", 1, 3, 0)], new LinkConstraints { Metric = metric });

        Assert.Equal(3, failures.Count(failure => failure.CutOff.Count > 0));
        Assert.All(failures, failure => Assert.Equal(["a"], failure.Lost));
    }

    [Theory]
    [InlineData(0x013, false)]
    [InlineData(0x003, true)]
    [InlineData(0x012, true)]
    [InlineData(0x112, false)]
    public void AnOspfv3RouterNeedsItsRBitAndEitherV6OrAnotherAddressFamily(int options, bool refuses) =>
        Assert.Equal(refuses, RouterLsaBody.RefusesTransit(Raw($"00{options:x6}"), TeFormat.OspfV3));

    [Fact]
    public void ABidirectionalPathNeedsItsBandwidthOnTheWayBack()
    {
        var network = NetworkOf([Link(1, 2, "MaxBandwidth=1G"), Link(2, 1, "MaxBandwidth=100M")]);
        var both = new LinkConstraints { Bidirectional = true };
        var request = new PathRequest(Id(1), Id(2)) { Constraints = both };

        var none = Assert.Throws<NoPathException>(() => network.FindPaths(request with { Bandwidth = 200e6 }));

        Assert.Equal(100e6, network.FindPaths(request)[0].Bandwidth);
        Assert.Equal(100e6, none.MaxBandwidth);
        Assert.StartsWith("on the way back, 192.0.2.2 -> 192.0.2.1: wanted 200 Mbps", none.BlockedLink[0].Reason);
        var placed = network.PlaceServices([Request("a", 1, 2, 100), Request("b", 2, 1, 1)], both);
        Assert.Equal([TePlacementStatus.Placed, TePlacementStatus.NoPath], placed.Select(each => each.Status));
    }

    [Fact]
    public void TwoWiresWithOneAddressBothFail() =>
        Assert.Equal([Id(1)], Case("p2mp.pcap").TestFailure([$"{Id(1)}-{Id(2)}", $"{Id(1)}-{Id(3)}"]).CutOff);

    [Fact]
    public void PathsThatLeaveByOneAddressMayShareAPort()
    {
        const string Address = "address 198.51.100.1 of 192.0.2.1";
        var network = Case("p2mp.pcap");
        var both = PlanOf(network, [Request("a", 1, 2, 60), Request("b", 1, 3, 60)]);
        var opposite = PlanOf(network, [Request("a", 1, 2, 60), Request("b", 3, 1, 60)]);

        both.PlaceAndDescribe(WorkProgress.None);
        opposite.PlaceAndDescribe(WorkProgress.None);

        Assert.Contains(Address, Assert.Single(network.FindPathPair(new PathRequest(Id(1), Id(2))).Doubts));
        Assert.Contains(Address, Assert.Single(network.FindPathPair(new PathRequest(Id(2), Id(1))).Doubts));
        Assert.Contains(Address, Assert.Single(ServiceWarnings.OfDoubts(both.Lsps)));
        Assert.Empty(ServiceWarnings.OfDoubts(opposite.Lsps));
    }

    [Fact]
    public void AServicePushesOffOneOfLowerPriorityOnlyIfItMay()
    {
        var network = Case("preempt.csv");
        ServiceRequest[] services = [Request("gold", 1, 2, 100) with { Priority = 0 }, Request("bulk", 1, 3, 100)];
        string[] down = [$"{Id(1)}-{Id(2)}"];

        var polite = network.TestFailure(down, services);
        var pushing = network.TestFailure(down, services, new() { Preempt = true });

        Assert.Equal(["gold"], polite.Lost);
        Assert.Contains("lower priority hold the room that it needs, and -Preempt", polite.Service[0].Reason);
        Assert.Equal(("bulk", "gold"), ($"{pushing.Lost}", $"{pushing.Rerouted}"));
        Assert.DoesNotContain("-Preempt", pushing.Service[1].Reason);
    }

    [Fact]
    public void PreemptionTakesNoMoreThanItNeedsAndTheLowestPriorityFirst()
    {
        ServiceRequest[] services =
        [
            Request("gold", 1, 2, 50) with
            {
                Priority = 0,
            },
            Request("bulk", 1, 3, 40),
            Request("silver", 1, 3, 40) with
            {
                Priority = 3,
            },
        ];

        var failures = Case("preempt.csv").FindHarmfulFailures(services, new() { Preempt = true });

        Assert.Equal(["bulk"], failures.Single(failure => failure.Name == $"{Id(1)} - {Id(2)}").Lost);
    }

    [Fact]
    public void TwoLinksInBothVersionsAreTwoWires()
    {
        var network = Case("dual-te-parallel.pcap");

        var placed = Place(network, Enumerable.Range(1, 4).Select(i => Request($"{i}", 1, 2, 400)));

        Assert.Equal(2, placed.Count(each => each.Path is not null));
        Assert.DoesNotContain(network.FindHarmfulFailures(), failure => failure.Kind == TeFailureKind.Link);
        Assert.Equal([Id(2)], network.TestFailure(["198.51.100.1", "198.51.100.5"]).CutOff);
    }

    [Fact]
    public void TwoLinksInBothVersionsAreTwoWiresWithoutTeToo()
    {
        var history = Lab.HistoryOf(File.ReadAllBytes(Data("cases/answers/dual-te-parallel.pcap")));
        var routerLsas = new LsaDatabase();
        foreach (var lsa in history.Snapshot().Igp)
        {
            routerLsas.Add(new LsaCopy(lsa));
        }

        var network = TeNetwork.Of(routerLsas.Snapshot()).IncludingIgp;

        Assert.Equal(8, network.Links.Count);
        Assert.Empty(network.FindHarmfulFailures());
    }

    private static TeNetwork Case(string name) => NetworkIn($"cases/answers/{name}");
}

using OspfTe.Resilience;
using OspfTe.Topology;
using OspfTe.Wire;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>The public methods by which a .NET program asks about resilience.</summary>
public class LibraryTests
{
    private static readonly string[] Radio = ["MaxBandwidth=200M", "AvailabilityLevel=99%=200M;99.9%=100M"];
    private static readonly TeNetwork Chain = NetworkOf(BothWays(1, 2, Radio), BothWays(2, 3, "MaxBandwidth=1G"));
    private static readonly ServiceRequest[] Services = [Request("a", 1, 3, 150), Request("b", 1, 3, 150)];

    [Fact]
    public void It_measures_availability() =>
        Assert.Equal([0.999, 0.99], Chain.MeasureAvailability(Id(1), Id(3)).Select(row => row.Availability));

    [Fact]
    public void It_places_services() =>
        Assert.Equal(
            [TePlacementStatus.Placed, TePlacementStatus.NoPath],
            Chain.PlaceServices(Services).Select(each => each.Status)
        );

    [Fact]
    public void It_finds_the_harmful_failures()
    {
        var failures = Chain.FindHarmfulFailures(Services);

        // Two links, three routers and one fade.
        Assert.Equal(6, failures.Count);
        Assert.All(failures, failure => Assert.Equal(["a"], failure.Lost));
    }

    [Fact]
    public void It_tries_a_named_failure()
    {
        Assert.Equal([Id(3)], Chain.TestFailure([$"{Id(2)}-{Id(3)}"]).CutOff);
        Assert.Throws<TeValueException>(() => Chain.TestFailure([]));
    }
}

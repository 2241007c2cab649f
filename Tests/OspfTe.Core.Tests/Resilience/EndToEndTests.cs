using OspfTe.Resilience;
using OspfTe.Topology;
using OspfTe.Wire;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

public class EndToEndTests
{
    private static readonly LinkConstraints EndToEnd = new() { EndToEnd = true };

    // Two hops in a row, each with room for one service of 100 Mbit/s at four nines and for another at three.
    private static readonly TeLsa[][] Chain = [Hop(1, 2), Hop(2, 3)];

    [Fact]
    public void A_service_takes_a_dearer_path_to_meet_its_availability()
    {
        var network = NetworkOf([.. Chain, Hop(1, 3, metric: 50)]);
        ServiceRequest[] services = [Service("a", 1, 3, 0.9999)];

        var plain = network.PlaceServices(services)[0];
        var strict = network.PlaceServices(services, EndToEnd)[0];

        Assert.Equal((20, TeVerdict.Misses), (plain.Cost, plain.Verdict));
        Assert.Equal((50, TeVerdict.Meets), (strict.Cost, strict.Verdict));
    }

    [Fact]
    public void Without_such_a_path_the_reason_gives_the_best()
    {
        var placed = NetworkOf(Chain).PlaceServices([Service("a", 1, 3, 0.9999)], EndToEnd)[0];

        Assert.Null(placed.Verdict);
        Assert.Equal("No path with room has 99.99% from end to end. The best has 99.98%.", placed.Reason);
    }

    [Fact]
    public void A_service_that_would_leave_first_in_a_fade_goes_another_way()
    {
        ServiceRequest[] services = [Service("a", 1, 3, 0.999), Service("b", 1, 3, 0.999)];

        Assert.StartsWith("Beside the other services", NetworkOf(Chain).PlaceServices(services, EndToEnd)[1].Reason);
        Assert.Equal(50, NetworkOf([.. Chain, Hop(1, 3, metric: 50)]).PlaceServices(services, EndToEnd)[1].Cost);
    }

    [Fact]
    public void A_later_service_does_not_take_an_earlier_one_below_its_availability()
    {
        var placed = NetworkOf(Chain).PlaceServices([Service("a", 1, 3, 0.999), Service("b", 1, 2, 0.9999)], EndToEnd);

        Assert.Equal(TeVerdict.Meets, placed[0].Verdict);
        Assert.Contains("would take a below", placed[1].Reason);
    }

    [Fact]
    public void A_failure_loses_a_service_whose_way_round_is_too_poor()
    {
        var network = NetworkOf([.. Chain, Hop(1, 3)]);
        ServiceRequest[] services = [Service("a", 1, 3, 0.9999)];
        string[] down = [$"{Id(1)}-{Id(3)}"];

        Assert.Empty(network.TestFailure(down, services).Lost);
        Assert.Equal(["a"], network.TestFailure(down, services, EndToEnd).Lost);
        Assert.Throws<TeValueException>(() => network.TestFailure(down, services, EndToEnd with { Preempt = true }));
    }

    private static TeLsa[] Hop(int a, int b, int metric = 10) =>
        BothWays(a, b, $"TeMetric={metric}", "MaxBandwidth=200M", "AvailabilityLevel=99.9%=200M;99.99%=100M");

    private static ServiceRequest Service(string name, int from, int to, double availability) =>
        Request(name, from, to, 100) with
        {
            Availability = availability,
        };
}

using OspfTe.Resilience;
using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>A path or a service is held to the switching descriptors that apply to it, and to no others.</summary>
public class DescriptorTests
{
    private const string Radio = "type PscScsi, encoding Packet, max 400M, levels 99.9%=400M 99.99%=100M";
    private const string SmallTdm = "type Tdm, encoding Sdh, max 50M";
    private const string LargeTdm = "type Tdm, encoding Sdh, max 2G";

    [Theory]
    [InlineData(SmallTdm, 50e6)]
    [InlineData(LargeTdm, 2e9)]
    public void A_TDM_path_gets_the_TDM_bandwidth_and_no_packet_level(string tdm, double expected)
    {
        var network = RadioThenTdm(tdm);

        var path = network.FindPaths(new PathRequest(Id(1), Id(3)))[0];
        var atFiveNines = network.FindPaths(new PathRequest(Id(1), Id(3)) { Availability = 0.99999 })[0];

        Assert.Equal(expected, path.Bandwidth);
        Assert.Null(path.Availability);
        Assert.Equal(expected, atFiveNines.Bandwidth);
        Assert.Equal(1, atFiveNines.Availability);
        Assert.Equal(0, Availability(network, 1, 3, expected).Unavailability);
    }

    [Fact]
    public void A_TDM_service_is_held_to_the_TDM_descriptor()
    {
        var placement = Place(RadioThenTdm(SmallTdm), Request("e1", 1, 3, 100)).Single();

        Assert.Equal("No room for 100 Mbps: 192.0.2.1 -> 192.0.2.2 has 50 Mbps left.", placement.Reason);
    }

    [Fact]
    public void A_TDM_service_takes_nothing_from_the_packet_levels_and_stays_in_a_fade()
    {
        ServiceRequest[] services = [Request("data", 1, 2, 400), Request("sdh", 1, 3, 1000)];

        var failures = EveryFailure(PlanOf(RadioThenTdm(LargeTdm), services));

        var fade = failures.Single(failure => failure.Kind == TeFailureKind.Fade);
        Assert.Empty(fade.Lost);
        Assert.Equal(["data"], fade.Rerouted);
        Assert.Equal(["sdh"], failures.Single(failure => failure.Name == "192.0.2.2 - 192.0.2.3").Lost);
    }

    [Fact]
    public void A_packet_service_does_not_get_the_TDM_bandwidth()
    {
        var network = NetworkOf(
            Hop(1, 2, "type Psc1, encoding Packet, max 100M", LargeTdm),
            Hop(2, 3, "type Psc1, encoding Packet, max 10G")
        );

        Assert.Equal(TePlacementStatus.NoPath, Place(network, Request("data", 1, 3, 200)).Single().Status);
    }

    [Theory]
    [InlineData(50e6, 1)]
    [InlineData(100e6, 0.9999)]
    [InlineData(400e6, 0.999)]
    public void A_fixed_descriptor_vouches_only_for_its_own_bandwidth(double bandwidth, double expected)
    {
        var network = NetworkOf(Hop(1, 2, Radio, "type L2scScsi, encoding Ethernet, max 50M"));

        var path = network.FindPaths(new PathRequest(Id(1), Id(2)) { Bandwidth = bandwidth })[0];

        Assert.Equal(expected, path.Availability);
        Assert.Equal(expected, Availability(network, 1, 2, bandwidth).Availability);
        Assert.Equal(expected, Place(network, Request("data", 1, 2, bandwidth / 1e6))[0].EndToEndAvailability);
    }

    [Theory]
    [InlineData(TePathMetric.Te)]
    [InlineData(TePathMetric.Availability)]
    public void A_largest_LSP_that_follows_the_reservations_is_ignored_with_them(TePathMetric metric)
    {
        var network = NetworkOf(
            BothWays(1, 2, "MaxBandwidth=1G", "UnreservedBandwidth=0", "SwitchingCapability=type Psc1, max 0")
        );
        var asIs = new LinkConstraints { Metric = metric };

        Assert.Equal(1e9, PathOf(500, asIs with { IgnoreReserved = true }).Bandwidth);
        Assert.Null(PathOf(500, asIs));
        Assert.NotNull(PathOf(0, asIs));

        TePath PathOf(double megabits, LinkConstraints constraints)
        {
            var plan = PlanOf(network, [Request("data", 1, 2, megabits)], constraints);
            return plan.PlaceAndDescribe(WorkProgress.None).Single().Path;
        }
    }

    // The second hop has no packet layer, so a path over both hops is a TDM path.
    private static TeNetwork RadioThenTdm(string tdm) =>
        NetworkOf(Hop(1, 2, Radio, tdm), Hop(2, 3, "type Tdm, encoding Sdh, max 10G"));

    private static TeLsa[] Hop(int a, int b, params string[] descriptors) =>
        [.. BothWays(a, b, "MaxBandwidth=10G").Select(lsa => lsa.But("SwitchingCapability", descriptors))];
}

using OspfTe.Resilience;
using OspfTe.Topology;
using OspfTe.Wire;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>Availability against the examples of RFC 8625, textbook values and sums done by hand.</summary>
public class AvailabilityTests
{
    private static readonly string[] Radio =
    [
        "MaxBandwidth=400M",
        "AvailabilityLevel=99.99%=400M;99.995%=200M;99.999%=100M",
    ];
    private static readonly string[] FourNines = ["MaxBandwidth=100M", "AvailabilityLevel=99.99%=100M"];

    /// <summary>RFC 8625 appendix A gives 5, 26 and 52 minutes a year.</summary>
    [Theory]
    [InlineData(false, "99.99%=400M;99.995%=200M;99.999%=100M")]
    [InlineData(true, "99.99%=200M;99.995%=100M;99.999%=100M")]
    public void One_radio_has_a_row_for_each_modulation(bool isAdditive, string levels)
    {
        var network = NetworkOf(BothWays(1, 2, "MaxBandwidth=400M", $"AvailabilityLevel={levels}"));

        var table = Availability(network, Id(1), Id(2), new LinkConstraints { AdditiveLevels = isAdditive });

        Assert.Equal([100e6, 200e6, 400e6], table.Select(row => row.Bandwidth.Value));
        Assert.Equal([0.99999, 0.99995, 0.9999], table.Select(row => row.Availability));
        Assert.Equal([5.256, 26.28, 52.56], table.Select(row => Math.Round(row.Downtime.TotalMinutes, 6)));
    }

    [Theory]
    [InlineData(400e6, 0.999700029999, 157.66)]
    [InlineData(200e6, 0.999850007499875, 78.84)]
    [InlineData(100e6, 0.999970000299999, 15.77)]
    public void Three_radios_in_a_row_multiply(double bandwidth, double availability, double minutes)
    {
        var row = Availability(Chain(3, Radio), 1, 4, bandwidth);

        Assert.Equal(availability, row.Availability, tolerance: 1e-15);
        Assert.Equal(minutes, row.Downtime.TotalMinutes, precision: 2);
    }

    /// <summary>The textbook adds unavailabilities, so it agrees with the product to six places.</summary>
    [Theory]
    [InlineData(54, 0.99999074, 0.9995)]
    [InlineData(133, 0.99999925, 0.9999)]
    public void Hops_in_tandem_meet_the_textbook_objective(int hops, double each, double objective)
    {
        var constraints = new LinkConstraints { FixedAvailability = each };

        var row = Availability(Chain(hops), Id(1), Id(hops + 1), constraints).Single();

        Assert.Equal(objective, row.Availability, precision: 6);
    }

    [Theory]
    [InlineData(4, 8.998200149994e-8)]
    [InlineData(3, 7.998400139994e-8)]
    [InlineData(2, 4.999000099995e-8)]
    public void A_ring_of_six_fails_when_both_ways_do(int to, double expected) =>
        AssertClose(expected, Availability(RingOfSix(), 1, to, 100e6).Unavailability, 1e-12);

    [Fact]
    public void The_failures_that_cut_a_ring_of_six_add_up_to_its_known_outage()
    {
        var ring = RingOfSix();
        var outage = 0.0;
        for (var subset = 1; subset < 64; subset++)
        {
            var down = ring
                .Wires.Where(wire => ((subset >> wire.Index) & 1) == 1)
                .Select(wire => wire.Links[0])
                .ToList();
            if (Down(PlanOf(ring, []), down).CutOff.Count > 0)
            {
                outage += Math.Pow(1e-4, down.Count) * Math.Pow(0.9999, 6 - down.Count);
            }
        }

        AssertClose(1.499600044998e-7, outage, 1e-12);
    }

    [Fact]
    public void A_shared_link_counts_once_and_is_the_first_to_upgrade()
    {
        (int A, int B)[] links = [(1, 2), (2, 3), (3, 5), (2, 4), (4, 5)];

        var row = Availability(NetworkOf(links.Select(link => BothWays(link.A, link.B, FourNines))), 1, 5, 100e6);

        AssertClose(1.00039992e-4, row.Unavailability, 1e-8);
        Assert.Equal("192.0.2.1 - 192.0.2.2", row.Weakest[0].Name);
        AssertClose(1e-4, row.Weakest[0].Gain, 1e-6);
    }

    [Fact]
    public void A_link_counts_at_its_worse_direction_and_says_so()
    {
        var network = TeNetwork.Of([Link(1, 2, Radio), Link(2, 1, FourNines)]);

        var row = Availability(network, 1, 2, 100e6);
        var tooMuch = Availability(network, 1, 2, 200e6);

        Assert.Equal(0.9999, row.Availability);
        Assert.Equal(Id(2), row.Weakest[0].AdvertisingRouter);
        Assert.Contains(row.Assumption, sentence => sentence.Contains("worse direction: 192.0.2.1 - 192.0.2.2"));
        Assert.Equal(0, tooMuch.Availability);
        Assert.Contains("both directions", tooMuch.Reason);
    }

    /// <summary>Each file has one wire between the two routers, in two areas or in both OSPF versions.</summary>
    [Theory]
    [InlineData("dual-lan")]
    [InlineData("dual-p2p")]
    [InlineData("multiarea")]
    public void A_wire_that_is_advertised_twice_does_not_protect_itself(string file)
    {
        var constraints = new LinkConstraints { FixedAvailability = 0.99 };

        var row = Availability(NetworkIn($"cases/{file}.pcap"), Id(1), Id(2), constraints).Last();

        Assert.Equal(0.99, row.Availability);
        Assert.True(row.IsExact);
    }

    [Theory]
    [InlineData("mixed-versions")]
    [InlineData("layers")]
    public void No_route_changes_its_version_or_layer(string file)
    {
        var network = NetworkIn($"cases/{file}.pcap");

        Assert.Equal(0, Availability(network, Id(1), network.Nodes[^1].RouterId, NoConstraints).Single().Availability);
    }

    [Fact]
    public void Two_areas_protect_each_other_but_no_route_changes_between_them()
    {
        TeLsa[][] links = [.. Through(3, area: 0, firstInstance: 10), .. Through(3, area: 1, firstInstance: 20)];

        var row = Availability(NetworkOf(links), Id(1), Id(2), new LinkConstraints { FixedAvailability = 0.9 })
            .Single();

        AssertClose(0.19 * 0.19, row.Unavailability, 1e-12);
        Assert.True(row.IsExact);

        static IEnumerable<TeLsa[]> Through(int router, int area, int firstInstance) =>
            Enumerable
                .Range(1, 2)
                .Select(end =>
                    BothWays(
                        end,
                        router,
                        $"Area={area}",
                        $"LocalId={firstInstance + end}",
                        $"RemoteId={firstInstance + end}"
                    )
                );
    }

    [Fact]
    public void Connectivity_matrices_leave_only_bounds()
    {
        var network = TeNetwork.Of(Read(File.ReadAllBytes(Path.Combine(Root, "samples", "optical-ring.pcap"))).Lsas);

        var row = Availability(network, Id(11), Id(13), new LinkConstraints { FixedAvailability = 0.9 }).Last();

        Assert.False(row.IsExact);
        Assert.Equal(0.81, row.Availability, precision: 12);
        Assert.InRange(row.MaxAvailability, 0.82, 1);
    }

    [Fact]
    public void A_table_of_many_different_offers_is_thinned_but_keeps_the_highest()
    {
        var links = Enumerable
            .Range(1, 50)
            .Select(i => BothWays(1, 2, $"Instance={i}", $"LocalId={i}", $"RemoteId={i}", $"MaxBandwidth={i}M"));

        var table = Availability(NetworkOf(links), Id(1), Id(2), new LinkConstraints { FixedAvailability = 0.5 });

        Assert.Equal(BandwidthSteps.MostSteps, table.Count);
        Assert.All(table, row => Assert.Equal(Math.Pow(0.5, 51 - (row.Bandwidth.Value / 1e6)), row.Unavailability));
        Assert.Equal(50e6, table[^1].Bandwidth);
    }

    [Fact]
    public void One_router_is_not_two() =>
        Assert.Equal("To", Assert.Throws<TeValueException>(() => Availability(RingOfSix(), 1, 1, 1)).Field);

    private static TeNetwork Chain(int hops, params string[] values) =>
        NetworkOf(Enumerable.Range(1, hops).Select(router => BothWays(router, router + 1, values)));

    private static TeNetwork RingOfSix() =>
        NetworkOf(Enumerable.Range(1, 6).Select(router => BothWays(router, (router % 6) + 1, FourNines)));
}

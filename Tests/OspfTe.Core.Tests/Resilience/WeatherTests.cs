using OspfTe.Resilience;
using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

public class WeatherTests
{
    private static readonly LinkConstraints AnyFixedLinkFails = new() { Bandwidth = 1e8, FixedAvailability = 0.999 };

    [Theory]
    [InlineData(0, 1e-8)]
    [InlineData(0.3, 4.07005e-7)]
    [InlineData(0.5, 2.33114e-6)]
    [InlineData(0.7, 9.77731e-6)]
    [InlineData(0.8, 1.88244e-5)]
    [InlineData(0.9, 3.64465e-5)]
    [InlineData(1, 1e-4)]
    public void Two_ways_of_four_nines_are_both_down_as_the_bivariate_normal_says(double correlation, double expected)
    {
        var network = NetworkOf(Radio(1, 2, "99.99"), Radio(1, 3, "99.99"), Fibre(3, 2));

        var row = Measure(network, 2, new() { FadeCorrelation = correlation });

        AssertClose(expected, row.Unavailability, 3e-6);
        Assert.Equal(1e-4, row.StormUnavailability);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.1)]
    [InlineData(0.6)]
    [InlineData(0.93)]
    [InlineData(0.99)]
    [InlineData(0.9999)]
    [InlineData(0.999999999)]
    public void One_link_has_its_own_level_at_any_correlation(double correlation)
    {
        foreach (var percent in new[] { 50m, 99m, 99.865m, 99.99m, 99.9999m })
        {
            var level = (double)(percent / 100);

            var row = Measure(
                NetworkOf(Radio(1, 2, Lsa.Units.Number((double)percent))),
                2,
                new() { FadeCorrelation = correlation, Target = level }
            );

            Assert.Equal(level, row.Availability);
            Assert.True(row.IsExact);
            Assert.Equal(TeVerdict.Meets, row.Verdict);
        }
    }

    [Theory]
    [InlineData(0.999, null, TeVerdict.Meets)]
    [InlineData(0.9999, null, TeVerdict.AtRisk)]
    [InlineData(0.999999, null, TeVerdict.Misses)]
    [InlineData(0.9999, 0.0, TeVerdict.Meets)]
    [InlineData(0.9999, 0.95, TeVerdict.Misses)]
    public void The_verdict_says_which_figure_misses(double target, double? correlation, TeVerdict expected)
    {
        var ring = NetworkOf(Radio(1, 2, "99.9"), Radio(1, 3, "99.9"), Radio(3, 2, "99.9"));

        Assert.Equal(expected, Measure(ring, 2, new() { Target = target, FadeCorrelation = correlation }).Verdict);
    }

    [Fact]
    public void The_hop_to_upgrade_is_that_of_the_figure_which_fails()
    {
        var network = NetworkOf(Radio(1, 2, "99.9"), Radio(1, 3, "99"), Fibre(3, 2), Radio(2, 4, "99.995"));

        Assert.Equal(0.99995, Measure(network, 4, new() { Target = 0.99999 }).Weakest[0].Availability);
        Assert.Equal(
            [0.99, 0.999],
            Measure(network, 4, new() { Target = 0.9999 }).Weakest.Select(link => link.Availability)
        );
    }

    [Fact]
    public void Equal_hops_in_a_row_are_named_though_none_gains_alone()
    {
        var ring = NetworkOf(
            Radio(1, 3, "99.9"),
            Radio(3, 2, "99.9"),
            Radio(1, 4, "99"),
            Radio(4, 5, "99"),
            Radio(5, 2, "99")
        );

        var row = Measure(ring, 2, new() { Target = 0.9999 });

        Assert.Equal(TeVerdict.AtRisk, row.Verdict);
        Assert.Equal([(0.999, 0), (0.999, 0)], row.Weakest.Select(link => (link.Availability, link.Gain)));
    }

    [Fact]
    public void A_figure_that_is_only_a_bound_is_judged_at_its_worst()
    {
        TeLsa[] oneWay = [Radio(1, 3, "99.9")[0]];
        var network = NetworkOf(Radio(1, 2, "99.9"), oneWay, Fibre(3, 2));

        var row = network.MeasureSites(
            Id(1),
            [Id(2)],
            new() { Bandwidth = 1e8, AllowOneWay = true },
            new() { Target = 0.9999 }
        )[0];

        Assert.True(row.MaxAvailability > 0.9999);
        Assert.Equal(TeVerdict.Misses, row.Verdict);
    }

    [Fact]
    public void A_mesh_that_is_too_large_to_record_gets_true_bounds()
    {
        var links = Enumerable.Range(0, 9).SelectMany(a => Enumerable.Range(0, a).Select(b => (a, b)));
        var mesh = new Mesh(9, [.. links.Select((link, id) => Connector.Link(id, link.a, link.b, 0.1))]);
        static Connector Worse(Connector connector) => connector.With(_ => 0.4);

        var exact = new MeshSolver(WorkProgress.None).Prepare(mesh, 36)(Worse).Bounds;
        var bounds = new MeshSolver(WorkProgress.None) { RecordedBudget = 500 }
            .Prepare(mesh, 36)(Worse)
            .Bounds;

        Assert.True(exact.IsExact);
        Assert.False(bounds.IsExact);
        Assert.InRange(exact.Most, bounds.Least, bounds.Most);
    }

    [Fact]
    public void In_a_storm_a_path_has_its_worst_hop_and_its_fixed_links_still_fail()
    {
        var network = NetworkOf(Radio(1, 2, "99.9"), Radio(2, 3, "99.99"), Fibre(3, 4));

        var path = network.FindPaths(new(Id(1), Id(4)) { Constraints = AnyFixedLinkFails })[0];
        var service = network.PlaceServices([Request("a", 1, 4, 100)], AnyFixedLinkFails)[0];

        Assert.Equal(0.998001, path.StormAvailability);
        Assert.Equal(0.998001, service.StormAvailability);
    }

    [Fact]
    public void In_a_storm_a_pair_is_down_while_its_better_path_is()
    {
        var network = NetworkOf(Radio(1, 2, "99"), Radio(1, 3, "99.99"), Fibre(3, 2));

        var pair = network.FindPathPair(new(Id(1), Id(2)) { Constraints = AnyFixedLinkFails });

        // Both fade for 0.0001 of the time. For another 0.0099 one fades, and the other's fibre may fail.
        AssertClose(0.0001 + (0.0099 * 0.001), 1 - pair.StormAvailability.Value, 1e-9);
    }

    private static TeLsa[] Radio(int a, int b, string percent) =>
        BothWays(a, b, "MaxBandwidth=100M", $"AvailabilityLevel={percent}%=100M");

    private static TeLsa[] Fibre(int a, int b) => BothWays(a, b, "MaxBandwidth=1G");

    private static TeAvailability Measure(TeNetwork network, int to, AvailabilityTerms terms) =>
        network.MeasureSites(Id(1), [Id(to)], new() { Bandwidth = 1e8 }, terms)[0];
}

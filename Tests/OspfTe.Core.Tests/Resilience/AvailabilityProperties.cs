using OspfTe.Resilience;
using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>The availability table against a list of all the weathers that a small network can have.</summary>
public class AvailabilityProperties
{
    private const double FixedAvailability = 0.95;

    [Fact]
    public void Every_row_and_gain_equals_the_sum_over_all_weathers()
    {
        var rowCount = 0;
        for (var seed = 0; seed < 120; seed++)
        {
            var model = new ModelNetwork(new Random(seed));
            var constraints = new LinkConstraints { FixedAvailability = FixedAvailability };

            var table = Availability(model.Build(), Id(1), Id(ModelNetwork.Routers), constraints);

            for (var megabits = 100; megabits <= 600; megabits += 100)
            {
                // A bandwidth between two rows has the availability of the row above it.
                var row = table.Find(each => each.Bandwidth >= megabits * 1e6);
                var expected = Apart(model, megabits, perfect: null);
                AssertClose(expected, row?.Unavailability ?? 1, 1e-9);
                if (row?.Bandwidth == megabits * 1e6)
                {
                    var gains = model.Wires.ToDictionary(
                        wire => wire.Element,
                        wire => expected - Apart(model, megabits, wire)
                    );
                    Assert.True(row.IsExact);
                    Assert.Equal(gains.Values.Max(), row.Weakest[0].Gain, tolerance: 1e-7);
                    Assert.All(row.Weakest, link => Assert.Equal(gains[link.Element], link.Gain, tolerance: 1e-12));
                    rowCount++;
                }
            }
        }

        Assert.InRange(rowCount, 250, 720);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(FixedAvailability)]
    public void The_storm_figure_equals_the_sum_over_its_four_spells(double fixedLevel)
    {
        var atRisk = 0;
        for (var seed = 0; seed < 120; seed++)
        {
            var model = new ModelNetwork(new Random(seed));
            var constraints = new LinkConstraints { Bandwidth = 200e6, FixedAvailability = fixedLevel };
            var network = model.Build();
            var target = Availability(network, Id(1), Id(ModelNetwork.Routers), constraints)[0].Availability - 1e-9;

            var row = network.MeasureSites(
                Id(1),
                [Id(ModelNetwork.Routers)],
                constraints,
                new() { Target = Math.Max(target, 0) }
            )[0];

            var expected = InStorm(perfect: null);
            AssertClose(expected, row.StormUnavailability, 1e-9);
            if (row.Verdict == TeVerdict.AtRisk)
            {
                atRisk++;
                var gains = model.Wires.ToDictionary(wire => wire.Element, wire => expected - InStorm(wire));
                Assert.Equal(gains.Values.Max(), row.Weakest[0].Gain, tolerance: 1e-12);
                Assert.All(row.Weakest, link => Assert.Equal(gains[link.Element], link.Gain, tolerance: 1e-12));
            }

            double InStorm(ModelWire perfect)
            {
                double[] limits = [0, .. ModelNetwork.Levels, 1];
                return Enumerable
                    .Range(1, 4)
                    .Sum(i =>
                        (limits[i] - limits[i - 1])
                        * Apart(model, 200, perfect, level => level >= limits[i] ? 1 : 0, fixedLevel)
                    );
            }
        }

        Assert.InRange(atRisk, 10, 120);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.8)]
    public void The_correlated_figure_and_its_gain_equal_the_sum_over_all_severities(double correlation)
    {
        // The quantiles of the normal distribution, from its tables.
        var margins = new Dictionary<double, double>
        {
            [0.9] = 1.2815515655446,
            [0.99] = 2.3263478740408,
            [0.999] = 3.0902323061678,
        };
        const double Step = 0.2;
        var weathers = Enumerable
            .Range(-40, 81)
            .Select(i => i * Step)
            .Select(z =>
                (
                    Chance: Step * Density(z),
                    Levels: margins.ToDictionary(
                        each => each.Key,
                        each => Below((each.Value - (Math.Sqrt(correlation) * z)) / Math.Sqrt(1 - correlation))
                    )
                )
            )
            .ToList();
        var constraints = new LinkConstraints { Bandwidth = 200e6, FixedAvailability = FixedAvailability };
        for (var seed = 0; seed < 12; seed++)
        {
            var model = new ModelNetwork(new Random(seed));

            var row = model
                .Build()
                .MeasureSites(Id(1), [Id(ModelNetwork.Routers)], constraints, new() { FadeCorrelation = correlation })[
                0
            ];

            var expected = Averaged(perfect: null);
            Assert.True(row.IsExact);
            AssertClose(expected, row.Unavailability, 1e-6);
            foreach (var link in row.Weakest.Take(1))
            {
                AssertClose(
                    expected - Averaged(model.Wires.Single(wire => wire.Element == link.Element)),
                    link.Gain,
                    1e-5
                );
            }

            double Averaged(ModelWire perfect) =>
                weathers.Sum(weather => weather.Chance * Apart(model, 200, perfect, level => weather.Levels[level]));
        }
    }

    private static double Density(double x) => Math.Exp(-x * x / 2) / Math.Sqrt(2 * Math.PI);

    /// <summary>The normal distribution by Simpson's rule. </summary>
    private static double Below(double x)
    {
        const int Steps = 2000;
        var step = x / Steps;
        var inner = Enumerable.Range(1, Steps - 1).Sum(i => (i % 2 == 1 ? 4 : 2) * Density(i * step));
        return Math.Clamp(0.5 + (step / 3 * (Density(0) + inner + Density(x))), 0, 1);
    }

    private static double LevelOf(ModelEnd end, int megabits, double fixedLevel)
    {
        if (end.Unreserved < megabits)
        {
            return 0;
        }

        return end.ByLevel is null
            ? fixedLevel
            : ModelNetwork.Levels.LastOrDefault(level => end.AtLevel(level) >= megabits);
    }

    /// <summary>Each wire draws one weather from 0 to 1, and an end works in any weather up to its level.</summary>
    private static double Apart(
        ModelNetwork model,
        int megabits,
        ModelWire perfect,
        Func<double, double> inWeather = null,
        double fixedLevel = FixedAvailability
    )
    {
        return Sum([]);

        double Sum(List<int[]> decided)
        {
            var isJoined = ModelNetwork.Parts(decided)[ModelNetwork.Routers] == 1;
            if (isJoined || decided.Count == model.Wires.Count)
            {
                return isJoined ? 0 : 1;
            }

            var wire = model.Wires[decided.Count];
            var levels = wire
                .Ends.Select(end => LevelOf(end, megabits, fixedLevel))
                .Select(level => wire == perfect ? Math.Ceiling(level) : level)
                .Select(level =>
                    inWeather is not null && ModelNetwork.Levels.Contains(level) ? inWeather(level) : level
                )
                .ToList();
            var limits = levels.Order().SkipLast(1).Union([0, 1]).Order().ToList();
            var sum = 0.0;
            for (var i = 1; i < limits.Count; i++)
            {
                int[] working = [.. wire.Ends.Where((_, end) => levels[end] >= limits[i]).Select(end => end.Router)];
                sum += (limits[i] - limits[i - 1]) * Sum([.. decided, working]);
            }

            return sum;
        }
    }
}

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

    private static double LevelOf(ModelEnd end, int megabits)
    {
        if (end.Unreserved < megabits)
        {
            return 0;
        }

        return end.ByLevel is null
            ? FixedAvailability
            : ModelNetwork.Levels.LastOrDefault(level => end.AtLevel(level) >= megabits);
    }

    /// <summary>Each wire draws one weather from 0 to 1, and an end works in any weather up to its level.</summary>
    private static double Apart(ModelNetwork model, int megabits, ModelWire perfect)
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
                .Ends.Select(end => LevelOf(end, megabits))
                .Select(level => wire == perfect ? Math.Ceiling(level) : level)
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

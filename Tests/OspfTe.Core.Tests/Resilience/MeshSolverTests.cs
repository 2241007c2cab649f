using System.Numerics;
using OspfTe.Resilience;
using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>The frontier method against published values, and against a list of every case.</summary>
public class MeshSolverTests
{
    private static readonly MeshSolver Solver = new(WorkProgress.None);

    /// <summary>The bridge has a = 2p² + 2p³ − 5p⁴ + 2p⁵.</summary>
    [Theory]
    [InlineData(0.5, 0.5)]
    [InlineData(0.1, 0.02152)]
    [InlineData(0.01, 2.019502e-4)]
    [InlineData(1e-4, 2.000199950002e-8)]
    [InlineData(1e-5, 2.0000199995e-10)]
    public void The_bridge_has_its_known_outage(double outage, double expected)
    {
        var bridge = MeshOf(4, outage, [(0, 2), (0, 3), (2, 3), (2, 1), (3, 1)]);

        AssertClose(expected, ExactOutage(bridge), 1e-11);
    }

    /// <summary>The counts of subgraphs that join opposite corners are OEIS A373037.</summary>
    [Theory]
    [InlineData(2, "7")]
    [InlineData(3, "1135")]
    [InlineData(4, "3329245")]
    [InlineData(5, "167176484530")]
    [InlineData(6, "140386491543732211")]
    [InlineData(7, "1946586793700869420041631")]
    [InlineData(8, "442196286688432698682908745730140")]
    [InlineData(9, "1637130627941780284200104764061689410361366")]
    [InlineData(10, "98421463469915727265279069074012296351284158838933045")]
    public void A_grid_of_even_chances_gives_the_published_count(int side, string count)
    {
        var expected = (double)BigInteger.Parse(count, null) / Math.Pow(2, 2 * side * (side - 1));

        AssertClose(expected, 1 - ExactOutage(Grid(side, 0.5)), 1e-11);
    }

    [Theory]
    [InlineData(2, 0.9639)]
    [InlineData(3, 0.9725021714)]
    [InlineData(4, 0.9750463496)]
    [InlineData(5, 0.9755565895)]
    [InlineData(6, 0.9756449953)]
    [InlineData(7, 0.9756591210)]
    [InlineData(8, 0.9756612645)]
    [InlineData(9, 0.9756615784)]
    [InlineData(10, 0.9756616231)]
    [InlineData(11, 0.9756616294)]
    [InlineData(12, 0.9756616303)]
    public void A_grid_of_poor_links_has_its_known_availability(int side, double expected) =>
        Assert.Equal(expected, 1 - ExactOutage(Grid(side, 0.1)), tolerance: 6e-11);

    /// <summary>
    /// The counts of connected spanning subgraphs are OEIS A359992. They check the partitions by themselves.
    /// </summary>
    [Theory]
    [InlineData(2, 5)]
    [InlineData(3, 431)]
    [InlineData(4, 555195)]
    [InlineData(5, 10286937043)]
    [InlineData(6, 2692324030864335)]
    public void Partitions_count_the_connected_subgraphs_of_a_grid(int side, long expected)
    {
        var counts = new Dictionary<Partition, long> { [Partition.NothingJoined] = 1 };
        for (var point = 0; point < side * side; point++)
        {
            if (point % side < side - 1)
            {
                counts = Branch(counts, partition => [partition, partition.Join(Slot(point), Slot(point + 1))]);
            }

            if (point + side < side * side)
            {
                counts = Branch(counts, partition => [partition, partition.Join(Slot(point), Slot(point + side))]);
            }

            var isLast = point == (side * side) - 1;
            counts = Branch(counts, partition =>
                partition.Free(Slot(point)) == partition && !isLast ? [] : [partition.Free(Slot(point))]
            );
        }

        Assert.Equal(expected, counts.Values.Single());

        int Slot(int point) => point % (side + 1);
    }

    [Fact]
    public void Outage_and_gains_equal_those_of_every_case_added_up()
    {
        for (var seed = 0; seed < 400; seed++)
        {
            var mesh = RandomMesh(new Random(seed));
            var solved = Solver.Solve(mesh, mesh.Connectors.Count);
            var expected = EveryCase(mesh, perfectId: -1);

            Assert.True(solved.Bounds.IsExact);
            AssertClose(expected, solved.Bounds.Most, 1e-10);
            foreach (var connector in mesh.Connectors)
            {
                Assert.Equal(expected - EveryCase(mesh, connector.Id), solved.Gains[connector.Id], tolerance: 1e-12);
            }
        }
    }

    [Fact]
    public void Past_its_budget_a_sweep_gives_bounds_around_the_true_value()
    {
        var hurried = new MeshSolver(WorkProgress.None) { RecordedBudget = 5_000, Budget = 20_000 };
        var grid = Grid(8, 0.1);

        var solved = hurried.Solve(grid, grid.Connectors.Count);

        Assert.False(solved.Bounds.IsExact);
        Assert.True(solved.AreGainsEstimated);
        Assert.InRange(1 - 0.9756612645, solved.Bounds.Least, solved.Bounds.Most);
        Assert.InRange(solved.Bounds.Most - solved.Bounds.Least, 0, 0.1);
    }

    /// <summary>The outage of a complete graph is, to first order, that of the two cuts around its ends.</summary>
    [Fact]
    public void A_mesh_that_is_too_wide_gets_true_bounds()
    {
        const int Points = 20;
        var pairs = Enumerable.Range(0, Points).SelectMany(a => Enumerable.Range(0, a).Select(b => (a, b)));
        var complete = MeshOf(Points, 0.01, [.. pairs]);
        var hurried = new MeshSolver(WorkProgress.None) { RecordedBudget = 20_000 };

        var bounds = hurried.Solve(complete, complete.Connectors.Count).Bounds;

        Assert.False(bounds.IsExact);
        Assert.InRange(2 * Math.Pow(0.01, Points - 1) * (1 + 1e-9), bounds.Least, bounds.Most);
        Assert.InRange(bounds.Most, 0, 1e-9);
    }

    [Fact]
    public void A_corridor_bounds_the_outage_from_both_sides()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var mesh = RandomMesh(new Random(seed));
            var outage = EveryCase(mesh, perfectId: -1);
            if (mesh.WithoutDeadEnds().Connectors.Count > 0)
            {
                var corridor = new Corridor(mesh);
                corridor.AddRoute();
                Assert.InRange(
                    outage,
                    EveryCase(corridor.AtBest(), -2) - 1e-12,
                    EveryCase(corridor.AtWorst(), -2) + 1e-12
                );
            }
        }
    }

    [Fact]
    public void A_chain_longer_than_the_call_stack_is_reduced()
    {
        const int Links = 50_000;
        var inner = Enumerable.Range(2, Links - 2).Select(point => (point, point + 1));
        var chain = MeshOf(Links + 1, 1e-6, [(0, 2), .. inner, (Links, 1)]);

        AssertClose(1 - Math.Pow(1 - 1e-6, Links), ExactOutage(chain), 1e-9);
    }

    [Fact]
    public void A_cancelled_solver_stops() =>
        Assert.Throws<OperationCanceledException>(() =>
            new MeshSolver(new WorkProgress(null, new CancellationToken(true))).Solve(Grid(4, 0.1), 24)
        );

    private static Dictionary<Partition, long> Branch(
        Dictionary<Partition, long> counts,
        Func<Partition, Partition[]> next
    ) =>
        counts
            .SelectMany(entry => next(entry.Key), (entry, partition) => (Partition: partition, Count: entry.Value))
            .GroupBy(each => each.Partition)
            .ToDictionary(same => same.Key, same => same.Sum(each => each.Count));

    private static double ExactOutage(Mesh mesh)
    {
        var bounds = Solver.Solve(mesh, mesh.Connectors.Count).Bounds;
        Assert.True(bounds.IsExact);
        return bounds.Most;
    }

    private static Mesh MeshOf(int points, double outage, (int A, int B)[] links) =>
        new(points, [.. links.Select((link, id) => Connector.Link(id, link.A, link.B, outage))]);

    private static Mesh Grid(int side, double outage)
    {
        var cells = Enumerable.Range(0, side * side).ToList();
        var across = cells.Where(cell => cell % side < side - 1).Select(cell => (Point(cell), Point(cell + 1)));
        var down = cells.SkipLast(side).Select(cell => (Point(cell), Point(cell + side)));
        return MeshOf(cells.Count, outage, [.. across, .. down]);

        // The last corner changes places with cell 1, as point 1 is the target.
        int Point(int cell)
        {
            if (cell == 1)
            {
                return cells.Count - 1;
            }

            return cell == cells.Count - 1 ? 1 : cell;
        }
    }

    private static Mesh RandomMesh(Random random)
    {
        double[] outages = [0, 0.01, 0.1, 0.1, 0.2, 0.3, 0.5];
        var points = random.Next(3, 8);
        var connectors = new List<Connector>();
        for (var tries = random.Next(4, 12); tries > 0; tries--)
        {
            var members = random.Next(5) == 0 ? random.Next(3, 5) : 2;
            var attachments = Enumerable
                .Range(0, members)
                .Select(_ => new Attachment(random.Next(points), outages[random.Next(outages.Length)]));
            if (Connector.Of(connectors.Count, attachments) is { } connector)
            {
                connectors.Add(connector);
            }
        }

        return new Mesh(points, connectors);
    }

    /// <summary>Each connector draws a number from 0 to 1, and attaches the points whose outage is below it.</summary>
    private static double EveryCase(Mesh mesh, int perfectId)
    {
        return Apart(0, [.. Enumerable.Range(0, mesh.PointCount)]);

        double Apart(int decided, int[] group)
        {
            if (group[0] == group[1] || decided == mesh.Connectors.Count)
            {
                return group[0] == group[1] ? 0 : 1;
            }

            var connector = mesh.Connectors[decided];
            double[] limits = connector.Id == perfectId ? [0, 1] : [.. connector.Outages.Skip(1).Union([0, 1]).Order()];
            var apart = 0.0;
            for (var i = 1; i < limits.Length; i++)
            {
                var attached = connector.Attachments.Where(each => each.Outage < limits[i]);
                var joined = attached.Select(each => group[each.Point]).ToList();
                var after = Array.ConvertAll(group, own => joined.Contains(own) ? joined[0] : own);
                apart += (limits[i] - limits[i - 1]) * Apart(decided + 1, after);
            }

            return apart;
        }
    }
}

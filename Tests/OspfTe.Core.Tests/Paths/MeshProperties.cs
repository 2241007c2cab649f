using OspfTe.Topology;
using Route = OspfTe.Tests.Paths.MeshModel.Route;

namespace OspfTe.Tests.Paths;

/// <summary>Availability, stops and pairs against a list of every path, on small seeded networks.</summary>
public class MeshProperties
{
    private const int Networks = 250;

    private static readonly TeDisjointness[] EveryDisjointness =
    [
        TeDisjointness.Link,
        TeDisjointness.Router,
        TeDisjointness.Srlg,
        TeDisjointness.Router | TeDisjointness.Srlg,
    ];

    private static readonly MeshModel[] Models =
    [
        .. Enumerable.Range(1, Networks).Select(seed => new MeshModel(new Random(seed))),
    ];

    [Fact]
    public void The_cheapest_paths_within_all_limits_and_by_all_stops_are_found()
    {
        var random = new Random(8330);
        var found = 0;
        foreach (var model in Models.Concat(Models))
        {
            var hundreds = random.Next(1, 3);
            var least = new[] { 0m, 0.98m, 0.989m, 0.998m, 0.9985m }[random.Next(5)];
            var mostDelay = random.Next(8, 40);
            var via = Enumerable.Range(3, 4).OrderBy(_ => random.Next()).Take(random.Next(3)).ToList();
            var request = Request(hundreds) with
            {
                EndToEndAvailability = (double)least,
                MaxDelay = mostDelay,
                Via = [.. via.Select(MeshModel.Id)],
                Count = 4,
            };
            var expected = model
                .Routes(hundreds)
                .FindAll(route =>
                    route.Availability >= least
                    && route.Delay <= mostDelay
                    && route.Routers.Where(via.Contains).SequenceEqual(via)
                );

            var paths = PathsOrNone(model, request);

            Assert.Equal(expected.Select(route => route.Cost).Order().Take(4), paths.Select(path => path.Cost));
            Assert.All(paths, path =>
                Assert.Equal((double)expected.Single(route => route.Is(path)).Availability, path.Availability)
            );
            found += Math.Sign(paths.Count);
        }

        Assert.InRange(found, 150, 450);
    }

    [Fact]
    public void The_most_available_paths_come_first_and_the_cheapest_of_equals()
    {
        foreach (var model in Models)
        {
            var ranked = model.Routes(1).OrderByDescending(route => route.Availability).ThenBy(route => route.Cost);

            var paths = PathsOrNone(model, Request(1) with { Metric = TePathMetric.Availability, Count = 3 });

            Assert.Equal(
                ranked.Take(3).Select(route => ((double?)route.Availability, route.Cost)),
                paths.Select(path => (path.Availability, path.Cost))
            );
        }
    }

    [Fact]
    public void With_no_path_the_best_availability_and_bandwidth_are_those_of_some_path()
    {
        const decimal Least = 0.998m;
        var refused = 0;
        foreach (var model in Models.Where(model => model.Routes(3).TrueForAll(route => route.Availability < Least)))
        {
            var request = Request(3) with { EndToEndAvailability = (double)Least };
            var passing = Enumerable
                .Range(1, 2)
                .Where(each => model.Routes(each).Exists(route => route.Availability >= Least));

            var error = Assert.Throws<NoPathException>(() => model.Network.FindPaths(request));

            Assert.Equal(model.Routes(3).Max(route => (double?)route.Availability), error.BestAvailability);
            Assert.Equal(passing.Max(hundreds => (double?)hundreds * 1e8), error.MaxBandwidth);
            refused++;
        }

        Assert.InRange(refused, 100, Networks);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(12)]
    public void The_pair_is_the_cheapest_of_all_disjoint_pairs(int? mostDelay)
    {
        var found = 0;
        foreach (var model in Models)
        {
            var routes = model.Routes(2).FindAll(route => !(route.Delay > mostDelay));
            foreach (var by in EveryDisjointness.Where(_ => routes.Count > 0))
            {
                var request = Request(2) with { DisjointBy = by, MaxDelay = mostDelay };
                if (LeastPairCost(model, routes, by) is not { } cost)
                {
                    var error = Assert.Throws<NoPathPairException>(() => model.Network.FindPathPair(request));
                    var asked = CountSharedByAll(model, routes, by);
                    var ofAnyKind = CountSharedByAll(model, routes, TeDisjointness.Router | TeDisjointness.Srlg);
                    Assert.Equal(asked > 0 ? asked : ofAnyKind, error.Shared.Count);
                    continue;
                }

                var pair = model.Network.FindPathPair(request);

                var primary = routes.Single(route => route.Is(pair.Primary));
                var backup = routes.Single(route => route.Is(pair.Backup));
                Assert.Equal((cost, true), (pair.Cost, pair.IsExact));
                Assert.True(model.AreDisjoint(primary, backup, by) && primary.Cost <= backup.Cost);
                Assert.Equal(
                    (double)((1 - primary.Availability) * (1 - backup.Availability)),
                    pair.Unavailability.Value,
                    15
                );
                found++;
            }
        }

        Assert.InRange(found, 250, 900);
    }

    [Fact]
    public void A_backup_is_the_cheapest_path_that_is_disjoint_from_the_primary()
    {
        foreach (var model in Models.Where(model => model.Routes(1).Count > 0))
        {
            var routes = model.Routes(1);
            var paths = model.Network.FindPaths(Request(1));
            var primary = routes.Single(route => route.Is(paths[0]));
            foreach (var by in EveryDisjointness)
            {
                var costs = routes.Where(route => model.AreDisjoint(route, primary, by)).Select(route => route.Cost);

                var backups = PathsOrNone(model, Request(1) with { DisjointFrom = paths, DisjointBy = by });

                Assert.Equal(costs.Order().Take(1), backups.Select(path => path.Cost));
            }
        }
    }

    private static PathRequest Request(int hundreds) =>
        new(MeshModel.Id(1), MeshModel.Id(2))
        {
            Constraints = new()
            {
                Bandwidth = hundreds * 1e8,
                FixedAvailability = (double)MeshModel.Port.FixedAvailability,
            },
        };

    private static IReadOnlyList<TePath> PathsOrNone(MeshModel model, PathRequest request)
    {
        try
        {
            return model.Network.FindPaths(request);
        }
        catch (NoPathException)
        {
            return [];
        }
    }

    private static long? LeastPairCost(MeshModel model, List<Route> routes, TeDisjointness by) =>
        routes.Min(a => routes.Where(b => model.AreDisjoint(a, b, by)).Min(b => (long?)(a.Cost + b.Cost)));

    private static int CountSharedByAll(MeshModel model, List<Route> routes, TeDisjointness by)
    {
        var routers = by.HasFlag(TeDisjointness.Router) ? CountCommon(route => route.Routers[1..^1]) : 0;
        var groups = by.HasFlag(TeDisjointness.Srlg) ? CountCommon(model.GroupsOf) : 0;
        return Math.Min(10, CountCommon(route => route.Wires) + routers + groups);

        int CountCommon(Func<Route, IEnumerable<int>> partsOf) =>
            routes.Select(partsOf).Aggregate((common, parts) => common.Intersect(parts)).Distinct().Count();
    }
}

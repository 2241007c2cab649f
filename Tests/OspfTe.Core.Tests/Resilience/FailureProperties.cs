using OspfTe.Resilience;
using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>
/// Placing, failing and fading against a planner that lists every loop-free path and recounts every load.
/// </summary>
public class FailureProperties
{
    private const int Cases = 150;

    [Fact]
    public void Services_take_the_cheapest_path_with_room()
    {
        var statuses = new HashSet<TePlacementStatus>();
        for (var seed = 0; seed < Cases; seed++)
        {
            var planner = new Planner(new Random(seed));

            var placements = Place(planner.Model.Build(), planner.Requests);

            Assert.Equal(planner.Demands.Select(planner.CostOf), placements.Select(placement => placement.Cost));
            Assert.All(placements, each =>
                Assert.True(each.Path is not null || each.Reason.StartsWith("No room", StringComparison.Ordinal))
            );
            statuses.UnionWith(placements.Select(placement => placement.Status));
        }

        Assert.Equal(2, statuses.Count);
    }

    [Fact]
    public void Every_failure_and_fade_does_the_harm_that_the_planner_finds()
    {
        var harmfulKinds = new HashSet<TeFailureKind>();
        for (var seed = 0; seed < Cases; seed++)
        {
            var planner = new Planner(new Random(seed));
            var network = planner.Model.Build();

            var failures = EveryFailure(PlanOf(network, planner.Requests));

            Assert.Equal(planner.EveryHarm().Order(), failures.Select(Line).Order());
            Assert.Equal(
                failures.Where(each => each.CutOff.Count > 0).Select(each => $"{each.Name} {each.CutOff}").Order(),
                HarmfulFailures(PlanOf(network, [])).Select(each => $"{each.Name} {each.CutOff}").Order()
            );
            Assert.All(failures.Take(3), AssertDetailsAgree);
            harmfulKinds.UnionWith(failures.Where(each => each.Rerouted.Count > 0).Select(each => each.Kind));
        }

        Assert.Equal(4, harmfulKinds.Count);
    }

    /// <summary>
    /// A matrix on a router without links changes no route, but it calls for the search of Find-TePath.
    /// </summary>
    [Fact]
    public void The_full_search_agrees_with_the_quick_one()
    {
        for (var seed = 0; seed < Cases / 5; seed++)
        {
            var planner = new Planner(new Random(seed));
            var bystander = Make(
                "AdvertisingRouter=192.0.2.99",
                "Kind=Node",
                "ConnectivityMatrix=id 1, connections 1 <-> 2"
            );
            var network = TeNetwork.Of([bystander, .. planner.Model.Build().Lsas]);

            var failures = EveryFailure(PlanOf(network, planner.Requests));

            Assert.True(network.Graph.HasMatrix(network.Nodes[^1].Index));
            Assert.Equal(planner.EveryHarm().Order(), failures.Select(Line).Order());
        }
    }

    private static string Line(TeFailure failure) =>
        $"{failure.Kind} {failure.Element} {failure.Level}: {failure.CutOff} / {failure.Lost} / {failure.Rerouted}";

    private static void AssertDetailsAgree(TeFailure failure)
    {
        var byStatus = failure.Service.ToLookup(service => service.Status, service => service.Name);
        Assert.Equal(failure.Lost, byStatus[TePlacementStatus.NoPath]);
        Assert.Equal(failure.Rerouted, byStatus[TePlacementStatus.Placed]);
    }

    private sealed record Demand(int Index, int From, int To, int Megabits, double Level, int Priority);

    private sealed record Booking(Demand Demand, ModelEnd[] Path);

    /// <summary>What each end can still carry, and which router is down.</summary>
    private sealed record Damage(Func<ModelWire, ModelEnd, double> Limit, int Router = 0);

    private sealed class Planner
    {
        private static readonly Damage None = new((_, _) => double.PositiveInfinity);

        // In the order of placing.
        private readonly List<Booking> _baseline = [];

        public Planner(Random random)
        {
            Model = new ModelNetwork(random);
            Demands = [.. Enumerable.Range(0, 12).Select(index => RandomDemand(random, index))];
            PlaceInOrder(Demands, _baseline, None);
        }

        public ModelNetwork Model { get; }
        public List<Demand> Demands { get; }

        public IEnumerable<ServiceRequest> Requests =>
            Demands.Select(demand =>
                Request($"s{demand.Index}", demand.From, demand.To, demand.Megabits) with
                {
                    Availability = demand.Level > 0 ? demand.Level : null,
                    Priority = demand.Priority,
                }
            );

        public long? CostOf(Demand demand) => PathOf(demand, _baseline)?.Sum(end => (long)end.Metric);

        public IEnumerable<string> EveryHarm()
        {
            foreach (var wire in Model.Wires)
            {
                yield return Harm($"Link {wire.Element} ", Breaking(each => each == wire));
                for (var i = 1; i < ModelNetwork.Levels.Length; i++)
                {
                    var level = ModelNetwork.Levels[i];
                    if (wire.Ends.Any(end => end.AtLevel(level) < end.AtLevel(ModelNetwork.Levels[i - 1])))
                    {
                        var fade = new Damage(
                            (each, end) => each == wire ? end.AtLevel(level) : double.PositiveInfinity
                        );
                        yield return Harm($"Fade {wire.Element} {level}", fade);
                    }
                }
            }

            for (var router = 1; router <= ModelNetwork.Routers; router++)
            {
                yield return Harm($"Router {Id(router)} ", None with { Router = router });
            }

            foreach (var group in Model.Wires.SelectMany(wire => wire.Ends, (_, end) => end.Srlg).Except([0]))
            {
                yield return Harm($"Srlg {group} ", Breaking(wire => wire.Ends.Any(end => end.Srlg == group)));
            }
        }

        private static Damage Breaking(Func<ModelWire, bool> isBroken) =>
            new((wire, _) => isBroken(wire) ? 0 : double.PositiveInfinity);

        private static Demand RandomDemand(Random random, int index)
        {
            var from = random.Next(ModelNetwork.Routers);
            var to = (from + random.Next(1, ModelNetwork.Routers)) % ModelNetwork.Routers;
            double[] levels = [0, 0, 0.9, 0.95, 0.99, 0.999];
            return new Demand(
                index,
                from + 1,
                to + 1,
                25 * random.Next(1, 7),
                levels[random.Next(6)],
                random.Next(5, 8)
            );
        }

        private static ModelEnd[] PathOf(Demand demand, List<Booking> bookings) =>
            bookings.Find(booking => booking.Demand == demand)?.Path;

        private static IEnumerable<Booking> On(ModelEnd end, List<Booking> bookings) =>
            bookings.Where(booking => booking.Path.Contains(end));

        private static string Names(IEnumerable<Demand> demands) =>
            string.Join(";", demands.Select(each => $"s{each.Index}"));

        private static bool Fits(ModelEnd end, double limit, List<Demand> demands) =>
            demands.Sum(each => each.Megabits) <= Math.Min(end.Unreserved, limit)
            && demands.All(asked =>
                demands.Where(each => each.Level >= asked.Level).Sum(each => each.Megabits) <= end.AtLevel(asked.Level)
            );

        private string Harm(string name, Damage damage)
        {
            var bookings = _baseline.FindAll(booking =>
                booking.Demand.To != damage.Router && booking.Path.All(end => end.Router != damage.Router)
            );
            foreach (var wire in Model.Wires)
            {
                foreach (var end in wire.Ends)
                {
                    while (On(end, bookings).Sum(each => each.Demand.Megabits) > damage.Limit(wire, end))
                    {
                        var lastFirst = On(end, bookings).Reverse();
                        bookings.Remove(
                            lastFirst
                                .OrderBy(each => each.Demand.Level)
                                .ThenByDescending(each => each.Demand.Priority)
                                .First()
                        );
                    }
                }
            }

            var displaced = _baseline
                .Except(bookings)
                .Select(booking => booking.Demand)
                .OrderBy(each => each.Index)
                .ToList();
            PlaceInOrder(displaced, bookings, damage);
            var lost = displaced.FindAll(demand => PathOf(demand, bookings) is null);
            var moved = displaced
                .Except(lost)
                .Where(demand => !PathOf(demand, bookings).SequenceEqual(PathOf(demand, _baseline)));
            return $"{name}: {string.Join(";", CutOff(damage).Select(Id))} / {Names(lost)} / {Names(moved)}";
        }

        private IEnumerable<int> CutOff(Damage damage)
        {
            var groups = Model.Wires.Select(wire =>
                wire.Ends.Where(end => end.Router != damage.Router && damage.Limit(wire, end) > 0)
                    .Select(end => end.Router)
            );
            var parts = ModelNetwork.Parts(groups);
            var routers = Enumerable.Range(1, ModelNetwork.Routers).Except([damage.Router]);
            return routers
                .GroupBy(router => parts[router])
                .OrderByDescending(part => part.Count())
                .Skip(1)
                .SelectMany(part => part)
                .Order();
        }

        private void PlaceInOrder(List<Demand> demands, List<Booking> bookings, Damage damage)
        {
            foreach (var demand in demands.Where(each => each.From != damage.Router).OrderBy(each => each.Priority))
            {
                var paths = Paths([demand.From], demand.To, damage.Router, (wire, end) =>
                    Fits(end, damage.Limit(wire, end), [demand, .. On(end, bookings).Select(each => each.Demand)])
                );
                if (paths.MinBy(path => path.Sum(end => end.Metric)) is { } best)
                {
                    bookings.Add(new Booking(demand, best));
                }
            }
        }

        private IEnumerable<ModelEnd[]> Paths(int[] visited, int to, int down, Func<ModelWire, ModelEnd, bool> hasRoom)
        {
            if (visited[^1] == to)
            {
                return
                [
                    [],
                ];
            }

            return from wire in Model.Wires
                from end in wire.Ends
                where end.Router == visited[^1] && hasRoom(wire, end)
                from far in wire.Ends
                where !visited.Contains(far.Router) && far.Router != down
                from rest in Paths([.. visited, far.Router], to, down, hasRoom)
                select rest.Prepend(end).ToArray();
        }
    }
}

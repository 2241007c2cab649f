using CsCheck;
using OspfTe.Topology;

namespace OspfTe.Tests.Paths;

/// <summary>Path finding against a search of every loop-free path, in a model that shares no code with it.</summary>
public class PathProperties
{
    private const int Routers = 6;

    private static readonly double[] Levels = [0.999, 0.9999, 0.99999];

    private sealed record Way(
        int Metric,
        int Delay,
        int[] Unreserved,
        int[] ByLevel,
        uint Groups,
        int Srlg,
        ModelRestriction[] Restrictions,
        int[] Free
    );

    /// <summary>A direction of a link. Both ends call their port by the link's number.</summary>
    private sealed record Hop(int From, int To, int Port, Way Way, Way Back);

    /// <summary>A link with no way back is one-way.</summary>
    private sealed record Cable(int From, int To, Way Forth, Way Back);

    private static Gen<T> Sometimes<T>(Gen<T> gen, T otherwise = default) =>
        Gen.Frequency((1, gen), (3, Gen.Const(() => otherwise)));

    private static readonly Gen<Way> AnyWay = Gen.Select(
        Gen.Int[0, 6],
        Gen.Int[1, 9],
        Gen.Int[1, 5].Array[2],
        Sometimes(Gen.Int[0, 5].Array[3]),
        Gen.UInt[0, 7],
        Gen.Int[1, 8],
        Sometimes(ModelRestriction.Any(1, 2, 255).Array[1, 2], []),
        Sometimes(Gen.Int[0, 3].ArrayUnique[1, 3]),
        (metric, delay, unreserved, byLevel, groups, srlg, restrictions, free) =>
            new Way(
                metric,
                delay,
                [unreserved.Max(), unreserved.Min()],
                byLevel,
                groups,
                srlg,
                restrictions,
                byLevel is null ? free : null
            )
    );

    private static readonly Gen<Cable> AnyCable = Gen.Select(
        Gen.Int[1, Routers],
        Gen.Int[1, Routers - 1],
        AnyWay,
        AnyWay,
        Gen.Int[0, 9],
        (from, step, forth, back, chance) =>
            new Cable(from, ((from + step - 1) % Routers) + 1, forth, chance == 0 ? null : back)
    );

    private static readonly Gen<Hop[]> AnyLinks = AnyCable
        .Array[8, 14]
        .Select(cables => cables.SelectMany(HopsOf).ToArray());

    private static readonly Gen<PathRequest> AnyRequest = Gen.Select(
        Gen.Select(
            Sometimes(Gen.Int[1, 3].Select(hundreds => (double?)hundreds * 1e8)),
            Pick(0, 7),
            Sometimes(Pick(Levels).Select(level => (double?)level)),
            Gen.Bool
        ),
        Gen.Frequency((1, Gen.UInt[1, 7].Array[1]), (7, Gen.Const(Array.Empty<uint>()))).Array[3],
        Gen.Select(
            Sometimes(Gen.UInt[1, 8].Array[1], []),
            Sometimes(Gen.Int[3, Routers].Array[1], []),
            Sometimes(Gen.Int[1, 8].Array[1], [])
        ),
        Sometimes(Gen.Long[4, 18].Select(delay => (long?)delay)),
        Sometimes(Gen.Int[1, 4].Select(hops => (int?)hops)),
        Pick(TePathMetric.Te, TePathMetric.Delay, TePathMetric.Hops),
        Gen.Bool,
        Gen.Bool,
        (wanted, masks, excluded, delay, hops, metric, needsLabel, allowsOneWay) =>
            new PathRequest(Id(1), Id(2))
            {
                Constraints = new() { IgnoreLabel = !needsLabel },
                Bandwidth = wanted.Item1,
                Priority = wanted.Item2,
                Availability = wanted.Item3,
                AdditiveLevels = wanted.Item4,
                IncludeAny = masks[0],
                IncludeAll = masks[1],
                ExcludeAny = masks[2],
                ExcludeSrlg = excluded.Item1,
                ExcludeRouter = [.. excluded.Item2.Select(Id)],
                ExcludeLink = [.. excluded.Item3.Select(port => $"198.51.{port}.1")],
                MaxDelay = delay,
                MaxHops = hops,
                Metric = metric,

                AllowOneWay = allowsOneWay,
                Count = 6,
            }
    );

    private static string Id(int router) => $"192.0.2.{router}";

    private static IEnumerable<Hop> HopsOf(Cable cable, int index)
    {
        yield return new Hop(cable.From, cable.To, index + 1, cable.Forth, cable.Back);
        if (cable.Back is not null)
        {
            yield return new Hop(cable.To, cable.From, index + 1, cable.Back, cable.Forth);
        }
    }

    private static TeLsa ToLsa(ModelNode node, int index) =>
        Make(
            $"AdvertisingRouter={Id(index + 1)}",
            "Instance=99",
            "NodeAddress=203.0.113.1",
            $"ConnectivityMatrix={node.Text}"
        );

    private static TeLsa ToLsa(Hop hop) =>
        Link(
            hop.From,
            hop.To,
            $"Instance={hop.Port}",
            $"LocalId={hop.Port}",
            $"RemoteId={hop.Port}",
            $"LocalAddress=198.51.{hop.Port}.{(hop.From < hop.To ? 1 : 2)}",
            $"RemoteAddress=198.51.{hop.Port}.{(hop.From < hop.To ? 2 : 1)}",
            $"TeMetric={hop.Way.Metric}",
            $"Delay={hop.Way.Delay}",
            $"AdminGroup={hop.Way.Groups}",
            $"Srlg={hop.Way.Srlg}",
            "MaxBandwidth=2G",
            $"UnreservedBandwidth={string.Join(';', UnreservedOf(hop.Way))}",
            $"PortLabelRestriction={string.Join(';', hop.Way.Restrictions.AsEnumerable())}",
            DescriptorOf(hop.Way)
        );

    private static IEnumerable<string> UnreservedOf(Way way) =>
        Enumerable.Range(0, 8).Select(priority => $"{way.Unreserved[priority / 4]}00M");

    private static string DescriptorOf(Way way)
    {
        if (way.Free is not null)
        {
            var labels = string.Join(' ', way.Free.Select(ModelRestriction.Name));
            return $"SwitchingCapability=spacing 100GHz, available {labels}";
        }

        var levels = way.ByLevel.OrEmpty().Select((each, i) => FormattableString.Invariant($"{Levels[i]}={each}00M"));
        return $"AvailabilityLevel={string.Join(';', levels)}";
    }

    private static double Offer(Way way, PathRequest request)
    {
        var unreserved = way.Unreserved[request.Priority / 4];
        if (way.ByLevel is null)
        {
            // Where a link lists its free labels, they are its room.
            return way.Free is null || request.Constraints.IgnoreLabel ? 1e8 * unreserved : 2e9;
        }

        var usable = way.ByLevel.Where((_, i) => Levels[i] >= (request.Availability ?? 0));
        return 1e8 * Math.Min(unreserved, request.AdditiveLevels ? usable.Sum() : usable.Max());
    }

    private static uint[] GroupsOf(Hop hop) => [(uint)hop.Way.Srlg, (uint)(hop.Back ?? hop.Way).Srlg];

    // Levels come with a packet descriptor, and free labels with one for wavelengths.
    private static bool StaysInOneLayer(Hop[] path) =>
        path.All(hop => hop.Way.ByLevel is null) || path.All(hop => hop.Way.Free is null);

    private static bool Admits(Hop hop, PathRequest request) =>
        (hop.Back is not null || request.AllowOneWay)
        && Offer(hop.Way, request) >= (request.Bandwidth ?? 0)
        && (request.Availability is null || Offer(hop.Way, request) > 0)
        && request.IncludeAny.All(mask => (hop.Way.Groups & mask) != 0)
        && request.IncludeAll.All(mask => (hop.Way.Groups & mask) == mask)
        && request.ExcludeAny.All(mask => (hop.Way.Groups & mask) == 0)
        && !GroupsOf(hop).Intersect(request.ExcludeSrlg).Any()
        && !request.ExcludeRouter.Contains(Id(hop.To))
        && !request.ExcludeLink.Contains($"198.51.{hop.Port}.1");

    private static bool Carries(Hop[] path, ModelNode[] nodes, int? label) =>
        path.Skip(1)
            .Select(
                (next, i) =>
                    nodes[next.From - 1]
                        .Crosses(
                            path[i].Port,
                            next.Port,
                            label,
                            next.Way.Restrictions.Concat(path[i].Back?.Restrictions ?? [])
                        )
            )
            .All(crosses => crosses)
        && (
            label is not { } wanted
            || path.All(hop =>
                hop.Way.Free?.Contains(wanted) != false
                && hop.Way.Restrictions.Concat(hop.Back?.Restrictions ?? [])
                    .All(each => each.MatrixId != 255 || each.Allows(wanted))
            )
        );

    private static List<Hop[]> EveryPath(Hop[] hops, ModelNode[] nodes, PathRequest request)
    {
        IEnumerable<Hop[]> From(int router, Hop[] path) =>
            router == 2
                ? [path]
                : hops.Where(hop =>
                        hop.From == router && hop.To != 1 && path.All(step => step.To != hop.To) && Admits(hop, request)
                    )
                    .SelectMany(hop => From(hop.To, [.. path, hop]));

        return
        [
            .. From(1, [])
                .Where(path =>
                    StaysInOneLayer(path)
                    && !(path.Length > request.MaxHops)
                    && !(path.Sum(hop => hop.Way.Delay) > request.MaxDelay)
                    && (
                        !request.Constraints.IgnoreLabel
                            ? Enumerable.Range(0, 5).Any(label => Carries(path, nodes, label))
                            : Carries(path, nodes, null)
                    )
                ),
        ];
    }

    private static long Cost(Hop[] path, PathRequest request) =>
        path.Sum(hop =>
            request.Metric switch
            {
                TePathMetric.Te => hop.Way.Metric,
                TePathMetric.Delay => hop.Way.Delay,
                _ => 1,
            }
        );

    private static Hop[] InModel(TePath path, Hop[] hops) =>
        [
            .. path.Link.Select(link =>
                hops.Single(hop => Id(hop.From) == link.AdvertisingRouter && hop.Port == link.LocalId)
            ),
        ];

    [Fact]
    public void The_best_paths_are_those_of_an_exhaustive_search()
    {
        var found = 0;
        var refused = 0;
        var anyNode = Gen.Frequency((1, ModelNode.Any(14, 9, 2, 1)), (1, Gen.Const(new ModelNode([]))));
        var samples = Gen.Select(AnyLinks, anyNode.Array[Routers], AnyRequest.Array[8], Gen.Enum<TeDisjointness>());
        samples.Seeded(300, sample =>
        {
            var (hops, nodes, requests, disjointBy) = sample;
            var model = new Model(hops, nodes, TeNetwork.Of(hops.Select(ToLsa).Concat(nodes.Select(ToLsa))));
            foreach (var request in requests)
            {
                var expected = EveryPath(hops, nodes, request);
                if (expected.Count == 0)
                {
                    AssertRefusal(model, request);
                    refused++;
                    continue;
                }

                var paths = model.Network.FindPaths(request);
                AssertPaths(model, request, expected, paths);
                AssertBackup(model, request with { DisjointFrom = [paths[0]], DisjointBy = disjointBy }, expected);
                found++;
            }
        });
        Assert.True(found > 600 && refused > 600, $"Only {found} requests had a path and {refused} had none.");
    }

    // Large enough that the search has to go further from each end several times.
    [Theory]
    [InlineData(15)]
    [InlineData(null)]
    public void Costs_on_a_large_grid_are_those_of_bellman_and_ford(int? mostHops)
    {
        const int Size = 400;
        var random = new Random(7580);
        var grid = new Sketch();
        var links = new List<(int From, int To, int Metric)>();
        for (var router = 0; router < Size; router++)
        {
            foreach (var neighbor in new[] { (router + 1) % Size, (router + 20) % Size })
            {
                var metric = random.Next(1, 51);
                grid.Add(router + 1, neighbor + 1, $"TeMetric={metric}");
                links.AddRange((router, neighbor, metric), (neighbor, router, metric));
            }
        }

        var costs = BellmanFord(links, Size, mostHops ?? Size);
        var network = grid.Network;
        foreach (var router in Enumerable.Range(1, Size - 1).Where(each => each % 3 == 0 && costs[each] < int.MaxValue))
        {
            var request = Sketch.Between(1, router + 1) with { MaxHops = mostHops };
            Assert.Equal(costs[router], network.FindPaths(request)[0].Cost);
        }
    }

    private static long[] BellmanFord(List<(int From, int To, int Metric)> links, int routers, int hops)
    {
        var costs = Enumerable.Repeat((long)int.MaxValue, routers).ToArray();
        costs[0] = 0;
        for (var hop = 0; hop < hops; hop++)
        {
            var before = costs.ToArray();
            foreach (var link in links)
            {
                costs[link.To] = Math.Min(costs[link.To], before[link.From] + link.Metric);
            }
        }

        return costs;
    }

    private static void AssertRefusal(Model model, PathRequest request)
    {
        var error = Assert.Throws<NoPathException>(() => model.Network.FindPaths(request));

        var anyBandwidth = EveryPath(model.Hops, model.Nodes, request with { Bandwidth = null });
        var most = anyBandwidth.Max(path => (double?)path.Min(hop => Offer(hop.Way, request)));
        Assert.Equal(request.Bandwidth is null ? null : most, error.MaxBandwidth);
        if (error.BlockedLink.Count == 0)
        {
            ModelNode[] withoutMatrices = [.. model.Nodes.Select(_ => new ModelNode([]))];
            Assert.Empty(EveryPath(model.Hops, withoutMatrices, new PathRequest(Id(1), Id(2)) { AllowOneWay = true }));
            Assert.Contains("whatever the constraints", error.Message);
        }
    }

    private static void AssertPaths(Model model, PathRequest request, List<Hop[]> expected, IReadOnlyList<TePath> paths)
    {
        var costs = expected.Select(path => Cost(path, request)).Order().Take(request.Count);
        Assert.Equal(costs, paths.Select(path => path.Cost));
        Assert.Distinct(paths.Select(path => string.Join(' ', path.Link)));
        foreach (var path in paths)
        {
            var hops = InModel(path, model.Hops);
            Assert.Contains(hops, expected);
            Assert.Equal(hops.Min(hop => Offer(hop.Way, request)), path.Bandwidth);
            Assert.Equal(hops.Sum(hop => hop.Way.Delay), path.Delay);
            if (path.Label is not null)
            {
                var label = Enumerable.Range(0, 4).FirstOrDefault(each => ModelRestriction.Name(each) == path.Label, 4);
                Assert.True(Carries(hops, model.Nodes, label), path.Label);
            }
        }
    }

    private static void AssertBackup(Model model, PathRequest request, List<Hop[]> expected)
    {
        var primary = InModel(request.DisjointFrom[0], model.Hops);
        var apart = expected.FindAll(path =>
            path.All(hop => primary.All(used => AreDisjoint(hop, used, request.DisjointBy)))
        );
        if (apart.Count == 0)
        {
            Assert.Throws<NoPathException>(() => model.Network.FindPaths(request));
            return;
        }

        Assert.Equal(apart.Min(path => Cost(path, request)), model.Network.FindPaths(request)[0].Cost);
    }

    private static bool AreDisjoint(Hop a, Hop b, TeDisjointness by) =>
        a.Port != b.Port
        && !(by == TeDisjointness.Router && a.To == b.To && a.To != 2)
        && !(by == TeDisjointness.Srlg && GroupsOf(a).Intersect(GroupsOf(b)).Any());

    private sealed record Model(Hop[] Hops, ModelNode[] Nodes, TeNetwork Network);
}

using CsCheck;
using OspfTe.Topology;

namespace OspfTe.Tests;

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

    private static readonly Gen<Hop[]> AnyLinks = Gen.Select(
            Gen.Int[1, Routers],
            Gen.Int[1, Routers - 1],
            AnyWay,
            AnyWay,
            Gen.Int[0, 9]
        )
        .Array[8, 14]
        .Select(links =>
            links
                .SelectMany(
                    (link, i) =>
                    {
                        var (from, to) = (link.Item1, ((link.Item1 + link.Item2 - 1) % Routers) + 1);
                        return link.Item5 == 0
                            ? [new Hop(from, to, i + 1, link.Item3, null)]
                            : new[]
                            {
                                new Hop(from, to, i + 1, link.Item3, link.Item4),
                                new Hop(to, from, i + 1, link.Item4, link.Item3),
                            };
                    }
                )
                .ToArray()
        );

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
                LabelContinuity = needsLabel,
                AllowOneWay = allowsOneWay,
                Count = 6,
            }
    );

    private static string Id(int router) => $"192.0.2.{router}";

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
            $"UnreservedBandwidth={string.Join(';', Enumerable.Range(0, 8).Select(priority => $"{hop.Way.Unreserved[priority / 4]}00M"))}",
            $"PortLabelRestriction={string.Join(';', hop.Way.Restrictions.AsEnumerable())}",
            hop.Way.Free is null
                ? $"AvailabilityLevel={string.Join(';', hop.Way.ByLevel.OrEmpty().Select((hundreds, i) => FormattableString.Invariant($"{Levels[i]}={hundreds}00M")))}"
                : $"SwitchingCapability=spacing 100GHz, available {string.Join(' ', hop.Way.Free.Select(ModelRestriction.Name))}"
        );

    private static double Offer(Way way, PathRequest request) =>
        1e8
        * Math.Min(
            way.Unreserved[request.Priority / 4],
            way.ByLevel?.Where((_, i) => Levels[i] >= (request.Availability ?? 0)).ToList() is { } usable
                ? request.AdditiveLevels
                    ? usable.Sum()
                    : usable.Max()
                : 99
        );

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
                        request.LabelContinuity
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
        var (found, refused) = (0, 0);
        Gen.Select(
                AnyLinks,
                Gen.Frequency((1, ModelNode.Any(14, 9, 2, 1)), (1, Gen.Const(new ModelNode([])))).Array[Routers],
                AnyRequest.Array[8],
                Gen.Enum<TeDisjointness>()
            )
            .Seeded(300, sample =>
            {
                var (hops, nodes, requests, disjointBy) = sample;
                var network = TeNetwork.Of(
                    hops.Select(ToLsa)
                        .Concat(
                            nodes.Select(
                                (node, i) =>
                                    Make(
                                        $"AdvertisingRouter={Id(i + 1)}",
                                        "Instance=99",
                                        "NodeAddress=203.0.113.1",
                                        $"ConnectivityMatrix={node.Text}"
                                    )
                            )
                        )
                );
                foreach (var request in requests)
                {
                    var expected = EveryPath(hops, nodes, request);
                    if (expected.Count == 0)
                    {
                        refused++;
                        var error = Assert.Throws<NoPathException>(() => network.FindPaths(request));
                        Assert.Equal(
                            request.Bandwidth is null
                                ? null
                                : EveryPath(hops, nodes, request with { Bandwidth = null })
                                    .Max(path => (double?)path.Min(hop => Offer(hop.Way, request))),
                            error.MaxBandwidth
                        );
                        Assert.True(
                            error.BlockedLink.Count > 0 || error.Message.Contains("whatever the constraints"),
                            error.Message
                        );
                        Assert.True(
                            error.BlockedLink.Count > 0
                                || EveryPath(
                                    hops,
                                    [.. nodes.Select(_ => new ModelNode([]))],
                                    new PathRequest(Id(1), Id(2)) { AllowOneWay = true }
                                ).Count == 0,
                            error.Message
                        );
                        continue;
                    }

                    found++;
                    var paths = network.FindPaths(request);
                    Assert.Equal(
                        expected.Select(path => Cost(path, request)).Order().Take(request.Count),
                        paths.Select(path => path.Cost)
                    );
                    Assert.Distinct(paths.Select(path => string.Join(' ', path.Link)));
                    Assert.All(paths, path =>
                    {
                        var model = InModel(path, hops);
                        Assert.Contains(model, expected);
                        Assert.Equal(
                            (model.Min(hop => Offer(hop.Way, request)), model.Sum(hop => hop.Way.Delay)),
                            (path.Bandwidth, path.Delay)
                        );
                        Assert.True(
                            path.Label is null
                                || Carries(
                                    model,
                                    nodes,
                                    Enumerable
                                        .Range(0, 4)
                                        .FirstOrDefault(label => ModelRestriction.Name(label) == path.Label, 4)
                                ),
                            path.Label
                        );
                    });

                    var first = InModel(paths[0], hops);
                    var apart = expected
                        .Where(path =>
                            path.All(hop =>
                                first.All(used =>
                                    used.Port != hop.Port
                                    && !(disjointBy == TeDisjointness.Router && used.To == hop.To && hop.To != 2)
                                    && !(
                                        disjointBy == TeDisjointness.Srlg
                                        && GroupsOf(used).Intersect(GroupsOf(hop)).Any()
                                    )
                                )
                            )
                        )
                        .Min(path => (long?)Cost(path, request));
                    long? actual = null;
                    Assert.Equal(
                        apart is null,
                        Record.Exception(() =>
                            actual = network
                                .FindPaths(request with { DisjointFrom = [paths[0]], DisjointBy = disjointBy })[0]
                                .Cost
                        ) is NoPathException
                    );
                    Assert.Equal(apart, actual);
                }
            });
        Assert.True(found > 600 && refused > 600, $"Only {found} requests had a path and {refused} had none.");
    }

    // Large enough that the search has to go further from each end several times.
    [Fact]
    public void Costs_on_a_large_grid_are_those_of_bellman_and_ford() =>
        Gen.Int[1, 50]
            .Array[2 * 400]
            .Seeded(3, metrics =>
            {
                static string Name(int router) => $"10.0.{router / 20}.{router % 20}";
                var links = metrics
                    .Select((metric, i) => (A: i / 2, B: ((i / 2) + (i % 2 == 0 ? 1 : 20)) % 400, Metric: metric))
                    .SelectMany(link => new[] { link, (A: link.B, B: link.A, link.Metric) })
                    .ToList();
                var network = TeNetwork.Of(
                    links.Select(link =>
                        Make(
                            $"AdvertisingRouter={Name(link.A)}",
                            $"Neighbor={Name(link.B)}",
                            $"Instance={link.B}",
                            $"TeMetric={link.Metric}"
                        )
                    )
                );
                var costs = Enumerable.Range(0, 400).Select(router => router == 0 ? 0L : int.MaxValue).ToArray();
                for (var hops = 1; hops <= 60; hops++)
                {
                    var before = costs.ToArray();
                    links.ForEach(link => costs[link.B] = Math.Min(costs[link.B], before[link.A] + link.Metric));
                    Assert.All(
                        Enumerable
                            .Range(1, 399)
                            .Where(router => hops is 15 or 60 && router % 7 == 0 && costs[router] < int.MaxValue),
                        router =>
                            Assert.Equal(
                                costs[router],
                                network
                                    .FindPaths(
                                        new PathRequest(Name(0), Name(router)) { MaxHops = hops < 60 ? hops : null }
                                    )[0]
                                    .Cost
                            )
                    );
                }
            });
}

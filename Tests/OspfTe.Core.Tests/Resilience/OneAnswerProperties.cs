using OspfTe.Resilience;
using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>
/// With the same constraints, every question gets the answer that a path search gives. Each test also counts both
/// outcomes, so that it cannot pass on networks where nothing, or everything, works.
/// </summary>
public class OneAnswerProperties
{
    private readonly Dictionary<object, int> _seen = [];

    [Fact]
    public void A_lone_service_is_placed_exactly_when_there_is_a_path_and_at_its_cost()
    {
        foreach (var (model, request) in Requests(networks: 250, each: 6))
        {
            var path = Paths(model.Network, request).FirstOrDefault();

            var placed = model.Network.PlaceServices([ServiceFor(request)], CommonTo(request))[0];

            Assert.Equal((path?.Cost, path?.Label), (placed.Cost, placed.Label));
            Note(
                path is null ? "none"
                : path.Label is null ? "packets"
                : "light"
            );
        }

        AssertSeen(100, "none", "packets", "light");
    }

    [Fact]
    public void A_lone_service_is_lost_exactly_when_there_is_no_path_without_the_failed_element()
    {
        foreach (var (model, request) in Requests(networks: 120, each: 3))
        {
            if (Paths(model.Network, request).Count == 0)
            {
                continue;
            }

            foreach (var failure in FailuresOf(model, CommonTo(request), ServiceFor(request)))
            {
                var isLost = !HasPathAfter(failure, model.Network, request);
                Assert.Equal(isLost, failure.Lost.Count == 1);
                Note(
                    isLost ? "lost"
                    : failure.Rerouted.Count == 1 ? "rerouted"
                    : "untouched"
                );
            }
        }

        AssertSeen(100, "lost", "rerouted", "untouched");
    }

    [Fact]
    public void Availability_is_above_0_exactly_when_there_is_a_path_over_links_that_work_both_ways()
    {
        foreach (var (model, request) in Requests(networks: 250, each: 6))
        {
            var network = model.Network;
            var paths = Paths(network, request with { Count = 500 });
            var hasPath = paths.Any(path => WaysBack(path).All(link => Works(link, network, request.Constraints)));

            Assert.Equal(hasPath, AvailabilityOf(network, request) > 0);
            Note(
                hasPath ? "both ways"
                : paths.Count > 0 ? "one way"
                : "none"
            );
        }

        AssertSeen(30, "both ways", "one way", "none");
    }

    [Fact]
    public void Routers_that_are_not_cut_off_still_reach_each_other()
    {
        foreach (var model in MixedNetwork.Many(80))
        {
            var network = model.Network;
            var joined = MixedNetwork.Pairs.Where(pair => AreJoinedInOneLayer(network, pair.From, pair.To)).ToList();
            foreach (var failure in FailuresOf(model, NoConstraints))
            {
                var gone = failure.CutOff.Concat(failure.Router).ToHashSet();
                foreach (var (from, to) in joined.Where(pair => !gone.Contains(pair.From) && !gone.Contains(pair.To)))
                {
                    Assert.True(HasPathOrRouteAfter(failure, network, from, to), $"{failure}: {from} to {to}");
                }

                Note(failure.CutOff.Count > 0);
            }
        }

        AssertSeen(300, true, false);
    }

    [Fact]
    public void Every_sentence_about_a_missing_path_is_true()
    {
        foreach (var (model, request) in Requests(networks: 300, each: 6))
        {
            if (Record.Exception(() => model.Network.FindPaths(request)) is not NoPathException none)
            {
                continue;
            }

            if (none.MaxBandwidth is { } most)
            {
                Assert.NotEmpty(Paths(model.Network, request with { Bandwidth = most }));
                Assert.Empty(Paths(model.Network, request with { Bandwidth = most + 1e6 }));
                Note("most bandwidth");
            }

            if (none.Message.Contains("No chain of advertised links"))
            {
                Assert.DoesNotContain(request.To, ChainedTo(request.From, model.Network));
                Note("no chain");
            }

            foreach (var blocked in none.BlockedLink)
            {
                Assert.True(IsTrue(blocked, model, request), $"{blocked}");
                Note(blocked.Constraint);
            }
        }

        AssertSeen(
            10,
            "most bandwidth",
            "no chain",
            "Bandwidth",
            "Transit",
            "OneWay",
            "LabelContinuity",
            "ConnectivityMatrix"
        );
    }

    [Fact]
    public void Every_sentence_about_a_missing_pair_is_true()
    {
        foreach (var (model, request) in Requests(networks: 600, each: 6))
        {
            if (Record.Exception(() => model.Network.FindPathPair(request)) is not NoPathPairException none)
            {
                continue;
            }

            var paths = Paths(model.Network, request with { Count = 500 });
            var routers = paths
                .Select(path => path.Router.Skip(1).SkipLast(1))
                .Aggregate(Enumerable.Intersect)
                .ToList();
            var wires = paths
                .Select(path => path.Link.Select(link => link.Wire))
                .Aggregate(Enumerable.Intersect)
                .ToList();
            if (wires.Count > 0)
            {
                Assert.Equal(wires.Count, none.Shared.Count(name => !name.Contains("may be one wire")));
            }
            else if (!none.Shared.Any(name => name.Contains("may be one wire")))
            {
                Assert.Equal(
                    routers.Select(router => $"router {router}"),
                    none.Shared.Where(name => name.StartsWith('r'))
                );
            }

            Note(wires.Count > 0 ? "wire" : "no wire");
        }

        AssertSeen(5, "wire", "no wire");
    }

    [Fact]
    public void Preemption_helps_where_a_reason_says_that_it_would()
    {
        foreach (var model in MixedNetwork.Many(250))
        {
            var services = Enumerable
                .Range(0, 8)
                .Select(i => AnyService(model, $"{i}", priority: i == 0 ? 0 : 7))
                .ToArray();
            var polite = FailuresOf(model, NoConstraints, services);
            var pushing = FailuresOf(model, new LinkConstraints { Preempt = true }, services)
                .ToLookup(each => (each.Kind, $"{each.Link}"));
            foreach (var failure in polite.Where(failure => failure.Lost.Contains("0")))
            {
                var isPromised = failure.Service[0].Reason.Contains("-Preempt");
                Assert.Equal(isPromised, !pushing[(failure.Kind, $"{failure.Link}")].First().Lost.Contains("0"));
                Note(isPromised);
            }
        }

        AssertSeen(10, true, false);
    }

    private static IEnumerable<(MixedNetwork Model, PathRequest Request)> Requests(int networks, int each) =>
        from model in MixedNetwork.Many(networks)
        from pair in Enumerable.Range(0, each).Select(_ => model.AnyPair())
        select (model, new PathRequest(pair.From, pair.To) { Constraints = model.AnyConstraints() });

    private static ServiceRequest AnyService(MixedNetwork model, string name, int priority)
    {
        var (from, to) = model.AnyPair();
        return new ServiceRequest(name, from, to) { Bandwidth = model.OneOf(100e6, 200e6, 300e6), Priority = priority };
    }

    private static ServiceRequest ServiceFor(PathRequest request) =>
        new("lone", request.From, request.To)
        {
            Bandwidth = request.Bandwidth,
            Availability = request.Availability,
            Priority = request.Priority,
            Bidirectional = request.Constraints.Bidirectional,
            FromPort = request.Constraints.FromPort,
        };

    private static LinkConstraints CommonTo(PathRequest request) =>
        new()
        {
            IgnoreLabel = request.Constraints.IgnoreLabel,
            AllowOneWay = request.AllowOneWay,
            Metric = request.Metric,
        };

    /// <summary>The search alone, as explaining each missing path would take most of the time.</summary>
    private static List<TePath> Paths(TeNetwork network, PathRequest request)
    {
        try
        {
            var hasPath = OspfTe
                .Paths.PathQuery.ForEachPlane(network, request, default)
                .Exists(query => query.HasPath());
            return hasPath ? [.. network.FindPaths(request)] : [];
        }
        catch (NoPathException)
        {
            return [];
        }
    }

    private static double AvailabilityOf(TeNetwork network, PathRequest request)
    {
        try
        {
            return network.MeasureAvailability(request.From, request.To, request.Constraints)[0].Availability;
        }
        catch (NoPathException)
        {
            return 0;
        }
    }

    private static List<TeFailure> FailuresOf(
        MixedNetwork model,
        LinkConstraints constraints,
        params ServiceRequest[] services
    ) =>
        EveryFailure(PlanOf(model.Network, services, constraints))
            .FindAll(failure => failure.Kind != TeFailureKind.Fade);

    private static bool HasPathAfter(TeFailure failure, TeNetwork network, PathRequest request)
    {
        if (failure.Router.Contains(request.From) || failure.Router.Contains(request.To))
        {
            return false;
        }

        var without = failure.Kind switch
        {
            TeFailureKind.Router => request with { ExcludeRouter = [failure.Element] },
            TeFailureKind.Srlg => request with { ExcludeSrlg = [uint.Parse(failure.Element, provider: null)] },
            _ => request with { ExcludeLink = [.. failure.Link] },
        };
        return Paths(network, without).Count > 0;
    }

    /// <summary>
    /// A route is up to three paths that meet at routers which are in both areas. The middle one is in area 0, and no
    /// route goes from area 0 through another area and back.
    /// </summary>
    private static bool HasPathOrRouteAfter(TeFailure failure, TeNetwork network, string from, string to)
    {
        var borders = network
            .AllNodes.GroupBy(node => node.RouterId)
            .Where(nodes => nodes.Count() > 1)
            .Select(nodes => nodes.Key)
            .ToList();
        var entries = borders.Where(border => HasPath(from, border, area: 1)).Append(from);
        var exits = borders.Where(border => HasPath(border, to, area: 1)).Append(to);
        return HasPathAfter(failure, network, new PathRequest(from, to))
            || entries.Any(entry => exits.Any(exit => HasPath(entry, exit, area: 0)));

        bool HasPath(string start, string end, uint area) =>
            HasPathAfter(failure, network, new PathRequest(start, end) { Area = area });
    }

    // A link without a descriptor fits any layer, but does not make its router part of an optical network.
    private static bool AreJoinedInOneLayer(TeNetwork network, string from, string to) =>
        Paths(network, new PathRequest(from, to) { Constraints = new() { Bidirectional = true } })
            .Exists(path => path.Label is null || path.Attachments.All(link => link.SwitchingCapability.Count > 0));

    private static IEnumerable<TeLink> WaysBack(TePath path) =>
        path.Attachments.Select(link => link.Segment is null ? link.Reverse : link).OfType<TeLink>();

    /// <summary>Whether one direction of a link is a path by itself.</summary>
    private static bool Works(TeLink link, TeNetwork network, LinkConstraints constraints)
    {
        var far = link.To ?? link.Segment.Members.First(member => member != link).From;
        var oneHop = new PathRequest(link.AdvertisingRouter, far.RouterId)
        {
            Constraints = constraints with { FromPort = null, Bidirectional = false },
            MaxHops = 1,
            Count = 50,
        };
        return Paths(network, oneHop).Exists(path => path.Link[0] == link);
    }

    private static IEnumerable<string> ChainedTo(string from, TeNetwork network) =>
        network
            .Routers.Find(from, "From")
            .SelectMany(start =>
            {
                var reached = new List<TeNode> { start };
                for (var next = 0; next < reached.Count; next++)
                {
                    var far = reached[next]
                        .Links.SelectMany(link => link.Segment?.Members.Select(member => member.From) ?? [link.To]);
                    reached.AddRange([.. far.Except(reached)]);
                }

                return reached.Select(node => node.RouterId);
            });

    private static bool IsTrue(BlockedLink blocked, MixedNetwork model, PathRequest request)
    {
        var link = blocked.Link;
        var isInOneLayer = link.Ends.IsNonPacket || !link.Ends.HasLabels;
        return blocked.Constraint switch
        {
            "Bandwidth" or "Availability" => !isInOneLayer || !Works(link, model.Network, request.Constraints),
            "Transit" => model.Hosts.Contains(link.AdvertisingRouter) && link.AdvertisingRouter != request.From,
            "OneWay" => link.Reverse is null,
            "LabelContinuity" when blocked.Reason.Contains("restricted") => link.PortLabelRestriction.Count > 0,
            "LabelContinuity" => !blocked.Wanted.Split(' ').Intersect(FreeLabels(link, request.Priority)).Any(),
            "ConnectivityMatrix" => LacksConnection(blocked, model.Network),
            "Bidirectional" => request.Constraints.Bidirectional,
            "SwitchingLayer" => link.SwitchingCapability.Count > 0 && isInOneLayer,
            "OspfVersion" => link.Lsa.Count == 1,
            _ => false,
        };
    }

    private static IEnumerable<string> FreeLabels(TeLink link, int priority) =>
        link
            .SwitchingCapability.SelectMany(each => each.AvailableLabel)
            .Where(list => list.Priority.Contains(priority))
            .SelectMany(list => list.Label);

    private static bool LacksConnection(BlockedLink blocked, TeNetwork network)
    {
        var ports = blocked.Wanted.Split(' ');
        var router = network.Routers.Find(blocked.Offered.Split(' ')[^1], "Router")[0];
        return !router.ConnectivityMatrix.Single().Connects(ports[^4], ports[^1]);
    }

    private void Note(object outcome) => _seen[outcome] = _seen.GetValueOrDefault(outcome) + 1;

    private void AssertSeen(int least, params object[] outcomes) =>
        Assert.All(outcomes, outcome => Assert.InRange(_seen.GetValueOrDefault(outcome), least, int.MaxValue));
}

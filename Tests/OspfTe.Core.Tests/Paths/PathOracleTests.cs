using System.Text.Json;
using OspfTe.Paths;
using OspfTe.Topology;
using OspfTe.Wire;
using static OspfTe.Tests.Paths.Sketch;

namespace OspfTe.Tests.Paths;

/// <summary>Paths and pairs whose answers are published, or were computed by listing every path.</summary>
public class PathOracleTests
{
    // The radio of RFC 8625 appendix A.
    private const string Radio = "AvailabilityLevel=99.99%=400M;99.995%=200M;99.999%=100M";

    [Theory]
    [InlineData(400e6, 0.9999, 52.56)]
    [InlineData(200e6, 0.99995, 26.28)]
    [InlineData(100e6, 0.99999, 5.256)]
    public void One_radio_has_the_downtime_of_rfc_8625(double bandwidth, double level, double minutes)
    {
        var path = Of("ST1", Radio).Network.FindPaths(Between('S', 'T') with { Bandwidth = bandwidth })[0];

        Assert.Equal(level, path.Availability);
        Assert.Equal(minutes, path.Downtime.Value.TotalMinutes, 9);
    }

    [Fact]
    public void A_demand_is_admitted_only_at_a_level_that_has_room_for_it()
    {
        var network = Of("ST1", "AvailabilityLevel=99.99%=200M;99.999%=100M").Network;
        var request = Between('S', 'T') with { Bandwidth = 120e6 };

        Assert.Single(network.FindPaths(request with { Availability = 0.9999 }));
        var error = Assert.Throws<NoPathException>(() => network.FindPaths(request with { Availability = 0.99999 }));
        Assert.Equal(100e6, error.MaxBandwidth);
        Assert.Equal(0.9999, error.BestAvailability);
    }

    [Theory]
    [InlineData(400e6, 0.999700029999, 157.66)]
    [InlineData(200e6, 0.999850007499875, 78.84)]
    [InlineData(100e6, 0.999970000299999, 15.77)]
    public void Three_hops_multiply_and_an_exact_limit_passes(double bandwidth, double availability, double minutes)
    {
        var network = Of("SA1 AB1 BT1", Radio).Network;
        var request = Between('S', 'T') with { Bandwidth = bandwidth, EndToEndAvailability = availability };

        var path = network.FindPaths(request)[0];

        Assert.Equal(availability, path.Availability);
        Assert.Equal(minutes, path.Downtime.Value.TotalMinutes, 2);
        Assert.Equal(bandwidth, path.Bandwidth);
        var justMore = request with { EndToEndAvailability = availability + 1e-11 };
        Assert.Equal(availability, Assert.Throws<NoPathException>(() => network.FindPaths(justMore)).BestAvailability);
    }

    [Theory]
    [InlineData(54, 0.99999074, 0.9995)]
    [InlineData(133, 0.99999925, 0.9999)]
    public void Hops_in_tandem_meet_their_objective(int hops, double ofEach, double objective)
    {
        var chain = new Sketch();
        for (var hop = 1; hop <= hops; hop++)
        {
            chain.Add(hop, hop + 1);
        }

        var request = Between(1, hops + 1) with { Constraints = new() { FixedAvailability = ofEach } };

        Assert.Equal(objective, chain.Network.FindPaths(request)[0].Availability.Value, 6);
    }

    [Theory]
    [InlineData(20, "SAT", 2)]
    [InlineData(14, "SBAT", 5)]
    [InlineData(12, "SACT", 11)]
    [InlineData(6, "SBACT", 14)]
    public void A_limit_on_delay_gives_the_cheapest_path_within_it(long most, string routers, long cost)
    {
        var path = CostAgainstDelay().FindPaths(Between('S', 'T') with { MaxDelay = most })[0];

        Assert.Equal((routers, cost), (Letters(path), path.Cost));
    }

    [Fact]
    public void A_limit_below_every_delay_gives_the_least_delay()
    {
        var request = Between('S', 'T') with { MaxDelay = 5 };

        var error = Assert.Throws<NoPathException>(() => CostAgainstDelay().FindPaths(request));

        Assert.Contains("The least delay is 6 us.", error.Message);
    }

    [Theory]
    [InlineData('D', 8.998200149994e-8)]
    [InlineData('C', 7.998400139994e-8)]
    [InlineData('B', 4.999000099995e-8)]
    public void A_pair_on_a_ring_of_six_multiplies_its_unavailabilities(char to, double unavailability)
    {
        var ring = Of("AB1 BC1 CD1 DE1 EF1 FA1", "AvailabilityLevel=99.99%=100M").Network;

        var pair = ring.FindPathPair(Between('A', to));

        Assert.Equal(1, pair.Unavailability.Value / unavailability, 11);
        Assert.Contains(pair.Assumption, text => text.Contains("fade independently"));
    }

    [Fact]
    public void Two_paths_that_share_a_link_are_no_pair()
    {
        var network = Of("SM1 MA1 AT1 MB1 BT1").Network;

        var error = Assert.Throws<NoPathPairException>(() => network.FindPathPair(Between('S', 'T')));

        Assert.StartsWith($"link {Id('M')} -> {Id('S')}", Assert.Single(error.Shared));
    }

    [Fact]
    public void A_pair_is_found_where_the_shortest_path_blocks_every_backup()
    {
        var trap = Of("SA1 AB1 BT1 SB3 AT3").Network;
        var request = Between('S', 'T');
        var shortest = trap.FindPaths(request);

        var pair = trap.FindPathPair(request);

        Assert.Equal(8, pair.Cost);
        Assert.Equal(["SAT", "SBT"], new[] { Letters(pair.Primary), Letters(pair.Backup) }.Order());
        var error = Assert.Throws<NoPathException>(() => trap.FindPaths(request with { DisjointFrom = shortest }));
        Assert.Contains("Find-TePathPair", error.Message);
    }

    [Fact]
    public void A_cut_router_allows_disjoint_links_but_not_disjoint_routers()
    {
        var network = Of("SA1 SB1 AM1 BM1 MC1 MD1 CT1 DT1").Network;
        var byRouter = Between('S', 'T') with { DisjointBy = TeDisjointness.Router };

        var pair = network.FindPathPair(Between('S', 'T'));

        Assert.Equal(8, pair.Cost);
        Assert.Contains(pair.Assumption, text => text.StartsWith($"Both paths depend on router {Id('M')}.", default));
        Assert.Equal(
            [$"router {Id('M')}"],
            Assert.Throws<NoPathPairException>(() => network.FindPathPair(byRouter)).Shared
        );
    }

    [Theory]
    [InlineData(TeDisjointness.Link, "SAT", "SBT", 6)]
    [InlineData(TeDisjointness.Srlg, "SBT", "SCT", 10)]
    public void Disjoint_groups_may_rule_out_the_shortest_path(
        TeDisjointness by,
        string first,
        string second,
        long cost
    )
    {
        var pair = ThreeWays("1;2", "1", "2").FindPathPair(Between('S', 'T') with { DisjointBy = by });

        Assert.Equal(
            (first, second, cost, true),
            (Letters(pair.Primary), Letters(pair.Backup), pair.Cost, pair.IsExact)
        );
    }

    [Fact]
    public void None_found_is_not_reported_as_none_exists()
    {
        var everyTwoShareAGroup = ThreeWays("1;2", "1;3", "2;3");
        var request = Between('S', 'T') with { DisjointBy = TeDisjointness.Srlg };

        var proved = Assert.Throws<NoPathPairException>(() => everyTwoShareAGroup.FindPathPair(request));
        var capped = Assert.Throws<TeException>(() => PairFinder.Find(everyTwoShareAGroup, request, 0, default));

        Assert.Empty(proved.Shared);
        Assert.Equal("PairSearchLimit", capped.ErrorId);
    }

    [Fact]
    public void A_capped_search_never_calls_a_dearer_pair_exact()
    {
        // The shortest path has only a dear backup, which is found first.
        var network = ThreeWaySketch("1;2", "1", "2").Add('S', 'T', "TeMetric=50").Network;
        var request = Between('S', 'T') with { DisjointBy = TeDisjointness.Srlg };
        var outcomes = new HashSet<(long Cost, bool IsExact)>();
        for (var work = 0; work < 200; work++)
        {
            var error = Record.Exception(() =>
            {
                var pair = PairFinder.Find(network, request, work, default);
                outcomes.Add((pair.Cost, pair.IsExact));
            });
            Assert.True(error is null or TeException { ErrorId: "PairSearchLimit" });
        }

        Assert.Contains((52, false), outcomes);
        Assert.Equal([(10, true)], outcomes.Where(outcome => outcome.IsExact));
    }

    [Fact]
    public void Stops_that_make_a_path_cross_itself_end_the_search_at_its_limit()
    {
        const int Side = 12;
        var grid = new Sketch();
        for (var router = 1; router <= Side * Side; router++)
        {
            if (router % Side != 0)
            {
                grid.Add(router, router + 1);
            }

            if (router + Side <= Side * Side)
            {
                grid.Add(router, router + Side);
            }
        }

        // The first leg is one diagonal of the grid, and the last leg is the other.
        var request = Between(1, (Side * Side) - Side + 1) with { Via = [Id(Side * Side), Id(Side)] };

        Assert.Equal("PathSearchLimit", Assert.Throws<TeException>(() => grid.Network.FindPaths(request)).ErrorId);
    }

    [Fact]
    public void Every_path_and_pair_of_the_radio_mesh_is_the_brute_force_answer()
    {
        var mesh = TeNetwork.Of(Read(File.ReadAllBytes(Data("vectors/mesh.pcap"))).Lsas);
        var queries = Json("vectors/mesh.json").GetProperty("queries").EnumerateArray().ToList();
        Assert.Equal(24, queries.Count);
        foreach (var query in queries)
        {
            var request = new PathRequest(
                query.GetProperty("source").GetString(),
                query.GetProperty("target").GetString()
            )
            {
                Bandwidth = query.GetProperty("bandwidth").GetDouble(),
            };
            var best = query.GetProperty("bestPathAvailability").GetDouble();
            var mostAvailable = mesh.FindPaths(request with { Metric = TePathMetric.Availability })[0];
            Assert.Equal(best, mostAvailable.Availability.Value, 12);

            var limited = request with { EndToEndAvailability = query.GetProperty("endToEnd").GetDouble() };
            if (CostIn(query.GetProperty("costAtEndToEnd")) is { } cost)
            {
                Assert.Equal(cost, mesh.FindPaths(limited)[0].Cost);
            }
            else
            {
                Assert.Equal(
                    best,
                    Assert.Throws<NoPathException>(() => mesh.FindPaths(limited)).BestAvailability.Value,
                    12
                );
            }

            foreach (var expected in query.GetProperty("pairCost").EnumerateObject())
            {
                var disjoint = request with { DisjointBy = Enum.Parse<TeDisjointness>(expected.Name) };
                AssertPairCost(CostIn(expected.Value), mesh, disjoint);
            }
        }
    }

    private static long? CostIn(JsonElement value) => value.ValueKind == JsonValueKind.Null ? null : value.GetInt64();

    private static void AssertPairCost(long? expected, TeNetwork network, PathRequest request)
    {
        if (expected is null)
        {
            Assert.Throws<NoPathPairException>(() => network.FindPathPair(request));
            return;
        }

        Assert.Equal(expected, network.FindPathPair(request).Cost);
    }

    private static TeNetwork CostAgainstDelay() =>
        new Sketch()
            .Add('S', 'A', "TeMetric=1", "Delay=10")
            .Add('S', 'B', "TeMetric=2", "Delay=2")
            .Add('B', 'A', "TeMetric=2", "Delay=2")
            .Add('A', 'T', "TeMetric=1", "Delay=10")
            .Add('A', 'C', "TeMetric=5", "Delay=1")
            .Add('C', 'T', "TeMetric=5", "Delay=1")
            .Network;

    /// <summary>Three ways from S to T, by A, B and C. They cost 2, 4 and 6, and are in the given groups.</summary>
    private static Sketch ThreeWaySketch(params string[] groups)
    {
        var sketch = new Sketch();
        for (var way = 0; way < 3; way++)
        {
            sketch.Add('S', 'A' + way, $"TeMetric={way + 1}", $"Srlg={groups[way]}");
            sketch.Add('A' + way, 'T', $"TeMetric={way + 1}");
        }

        return sketch;
    }

    private static TeNetwork ThreeWays(params string[] groups) => ThreeWaySketch(groups).Network;
}

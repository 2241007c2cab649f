using OspfTe.Resilience;
using OspfTe.Topology;

namespace OspfTe.Tests;

public class LoadTests
{
    private static readonly ServiceRequest[] FrrDemands =
    [
        .. FrrAreas
            .Truth.GetProperty("demands")
            .EnumerateArray()
            .Select(demand => new ServiceRequest(null, $"{demand.GetProperty("From")}", $"{demand.GetProperty("To")}")
            {
                Bandwidth = demand.GetProperty("Bandwidth").GetDouble(),
            }),
    ];

    [Theory]
    [MemberData(nameof(FrrAreas.States), MemberType = typeof(FrrAreas))]
    public void Every_load_on_FRR_comes_out(int state, bool isPredicted)
    {
        var demands = FrrDemands.Where(demand =>
            state == 1 || (demand.From != FrrAreas.R3 && demand.To != FrrAreas.R3)
        );
        var expected = FrrAreas
            .Expected(state)
            .GetProperty("load")
            .EnumerateObject()
            .Select(each => $"{each.Name} {each.Value.GetDouble():f0}");
        var found = FrrAreas
            .NetworkOf(state, isPredicted)
            .MeasureLoad(demands)
            .Where(row => row.Load > 0)
            .Select(row => $"{row.LocalAddress} {row.Load:f0}");

        Assert.Equal(expected.Order(), found.Order());
    }

    [Fact]
    public void The_loads_of_a_plan_and_their_worst_match_the_independent_vector()
    {
        var demands = File.ReadLines(Data("vectors/load-demands.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(cells => new ServiceRequest(null, cells[0], cells[1])
            {
                Bandwidth = 1e6 * int.Parse(cells[2], provider: null),
            });
        var rows = Studies
            .NetworkIn("vectors/load-links.csv")
            .MeasureLoad(demands, [TeFailureKind.Link])
            .ToDictionary(row => row.LocalAddress[0]);
        var expected = Json("vectors/load.json").EnumerateObject().ToList();

        Assert.Equal(expected.Count, rows.Count);
        Assert.All(expected, each =>
            Assert.Equal(each.Value.GetProperty("load").GetDouble(), rows[each.Name].Load, tolerance: 1)
        );
        Assert.All(expected, each =>
            Assert.Equal(each.Value.GetProperty("worst").GetDouble(), rows[each.Name].WorstLoad.Value, tolerance: 1)
        );
    }

    [Fact]
    public void Each_failure_on_FRR_gives_what_a_scenario_gives()
    {
        ServiceRequest[] others =
        [
            new("nssa", FrrAreas.R8, "198.18.106.1") { Bandwidth = 7e6 },
            new("range", FrrAreas.R12, "198.18.1.65") { Bandwidth = 5e6 },
            new("port", FrrAreas.R9, "198.51.100.30") { Bandwidth = 3e6 },
        ];

        AssertWorstIsThatOfScenarios(FrrAreas.NetworkOf(1, isPredicted: false), [.. FrrDemands, .. others]);
    }

    [Fact]
    public void Each_failure_on_a_random_plan_gives_what_a_scenario_gives()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var links = Enumerable
                .Range(0, 22)
                .Select(i => (A: 1 + (i % 12), B: 1 + ((i + 1 + random.Next(4)) % 12), Number: i));
            var rows = links.Select(link =>
                $"192.0.2.{link.A},198.18.{link.Number}.1,192.0.2.{link.B},198.18.{link.Number}.2,{(link.A < 7 ? 0 : link.A / 5)},{1 + random.Next(3)},{1 + random.Next(3)}"
            );
            var plan = string.Join(
                "\n",
                rows.Prepend("Router A,Address A,Router B,Address B,Area,OSPF Cost A-B,OSPF Cost B-A")
            );
            var demands = Enumerable
                .Range(0, 24)
                .Select(i =>
                    Studies.Request($"{i}", 1 + (i % 12), 1 + ((i + 1 + random.Next(11)) % 12), 1 + random.Next(50))
                );

            AssertWorstIsThatOfScenarios(TeNetwork.Of(ReadText(plan).Lsas), [.. demands]);
        }
    }

    /// <summary>A scenario starts afresh, while a study of failures repairs its trees and sends only some demands again.</summary>
    private static void AssertWorstIsThatOfScenarios(TeNetwork network, ServiceRequest[] demands)
    {
        var whole = network.IncludingIgp;
        var worst = network.MeasureLoad(demands).ToDictionary(row => row.LocalAddress[0], row => row.Load);
        var wires = whole.Wires.Select(wire => (object)wire.Links[0]);
        foreach (var element in wires.Concat(whole.Nodes.Select(node => node.RouterId).Distinct()))
        {
            var sent = demands.Where(demand =>
                !demand.From.Equals(element)
                && !demand.To.Equals(element)
                && !(demand.Name == "port" && FrrAreas.R7.Equals(element))
            );
            foreach (var row in network.Under(new TeScenario(down: [element])).MeasureLoad(sent))
            {
                worst[row.LocalAddress[0]] = Math.Max(worst[row.LocalAddress[0]], row.Load);
            }
        }

        var found = network.MeasureLoad(demands, [TeFailureKind.Link, TeFailureKind.Router]);
        Assert.All(found, row => Assert.Equal(worst[row.LocalAddress[0]], row.WorstLoad.Value, tolerance: 1));
        Assert.Contains(found, row => row.WorstLoad > row.Load);
    }
}

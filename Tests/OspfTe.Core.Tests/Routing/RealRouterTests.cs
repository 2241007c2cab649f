using System.Text.Json;
using OspfTe.Routing;
using OspfTe.Topology;
using static OspfTe.Tests.FrrAreas;

namespace OspfTe.Tests;

/// <summary>The expected values are the tables of real FRR and Holo routers.</summary>
public class RealRouterTests
{
    [Theory]
    [MemberData(nameof(States), MemberType = typeof(FrrAreas))]
    public void Every_route_of_FRR_comes_out(int state, bool isPredicted)
    {
        var network = NetworkOf(state, isPredicted);

        var differences = Differences(Expected(state).GetProperty("routes"), network, route =>
            $"{route.Type} {route.Cost} {route.ExternalCost}"
        );

        Assert.True(differences.Count == 0, string.Join("\n", differences));
    }

    [Theory]
    [MemberData(nameof(States), MemberType = typeof(FrrAreas))]
    public void Every_trace_of_FRR_comes_out(int state, bool isPredicted)
    {
        var network = NetworkOf(state, isPredicted);
        foreach (var pair in Expected(state).GetProperty("traces").EnumerateObject())
        {
            var ends = pair.Name.Split(' ');
            var expected = pair
                .Value.EnumerateArray()
                .Select(branch => $"{branch[0]} {branch[1]} {branch[2].GetDouble():f6} {branch[3].GetBoolean()}");
            var found = network
                .TraceRoute(ends[0], ends[1])
                .Select(branch =>
                    $"{string.Join(" ", branch.Router)} {branch.Cost} {branch.Share:f6} {branch.Outcome == TeTraceOutcome.Delivered}"
                );

            Assert.Equal(expected.Order(), found.Order());
        }
    }

    [Theory]
    [MemberData(nameof(States), MemberType = typeof(FrrAreas))]
    public void Every_label_of_FRR_comes_out(int state, bool isPredicted)
    {
        var network = NetworkOf(state, isPredicted);
        foreach (var table in Expected(state).GetProperty("labels").EnumerateObject())
        {
            var expected = table
                .Value.EnumerateObject()
                .SelectMany(route => route.Value.EnumerateArray(), (route, hop) => $"{route.Name} {hop}");
            var found = network
                .GetRoutes(table.Name)
                .SelectMany(route => route.NextHop.Zip(route.Label, (hop, label) => $"{route.Prefix} {hop} {label}"));

            Assert.Equal(expected.Order(), found.Order());
        }
    }

    [PublicSampleFact]
    public void Every_route_of_Holo_comes_out()
    {
        var tables = Directory.GetFiles(PublicSampleFact.PathOf("holo"), "*.json");
        var differences = new List<string>();
        foreach (var file in tables)
        {
            var network = TeNetwork.Of(Lab.HistoryOf(File.ReadAllBytes(Path.ChangeExtension(file, "pcap"))).Snapshot());
            var expected = JsonDocument.Parse(File.ReadAllText(file)).RootElement;
            differences.AddRange(
                Differences(expected, network, route => $"{route.Type} {route.Cost}")
                    .Select(line => $"{Path.GetFileName(file)} {line}")
            );
        }

        Assert.Equal(8, tables.Length);
        Assert.True(differences.Count == 0, string.Join("\n", differences));
    }

    private static List<string> Differences(JsonElement tables, TeNetwork network, Func<TeRoute, string> describe)
    {
        var differences = new List<string>();
        foreach (var table in tables.EnumerateObject())
        {
            var expected = table
                .Value.EnumerateObject()
                .Select(route => $"{route.Name} {Describe([.. route.Value.EnumerateArray()])}")
                .ToList();
            var routes = network.GetRoutes(table.Name).Where(route => !NssaPrefixes.Contains(route.Prefix));
            var found = routes
                .Select(route => $"{route.Prefix} {describe(route)} {string.Join(",", route.NextHop.Order())}")
                .ToList();
            differences.AddRange(expected.Except(found).Select(line => $"{table.Name} lacks {line}"));
            differences.AddRange(found.Except(expected).Select(line => $"{table.Name} has {line}"));
        }

        return differences;
    }

    private static string Describe(JsonElement[] values) =>
        $"{string.Join(" ", values[..^1])} {string.Join(",", values[^1].EnumerateArray().Select(hop => hop.GetString()).Order())}";
}

using System.Text.Json;
using OspfTe.Resilience;
using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>A radio mesh whose answers were found by brute force, in a program that shares nothing with ours.</summary>
public class MeshVectorTests
{
    private static readonly JsonElement Expected = Json("vectors/mesh.json");

    private readonly TeNetwork _network = NetworkIn("vectors/mesh.pcap");

    private static IEnumerable<ServiceRequest> Services =>
        Each("services")
            .Select(service => new ServiceRequest(Text(service, "Name"), Text(service, "From"), Text(service, "To"))
            {
                Bandwidth = service.GetProperty("Bandwidth").GetDouble(),
                Availability = service.GetProperty("Availability").GetDouble(),
                Priority = service.GetProperty("Priority").GetInt32(),
            });

    [Fact]
    public void Each_query_has_its_unavailability_and_its_best_path()
    {
        Assert.Equal(24, Each("queries").Count);
        foreach (var query in Each("queries"))
        {
            var bandwidth = query.GetProperty("bandwidth").GetDouble();
            var constraints = new LinkConstraints { Bandwidth = bandwidth };

            var row = Availability(_network, Text(query, "source"), Text(query, "target"), constraints).Single();
            var table = Availability(_network, Text(query, "source"), Text(query, "target"), NoConstraints);

            Assert.True(row.IsExact);
            AssertClose(query.GetProperty("meshUnavailability").GetDouble(), row.Unavailability, 1e-9);
            AssertClose(query.GetProperty("bestPathAvailability").GetDouble(), row.BestPath.Availability.Value, 1e-12);
            Assert.Equal(row.Unavailability, table.First(step => step.Bandwidth >= bandwidth).Unavailability);
        }
    }

    [Fact]
    public void Each_service_is_placed_at_its_cost()
    {
        var costs = Each("services").Select(service => service.GetProperty("cost").Deserialize<long?>());

        Assert.Equal(costs, Place(_network, Services).Select(placement => placement.Cost));
    }

    [Fact]
    public void The_weak_points_are_the_failures_that_cut_routers_off()
    {
        var expected = Each("weakPoints").Select(point => $"{KeyOf(point)}: {List(point, "cutOff")}");

        var found = HarmfulFailures(PlanOf(_network, []));

        Assert.Equal(expected.Order(), found.Select(each => $"{each.Kind} {each.Element}: {each.CutOff}").Order());
    }

    [Fact]
    public void Each_failure_loses_and_reroutes_its_services()
    {
        var expected = Each("failures")
            .Select(each => $"{KeyOf(each)}: {List(each, "lost")} / {List(each, "rerouted")}");

        var found = EveryFailure(PlanOf(_network, Services))
            .Where(failure => failure.Kind != TeFailureKind.Fade)
            .Select(failure => $"{failure.Kind} {failure.Element}: {failure.Lost} / {failure.Rerouted}");

        Assert.Equal(expected.Order(), found.Order());
    }

    private static List<JsonElement> Each(string list) => [.. Expected.GetProperty(list).EnumerateArray()];

    private static string Text(JsonElement item, string name) => item.GetProperty(name).GetString();

    private static string KeyOf(JsonElement failure) => $"{Text(failure, "kind")} {Text(failure, "element")}";

    private static string List(JsonElement item, string name) =>
        string.Join(";", item.GetProperty(name).EnumerateArray());
}

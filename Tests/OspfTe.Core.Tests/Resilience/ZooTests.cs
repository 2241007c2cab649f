using System.Xml.Linq;
using OspfTe.Resilience;
using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>Real networks from the Internet Topology Zoo (Knight, Nguyen, Falkner, Bowden and Roughan, 2011).</summary>
public class ZooTests
{
    private static readonly string Folder = Path.Combine(Root, "..", "shared", "samples", "public", "zoo");

    [ZooTheory]
    [InlineData("Abilene", 10, 3.9994843913e-4)]
    [InlineData("Geant2012", 39, 1.9904028230e-4)]
    [InlineData("Surfnet", 49, 1.0110775946e-2)]
    [InlineData("Uninett2010", 73, 1.1537260534e-4)]
    [InlineData("TataNld", 144, 8.4653651461e-4)]
    [InlineData("Cogentco", 196, 5.4425692292e-4)]
    public void With_links_of_two_nines_a_network_has_its_known_unavailability(string name, int last, double expected)
    {
        var constraints = new LinkConstraints { FixedAvailability = 0.99 };

        var row = Availability(Load(name), RouterOf(0), RouterOf(last), constraints).Single();

        Assert.True(row.IsExact);
        AssertClose(expected, row.Unavailability, 1e-9);
    }

    [ZooTheory]
    [InlineData("Abilene", 14, 0, 0)]
    [InlineData("KentmanJul2005", 17, 8, 4)]
    [InlineData("Geant2012", 61, 8, 8)]
    [InlineData("Surfnet", 73, 2, 5)]
    [InlineData("Uninett2010", 101, 16, 10)]
    [InlineData("TataNld", 194, 8, 12)]
    [InlineData("Cogentco", 245, 30, 33)]
    [InlineData("Kdl", 899, 73, 69)]
    public void A_network_has_its_known_numbers_of_weak_points(string name, int links, int weakLinks, int weakRouters)
    {
        var failures = EveryFailure(PlanOf(Load(name), [])).ToLookup(failure => failure.Kind);

        Assert.Equal(links, failures[TeFailureKind.Link].Count());
        Assert.Equal(weakLinks, failures[TeFailureKind.Link].Count(failure => failure.CutOff.Count > 0));
        Assert.Equal(weakRouters, failures[TeFailureKind.Router].Count(failure => failure.CutOff.Count > 0));
    }

    private static string RouterOf(int node) => $"10.0.{node / 250}.{1 + (node % 250)}";

    private static TeNetwork Load(string name)
    {
        var graph = XDocument.Load(Path.Combine(Folder, $"{name}.graphml"));
        var edges = graph.Descendants().Where(element => element.Name.LocalName == "edge");
        return NetworkOf(
            edges.Select((edge, i) => Directions((int)edge.Attribute("source"), (int)edge.Attribute("target"), i + 1))
        );

        static TeLsa[] Directions(int a, int b, int id) => [Direction(a, b, id), Direction(b, a, id)];

        static TeLsa Direction(int from, int to, int id) =>
            Make(
                $"AdvertisingRouter={RouterOf(from)}",
                $"Neighbor={RouterOf(to)}",
                $"Instance={id}",
                $"LocalId={id}",
                $"RemoteId={id}"
            );
    }

    private sealed class ZooTheoryAttribute : TheoryAttribute
    {
        public ZooTheoryAttribute()
        {
            if (!Directory.Exists(Folder))
            {
                Skip = "The maps of the Topology Zoo are not beside the checkout.";
            }
        }
    }
}

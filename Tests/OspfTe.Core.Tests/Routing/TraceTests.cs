using OspfTe.Routing;
using OspfTe.Topology;
using OspfTe.Wire;
using static OspfTe.Tests.FrrAreas;

namespace OspfTe.Tests;

/// <summary>The expected values follow from the routers' configuration in Tests/data/README.md and RFC 2328.</summary>
public class TraceTests
{
    private static readonly TeNetwork Whole = NetworkOf(1, isPredicted: false);

    [Theory]
    [InlineData("198.18.106.9", R9, TeTraceOutcome.Delivered)]
    [InlineData("198.18.108.9", R12, TeTraceOutcome.Delivered)]
    [InlineData("198.18.1.200", R2, TeTraceOutcome.NoRoute)]
    [InlineData("203.0.113.3", R5, TeTraceOutcome.Delivered)]
    [InlineData("198.51.100.10", R3, TeTraceOutcome.Delivered)]
    [InlineData("192.0.2.250", R1, TeTraceOutcome.Unknown)]
    [InlineData("0.0.0.0/0", R1, TeTraceOutcome.Delivered)]
    public void An_address_ends_at_its_owner_its_exit_or_its_range(string to, string last, TeTraceOutcome outcome) =>
        Assert.All(Whole.TraceRoute(R1, to), branch =>
            Assert.Equal((last, outcome), (branch.Router[^1], branch.Outcome))
        );

    [Fact]
    public void A_default_route_does_not_deliver_to_a_router_that_is_down()
    {
        var branch = Whole.Under(new TeScenario(down: [R3])).TraceRoute(R8, R3).Single();

        Assert.Equal([R8, R4, R1], branch.Router);
        Assert.Equal(TeTraceOutcome.NoRoute, branch.Outcome);
    }

    [Theory]
    [InlineData(0u, R1, R7, R2)]
    [InlineData(1u, R7, R1, R3)]
    public void The_way_ends_as_unknown_at_the_border_of_the_input(uint area, string from, string to, string border)
    {
        var network = Captured(792, areas: area);
        var warnings = new List<string>();

        Assert.All(network.TraceRoute(from, to), branch =>
            Assert.Equal((border, TeTraceOutcome.Unknown), (branch.Router[^1], branch.Outcome))
        );
        Assert.Equal(Whole.GetRoute(from, to).Cost, network.GetRoute(from, to).Cost);
        Assert.Equal("RouteUnknown", Assert.Throws<TeException>(() => network.GetRoute(border, to)).ErrorId);
        Assert.NotEmpty(network.GetRoutes(border, warnings.Add));
        Assert.Contains("an area that is not in the input", warnings.Single());
    }

    [Fact]
    public void A_border_router_without_the_backbone_says_which_rule_it_follows()
    {
        var network = Whole.Under(new TeScenario(down: ["198.51.100.9", "198.51.100.13", "198.51.100.21"]));
        var route = network.GetRoute(R3, R1);

        Assert.Equal(("0.0.0.1", 16 + 65 + 12 + 5), (route.Area, route.Cost));
        Assert.Contains("RFC 3509", route.Assumption.Single());
    }

    [Fact]
    public void A_virtual_link_is_down_without_its_transit_area()
    {
        var cut = Whole.Under(new TeScenario(down: ["198.51.100.53"]));

        Assert.DoesNotContain(cut.GetRoutes(R1), route => route.Prefix == $"{R12}/32");
        Assert.Contains(cut.GetRoutes(R1), route => route.Prefix == $"{R11}/32");
    }

    [Fact]
    public void A_scenario_that_changes_nothing_changes_no_route() =>
        Assert.Empty(Whole.CompareRoutes(Whole.Under(new TeScenario())));

    [Fact]
    public void The_changes_under_a_scenario_are_those_between_the_captures()
    {
        string[] Changes(bool isPredicted) =>
            [
                .. Whole
                    .CompareRoutes(NetworkOf(3, isPredicted))
                    .Where(change => change.Router != R3 && !NssaPrefixes.Contains(change.Prefix))
                    .Select(change => $"{change} {change.Before} {change.After}"),
            ];

        Assert.Equal(Changes(isPredicted: false), Changes(isPredicted: true));
        Assert.Contains(
            $"{R1}: {R3}/32 Removed IntraArea 13 via {R2} (198.51.100.2), {R2} (198.51.100.6) ",
            Changes(isPredicted: true)
        );
    }

    [Fact]
    public void Routes_use_the_links_that_were_filtered_out_of_the_pipeline()
    {
        var filtered = TeNetwork.Of(Whole.Lsas.Where(lsa => lsa.AdvertisingRouter == R1));

        Assert.Empty(Whole.CompareRoutes(filtered));
    }

    [Fact]
    public void Past_its_limit_a_trace_says_whether_the_other_branches_arrive()
    {
        // Each of 11 squares in a row doubles the branches.
        var squares = Enumerable.Range(0, 11).Select(i => (3 * i) + 1);
        var links = squares.SelectMany(n => new[] { (n, n + 1), (n, n + 2), (n + 1, n + 3), (n + 2, n + 3) });
        var network = Studies.NetworkOf(links.Select(link => Studies.BothWays(link.Item1, link.Item2, "IgpMetric=1")));
        var warnings = new List<string>();
        var branches = network.TraceRoute("192.0.2.1", "192.0.2.34", warnings.Add);

        Assert.Equal((1000, 1.0 / 2048), (branches.Count, branches[0].Share));
        Assert.Contains("All of them arrive", warnings.Single());
    }

    [Fact]
    public void A_table_and_a_single_route_agree_on_random_networks()
    {
        // A table reads the tree from its router, and a single route the tree to its destination.
        var withSeveralHops = 0;
        foreach (var network in MixedNetwork.Many(150).Select(model => model.Network))
        {
            var routes = network.RoutesFor(onWarning: null);
            foreach (
                var (domain, router) in routes.Domains.SelectMany(
                    domain => domain.Routers,
                    (domain, router) => (domain, router)
                )
            )
            {
                var focused = new RouteCalculation(domain.Current) { Focus = router };
                foreach (var destination in domain.Destinations.InOrder)
                {
                    var inTable = focused.RouteTo(destination, router);
                    var alone = new RouteCalculation(domain.Current).RouteTo(destination, router);

                    Assert.Equal((inTable?.Cost, inTable?.Action), (alone?.Cost, alone?.Action));
                    Assert.True(inTable is null || inTable.Hops.ToHashSet().SetEquals(alone.Hops));
                    withSeveralHops += inTable?.Hops.Length > 1 ? 1 : 0;
                }
            }
        }

        Assert.InRange(withSeveralHops, 10, int.MaxValue);
    }
}

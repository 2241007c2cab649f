using static OspfTe.Tests.Lab;

namespace OspfTe.Tests;

/// <summary>Outages that only the Router-LSAs show.</summary>
public class OutageRuleTests
{
    private static readonly string ToR2 = To(2, "10.0.0.1");
    private static readonly string ToR3 = To(3, "10.0.1.1");
    private static readonly string ToR1 = To(1, "10.0.0.2");

    private static Lab Star() => new Lab().Router(1, ToR2, ToR3).Router(2, ToR1).Router(3, To(1, "10.0.1.2"));

    private static string[] Found(Lab lab, string rule) => Findings.In(lab.Capture).Of(rule);

    [Fact]
    public void A_real_failure_is_one_lost_link_with_its_time()
    {
        var lost = Assert.Single(Findings.InFile("frr-igp/whole.pcap"), finding => finding.Rule == "LinkLost");

        Assert.Equal(
            "Link 192.0.2.206 -> 192.0.2.31 (198.51.100.37) in area 0.0.0.0 was lost at 2026-12-20 20:56:32Z.",
            lost.Found
        );
        Assert.Equal(new DateTime(2026, 12, 20, 20, 56, 32, 577), lost.Time.Value, TimeSpan.FromMilliseconds(1));
    }

    [Fact]
    public void A_link_that_returns_or_changes_is_not_lost()
    {
        Assert.Single(Found(Star().At(60).Router(1, ToR3), "LinkLost"));
        Assert.Empty(Found(Star().At(60).Router(1, ToR3).At(90).Router(1, ToR2, ToR3), "LinkLost"));
        Assert.Empty(Found(Star().At(60).Router(1, To(2, "10.0.9.1", cost: 5), ToR3), "LinkLost"));
        Assert.Empty(Found(Star().At(60).Router(1, Transit("10.0.0.2", "10.0.0.1"), ToR3), "LinkLost"));
    }

    [Fact]
    public void A_lan_is_lost_only_when_the_router_leaves_it()
    {
        var lab = new Lab()
            .Router(1, Transit("10.0.0.2", "10.0.0.1"))
            .At(60)
            .Router(1, Transit("10.0.0.3", "10.0.0.1"));

        Assert.Empty(Found(lab, "LinkLost"));
        Assert.StartsWith("Link R1 -> LAN 10.0.0.3 (10.0.0.1)", Assert.Single(Found(lab.At(99).Router(1), "LinkLost")));
    }

    [Fact]
    public void Of_parallel_links_the_lost_one_is_named()
    {
        var lab = new Lab().Router(1, ToR2, To(2, "10.0.5.1")).At(60).Router(1, ToR2);

        Assert.StartsWith("Link R1 -> R2 (10.0.5.1)", Assert.Single(Found(lab, "LinkLost")));
    }

    [Fact]
    public void A_dead_router_is_found_without_te() =>
        Assert.StartsWith("Router R2 cannot", Assert.Single(Found(Star().At(60).Router(1, ToR3), "RouterUnreachable")));

    [Fact]
    public void A_router_is_drained_by_all_its_costs_or_by_refusing_transit()
    {
        Assert.Empty(Found(Star().Router(1, To(2, "10.0.0.1", 65535), ToR3), "RouterDrained"));
        Assert.Single(Found(Star().Router(1, To(2, "10.0.0.1", 65535), To(3, "10.0.1.1", 65535)), "RouterDrained"));
        Assert.EndsWith("forbids transit.", Assert.Single(Found(Star().HostRouter(2, ToR1), "RouterDrained")));
    }

    [Fact]
    public void Real_routers_with_one_id_are_told_apart_by_their_neighbors()
    {
        var findings = Findings.InFile("cases/duplicate-id.pcap");

        Assert.Equal(
            "Two routers in area 0.0.0.0 have the ID R1. One is attached to R2, and the other to R4.",
            findings[0].Found.Replace("192.0.2.", "R")
        );
        Assert.Single(findings.Of("Flapping"));
        Assert.Empty(findings.Of("LinkLost"));
    }

    [Fact]
    public void A_router_that_swings_between_two_uplinks_is_one_router()
    {
        var lab = Star().At(10).Router(1, ToR2).At(20).Router(1, ToR3).At(30).Router(1, ToR2).At(40).Router(1, ToR3);

        Assert.Single(Found(lab, "DuplicateRouterId"));
        Assert.Empty(Found(lab.Router(2), "DuplicateRouterId"));
    }

    [Fact]
    public void Neighbors_with_one_id_are_found_in_their_hellos()
    {
        var both = new Wiretap().Repeat(2, tap => tap.Hello(1, "10.0.0.1").Hello(1, "10.0.0.2"));
        var renumbered = new Wiretap().Hello(1, "10.0.0.1").Hello(1, "10.0.0.2");

        Assert.Single(Findings.In(both.Capture).Of("DuplicateRouterId"));
        Assert.Empty(Findings.In(renumbered.Capture));
    }

    [Fact]
    public void A_link_flaps_without_te_but_one_outage_is_no_flapping()
    {
        var lab = Star().At(60).Router(1, ToR3).At(120).Router(1, ToR2, ToR3);

        Assert.Empty(Found(lab, "Flapping"));
        Assert.StartsWith(
            "Link R1 -> R2 (10.0.0.1) went back to an earlier state 2 times",
            Assert.Single(Found(lab.At(180).Router(1, ToR3), "Flapping"))
        );
    }

    [Theory]
    [InlineData("10.0.0.1")]
    [InlineData("10.0.0.2")]
    public void Unequal_network_types_are_found_without_te(string designated)
    {
        var lab = new Lab().Router(1, ToR2).Router(2, Transit(designated, "10.0.0.2")).Lan(2, "10.0.0.2", 2, 1);

        Assert.StartsWith("Link R1 -> R2 (10.0.0.1) is point-to-point", Assert.Single(Found(lab, "LinkTypeMismatch")));
    }

    [Fact]
    public void A_dead_link_beside_a_shared_lan_is_no_mismatch()
    {
        var lab = new Lab().Router(1, ToR2, Transit("10.0.7.2", "10.0.7.1")).Router(2, Transit("10.0.7.2", "10.0.7.2"));

        Assert.Empty(Found(lab.Lan(2, "10.0.7.2", 2, 1), "LinkTypeMismatch"));
    }
}

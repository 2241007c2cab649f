using OspfTe.Resilience;
using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>The rules of placing and failing, each on the smallest network that shows it.</summary>
public class ServiceTests
{
    // The link of RFC 8625 section 1.
    private static readonly string[] Radio = ["MaxBandwidth=200M", "AvailabilityLevel=99.99%=200M;99.999%=100M"];

    [Theory]
    [InlineData(0.99999, TePlacementStatus.NoPath)]
    [InlineData(0.9999, TePlacementStatus.Placed)]
    public void Rfc_8625_admits_120_megabits_only_at_the_lower_level(double level, TePlacementStatus expected)
    {
        var service = Request("a", 1, 2, 120) with { Availability = level };

        Assert.Equal(expected, Place(NetworkOf(BothWays(1, 2, Radio)), service).Single().Status);
    }

    [Fact]
    public void A_refused_service_is_told_what_was_left_at_its_turn()
    {
        var network = NetworkOf(BothWays(1, 2, Radio), BothWays(2, 3, "MaxBandwidth=1G"));

        var placements = Place(network, Request("a", 1, 3, 150), Request("b", 1, 3, 60), Request("c", 1, 3, 50));

        Assert.Equal("No room for 60 Mbps: 192.0.2.1 -> 192.0.2.2 has 50 Mbps left.", placements[1].Reason);
        Assert.All(placements, placement => Assert.Equal(Id(1), placement.FullLink.Single().AdvertisingRouter));
    }

    [Fact]
    public void A_service_has_the_availability_that_it_keeps_beside_the_others()
    {
        var voice = Request("voice", 1, 2, 80) with { Availability = 0.99999 };

        var placements = Place(NetworkOf(BothWays(1, 2, Radio)), Request("data", 1, 2, 30), voice);

        Assert.Equal([0.9999, 0.99999], placements.Select(placement => placement.EndToEndAvailability.Value));
    }

    [Fact]
    public void Reservations_count_unless_they_are_ignored_or_pre_empted()
    {
        var network = NetworkOf(
            BothWays(1, 2, "MaxReservableBandwidth=1G", "UnreservedBandwidth=1G;1G;1G;1G;1G;1G;1G;100M")
        );
        var ignoring = new ServicePlan(network, new LinkConstraints { IgnoreReserved = true });
        ignoring.Add(Request("a", 1, 2, 500));

        var urgent = Place(network, Request("a", 1, 2, 500) with { Priority = 0 }).Single();

        Assert.Null(Place(network, Request("a", 1, 2, 500)).Single().Path);
        Assert.Equal(1e9, ignoring.PlaceAndDescribe(WorkProgress.None).Single().Path.Bandwidth);
        Assert.Contains(urgent.Assumption, sentence => sentence.Contains("pre-empt"));
    }

    [Fact]
    public void The_largest_lsp_limits_each_service_and_not_their_sum()
    {
        var links = BothWays(1, 2, "MaxBandwidth=1G", "SwitchingCapability=type Psc1, max 100M");

        var placements = Place(
            TeNetwork.Of(links),
            Request("a", 1, 2, 100),
            Request("b", 1, 2, 100),
            Request("c", 1, 2, 101)
        );

        Assert.Equal([true, true, false], placements.Select(placement => placement.Path is not null));
    }

    [Fact]
    public void A_wire_in_two_areas_has_its_bandwidth_once_and_fails_as_one()
    {
        string[] values = ["MaxBandwidth=100M", "LocalId=5", "RemoteId=5"];
        var network = NetworkOf(BothWays(1, 2, ["Area=0", .. values]), BothWays(1, 2, ["Area=1", .. values]));

        var placements = Place(network, Request("a", 1, 2, 100), Request("b", 1, 2, 100));
        var failure = EveryFailure(PlanOf(network, [Request("a", 1, 2, 100)]))
            .Single(each => each.Kind == TeFailureKind.Link);

        Assert.Equal(TePlacementStatus.NoPath, placements[1].Status);
        Assert.Equal("a", failure.Lost.Single());
    }

    [Fact]
    public void A_border_router_holds_its_areas_together_but_no_service_crosses_it()
    {
        var network = NetworkOf(
            BothWays(1, 2, "Area=0"),
            BothWays(1, 3, "Area=0"),
            BothWays(2, 3, "Area=0"),
            BothWays(3, 4, "Area=1")
        );

        Assert.Equal(Id(4), Down(PlanOf(network, []), Id(3)).CutOff.Single());
        Assert.StartsWith("A path stays in one area", Place(network, Request("a", 1, 4, 0)).Single().Reason);
    }

    [Fact]
    public void The_most_available_path_depends_on_the_bandwidth_of_the_service()
    {
        string[] steady = ["MaxBandwidth=1G", "AvailabilityLevel=99.998%=1G"];
        var network = NetworkOf(BothWays(1, 2, Radio), BothWays(1, 3, steady), BothWays(3, 2, steady));
        var constraints = new LinkConstraints { Metric = TePathMetric.Availability };

        var plan = PlanOf(network, [Request("large", 1, 2, 150), Request("small", 1, 2, 50)], constraints);

        Assert.Equal([2, 1], plan.PlaceAndDescribe(WorkProgress.None).Select(placement => placement.Path.Link.Count));
    }

    [Fact]
    public void A_dead_router_is_no_backup_and_is_not_failed_again()
    {
        var network = NetworkIn("cases/dead-router-lan.pcap");
        var ignoring = new LinkConstraints { IgnoreAdjacency = true };

        var failures = EveryFailure(PlanOf(network, [Request("a", 1, 3, 0)]));

        Assert.Equal("a", failures.Single(failure => failure.Element == Id(4)).Lost.Single());
        Assert.DoesNotContain(failures, failure => failure.Element == Id(2));
        Assert.Empty(Down(PlanOf(network, [Request("a", 1, 3, 0)], ignoring), Id(4)).Lost);
    }

    /// <summary>Router 2 is a host router (RFC 8770), so OSPF never routes through it.</summary>
    [Fact]
    public void By_the_igp_metric_a_host_router_is_no_way_round()
    {
        var network = RingOfFourWithHost(2);
        var byIgp = new LinkConstraints { Metric = TePathMetric.Igp, FixedAvailability = 0.9 };
        var plan = PlanOf(network, [Request("a", 1, 3, 0)], byIgp);

        var failure = Down(plan, Id(4));

        Assert.Equal("a", failure.Lost.Single());
        Assert.Equal(Id(3), failure.CutOff.Single());
        Assert.Equal(
            Id(2),
            Down(PlanOf(network, [], byIgp), "192.0.2.1-192.0.2.2", "192.0.2.2-192.0.2.3").CutOff.Single()
        );
        Assert.Equal(0.81, Availability(network, Id(1), Id(3), byIgp).Single().Availability);
    }

    [Fact]
    public void A_link_of_another_layer_keeps_no_router_connected()
    {
        var network = NetworkOf(
            BothWays(1, 2, "LocalId=1", "RemoteId=1"),
            BothWays(
                1,
                2,
                "Instance=9",
                "LocalId=9",
                "RemoteId=9",
                "SwitchingCapability=type Tdm, encoding Sdh, max 10G"
            )
        );

        Assert.Equal(Id(2), Down(PlanOf(network, []), network.Links[0]).CutOff.Single());
    }

    [Fact]
    public void A_service_crosses_a_router_only_between_ports_that_its_matrix_connects()
    {
        var matrix = Make(
            "AdvertisingRouter=192.0.2.2",
            "Kind=Node",
            "Instance=99",
            "ConnectivityMatrix=id 1, connections 1<->3"
        );
        var network = NetworkOf([
            [matrix],
            .. new[] { 1, 3, 4 }.Select(end => BothWays(2, end, $"LocalId={end}", $"RemoteId={end}")),
        ]);

        var placements = Place(network, Request("a", 1, 3, 0), Request("b", 1, 4, 0));

        Assert.Equal(TePlacementStatus.Placed, placements[0].Status);
        Assert.Contains("matri", placements[1].Reason, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void Services_are_found_in_a_workbook_beside_a_sheet_of_links()
    {
        const string Percent = " s=\"1\"><v>0.9999</v>";
        var links = Workbooks.Rows("From|To|Capacity", "192.0.2.1|192.0.2.2|1G");
        var services = Workbooks.Rows(
            "Orders",
            "Circuit|Source|Destination|CIR (Mbit/s)|SLA",
            $"a|hub|lake| ><v>2.5</v>|{Percent}"
        );
        var path = Path.GetTempFileName();
        File.WriteAllBytes(path, Workbooks.Of(("name=\"Links\"", links), ("name=\"Services\"", services)));

        var table = new ServiceTable(NoConstraints).Open(path, CancellationToken.None);
        File.Delete(path);

        var expected = new ServiceRequest("a", "hub", "lake") { Bandwidth = 2.5e6, Availability = 0.9999 };
        Assert.Equal(expected, ServiceTable.Read(table.Rows.Single()));
    }

    [Fact]
    public void A_stopped_run_leaves_the_plan_as_it_was()
    {
        var plan = PlanOf(NetworkOf(BothWays(1, 2, Radio)), [Request("a", 1, 2, 50)]);
        plan.PlaceAll(WorkProgress.None, _ => { });
        var study = new FailureStudy(plan);
        using var stop = new CancellationTokenSource();
        var progress = new WorkProgress(_ => stop.Cancel(), stop.Token);

        Assert.Throws<OperationCanceledException>(() => study.TryAll(study.Cases(TeFailureKind.Router), progress));
        Assert.Equal(50e6, plan.Placed.Reservations.On(plan.Network.Links[0]).Held(lowestPriority: 7));
    }

    /// <summary>Router-LSAs alone. The host has the H bit among its flags.</summary>
    private static TeNetwork RingOfFourWithHost(int host)
    {
        var lsas = Enumerable
            .Range(1, 4)
            .Select(router =>
            {
                var next = (router % 4) + 1;
                var previous = ((router + 2) % 4) + 1;
                var links = Lab.To(next, $"10.0.{router}.1") + Lab.To(previous, $"10.0.{previous}.2");
                var flags = router == host ? "80" : "00";
                return Framed($"{flags}000002{links}", "0201", Ip(Id(router)), 0x8000_0001, 1, Ip(Id(router)));
            });
        var capture = System.Text.Encoding.ASCII.GetBytes(string.Join("\n", lsas));
        return TeNetwork.Of(Lab.HistoryOf(capture).Snapshot()).IncludingIgp;
    }
}

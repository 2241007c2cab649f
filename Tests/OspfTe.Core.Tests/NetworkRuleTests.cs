using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Topology;
using OspfTe.Validation;

namespace OspfTe.Tests;

/// <summary>The rules across LSAs: on made-up faults, and on captures whose faults are known.</summary>
public class NetworkRuleTests
{
    private static readonly TeLsa Out = Link(
        1,
        2,
        "LocalAddress=198.51.100.1",
        "RemoteAddress=198.51.100.2",
        "MaxBandwidth=1G",
        "BandwidthModel=0"
    );
    private static readonly TeLsa Back = Link(
        2,
        1,
        "LocalAddress=198.51.100.2",
        "RemoteAddress=198.51.100.1",
        "MaxBandwidth=1G",
        "BandwidthModel=0"
    );
    private static readonly TeLsa Own = Make("RouterAddress=192.0.2.1"),
        Far = Make("AdvertisingRouter=192.0.2.2", "RouterAddress=192.0.2.2");
    private static readonly TeLsa Node = Make(
        "Instance=50",
        "NodeAddress=203.0.113.1",
        "ConnectivityMatrix=id 1, connections 1 -> 2"
    );
    private static readonly TeLsa[] Healthy = [Own, Far, Out.At(0), Out.But("TeMetric", 5).At(5), Back, Node];

    // Each is added to the healthy network, unless it says what to leave out.
    private static readonly Dictionary<string, TeLsa[]> AcrossLsas = new()
    {
        ["OneWayLink"] = [Own, Far, Out],
        ["RouterUnreachable"] = ReadAll("cases/dead-router-lan.pcap"),
        ["AdjacencyDown"] = ReadAll("cases/dead-router-lan.pcap"),
        ["MtuMismatch"] = Beside("cases/mtu-and-hello.pcap"),
        ["HelloMismatch"] = Beside("cases/mtu-and-hello.pcap"),
        ["AreaWithoutTe"] = Beside("cases/duplicate-id.pcap"),
        ["DuplicateRouterId"] = Beside("cases/duplicate-id.pcap"),
        ["LinkLost"] = Beside("frr-igp/whole.pcap"),
        ["RouterDrained"] = ReadAll("frr-igp/before.pcap"),
        ["AdjacencyWithoutTeLink"] = ReadAll("frr-igp/before.pcap"),
        ["RouterWithoutTeLink"] = [.. Healthy, Make("AdvertisingRouter=192.0.2.3", "RouterAddress=192.0.2.3")],
        ["MissingRemoteAddress"] = [.. Healthy, Back.But("RemoteAddress", null)],
        ["MetricMismatch"] = [.. Healthy, Back.But("TeMetric", 6)],
        ["FrrDefaultBandwidth"] = [.. Healthy, Back.But("MaxReservableBandwidth", 176258176.0 * 8)],
        ["SilentNeighbor"] = [.. Healthy, Link(1, 3)],
        ["AddressMismatch"] = [.. Healthy, Back.But("RemoteAddress", "198.51.100.9")],
        ["LinkTypeMismatch"] = [.. Healthy, Back.But("LinkType", "MultiAccess").But("Neighbor", "198.51.100.2")],
        ["BandwidthMismatch"] = [.. Healthy, Back.But("MaxBandwidth", "10G")],
        ["LocalEqualsRemote"] = [.. Healthy, Back.But("RemoteAddress", "198.51.100.2")],
        ["DuplicateAddress"] = [.. Healthy, Link(2, 3, "LocalAddress=198.51.100.1")],
        ["MissingRouterAddress"] = [Own, Out, Back],
        ["ConflictingRouterAddress"] = [.. Healthy, Make("Instance=9", "RouterAddress=192.0.2.99")],
        ["RepeatedRouterAddress"] = [.. Healthy, Make("Instance=9", "RouterAddress=192.0.2.1")],
        ["NodeAddressInSeveralLsas"] = [.. Healthy, Make("Instance=9", "NodeAddress=203.0.113.2")],
        ["RedundantNodeAddress"] = [.. Healthy, Node.But("NodeAddress", "198.51.100.1")],
        ["MatrixIdClash"] = [.. Healthy, Make("Instance=9", "ConnectivityMatrix=id 1, connections 3 -> 4")],
        ["RestrictionWithoutMatrix"] = [.. Healthy, Back.But("PortLabelRestriction", "matrix 1, channels 1")],
        ["AmbiguousLink"] = [.. Healthy, Link(1, 2, "Instance=8", "LocalId=8"), Link(1, 2, "Instance=9", "Delay=5")],
        ["BandwidthModelMismatch"] = [.. Healthy, Back.But("BandwidthModel", 1)],
        ["DraftFragmentZeroMissing"] = [.. Healthy, Decode(DraftLsa(Entry("0104c6336401"), "a8000101"))],
        ["AreaPartitioned"] = [.. Healthy, Link(7, 8), Link(8, 7)],
        ["OriginatedTooFast"] = [Out.At(0), Out.But("TeMetric", 5).At(4)],
        ["Flapping"] =
        [
            Out.At(0),
            Out.But("IsWithdrawn", true).At(60),
            Out.But("Sequence", 2).At(120),
            Out.But("Sequence", 2).But("IsWithdrawn", true).At(180),
        ],
    };

    private static readonly TeValidator Validator = new();

    public static TheoryData<string> Rules() =>
        [.. TeRule.All.Where(rule => rule.IsNetwork).Select(rule => rule.Name).Except(SegmentRuleTests.Covered)];

    private static NetworkInput Open(string name)
    {
        var input = new NetworkInput(new LsaHistory());
        using var file = File.OpenRead(Data(name));
        new LsaReader(input.Read, CancellationToken.None).Read(file);
        return input;
    }

    /// <summary>The current TE LSAs, with the other LSAs travelling along.</summary>
    private static TeLsa[] ReadAll(string name) => [.. Open(name).AsGiven];

    /// <summary>A TE LSA that carries every copy of the other LSAs of a capture along.</summary>
    private static TeLsa[] Beside(string name)
    {
        var companions = new StreamCompanions();
        using var file = File.OpenRead(Data(name));
        new LsaReader(companions.Note, CancellationToken.None).Read(file);
        return [Own.From(new LsaOrigin(Area: 9)).With(companions)];
    }

    private static List<TeFinding> Inspect(string name) =>
        [.. new Inspection(Validator, []) { IncludesNetwork = true }.Test(Open(name), CancellationToken.None)];

    private static List<TeFinding> FaultsIn(string name) =>
        Inspect(name).FindAll(finding => finding.Severity != TeSeverity.Information);

    private static List<string> RulesBrokenBy(params IEnumerable<TeLsa> lsas) =>
        [.. Validator.TestNetwork(lsas).Select(finding => finding.Rule)];

    private static TeLsa AsStandIn(TeLsa lsa, params TeField[] stated) =>
        new(lsa.Bytes, lsa.Format, lsa.Origin with { StandIn = new StandIn(StandInSource.TeDatabase, stated) });

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_rule_fires_on_its_fault(string rule) => Assert.Contains(rule, RulesBrokenBy(AcrossLsas[rule]));

    [Fact]
    public void No_rule_fires_on_a_healthy_network() => Assert.Empty(RulesBrokenBy(Healthy));

    [Theory]
    [InlineData("frr-dead-router-and-unnumbered.pcap")]
    [InlineData("dead-router-lan.pcap")]
    public void The_first_finding_names_the_dead_router_and_the_next_ones_its_links(string file)
    {
        var faults = FaultsIn($"cases/{file}");

        Assert.Equal(["RouterUnreachable", "AdjacencyDown", "AdjacencyDown"], faults.Select(finding => finding.Rule));
        Assert.All(faults, finding => Assert.Equal("192.0.2.2", finding.AdvertisingRouter));
        Assert.StartsWith("Router 192.0.2.2 cannot be reached", faults[0].Message);
    }

    [Fact]
    public void On_real_routers_the_only_faults_are_the_stub_router_and_two_links_that_were_left_out_of_te()
    {
        var findings = Inspect("frr-igp/before.pcap");

        Assert.Equal(
            [
                "Router 192.0.2.127 is drained in area 0.0.0.0: all its links cost 65535.",
                "Link 192.0.2.196 -> 192.0.2.35 (198.51.100.29) is one-way: 192.0.2.35 advertises no TE link back.",
                "The adjacency 192.0.2.31 -> 192.0.2.66 (198.51.100.14) has no TE link at either end.",
                "The adjacency 192.0.2.35 -> 192.0.2.196 (198.51.100.30) has a TE link at 192.0.2.196, "
                    + "but none at 192.0.2.35.",
            ],
            findings.Take(4).Select(finding => finding.Found)
        );
        Assert.All(findings.Skip(4), finding => Assert.Equal(TeSeverity.Information, finding.Severity));
        Assert.Equal(9, findings.Count(finding => finding.Rule == "FrrDefaultBandwidth"));
    }

    [Theory]
    [InlineData("p2mp.pcap")]
    [InlineData("v3-par.pcap")]
    [InlineData("two-processes.txt")]
    [InlineData("borrowed.pcap")]
    [InlineData("unnum-srlg.pcap")]
    [InlineData("dual-lan.pcap")]
    [InlineData("dual-p2p.pcap")]
    [InlineData("multiarea.pcap")]
    public void A_sound_network_of_an_unusual_kind_has_no_fault(string file) => Assert.Empty(FaultsIn($"cases/{file}"));

    [Fact]
    public void A_level_that_two_descriptors_advertise_is_a_finding_at_each_end()
    {
        var findings = FaultsIn("cases/two-iscd.pcap");

        Assert.Equal(["192.0.2.1", "192.0.2.2"], findings.Select(finding => finding.AdvertisingRouter));
        Assert.All(findings, finding =>
            Assert.Equal("Level 99.99% is advertised more than once, with 400 Mbps and 100 Mbps.", finding.Found)
        );
    }

    [Fact]
    public void An_ospfv2_router_address_does_not_serve_ospfv3()
    {
        var findings = FaultsIn("cases/v3-noaddr.pcap");

        Assert.Equal(["MissingRouterAddress", "MissingRouterAddress"], findings.Select(finding => finding.Rule));
        Assert.Contains("no router IPv6 address", findings[0].Found);
        Assert.Contains("RFC 5329 section 3", findings[0].Reference);
    }

    [Fact]
    public void An_instance_that_came_a_longer_way_was_not_originated_too_fast() =>
        Assert.DoesNotContain(Inspect("cases/toofast.pcap"), finding => finding.Rule == "OriginatedTooFast");

    [Theory]
    [InlineData(1.0, 2, false)]
    [InlineData(1.0, 3, true)]
    [InlineData(5.0, 20, false)]
    public void A_distant_router_is_blamed_only_when_its_pace_is_proved(double seconds, int instances, bool isBlamed)
    {
        var copies = Enumerable.Range(0, instances).Select(i => Out.But("Sequence", i).At(i * seconds, age: 6));

        Assert.Equal(isBlamed, RulesBrokenBy(copies).Contains("OriginatedTooFast"));
    }

    [Theory]
    [InlineData("LinkType=MultiAccess", "LinkType=MultiAccess", 3, true)]
    [InlineData("Interface=eth1", "Interface=eth2", 3, true)]
    [InlineData("RemoteAddress=198.51.100.2", "RemoteAddress=198.51.100.6", 2, true)]
    [InlineData("RemoteAddress=198.51.100.2", "RemoteAddress=198.51.100.3", 3, false)]
    [InlineData("LocalId=1", "LocalId=2", 2, false)]
    public void One_router_repeats_an_address_only_on_links_that_cannot_be_one_interface(
        string first,
        string second,
        int secondNeighbor,
        bool isDuplicate
    )
    {
        var rules = RulesBrokenBy(
            Link(1, 2, "LocalAddress=198.51.100.1", first),
            Link(1, secondNeighbor, "Instance=9", "LocalAddress=198.51.100.1", second)
        );

        Assert.Equal(isDuplicate, rules.Contains("DuplicateAddress"));
    }

    [Fact]
    public void Links_that_the_user_filtered_out_are_not_missing_from_te()
    {
        var lsas = ReadAll("cases/dead-router-lan.pcap").Where(lsa => lsa.Kind == TeKind.Router).ToList();

        Assert.Empty(RulesBrokenBy(lsas).Intersect(["AdjacencyWithoutTeLink", "RouterWithoutTeLink"]));
    }

    [Fact]
    public void A_stand_in_is_not_blamed_for_its_header_or_for_what_it_cannot_state()
    {
        TeLsa[] lsas = [.. AcrossLsas["Flapping"], Out.But("Sequence", 3).At(181), Out.But("Sequence", 4).At(182)];
        lsas = [.. lsas, Back.But("RemoteAddress", null)];

        Assert.Equal(
            ["MissingRemoteAddress", "MissingRouterAddress", "Flapping", "OriginatedTooFast"],
            RulesBrokenBy(lsas).Distinct()
        );
        Assert.Empty(RulesBrokenBy(lsas.Select(lsa => AsStandIn(lsa, TeField.Neighbor, TeField.LocalAddress))));
    }

    [Fact]
    public void A_router_with_no_te_lsa_is_named_by_its_finding()
    {
        var finding = Assert.Single(Inspect("frr/ethernet-broadcast.pcap"), each => each.Rule == "RouterWithoutTeLink");

        Assert.Equal($"router {finding.AdvertisingRouter}", finding.Location);
        Assert.Equal(TeKind.Unknown, finding.Lsa.Kind);
        Assert.DoesNotContain(ReadAll("frr/ethernet-broadcast.pcap"), lsa =>
            lsa.AdvertisingRouter == finding.AdvertisingRouter
        );
    }
}

using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Output;
using OspfTe.Validation;

namespace OspfTe.Tests;

/// <summary>Adjacencies that never come up.</summary>
public class NeighborRuleTests
{
    private const string A = "10.0.0.1";
    private const string B = "10.0.0.2";

    private static readonly Dictionary<string, Func<Wiretap, Wiretap>> Faults = new()
    {
        ["area 0.0.0.1"] = tap => tap.Hello(1, A, area: 1),
        ["a simple password"] = tap => tap.Hello(1, A, authentication: 1),
        ["a Hello interval of 5 s"] = tap => tap.Hello(1, A, hello: 5),
        ["a dead interval of 30 s"] = tap => tap.Hello(1, A, dead: 30),
        ["the options of a stub area"] = tap => tap.Hello(1, A, options: 0),
        ["the options of an NSSA"] = tap => tap.Hello(1, A, options: 8),
        ["the mask 255.255.0.0"] = tap => tap.Hello(1, A, mask: "ffff0000", designated: A),
    };

    public static TheoryData<string> Settings() => [.. Faults.Keys];

    private static string[] Mismatches(Wiretap tap) => Findings.In(tap.Capture).Of("HelloMismatch");

    private static Wiretap Stuck(string a, string b) =>
        new Wiretap().Hello(1, a, [2]).Hello(2, b, [1]).Description(1, a, 9000).Description(2, b, 1500);

    [Fact]
    public void Real_routers_that_never_come_up_are_named_with_their_values()
    {
        var findings = Findings.InFile("cases/mtu-and-hello.pcap");

        Assert.Equal(
            ["Router R2 at 198.51.100.2 has an MTU of 1400, but its neighbor R1 at 198.51.100.1 has 1500."],
            findings.Of("MtuMismatch")
        );
        Assert.StartsWith(
            "Router R3 at 198.51.100.6 has a Hello interval of 3 s",
            Assert.Single(findings.Of("HelloMismatch"))
        );
    }

    [Theory]
    [InlineData(
        "frr-ospfv3/adjacency.pcap",
        89,
        "fe80::acff:baff:fe0f:c525 area 7 auth 0 mask 0 id 2 1/6 options 13 False c0000201"
    )]
    [InlineData("frr-ospfv3/adjacency.pcap", 12, "fe80::5058:edff:fec1:3eb3 area 7 auth 0 mtu 1500 False")]
    [InlineData(
        "frr/ethernet-md5.pcap",
        143,
        "198.51.100.10 area 0 auth 2 mask fffffffc id 0 2/8 options 2 False c0000201"
    )]
    [InlineData("frr/ethernet-md5.pcap", 15, "198.51.100.9 area 0 auth 2 mtu 1500 False")]
    [InlineData(
        "frr/ethernet-broadcast.pcap",
        211,
        "203.0.113.3 area 0 auth 0 mask fffffff0 id 0 2/8 options 2 True c0000202 c0000204"
    )]
    public void Real_packets_are_read_as_tshark_reads_them(string file, int frame, string expected)
    {
        var packets = Lab.HistoryOf(File.ReadAllBytes(Data(file))).Snapshot().NeighborPackets;

        var read = Assert.Single(packets, packet => packet.Origin.Frame == frame);

        var fields = read.IsHello
            ? $"mask {read.Mask:x} id {read.InterfaceId} {read.HelloInterval}/{read.DeadInterval} options {read.Options:x} "
                + $"{read.HasDesignatedRouter} {string.Join(' ', read.Listed.Select(id => $"{id:x}"))}"
            : $"mtu {read.Mtu} {read.IsInitial}";
        Assert.Equal(expected, $"{read.Source.AddressText} area {read.Area} auth {read.AuthenticationType} {fields}");
    }

    [Theory]
    [MemberData(nameof(Settings))]
    public void Each_setting_that_must_agree_is_named(string setting) =>
        Assert.StartsWith(
            $"Router R1 at {A} has {setting}, but R2 at {B} has ",
            Assert.Single(Mismatches(Faults[setting](new Wiretap()).Hello(2, B)))
        );

    [Fact]
    public void The_mask_does_not_count_on_a_point_to_point_link() =>
        Assert.Empty(Mismatches(new Wiretap().Hello(1, A, mask: "fffffffc").Hello(2, B)));

    [Fact]
    public void Routers_on_different_subnets_are_not_compared() =>
        Assert.Empty(Mismatches(new Wiretap().Hello(1, A, hello: 5).Hello(2, "10.0.1.2")));

    [Fact]
    public void One_wrong_router_on_a_lan_is_one_finding()
    {
        var tap = new Wiretap().Hello(1, A, [2]).Hello(2, B, [1]).Hello(3, "10.0.0.3", dead: 30);

        Assert.StartsWith("Router R3 ", Assert.Single(Mismatches(tap)));
    }

    [Fact]
    public void A_mismatch_that_was_mended_or_whose_router_has_left_is_not_reported()
    {
        Assert.Empty(Mismatches(new Wiretap().Hello(1, A, hello: 5).Hello(2, B).Hello(1, A)));
        Assert.Empty(Mismatches(new Wiretap().Hello(1, A, area: 1).Hello(1, A, [2]).Hello(2, B, [1])));
        Assert.Empty(Mismatches(new Wiretap().Hello(1, A, hello: 5).Repeat(60, tap => tap.Hello(2, B))));
    }

    [Fact]
    public void Ospfv3_routers_are_compared_only_where_the_capture_shows_their_link()
    {
        var one = new Wiretap().Hello(1, "fe80::1", hello: 5, options: 0x413).Hello(2, "fe80::2", options: 0x13);

        Assert.Equal(
            [
                "Router R1 at fe80::1 has an authentication trailer and a Hello interval of 5 s, but R2 at fe80::2 has "
                    + "no authentication trailer and a Hello interval of 10 s. "
                    + "They are taken to share a link, because the capture shows no other.",
            ],
            Mismatches(one)
        );
        Assert.Empty(Mismatches(one.Hello(2, "fe80::2", interfaceId: 2)));
    }

    [Fact]
    public void Former_neighbors_are_on_one_link()
    {
        var tap = new Wiretap().Hello(1, "fe80::1", [2]).Hello(2, "fe80::2", [1]).Hello(2, "fe80::2", interfaceId: 2);

        tap.Hello(1, "fe80::1", dead: 30).Hello(2, "fe80::2");

        Assert.EndsWith("has a dead interval of 40 s.", Assert.Single(Mismatches(tap)));
    }

    [Theory]
    [InlineData(A, B)]
    [InlineData("fe80::1", "fe80::2")]
    public void An_mtu_is_reported_only_while_the_adjacency_is_stuck(string a, string b)
    {
        Assert.Equal(
            [$"Router R2 at {b} has an MTU of 1500, but its neighbor R1 at {a} has 9000."],
            Findings.In(Stuck(a, b).Capture).Of("MtuMismatch")
        );
        Assert.Empty(Findings.In(Stuck(a, b).Description(2, b, 1500, flags: 1).Capture));
        Assert.Empty(Findings.In(Stuck(a, b).Repeat(100, tap => tap.Hello(1, a, [2]).Hello(2, b, [1])).Capture));
    }

    [Fact]
    public void A_later_router_lsa_shows_that_the_adjacency_came_up()
    {
        var later = new Lab().At(30).Router(2, Lab.To(1, B)).Router(1, Lab.To(2, A)).Capture;
        var inArea0 = Raw(Convert.ToHexStringLower(later).Replace("c000020100000007", "c000020100000000"));

        Assert.Empty(Findings.In(Stuck(A, B).Capture, inArea0).Of("MtuMismatch"));
        Assert.Single(Findings.In(Stuck(A, B).Capture, later).Of("MtuMismatch"));
    }

    [Fact]
    public void The_packets_travel_with_te_lsas_but_into_no_file()
    {
        var history = Lab.HistoryOf(new Lab().TeLink(1, 1, 2, A).Capture);
        new LsaReader(history.Add, default).Read(new MemoryStream(Stuck(A, B).Capture));
        var current = history.Snapshot();

        Assert.Contains(new TeValidator().TestNetwork(current.Te), finding => finding.Rule == "MtuMismatch");
        Assert.Empty(LsaExport.IgpLsasOf(current.Te, current));
        Assert.DoesNotContain(history.All, copy => copy.Bytes.AsSpan().IndexOf("secret"u8) >= 0);
    }

    [Fact]
    public void An_lsa_from_outside_cannot_pass_for_a_packet()
    {
        var lsa = V3Lsa("00000000", $"{NeighborPacketLsa.Type:x4}");

        Assert.True(Lab.HistoryOf(Raw(Pcap(101, Ipv6(UpdateV3(lsa))))).IsEmpty);
    }

    [Fact]
    public void A_damaged_hello_is_passed_over()
    {
        var hello = $"0201002cc0000201 00000000 0001 0000 0000000000000000 {new string('0', 40)}";

        Assert.True(Lab.HistoryOf(Raw(Pcap(101, Ipv4(hello), Ipv4("0201002cc0000201 00000000")))).IsEmpty);
    }

    [Fact]
    public void Repeats_changes_and_senders_take_bounded_memory()
    {
        var repeats = new Wiretap().Repeat(500, tap => tap.Hello(1, A));
        var changes = new Wiretap().Repeat(500, tap => tap.Hello(1, A).Hello(1, A, [2]));
        var router = 0;
        var senders = new Wiretap().Repeat(NeighborPacketReader.MostSenders + 1, tap => tap.Hello(router++, A));
        var history = new LsaHistory();

        var report = new LsaReader(history.Add, default).Read(new MemoryStream(senders.Capture));

        Assert.Equal(2, Lab.HistoryOf(repeats.Capture).Count);
        Assert.Equal(NeighborPacketReader.MostChanges + 1, Lab.HistoryOf(changes.Capture).Count);
        Assert.Equal(NeighborPacketReader.MostSenders, history.Snapshot().NeighborPackets.Count());
        Assert.Contains("there are too many", report.Warning);
    }
}

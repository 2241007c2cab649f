using OspfTe.Validation;
using static OspfTe.Tests.SrCapture;
using Edit = System.Func<OspfTe.Tests.SrCapture, OspfTe.Tests.SrCapture>;

namespace OspfTe.Tests;

public class SegmentRuleTests
{
    // Each rule has a change to a healthy network that breaks it, and one like it that does not.
    private static readonly (string Rule, Edit Breaks, Edit Keeps)[] Cases =
    [
        (
            "SidConflict",
            lab => lab.Prefix(2, 9, lab.Sid(1)),
            lab => lab.Prefix(1, 9, lab.Sid(9)).Prefix(2, 9, lab.Sid(9))
        ),
        ("SidConflict", lab => TwoAlgorithms(lab, second: 1), lab => TwoAlgorithms(lab, second: 101)),
        (
            "SidConflict",
            lab => lab.In(1).NoLink(2).Prefix(2, 9, lab.Sid(1)),
            lab => lab.In(1).NoLink(3).Prefix(3, 9, lab.Sid(1))
        ),
        ("SidOutsideSrgb", lab => lab.Prefix(1, 1, lab.Sid(8000)), lab => lab.Prefix(1, 1, lab.Sid(7999))),
        ("SrgbTooSmall", lab => lab.Information(1, Range(16000, 2)), lab => lab.Information(1, Range(16000, 3))),
        ("SrgbTooSmall", lab => lab.Mapping(1, 100, 50, 7951), lab => lab.In(1).Information(3, Range(16000, 1))),
        (
            "PrefixSidIgnored",
            lab => lab.Prefix(1, 1, lab.Sid(1, flags: 0x08)),
            lab => lab.Prefix(1, 1, lab.Sid(1, flags: 0x50))
        ),
        ("PrefixSidIgnored", lab => lab.Prefix(1, 1, lab.Sid(1, algorithm: 1)), lab => TwoAlgorithms(lab, second: 101)),
        ("PrefixSidIgnored", lab => lab.Prefix(1, 1, lab.Sid(1) + lab.Sid(3)), lab => lab.Prefix(1, 3, lab.Sid(3))),
        (
            "SidMappingConflict",
            lab => lab.Mapping(1, 100, 5, 100).Mapping(2, 102, 5, 200),
            lab => lab.Mapping(1, 100, 5, 100).Mapping(2, 102, 5, 102)
        ),
        ("SidPoppedEarly", lab => PassedOn(lab, flags: 0), lab => PassedOn(lab, flags: 0x40)),
        (
            "SidPoppedEarly",
            lab => PassedOn(lab, flags: 0x50),
            lab => lab.In(1).Prefix(1, 1, lab.Sid(1), isInterArea: true)
        ),
        (
            "NodeFlagOnNetwork",
            lab => lab.Prefix(1, 256, lab.Sid(9), hostBits: 8),
            lab => lab.Prefix(1, 256, lab.Sid(9))
        ),
        (
            "SrLsaMalformed",
            lab => lab.Information(1, Tlv(12, "01")),
            lab => lab.Information(1, Range(16000, 9) + Tlv(999, "01"))
        ),
        (
            "SrAlgorithmZeroMissing",
            lab => lab.Information(3, Range(16000, 9), "01"),
            lab => lab.Information(3, Range(16000, 9), "0100")
        ),
        (
            "LabelRangeInvalid",
            lab => lab.Information(1, Range(16000, 0)),
            lab => lab.Information(1, Range(16000, 1) + Range(17000, 2))
        ),
        ("LabelBlockInvalid", lab => lab.Information(1, Range(15, 9)), lab => lab.Information(1, Range(16, 9))),
        (
            "LabelBlockInvalid",
            lab => lab.Information(1, Range(100, 9) + Range(108, 9)),
            lab => lab.Information(1, Range(100, 9) + Range(109, 9))
        ),
        (
            "LabelCollision",
            lab => lab.Link(1, 2, lab.AdjacencySid(23999)),
            lab => lab.Link(1, 2, lab.AdjacencySid(24000))
        ),
        (
            "LabelCollision",
            lab => lab.Information(1, Range(100, 9) + Range(108, 9, 14)),
            lab => lab.Information(1, Range(100, 9) + Range(109, 9, 14))
        ),
        ("LabelCollision", lab => OnLan(lab, toThird: 15001, 1, 2, 3), lab => OnLan(lab, toThird: 15002, 1, 2, 3)),
        ("NodeSidMissing", lab => lab.Prefix(1, 1, lab.Sid(1), age: 3600), lab => lab.NoLink(3)),
        (
            "AdjacencySidIgnored",
            lab => lab.Link(1, 2, lab.AdjacencySid(15001, 0x40)),
            lab => lab.Link(1, 2, lab.AdjacencySid(15001, 0xE0))
        ),
        ("AdjacencySidStale", lab => OnLan(lab, toThird: 15002, 1, 2), lab => OnLan(lab, toThird: 15002, 1, 2, 3)),
        (
            "GracefulShutdownCost",
            lab => lab.Link(1, 2, lab.Shutdown(), 65534),
            lab => lab.Link(1, 2, lab.Shutdown(), 65535)
        ),
        (
            "AslaMaskInvalid",
            lab => lab.Link(1, 2, lab.Asla("", "01000000 40000000")),
            lab => lab.Link(1, 2, lab.Asla(Metric(10), "00000000"))
        ),
        (
            "AttributeOutsideAsla",
            lab => lab.Link(1, 2, Metric(20)),
            lab => lab.Link(1, 2, lab.Asla(Metric(10)) + Tlv(23, Bps(1e9)))
        ),
        (
            "AslaDiffersFromTe",
            lab => lab.Te(1, 2, 10).Link(1, 2, lab.Asla(Metric(20))),
            lab => lab.Te(1, 2, 20).Link(1, 2, lab.Asla(Metric(20)))
        ),
    ];

    public static IEnumerable<string> Covered => Cases.Select(each => each.Rule);

    public static IEnumerable<object[]> Each() =>
        from at in Enumerable.Range(0, Cases.Length)
        from version in Enumerable.Range(2, 2)
        select new object[] { Cases[at].Rule, at, version };

    [Theory]
    [MemberData(nameof(Each))]
    public void A_rule_fires_on_its_fault_alone_with_or_without_TE(string rule, int at, int version)
    {
        foreach (var start in new Edit[] { lab => lab, lab => lab.Te(1, 2, 10).Te(2, 1, 10) })
        {
            var broken = About(Findings.In(Cases[at].Breaks(start(Healthy(version))).Bytes));

            Assert.Equal([rule], broken.Select(finding => finding.Rule));
            Assert.Empty(About(Findings.In(Cases[at].Keeps(start(Healthy(version))).Bytes)));
        }
    }

    [Fact]
    public void Real_routers_with_one_index_and_with_too_high_an_index_are_found()
    {
        var findings = About(Findings.InFile("cases/segments/sid-faults.pcap"));

        Assert.Equal(["SidConflict", "SidOutsideSrgb"], findings.Select(finding => finding.Rule));
        Assert.StartsWith("Index 5 is given to ", findings[0].Found);
        Assert.Contains("has index 9000, but that router has an SRGB of only 8000 labels", findings[1].Found);
    }

    [Fact]
    public void A_conflict_names_the_shortest_prefix_as_the_winner_even_without_Router_LSAs()
    {
        var lab = new SrCapture(2);
        lab.Prefix(1, 1, lab.Sid(5)).Prefix(2, 256, lab.Sid(5), hostBits: 8);

        Assert.Equal(
            ["Index 5 is given to 10.0.1.0/24 by R2 and 10.0.0.1/32 by R1. By the RFC, 10.0.1.0/24 keeps it."],
            Findings.In(lab.Bytes).Of("SidConflict")
        );
    }

    [Fact]
    public void An_Adj_SID_that_outlives_its_link_is_stale() =>
        Assert.Equal(
            ["Link R1 -> R2 (198.51.100.1) has an Adj-SID with label 15001, but OSPF has no adjacency on it."],
            Findings.In(Healthy(2).NoLink(1).Bytes).Of("AdjacencySidStale")
        );

    [Fact]
    public void A_healthy_FRR_network_has_no_finding() =>
        Assert.Empty(About(Findings.InFile("frr-areas/state1/ospfv2.pcap")));

    [PublicSampleFact]
    public void The_networks_of_Holo_have_no_finding() =>
        Assert.All(Directory.GetFiles(PublicSampleFact.PathOf("holo"), "*.pcap"), file =>
            Assert.Empty(About(Findings.In(File.ReadAllBytes(file))))
        );

    private static List<TeFinding> About(List<TeFinding> findings) =>
        findings.FindAll(finding => Covered.Contains(finding.Rule));

    private static string Metric(int metric) => Tlv(22, $"{metric:x8}");

    private static SrCapture TwoAlgorithms(SrCapture lab, int second) =>
        lab.Information(1, Range(16000, 8000), "0001").Prefix(1, 1, lab.Sid(1) + lab.Sid(second, algorithm: 1));

    private static SrCapture PassedOn(SrCapture lab, int flags) =>
        lab.In(1).Prefix(1, 2, lab.Sid(2, flags), isInterArea: true);

    private static SrCapture OnLan(SrCapture lab, int toThird, params int[] members) =>
        lab.LanLink(1, lab.AdjacencySid(15001) + lab.LanSid(3, toThird)).LanLink(2, "").LanLink(3, "").Lan(members);
}

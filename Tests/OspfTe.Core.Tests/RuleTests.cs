using OspfTe.Splitting;
using OspfTe.Validation;

namespace OspfTe.Tests;

/// <summary>For each rule about one LSA, an input that fires it and a close one that does not.</summary>
public class RuleTests
{
    private const string P2P = "0001000101000000",
        Pair = "0040000800000001 0080000800000002",
        Interface = "0104c6336401";

    private static readonly string Metric = Tlv(5, "00000001"),
        Neighbor = Tlv(18, "00000003c0000202"),
        Address = Tlv(1, "c0000201"),
        Prefix = Tlv(1, "20c0000209"),
        As = Tlv(21, "0000fbf4");
    private static readonly string Global = Ip("2001:db8::1"),
        LinkLocal = Ip("fe80::1"),
        Lambda = "00010008 22000000",
        Sound = Iscd(5, Level(0.999, 1e8));

    private static readonly Dictionary<string, (string Fires, string Passes)> InOneLsa = new()
    {
        ["BadChecksum"] = (RouterLsa[..^2] + "02", RouterLsa),
        ["ReservedSequence"] = (Framed(Address, sequence: 0x8000_0000), Framed(Address, sequence: 0x7FFF_FFFF)),
        ["AgeAboveMaximum"] = (Framed(Address, age: 3601), Framed(Address, age: 0x8000 + 3600)),
        ["OpaqueBitSet"] = (Framed(Address, "420a"), Framed(Address, "220a")),
        ["WrongScope"] = (Framed(Address, "020b"), Framed(Tlv(4, Tlv(1, "00000001")), "0209", "01000000")),
        ["WrongTypeBits"] = (V3Lsa(Tlv(3, Global), "c00a"), V3Lsa(Tlv(3, Global))),
        ["LinkLocalInstance"] = (Framed(Tlv(4, ""), "0209"), Framed(Tlv(4, ""), "0209", "01000000")),
        ["UnalignedLength"] = (Framed("0009000101"), Framed(Tlv(9, "01"))),
        ["ExceedsMtu"] = (Framed(Tlv(9, new string('0', 2 * 1432))), Framed(Tlv(9, new string('0', 2 * 1428)))),
        ["MalformedTlv"] = (LinkLsa("0005000800000001"), LinkLsa(Metric)),
        ["EmptyLsa"] = (Framed(""), Framed("", age: 3600)),
        ["SeveralTopLevelTlvs"] = (Framed(Address + Tlv(2, ToTwo)), Framed(Tlv(6, "") + Tlv(6, ""))),
        ["CrowdedLsa"] = (Framed(Tlv(2, ToTwo) + Tlv(2, ToTwo)), Framed(Address + Tlv(2, ToTwo))),
        ["UnknownTlv"] = (LinkLsa(Tlv(99, "")), LinkLsa(Metric)),
        ["ReservedTlvType"] = (LinkLsa(Tlv(32778, "")), LinkLsa(Tlv(32777, ""))),
        ["IrregularPadding"] = (LinkLsa("0063000101ff0000"), LinkLsa("0063000101000000")),
        ["ReservedBitsSet"] = (LinkLsa(Tlv(14, "02000001")), LinkLsa(Tlv(14, "02000000"))),
        ["RepeatedSubTlv"] = (LinkLsa(Metric + Metric), LinkLsa(Sound + Sound)),
        ["RepeatedSubTlvInOspfV3"] = (V3(Neighbor + Metric + Metric), V3(Neighbor + Sound + Sound)),
        ["RepeatedNeighborId"] = (V3(Neighbor + Neighbor), V3(Neighbor)),
        ["RepeatedNodeAddress"] = (Framed(Tlv(5, Prefix + Prefix)), Framed(Tlv(5, Prefix + Tlv(2, "0000")))),
        ["RepeatedNodeAttribute"] = (Framed(Tlv(5, Prefix) + Tlv(5, Prefix)), Framed(Tlv(5, Prefix))),
        ["EmptyNodeAttribute"] = (Framed(Tlv(5, "")), Framed(Tlv(5, Prefix))),
        ["WrongVersionTlv"] = (V3Lsa(Address), V3(Neighbor + Tlv(3, "c6336401"))),
        ["MissingLinkType"] = (Framed(Tlv(2, Metric)), LinkLsa("")),
        ["UnknownLinkType"] = (Framed(Tlv(2, Tlv(1, "03"))), Framed(Tlv(2, Tlv(1, "02")))),
        ["MissingLinkId"] = (Framed(Tlv(2, P2P)), Framed(Tlv(2, P2P + Tlv(10, "c0000201c0000202")))),
        ["MissingNeighborId"] = (V3(""), V3(Neighbor)),
        ["LinkIdInOspfV3"] = (V3(Neighbor + Tlv(2, "c0000202")), V3(Neighbor)),
        ["LinkLocalRouterAddress"] = (V3Lsa(Tlv(3, Ip("febf::1"))), V3Lsa(Tlv(3, Ip("fec0::1")))),
        ["UnusableRouterAddress"] = (Framed(Tlv(1, "00000000")), RouterLsa),
        ["LinkLocalInterfaceAddress"] = (V3(Tlv(20, Global + LinkLocal)), V3(Tlv(20, Ip("::")))),
        ["EmptyAddressList"] = (LinkLsa(Tlv(3, "")), LinkLsa(Tlv(3, "c6336401"))),
        ["RemoteAddressOnMultiAccess"] = (
            Framed(Tlv(2, Tlv(1, "02") + Tlv(4, "c6336401"))),
            Framed(Tlv(2, Tlv(1, "02") + Tlv(4, "00000000")))
        ),
        ["ZeroLocalId"] = (LinkLsa(Tlv(11, "0000000000000001")), LinkLsa(Tlv(11, "0000000100000000"))),
        ["ZeroTeRouterId"] = (LinkLsa(Tlv(10, "c000020100000000")), LinkLsa(Tlv(10, "c0000201c0000202"))),
        ["InvalidBandwidth"] = (LinkLsa(Tlv(8, Bps(0, 7) + "7fc00000")), LinkLsa(Tlv(8, Bps(0, 8)))),
        ["UnreservedAboveReservable"] = (
            LinkLsa(Tlv(7, Bps(1e9)) + Tlv(8, Bps(2e9, 8))),
            LinkLsa(Tlv(6, Bps(1e9)) + Tlv(7, Bps(2e9)) + Tlv(8, Bps(2e9, 8)))
        ),
        ["UnreservedRises"] = (
            LinkLsa(Tlv(8, Bps(0, 7) + Bps(8))),
            LinkLsa(Tlv(8, Bps(0, 7) + Bps(8)) + Tlv(17, "00000000"))
        ),
        ["ResidualAboveMaximum"] = (
            LinkLsa(Tlv(6, Bps(8)) + Tlv(31, Bps(16))),
            LinkLsa(Tlv(6, Bps(8)) + Tlv(31, Bps(8)))
        ),
        ["MinDelayAboveMax"] = (LinkLsa(Tlv(28, "0000000200000001")), LinkLsa(Tlv(28, "8000000100000001"))),
        ["DelayOutsideRange"] = (
            LinkLsa(Tlv(27, "00000003") + Tlv(28, "0000000100000002")),
            LinkLsa(Tlv(27, "00000002") + Tlv(28, "0000000100000002"))
        ),
        ["LossUndefined"] = (LinkLsa(Tlv(30, "00ffffff")), LinkLsa(Tlv(30, "00fffffe"))),
        ["MetricReservedBitsSet"] = (LinkLsa(Tlv(29, "80000001")), LinkLsa(Tlv(27, "80000001"))),
        ["ExtendedGroupMismatch"] = (
            LinkLsa(Tlv(9, "00000001") + Tlv(26, "00000002")),
            LinkLsa(Tlv(9, "00000001") + Tlv(26, "0000000100000002"))
        ),
        ["UnknownBandwidthModel"] = (LinkLsa(Tlv(17, "03000000")), LinkLsa(Tlv(17, "f0000000"))),
        ["NetworkMetricOnPointToPoint"] = (
            LinkLsa(Tlv(35, "00000001")),
            Framed(Tlv(2, Tlv(1, "02") + Tlv(35, "00000001")))
        ),
        ["RepeatedGenericMetric"] = (
            LinkLsa(Tlv(36, "8000000000000001") + Tlv(36, "8000000000000002")),
            LinkLsa(Tlv(36, "8000000000000001") + Tlv(36, "8100000000000001"))
        ),
        ["InterAsLinkId"] = (InterAs(ToTwo + As), InterAs(P2P + As)),
        ["MissingRemoteAs"] = (InterAs(P2P), InterAs(P2P + As)),
        ["MissingRemoteAsbr"] = (InterAs(P2P + As), InterAs(P2P + As + Tlv(24, Global))),
        ["MalformedSwitchingCapability"] = (LinkLsa(Iscd(5, "000a0002 00000000")), LinkLsa(Iscd(1, "00000000 05dc"))),
        ["AvailabilityOutOfRange"] = (LinkLsa(Iscd(5, Level(0.99999998, 1e8))), LinkLsa(Iscd(5, Level(0, 1e8)))),
        ["AvailabilityBandwidthInvalid"] = (LinkLsa(Iscd(5, Level(0.9, -8))), LinkLsa(Iscd(5, Level(0.9, 0)))),
        ["AvailabilityLength"] = (LinkLsa(Iscd(5, Tlv(10, "3f7fbe77"))), LinkLsa(Sound)),
        ["AvailabilityRepeated"] = (
            LinkLsa(Iscd(5, Level(0.9, 8) + Level(0.9, 16))),
            LinkLsa(Sound + Iscd(52, Level(0.999, 8)))
        ),
        ["AvailabilityWrongSwitchingType"] = (
            LinkLsa(Iscd(1, "00000000 05dc0000" + Level(0.9, 8))),
            LinkLsa(Iscd(52, Level(0.9, 8)))
        ),
        ["AvailabilityAbsent"] = (LinkLsa(Iscd(52)), LinkLsa(Iscd(51))),
        ["AvailabilityRises"] = (
            LinkLsa(Iscd(5, Level(0.9, 8) + Level(0.99, 16))),
            LinkLsa(Iscd(5, Level(0.99, 8) + Level(0.9, 16)))
        ),
        ["AvailabilityAboveMaximum"] = (LinkLsa(Tlv(6, Bps(8)) + Sound), LinkLsa(Tlv(6, Bps(1e8)) + Sound)),
        ["UnexpectedScsi"] = (LinkLsa(Iscd(150, Tlv(7, ""))), LinkLsa(Iscd(110, Tlv(7, "")))),
        ["DeprecatedSwitchingType"] = (LinkLsa(Iscd(2, Bps(0, 2))), LinkLsa(Iscd(1, Bps(0, 2)))),
        ["UnknownSwitchingType"] = (LinkLsa(Iscd(77)), LinkLsa(Iscd(51, encoding: 240))),
        ["LambdaEncodingRequired"] = (LinkLsa(Iscd(151)), Wson("")),
        ["FlexiGridBandwidth"] = (LinkLsa(Iscd(152, "", 8)), LinkLsa(Iscd(152, "", 8, 0))),
        ["BitmapPriority"] = (
            LinkLsa(Iscd(152, Tlv(11, "40000000 00010000 50000000"), 8, 0)),
            LinkLsa(Iscd(152, Tlv(11, "80000000 00010000 50000000"), 8, 0))
        ),
        ["LabelsWithoutPriority"] = (Wson(Tlv(1, "00000000" + Lambda)), Wson(Tlv(1, "80000000" + Lambda))),
        ["LabelPriorityGap"] = (
            Wson(Tlv(1, "40000000" + Lambda)),
            Wson(Tlv(1, "40000000" + Lambda) + Tlv(1, "80000000" + Lambda))
        ),
        ["MalformedMatrix"] = (Matrix("10100000 0040000800000001"), Matrix("10100000" + Pair)),
        ["MatrixIdReserved"] = (Matrix("1ff00000" + Pair), Matrix("10000000" + Pair)),
        ["RepeatedMatrixId"] = (Matrix("10100000", "00100000"), Matrix("10100000", "10200000")),
        ["UnknownMatrixKind"] = (Matrix("20100000" + Pair), Matrix("00100000" + Pair)),
        ["EmptyMatrix"] = (Matrix("10100000"), Matrix("10100000" + Pair)),
        ["MatrixReservedBitsSet"] = (Matrix("01010000" + Pair), Matrix("10100000" + Pair)),
        ["MalformedRestriction"] = (Limit("ff019708 00000001 00000000"), Limit("ff019708 00000001")),
        ["UnknownRestrictionType"] = (Limit("ff069708"), Limit("ff019708 00000001")),
        ["EmptyLabelSet"] = (
            Limit("ff009708 2002000c 2200001c 2200fff5"),
            Limit("ff009708 2002000c 2200fff5 2200001c")
        ),
        ["InvalidLambdaLabel"] = (Limit("ff009708 00010008 00000010"), Limit("ff009608 00010008 00000010")),
        ["RestrictionsAllowNothing"] = (
            Limit("ff009708" + Lambda, "ff009708 00010008 22000001"),
            Limit("ff009708" + Lambda, "01009708 00010008 22000001")
        ),
        ["InvalidFlexiGridRestriction"] = (Limit("ff059808 50001000 00010000"), Limit("ff059808 50101000 00010000")),
        ["FlexiGridRestrictionMismatch"] = (
            LinkLsa(Iscd(151, "", 8) + Tlv(34, "ff059808 50101000 00010000")),
            LinkLsa(Iscd(152, "", 8, 0) + Tlv(34, "ff059808 50101000 00010000"))
        ),
        ["FlexiGridReservedBitsSet"] = (
            Limit("ff009808 0001000c 6a000000 00040001"),
            Limit("ff009808 0001000c 6a000000 00040000")
        ),
        ["DraftForeignBody"] = (DraftLsa("01ff0000"), DraftLsa(Entry(Interface))),
        ["DraftMalformedTvlv"] = (DraftLsa(Entry(Interface + "03020000")), DraftLsa(Entry(Interface + "04020064"))),
        ["DraftMissingInterfaceAddress"] = (DraftLsa(Entry("") + "0000"), DraftLsa(Entry(Interface))),
        ["DraftRepeatedTvlv"] = (DraftLsa(Entry("04020064 04020064")), DraftLsa(Entry(Interface + Interface))),
        ["DraftPadding"] = (DraftLsa("0000 0104c0000201"), DraftLsa("0104c0000201 0000")),
        ["DraftUnaligned"] = (DraftLsa("0104c0000201"), DraftLsa("0104c0000201 0000")),
        ["DraftNoMultiplier"] = (DraftLsa(Entry("03044c3ebc20")), DraftLsa(Entry("03044c3ebc20 04020064"))),
        ["DraftNoMaximumBandwidth"] = (DraftLsa(Entry("04020064")), DraftLsa(Entry("03044c3ebc20 04020064"))),
    };

    private static readonly TeValidator Validator = new() { Budget = new PacketBudget(1500) };

    public static TheoryData<string> Rules() =>
        [.. TeRule.All.Where(rule => !rule.IsNetwork && rule.Name != "TextIncomplete").Select(rule => rule.Name)];

    private static string V3(string subTlvs) => V3Lsa(Tlv(2, P2P + subTlvs));

    private static string InterAs(string subTlvs) => Framed(Tlv(2, subTlvs), id: "06000001");

    private static string Wson(string scsi) => LinkLsa(Iscd(151, scsi, 8));

    private static string Matrix(params string[] matrices) =>
        Framed(Tlv(5, string.Concat(matrices.Select(matrix => Tlv(14, matrix)))));

    private static string Limit(params string[] restrictions) =>
        LinkLsa(string.Concat(restrictions.Select(restriction => Tlv(34, restriction))));

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_rule_fires_on_one_lsa_and_not_on_its_twin(string rule)
    {
        var lsa = Decode(InOneLsa[rule].Fires);

        Assert.InRange(Assert.Single(Validator.Test(lsa), finding => finding.Rule == rule).Offset.Value, 0, lsa.Length);
        Assert.DoesNotContain(Validator.Test(Decode(InOneLsa[rule].Passes)), finding => finding.Rule == rule);
    }

    [Fact]
    public void Incomplete_text_is_a_finding_and_rules_about_bytes_are_not()
    {
        var rules = Read(File.ReadAllBytes(Data("frr/show/unknown-subtlvs.txt")))
            .Lsas.Select(lsa => string.Join(' ', Validator.Test(lsa).Select(finding => finding.Rule)));

        Assert.Equal(["", "TextIncomplete"], rules.Take(2));
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_rule_does_not_judge_the_header_or_unstated_fields_of_a_stand_in(string rule)
    {
        string[] aboutOurOwnDoing =
        [
            "BadChecksum",
            "ReservedSequence",
            "AgeAboveMaximum",
            "OpaqueBitSet",
            "WrongScope",
            "WrongTypeBits",
            "LinkLocalInstance",
            "UnalignedLength",
            "ExceedsMtu",
            "EmptyLsa",
            "SeveralTopLevelTlvs",
            "CrowdedLsa",
            "WrongVersionTlv",
            "IrregularPadding",
            "RemoteAddressOnMultiAccess",
            "ZeroLocalId",
            "UnreservedRises",
            "DraftPadding",
            "DraftUnaligned",
            "DraftMissingInterfaceAddress",
            "DraftNoMultiplier",
            "DraftNoMaximumBandwidth",
        ];
        var isOurs =
            aboutOurOwnDoing.Contains(rule)
            || rule.StartsWith("Missing", StringComparison.Ordinal)
            || rule.EndsWith("ReservedBitsSet", StringComparison.Ordinal);
        var lsa = Decode(InOneLsa[rule].Fires);
        var origin = new LsaOrigin(StandIn: new StandIn(StandInSource.TeDatabase, []));

        var findings = Validator.Test(new TeLsa(lsa.Bytes, lsa.Format, origin));

        Assert.Equal(!isOurs, findings.Any(finding => finding.Rule == rule));
        Assert.All(findings, finding => Assert.StartsWith("router 192.0.2.1", finding.Location));
    }

    [Fact]
    public void The_router_address_that_frr_puts_before_each_link_is_no_fault()
    {
        var finding = Assert.Single(Validator.Test(Decode(Framed(Address + Tlv(2, ToTwo)))));

        Assert.Equal(("SeveralTopLevelTlvs", TeSeverity.Information), (finding.Rule, finding.Severity));
    }

    [Fact]
    public void Many_lsas_give_the_same_findings_in_the_same_order_on_several_threads()
    {
        var samples = InOneLsa.Values.Select(pair => Decode(pair.Fires)).ToList();
        var lsas = Enumerable.Range(0, 17_500).Select(i => samples[i % samples.Count]).ToList();

        var findings = Validator.TestEach(lsas, new Topology.LsaDatabase().Snapshot(), CancellationToken.None);

        var expected = lsas.SelectMany(samples.ToDictionary(lsa => lsa, Validator.Test).GetValueOrDefault);
        Assert.Equal(expected.Select(Identity), findings.Select(Identity));

        static (TeLsa, string, int?) Identity(TeFinding finding) => (finding.Lsa, finding.Rule, finding.Offset);
    }

    [Fact]
    public void Every_rule_is_described_in_sentences() =>
        Assert.All(TeRule.All.SelectMany(rule => new[] { rule.Description, rule.Effect }), text =>
            Assert.Matches(@"^(?!It |They )[A-Z].{15,}\.$", text)
        );

    [Fact]
    public void The_list_in_the_docs_is_the_table() =>
        Assert.All(TeRule.All, rule =>
            Assert.Matches(
                $@"\| {rule.Name}( [*†])? "
                    + System.Text.RegularExpressions.Regex.Escape(
                        $"| {rule.Severity} | {rule.Reference} | {rule.Description} | {rule.Effect} |"
                    ),
                File.ReadAllText(Path.Combine(Root, "docs", "rules.md"))
            )
        );
}

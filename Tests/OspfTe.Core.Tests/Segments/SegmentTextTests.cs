using System.Text.RegularExpressions;
using OspfTe.Topology;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>Router Information, Extended Prefix and Extended Link LSAs in router text.</summary>
public class SegmentTextTests
{
    public static readonly TheoryData<string> Layouts = ["iosxe.txt", "iosxr.txt", "frr.txt", "frr-json.json"];

    private static readonly string IosXr = TextOf("segments/iosxr.txt");

    [Theory]
    [InlineData("database.txt", "RouterInformation ExtendedPrefix", 27)]
    [InlineData("database-opaque-area.json", "RouterInformation ExtendedPrefix ExtendedLink", 0)]
    public void What_FRR_prints_gives_the_octets_that_it_sent(string file, string kinds, int withHiddenSids)
    {
        var sent = ReadWhole(File.ReadAllBytes(Data("frr-areas/state1/ospfv2.pcap")))
            .Igp.Select(WithoutAge)
            .ToHashSet();

        var printed = ReadWhole(TextOf($"frr-areas/state1/r2/{file}")).Igp.FindAll(lsa => lsa.IsMadeOfTlvs);

        var whole = printed.FindAll(lsa => lsa.IsComplete);
        Assert.Equal(kinds, string.Join(' ', whole.Select(lsa => lsa.Kind).Distinct().Order()));
        Assert.Equal(withHiddenSids, printed.Count - whole.Count);
        Assert.Subset(sent, whole.Select(WithoutAge).ToHashSet());
    }

    [Fact]
    public void The_SIDs_that_FRR_does_not_print_are_said_to_be_missing() =>
        Assert.Contains(
            "shows 27 LSAs only in part",
            NetworkOf(TextOf("frr-areas/state1/r2/database.txt")).SegmentRouting.Warnings.Single()
        );

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Each_layout_gives_every_octet(string file)
    {
        var read = ReadWhole(TextOf($"segments/{file}"));

        Assert.True(read.IsSilent, read.Report.DamageWarning);
        Assert.Equal(
            ReadWhole(TextOf(Path.ChangeExtension($"segments/{file}", "hex"))).Igp.Select(WithoutAge),
            read.Igp.Select(WithoutAge)
        );
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void No_cut_and_no_lost_line_gives_a_wrong_SID_or_SRGB(string file) =>
        AssertNeverWrong(TextOf($"segments/{file}"));

    [PublicSampleFact]
    public void Nor_does_it_in_the_text_of_Junos()
    {
        var text = File.ReadAllText(PublicSampleFact.PathOf("junos-self-detail.txt"));

        AssertNeverWrong(text[text.IndexOf("OpaqArea*4.0.0.0", StringComparison.Ordinal)..]);
    }

    [PublicSampleFact]
    public void Junos_gives_its_SIDs()
    {
        var network = NetworkOf(File.ReadAllText(PublicSampleFact.PathOf("junos-self-detail.txt")));

        Assert.Equal([16071, 2567, 2568, 28985, 28986, 167966, 167967], network.Sids.Select(sid => sid.Label));
        Assert.Empty(network.SegmentRouting.Warnings);
    }

    [PublicSampleFact]
    public void What_IOS_XE_prints_in_full_has_its_checksum()
    {
        var text = File.ReadAllText(PublicSampleFact.PathOf("iosxe-self-originate-sr.txt"));

        var lsas = ReadWhole(text).Igp.FindAll(lsa => lsa.Kind != IgpKind.ExtendedLink);
        var link = NetworkOf(text).SegmentRouting.Links.Single();

        Assert.Equal(Regex.Count(text, "Opaque Type: [47]"), lsas.Count);
        Assert.All(lsas, lsa => Assert.Equal(lsa.Printed.Checksum, LsaHeader.ChecksumOf(lsa.Bytes)));
        Assert.Equal([17u, 19u], link.AdjacencySids.Select(sid => sid.Sid.Value));
        Assert.Equal("2 10", $"{link.ForSrPolicy()[TeField.TeMetric]} {link.ForSrPolicy()[TeField.Delay]}");
    }

    [Fact]
    public void An_SRGB_that_lost_a_range_is_left_out_and_the_name_is_kept()
    {
        var text = IosXr.WithoutLines("Segment Routing Range TLV", count: 4);

        var read = ReadWhole(text);

        Assert.Equal("alder", HostNameTlv.Read(read.Igp[0].Body));
        Assert.Contains("88 octets, of which the text shows 72", read.Report.DamageWarning);
        Assert.All(NetworkOf(text).Sids.Where(sid => sid.Kind == TeSidKind.Prefix), sid =>
            Assert.Equal((null, null), (sid.Label, sid.Ignored))
        );
    }

    [Fact]
    public void A_TLV_that_is_not_read_gives_its_lines_to_no_other()
    {
        var text = IosXr.With(
            "Segment Routing Range TLV: Length: 12\n      Range Size: 2000",
            "Other TLV: Length: 12\n      Range Size: 2000"
        );

        Assert.Equal(20321, NetworkOf(text).Sids[0].Label);
        Assert.Equal(1000, NetworkOf(text).SegmentRouting.Routers.Single().Srgb.Size);
    }

    [Fact]
    public void A_SID_that_does_not_fit_a_true_checksum_is_left_out()
    {
        var text = IosXr.With("SID Index : 500", "SID Index : 50");

        Assert.Contains("does not fit its checksum", ReadWhole(text).Report.DamageWarning);
        Assert.Equal([321], NetworkOf(text).Sids.Select(sid => sid.Index).OfType<long>());
    }

    [Fact]
    public void More_TLVs_than_an_LSA_can_hold_are_left_out()
    {
        var text = IosXr.With(
            "      Algorithm: 1\n",
            "      Algorithm: 1\n"
                + string.Concat(Enumerable.Repeat("Node MSD TLV: Length: 2\nType: 1, Value 10\n", 20_000))
        );

        Assert.Contains("of which the text shows 160088", ReadWhole(text).Report.DamageWarning);
    }

    private static string WithoutAge(IgpLsa lsa) => Convert.ToHexString(lsa.Bytes[2..]);

    private static TeNetwork NetworkOf(string text) =>
        TeNetwork.Of(Lab.HistoryOf(System.Text.Encoding.UTF8.GetBytes(text)).Snapshot());

    private static void AssertNeverWrong(string text)
    {
        var right = FactsOf(text);
        var lines = text.Split('\n');
        Assert.NotEmpty(right);
        for (var length = 1; length < text.Length; length++)
        {
            Assert.Subset(right, FactsOf(text[..length]));
        }

        for (var lost = 0; lost < lines.Length; lost++)
        {
            Assert.Subset(right, FactsOf(string.Join('\n', lines.Where((_, i) => i != lost))));
        }
    }

    private static HashSet<string> FactsOf(string text)
    {
        var segments = NetworkOf(text).SegmentRouting;
        return
        [
            .. segments
                .Routers.Where(router => router.Srgb.Size > 0)
                .Select(router => string.Join(' ', router.Srgb.Ranges)),
            .. segments.PrefixSids.Select(sid => $"{sid.Prefix} {sid.Tlv}"),
            .. segments.Links.SelectMany(link => link.AdjacencySids, (link, sid) => $"{link.Listed} {sid}"),
        ];
    }
}

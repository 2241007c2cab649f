using System.Text.RegularExpressions;
using OspfTe.Topology;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>The text of RouterOS, H3C and Dell, and the OSPFv3 text of Junos and IOS XR.</summary>
public class VendorTextTests
{
    public static readonly TheoryData<string> Samples = [.. Files];

    public static IEnumerable<string> Files =>
        Directory.GetFiles(Data("vendors"), "*.txt").Select(path => $"vendors/{Path.GetFileName(path)}").Order();

    private static string Sample(string name) => TextOf($"vendors/{name}.txt");

    private static IEnumerable<string> HexOf(WholeReading read) =>
        read.Igp.Select(lsa => Convert.ToHexStringLower(lsa.Bytes));

    private static IEnumerable<string> HexIn(string name) => File.ReadLines(Data($"vendors/{name}.hex")).Skip(1);

    private static WholeReading ReadPublic(string name) =>
        ReadWhole(File.ReadAllText(PublicSampleFact.PathOf($"routes/{name}.txt")));

    [Theory]
    [InlineData("routeros7")]
    [InlineData("routeros6")]
    [InlineData("h3c-lsdb")]
    [InlineData("dell-os9")]
    public void A_database_gives_its_five_links(string name)
    {
        var read = ReadWhole(Sample(name));

        var database = new LsaDatabase();
        new Input.LsaReader((in copy) => database.Add(copy), CancellationToken.None).ReadFile(
            Data($"vendors/{name}.txt")
        );
        var links = TeNetwork.Of(database.Snapshot()).IncludingIgp.Links;

        Assert.True(read.IsSilent, read.Report.Warning);
        Assert.Equal(
            ["192.0.2.1 11 Up", "192.0.2.1 21 Up", "192.0.2.2 12 Up", "192.0.2.2 22 Up", "192.0.2.3 23 Up"],
            links.Select(link => $"{link.From} {link.IgpMetric} {link.Adjacency}").Order()
        );
        Assert.All(read.Igp, lsa =>
            Assert.Equal((0u, lsa.Printed!.Checksum), (lsa.Origin.Area, LsaHeader.ChecksumOf(lsa.Bytes)))
        );
    }

    [Theory]
    [InlineData("routeros7-prefixes")]
    [InlineData("routeros6-prefixes")]
    [InlineData("h3c-prefixes")]
    [InlineData("dell-prefixes")]
    public void Summaries_and_externals_give_their_octets(string name)
    {
        var read = ReadWhole(Sample(name));

        Assert.True(read.IsSilent, read.Report.Warning);
        Assert.Equal(HexIn("prefixes"), HexOf(read));
        Assert.Equal([7u, 7u, null], read.Igp.Select(lsa => lsa.Origin.Area));
    }

    [Theory]
    [InlineData("junos-ospfv3", 6)]
    [InlineData("routeros7-ospfv3", 2)]
    public void OspfV3_gives_its_octets(string name, int count)
    {
        var read = ReadWhole(Sample(name));

        Assert.True(read.IsSilent, read.Report.Warning);
        Assert.Equal(HexIn("ospfv3").Take(count), HexOf(read));
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_terminal_of_any_width_changes_nothing(string file)
    {
        var onScreen = TextOf(file).Replace("\t", "    ");
        var clean = ReadWhole(onScreen);

        for (var width = 40; width < 100; width++)
        {
            var read = ReadWhole(Regex.Replace(onScreen, $".{{{width}}}(?=.)", "$0\n"));

            var isSame = clean.Described.SequenceEqual(read.Described) && read.IsSilent;
            Assert.True(isSame, $"At {width} columns: {read.Report.Warning} {read.Report.Errors.Count} errors");
        }
    }

    [Fact]
    public void H3c_gives_the_te_links_of_a_lan()
    {
        var read = ReadWhole(Sample("h3c-te-advertisement"));

        Assert.True(read.IsSilent, read.Report.Warning);
        Assert.Equal(
            ["192.0.2.1 21", "192.0.2.2 22", "192.0.2.3 23"],
            read.Links.Select(link => $"{link.AdvertisingRouter} {link.TeMetric}")
        );
        Assert.All(read.Links, link =>
            Assert.Equal(
                "203.0.113.3 100000000 50000000",
                $"{link.Neighbor} {Units.Plain(link.MaxBandwidth)} {Units.Plain(link.MaxReservableBandwidth)}"
            )
        );
    }

    [Fact]
    public void H3c_gives_each_sub_tlv_of_a_link()
    {
        var link = Assert.Single(ReadWhole(Sample("h3c-te-point-to-point")).Links);

        // The link type, the neighbor, the group, the first two priorities and the two addresses, as in RFC 3630.
        string[] subTlvs =
        [
            "0001000101",
            "00020004C0000202",
            "0009000400000011",
            "0008002045FA000045DAC000",
            "00030004C6336401",
            "00040004C6336402",
        ];
        Assert.All(subTlvs, hex => Assert.Contains(hex, link.Hex, StringComparison.OrdinalIgnoreCase));
        Assert.Equal(0x0100_0005u, link.Header.LinkStateId);
    }

    [Fact]
    public void H3c_warns_of_a_router_that_it_cannot_reach_and_of_a_deleted_link()
    {
        var text = Sample("h3c-te-advertisement");

        var deleted = ReadWhole(text.With("-/U/-", "-/-/D"));

        Assert.Contains("no route to 192.0.2.1,", ReadWhole(text.With("A/S/R", "A/S/-")).Report.Warning);
        Assert.Equal((2, false), (deleted.Links.Count, deleted.IsSilent));
    }

    [Theory]
    [InlineData("h3c-lsdb", "Run 'display ospf mpls te advertisement' on H3C.")]
    [InlineData("dell-os9", "Take a capture")]
    [InlineData("routeros7", "Take a capture")]
    [InlineData("routeros6", "'backbone' is assumed to be 0.0.0.0")]
    public void A_text_without_te_gets_advice_for_its_own_router(string name, string advice) =>
        Assert.Contains(advice, ReadWhole(Sample(name)).Report.Warning);

    [Fact]
    public void Junos_may_print_both_versions_in_one_text()
    {
        var v2 = TextOf("layouts/igp/junos-router-network.txt");
        var v3 = Sample("junos-ospfv3");

        Assert.Equal([.. ReadWhole(v3).Described, .. ReadWhole(v2).Described], ReadWhole(v3 + v2).Described);
    }

    [Fact]
    public void A_list_of_the_headers_of_OspfV3_is_no_damage()
    {
        var rows = Sample("junos-ospfv3").Split('\n').Where(line => line.Contains("0x8000"));

        var read = ReadWhole(string.Join('\n', rows) + "\n");

        Assert.Equal((0, true), (read.Igp.Count, read.IsSilent));
    }

    [PublicSampleFact]
    public void Real_OspfV3_of_Junos_is_read_whole()
    {
        var read = ReadPublic("junos-ospfv3");

        Assert.True(read.IsSilent, read.Report.Warning);
        Assert.Equal(
            ["External 16 ", "IntraAreaPrefix 6 8", "Link 5 8", "Router 6 8", "Summary 1 8"],
            read.Igp.GroupBy(lsa => (lsa.Kind, lsa.Origin.Area))
                .Select(kind => $"{kind.Key.Kind} {kind.Count()} {kind.Key.Area}")
                .Order(StringComparer.Ordinal)
        );
        Assert.All(read.Igp, lsa => Assert.Equal(lsa.Printed!.Length, lsa.Bytes.Length));
    }

    [PublicSampleFact]
    public void Real_OspfV3_of_IosXr_gives_the_printed_checksums()
    {
        WholeReading[] reads = [ReadPublic("iosxr-ospfv3-router"), ReadPublic("iosxr-ospfv3-prefix")];

        Assert.All(reads, read => Assert.True(read.IsSilent, read.Report.Warning));
        Assert.Equal(
            [0x0440, 0x6FDA, 0xC572, 0x2CE8, 0xD641, 0x2E86],
            reads.SelectMany(read => read.Igp).Select(lsa => (int)LsaHeader.ChecksumOf(lsa.Bytes))
        );
    }
}

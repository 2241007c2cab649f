using OspfTe.Splitting;
using OspfTe.Topology;

namespace OspfTe.Tests;

/// <summary>Splitting, joining and converting never change the set of links.</summary>
public class KeptLinksTests
{
    private static readonly LsaSplitter StaticApart = new() { SeparateStatic = true };

    private static List<TeLsa> Case(string name) => Read(File.ReadAllBytes(Data($"cases/{name}"))).Lsas;

    /// <summary>Each link with all its values, in an order that does not depend on the LSAs.</summary>
    private static List<string> LinksOf(IEnumerable<TeLsa> lsas) => Describe(lsas, TeField.OfLink);

    private static List<string> EndsOf(IEnumerable<TeLsa> lsas) => Describe(lsas, [TeField.LinkType, TeField.Neighbor]);

    private static List<string> Describe(IEnumerable<TeLsa> lsas, TeField[] fields)
    {
        return [.. TeNetwork.Of(lsas).Links.Select(InWords).Order(StringComparer.Ordinal)];

        string InWords(TeLink link)
        {
            var values = fields.Select(field => string.Join(';', $"{link.Get(field)}".Split(';').Order()));
            return $"{link.Process} {link.AdvertisingRouter} {link.Versions} {string.Join('|', values)}";
        }
    }

    /// <summary>
    /// Up to six LSAs of one router to two neighbors. Addresses, identifiers and values come from so few choices that
    /// parallel, unnumbered and borrowed-address links, stray pieces and twins in other formats are all common.
    /// </summary>
    private static List<TeLsa> RandomRouter(Random random)
    {
        List<TeLsa> lsas = [Make("RouterAddress=192.0.2.1")];
        for (var instance = random.Next(1, 7); instance > 0; instance--)
        {
            var format = OneOf("OspfV2", "OspfV2", "OspfV2", "OspfV2", "OspfV3", "Draft");
            List<string> values =
            [
                $"Format={format}",
                $"Instance={instance}",
                $"LocalAddress={OneOf("", "192.0.2.1", "192.0.2.1", $"198.51.100.{instance}", "198.51.100.1")}",
                $"RemoteAddress={OneOf("", "192.0.2.2")}",
                $"TeMetric={OneOf("", "10", "10", "20")}",
                $"AdminGroup={OneOf("", "1")}",
                .. OneOf<string[]>(
                    [],
                    ["MaxBandwidth=1G"],
                    ["MaxBandwidth=1G", "MaxReservableBandwidth=1G", "UnreservedBandwidth=500M"]
                ),
            ];
            if (format != "Draft")
            {
                values.Add($"LocalId={OneOf("", "", $"{instance}", "1")}");
                values.Add($"Srlg={OneOf("", "100", "200", "1;2;3;4;5;6")}");
                values.Add($"Delay={OneOf("", "5", "7")}");
                values.Add($"AvailabilityLevel={OneOf("", "", "0.999=1G")}");
            }

            lsas.Add(Link(1, OneOf(2, 2, 2, 3), [.. values]));
        }

        return lsas;

        T OneOf<T>(params T[] choices) => choices[random.Next(choices.Length)];
    }

    [Fact]
    public void Splitting_joining_and_converting_keep_the_links_of_any_router()
    {
        var (splits, refusals, joins, conversions) = (0, 0, 0, 0);
        for (var seed = 0; seed < 500; seed++)
        {
            var random = new Random(seed);
            var lsas = RandomRouter(random);
            var splitter = new LsaSplitter
            {
                Budget = new PacketBudget(random.Next(190, 260)),
                SeparateStatic = random.Next(2) == 0,
            };

            var split = splitter.Split(lsas);
            var rejoined = LsaJoiner.Join(split.Lsas).Lsas;
            var draft = FormatConverter.Convert(split.Lsas, TeFormat.Draft).Lsas;

            var expected = LinksOf(lsas);
            Assert.Empty(split.Errors);
            Assert.Equal(expected, LinksOf(split.Lsas));
            Assert.Equal(expected, LinksOf(rejoined));
            Assert.Equal(expected, LinksOf(LsaJoiner.Join(lsas).Lsas));
            Assert.Equal(EndsOf(lsas), EndsOf(draft));
            Assert.Equal(EndsOf(lsas), EndsOf(FormatConverter.Convert(draft, TeFormat.OspfV2).Lsas));
            Assert.All(split.Lsas.Where(lsa => !splitter.Budget.Value.Fits(lsa)), lsa =>
                Assert.Contains(split.Warnings, warning =>
                    warning.StartsWith($"LSA {lsa} is left whole", StringComparison.Ordinal)
                )
            );

            splits += split.Lsas.Count > lsas.Count ? 1 : 0;
            refusals += split.Warnings.Any(warning => warning.Contains("left whole")) ? 1 : 0;
            joins += rejoined.Count < split.Lsas.Count ? 1 : 0;
            conversions += draft.All(lsa => lsa.Format != TeFormat.OspfV2) ? 1 : 0;
        }

        Assert.All([splits, refusals, joins, conversions], count => Assert.InRange(count, 60, int.MaxValue));
    }

    [Theory]
    [InlineData("unnum-srlg.pcap", 4)]
    [InlineData("borrowed.pcap", 6)]
    public void Parallel_links_that_borrow_one_address_are_left_whole_and_apart(string file, int links)
    {
        var lsas = Case(file);

        var split = StaticApart.Split(lsas);

        Assert.Equal(links, LinksOf(lsas).Count);
        Assert.Equal(LinksOf(lsas), LinksOf(split.Lsas));
        Assert.Equal(4, split.Warnings.Count(warning => warning.Contains("is left whole")));
        Assert.Equal(lsas.Count + links - 4, split.Lsas.Count);
        Assert.Equal(lsas, LsaJoiner.Join(lsas).Lsas);
        Assert.Equal(EndsOf(lsas), EndsOf(FormatConverter.Convert(lsas, TeFormat.Draft).Lsas));
    }

    [Fact]
    public void A_numbered_link_is_split_beside_parallel_links_that_cannot_be()
    {
        string[] values = ["TeMetric=10", "Delay=5"];
        var numbered = Link(1, 2, ["Instance=1", "LocalAddress=198.51.100.1", .. values]);
        var first = Link(1, 2, ["Instance=2", "LocalAddress=192.0.2.1", .. values]);
        var second = Link(1, 2, ["Instance=3", "LocalAddress=192.0.2.1", .. values]);

        var pieces = StaticApart.Split([numbered, first, second]).Lsas;

        Assert.Equal(["198.51.100.1", "198.51.100.1"], pieces.Take(2).Select(piece => piece.LocalAddress[0]));
        Assert.Equal([first, second], pieces.Skip(2));
    }

    [Fact]
    public void Processes_stay_apart()
    {
        var link = Link(1, 2, "LocalAddress=198.51.100.1", "TeMetric=10", "Delay=5");
        TeLsa[] lsas = [InInstance(0), InInstance(64)];

        var pieces = StaticApart.Split(lsas).Lsas;

        Assert.Equal(["0", "0", "64", "64"], pieces.Select(lsa => lsa.Process));
        Assert.Equal(["0", "64"], LsaJoiner.Join(pieces).Lsas.Select(lsa => lsa.Process));
        Assert.Equal(["0", "64"], FormatConverter.Convert(pieces, TeFormat.Draft).Lsas.Select(lsa => lsa.Process));

        TeLsa InInstance(byte id) => new(link.Bytes, link.Format, new LsaOrigin(Process: OspfProcess.OfInstance(id)));
    }

    [Fact]
    public void The_pieces_of_an_older_instance_do_not_outlive_it()
    {
        var older = Link(1, 2, "LocalAddress=198.51.100.1", "TeMetric=10", "Delay=5");
        TeLsa[] lsas = [older, older.But("Delay", null)];

        var pieces = StaticApart.Split(lsas).Lsas;

        Assert.Equal([false, false, false, true], pieces.Select(piece => piece.IsWithdrawn));
        Assert.Equal(LinksOf(lsas), LinksOf(pieces));
    }

    [Fact]
    public void A_damaged_lsa_is_not_split_into_sound_ones()
    {
        var damaged = Decode(Link(1, 2, "LocalId=1", "TeMetric=10", "Delay=5").Hex[..^1] + "6");

        var split = StaticApart.Split([damaged]);

        Assert.Same(damaged, Assert.Single(split.Lsas));
        Assert.Contains("bad checksum", Assert.Single(split.Warnings));
    }

    [Fact]
    public void Pieces_are_not_joined_where_one_lsa_would_hide_an_address()
    {
        TeLsa[] pieces =
        [
            Link(1, 2, "Instance=1", "LocalAddress=198.51.100.1", "TeMetric=10"),
            Link(1, 2, "Instance=2", "LocalAddress=198.51.100.1;198.51.100.5", "Delay=5"),
        ];

        var joined = LsaJoiner.Join(pieces);

        Assert.Single(LinksOf(pieces));
        Assert.Equal(pieces, joined.Lsas);
        Assert.Contains("is not joined with its 1 other piece", Assert.Single(joined.Warnings));
    }

    [Fact]
    public void A_link_that_the_draft_cannot_hold_stays_in_its_format()
    {
        var interAs = Make("RemoteAs=64500", "RemoteAsbr=203.0.113.9", "LocalAddress=203.0.113.1");

        var converted = FormatConverter.Convert([interAs], TeFormat.Draft);

        Assert.Same(interAs, Assert.Single(converted.Lsas));
        Assert.Contains("inter-AS", Assert.Single(converted.Warnings));
    }

    [Fact]
    public void A_fragment_that_waits_for_number_0_does_not_become_a_link()
    {
        var waiting = Decode(DraftLsa(Entry("0104c6336401"), "a8000101"));

        Assert.Same(waiting, Assert.Single(FormatConverter.Convert([waiting], TeFormat.OspfV2).Lsas));
    }
}

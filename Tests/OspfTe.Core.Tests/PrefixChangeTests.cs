using OspfTe.Topology;
using static OspfTe.Tests.Lab;

namespace OspfTe.Tests;

public class PrefixChangeTests
{
    private static readonly LinkChoice WithIgp = new() { HasAllIgp = true };

    private static string Stub(string network) => $"{Ip(network)}ffffff000300000a";

    private static string Summary(string network, string mask = "ffffff00", int age = 1, string router = "c0000202") =>
        InArea(0, Framed($"{mask}0000000a", "0203", Ip(network), age: age, router: router));

    private static string Own(uint sequence, params string[] links) =>
        InArea(1, Framed($"0000{links.Length:x4}{string.Concat(links)}", "0201", "c0000201", 0x8000_0000 + sequence));

    private static string InArea(int area, string lsa) => Ipv4(Update(lsa).Replace(" 00000007 ", $" {area:x8} "));

    private static byte[] Capture(params string[] packets) => Raw(Pcap(101, packets));

    private static string[] Lines(IEnumerable<TeChange> changes) =>
        [
            .. changes
                .Where(change => change.Link is null)
                .Select(change => $"{change.Change} {change.Property} {change.Before}{change.After}"),
        ];

    private static string[] Played(byte[] capture) => Lines(TimelineOf(capture, WithIgp));

    private static string[] Compared(byte[] earlier, byte[] later) =>
        Lines(
            PrefixComparison.Compare(
                TeNetwork.Of(HistoryOf(earlier).Snapshot()),
                TeNetwork.Of(HistoryOf(later).Snapshot())
            )
        );

    [Fact]
    public void A_prefix_of_a_real_router_comes_and_goes_only_with_igp()
    {
        var capture = File.ReadAllBytes(Data("cases/prefix-comes-and-goes.pcap"));

        var changes = TimelineOf(capture, WithIgp)
            .Where(change => $"{change.Before}{change.After}" == "203.0.113.9/32")
            .ToList();

        Assert.Equal(["Added Prefix 203.0.113.9/32", "Removed Prefix 203.0.113.9/32"], Lines(changes));
        Assert.All(changes, change => Assert.Equal("192.0.2.3", change.AdvertisingRouter));
        Assert.Equal(19.232, (changes[1].Time - changes[0].Time).Value.TotalSeconds, precision: 3);
        Assert.Empty(TimelineOf(capture));
    }

    [Fact]
    public void A_summary_or_range_that_follows_its_prefix_is_left_out()
    {
        string[] earlier = [Own(1, Stub("10.1.1.0")), Summary("10.1.1.0"), Summary("10.1.0.0", "ffff0000")];
        string[] later = [.. earlier, Summary("10.1.1.0", age: 3600), Own(2), Summary("10.1.0.0", "ffff0000", 3600)];

        Assert.Equal(["Added Prefix 10.1.1.0/24", "Removed Prefix 10.1.1.0/24"], Played(Capture(later)));
        Assert.Equal(["Removed Prefix 10.1.1.0/24"], Compared(Capture(earlier), Capture(later)));
    }

    [Fact]
    public void A_summary_with_no_cause_in_the_input_is_shown_once_for_its_area()
    {
        string[] earlier = [Own(1, Stub("10.1.1.0")), Summary("10.1.1.0"), Summary("10.1.1.0", router: "c0000203")];
        string[] oneGone = [.. earlier, Summary("10.1.1.0", age: 3600)];
        string[] bothGone = [.. oneGone, Summary("10.1.1.0", age: 3600, router: "c0000203")];

        Assert.Empty(Compared(Capture(earlier), Capture(oneGone)));
        Assert.Equal(["Removed SummaryPrefix 10.1.1.0/24"], Compared(Capture(earlier), Capture(bothGone)));
        Assert.Equal(["Added Prefix 10.1.1.0/24", "Removed SummaryPrefix 10.1.1.0/24"], Played(Capture(bothGone)));
    }

    [Fact]
    public void The_prefix_of_a_lan_stays_when_it_gets_a_designated_router()
    {
        var lab = new Lab().Router(1, Stub("10.0.0.0")).Router(2, Stub("10.0.0.0"));
        var earlier = lab.Capture;

        lab.At(40).Router(1, Transit("10.0.0.2", "10.0.0.1")).Router(2, Transit("10.0.0.2", "10.0.0.2"));
        lab.At(45).Lan(2, "10.0.0.2", 1, 2);

        Assert.Equal(["Added Prefix 10.0.0.0/24"], Played(lab.Capture));
        Assert.Empty(Compared(earlier, lab.Capture));
    }

    [Fact]
    public void The_flush_of_an_external_that_was_never_seen_is_a_removal_in_no_area()
    {
        var flush = Capture(InArea(1, Framed("ffffff00800000140000000000000000", "0205", Ip("10.9.9.0"), age: 3600)));

        Assert.Equal(["Removed ExternalPrefix 10.9.9.0/24"], Played(flush));
        Assert.Null(TimelineOf(flush, WithIgp).Single().Area);
    }

    [Fact]
    public void Ospfv3_prefixes_are_read()
    {
        var lsa = V3Lsa("0001200100000000c0000201" + "4000000a20010db800000001", "2009");

        Assert.Equal(["Added Prefix 2001:db8:0:1::/64"], Played(Capture(Ipv6(UpdateV3(lsa)))));
    }

    [Fact]
    public void A_kind_of_lsa_that_one_side_does_not_show_is_not_compared()
    {
        var routerOnly = Raw(Framed($"00000001{Stub("10.1.1.0")}", "0201", "c0000201"));

        Assert.Empty(Compared(Capture(Own(1, Stub("10.1.1.0")), Summary("10.7.7.0")), routerOnly));
    }
}

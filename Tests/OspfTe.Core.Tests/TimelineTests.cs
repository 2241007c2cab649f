using OspfTe.Database;
using OspfTe.Topology;
using static OspfTe.Tests.Lab;

namespace OspfTe.Tests;

public class TimelineTests
{
    private static Lab Adjacent() =>
        new Lab().TeLink(1, 1, 2, "10.0.0.1").Router(1, To(2, "10.0.0.1")).Router(2, To(1, "10.0.0.2"));

    private static List<TeChange> Of(string file) => [.. TimelineOf(File.ReadAllBytes(Data($"cases/{file}")))];

    [Fact]
    public void A_link_that_goes_down_and_is_then_withdrawn_is_removed_once()
    {
        var lab = Adjacent().At(100).Router(2).At(101).Router(1).At(102).TeLink(1, 1, 2, "10.0.0.1", age: 3600);

        Assert.Equal(["0 Added 1>2", "100 Removed 1>2"], lab.Changes());
    }

    [Fact]
    public void A_short_flap_is_shown()
    {
        var lab = Adjacent().At(100).Router(2).At(105).Router(2, To(1, "10.0.0.2"));

        Assert.Equal(["0 Added 1>2", "100 Removed 1>2", "105 Added 1>2"], lab.Changes());
    }

    [Fact]
    public void A_short_withdrawal_is_shown_also_without_Router_LSAs()
    {
        var lab = new Lab().TeLink(1, 1, 2, "10.0.0.1");

        lab.At(10).TeLink(1, 1, 2, "10.0.0.1", age: 3600).At(20).TeLink(1, 1, 2, "10.0.0.1");

        Assert.Equal(["0 Added 1>2", "10 Removed 1>2", "20 Added 1>2"], lab.Changes());
    }

    [Fact]
    public void An_adjacency_that_is_forming_causes_no_extra_changes()
    {
        var lab = new Lab().TeLink(1, 1, 2, "10.0.0.1").At(1).Router(2).At(2).Router(1, To(2, "10.0.0.1"));

        lab.At(6).Router(2, To(1, "10.0.0.2"));

        Assert.Equal(["0 Added 1>2"], lab.Changes());
    }

    [Fact]
    public void A_new_designated_router_is_one_change()
    {
        var lab = new Lab().Lan(3, "10.0.0.3", 1, 2, 3).TeLan(1, "10.0.0.3", "10.0.0.1");
        lab.Router(1, Transit("10.0.0.3", "10.0.0.1"));

        lab.At(100).Router(1).At(105).Router(1, Transit("10.0.0.2", "10.0.0.1")).Lan(2, "10.0.0.2", 1, 2);
        lab.At(106).TeLan(1, "10.0.0.2", "10.0.0.1");

        Assert.Equal(["0 Added 1>10.0.0.3", "106 Changed 1>10.0.0.2 Neighbor"], lab.Changes());
    }

    [Fact]
    public void A_new_cost_is_a_change()
    {
        var lab = Adjacent().At(50).Router(1, To(2, "10.0.0.1", cost: 99));

        Assert.Equal(["0 Added 1>2", "50 Changed 1>2 IgpMetric"], lab.Changes());
    }

    [Fact]
    public void Links_without_TE_count_only_when_asked_for()
    {
        var lab = Adjacent().At(100).Router(2);

        Assert.Equal(
            ["0 Added 1>2", "0 Added 2>1", "100 Removed 2>1", "100 Removed 1>2"],
            lab.Changes(new LinkChoice { HasAllIgp = true })
        );
    }

    [Fact]
    public void The_links_of_a_dead_router_go_down()
    {
        var removed = Of("frr-dead-router-and-unnumbered.pcap").FindAll(change => change.Change != TeChangeKind.Added);

        Assert.Equal(
            ["Removed 192.0.2.2 203.0.113.2", "Removed 192.0.2.2 203.0.113.130"],
            removed.Select(change => $"{change.Change} {change.AdvertisingRouter} {change.LocalAddress}")
        );
        Assert.All(removed, change => Assert.Contains("does not list 192.0.2.2", change.Reason));
        Assert.Equal(["LAN 203.0.113.1", "LAN 203.0.113.131"], removed.Select(change => change.Link.Peer));
    }

    [Fact]
    public void A_link_is_not_called_one_way_just_because_its_reverse_was_not_looked_at()
    {
        Assert.Equal(TeLinkStatus.Up, Assert.Single(TimelineOf(Adjacent().Capture)).Link.Status);
        Assert.Equal(TeLinkStatus.Unknown, Of("parallel-down.pcap").Last().Link.Status);
    }

    [Fact]
    public void A_parallel_link_that_takes_over_is_no_renumbering() =>
        Assert.Equal(
            ["Added 198.51.100.1", "Removed 198.51.100.1", "Added 198.51.100.5"],
            Of("parallel-down.pcap").Select(change => $"{change.Change} {change.LocalAddress}")
        );

    [Fact]
    public void A_flush_shows_a_link_that_the_capture_never_saw_alive()
    {
        var change = Assert.Single(Of("withdraw-only.pcap"), change => change.Link is not null);

        Assert.Equal(TeChangeKind.Removed, change.Change);
        Assert.Equal(new DateTime(2026, 9, 21, 14, 14, 20), change.Time);
    }

    [Fact]
    public void A_neighbors_first_Router_LSA_removes_the_link_that_it_does_not_list()
    {
        var lab = new Lab().TeLink(1, 1, 2, "10.0.0.1").At(100).Router(2);

        Assert.Equal(["0 Added 1>2", "100 Removed 1>2"], lab.Changes());
    }

    [Fact]
    public void A_LANs_first_Network_LSA_removes_the_link_of_a_router_that_it_does_not_list()
    {
        var lab = new Lab().TeLan(1, "10.0.0.3", "10.0.0.1").At(100).Lan(3, "10.0.0.3", 2, 3);

        Assert.Equal(["0 Added 1>10.0.0.3", "100 Removed 1>10.0.0.3"], lab.Changes());
    }

    [Fact]
    public void The_first_Router_LSAs_of_the_survivors_remove_the_link_of_a_dead_designated_router()
    {
        var lab = new Lab().Lan(3, "10.0.0.3", 1, 2, 3).Router(3, Transit("10.0.0.3", "10.0.0.3"));
        lab.TeLan(3, "10.0.0.3", "10.0.0.3");

        lab.At(100).Router(1, Transit("10.0.0.2", "10.0.0.1")).At(101).Router(2, Transit("10.0.0.2", "10.0.0.2"));

        Assert.Equal(["0 Added 3>10.0.0.3", "101 Removed 3>10.0.0.3"], lab.Changes());
    }

    [Theory]
    [InlineData("frr-igp/whole.pcap")]
    [InlineData("cases/frr-dead-router-and-unnumbered.pcap")]
    public void Whichever_LSAs_a_capture_missed_it_ends_with_the_links_that_are_not_down(string file)
    {
        var copies = HistoryOf(File.ReadAllBytes(Data(file))).All.ToList();
        var random = new Random(1);
        for (var round = 0; round < 100; round++)
        {
            var history = new LsaHistory();
            foreach (var copy in copies.Where(_ => random.Next(3) == 0))
            {
                history.Add(copy.ToCopy());
            }

            var changes = Timeline.Of(
                history,
                LinkChoice.AllTe,
                new ProcessChoice([]),
                _ => { },
                CancellationToken.None
            );
            var present = changes
                .Where(change => change.Property is null)
                .GroupBy(change => (change.AdvertisingRouter, change.Link.FirstLinkStateId))
                .Count(ofLink => ofLink.Last().Change == TeChangeKind.Added);

            var links = TeNetwork.Of(history.Snapshot()).Links;
            Assert.Equal(links.Count(link => link.Adjacency != TeAdjacency.Down), present);
        }
    }

    [Fact]
    public void A_short_flap_is_shown_also_if_the_link_was_never_seen_to_be_up()
    {
        var lab = new Lab().TeLink(1, 1, 2, "10.0.0.1").At(600).Router(1).At(630).Router(1, To(2, "10.0.0.1"));

        Assert.Equal(["0 Added 1>2", "600 Removed 1>2", "630 Added 1>2"], lab.Changes());
    }

    [Fact]
    public void A_designated_router_that_restarts_quickly_was_still_gone()
    {
        var lab = new Lab().Lan(3, "10.0.0.3", 1, 3).TeLan(3, "10.0.0.3", "10.0.0.3");
        lab.Router(1, Transit("10.0.0.3", "10.0.0.1")).Router(3, Transit("10.0.0.3", "10.0.0.3"));

        lab.At(100).Router(1);
        lab.At(140).Lan(1, "10.0.0.1", 1, 3).Router(1, Transit("10.0.0.1", "10.0.0.1"));
        lab.Router(3, Transit("10.0.0.1", "10.0.0.3")).TeLan(3, "10.0.0.1", "10.0.0.3");

        Assert.Equal(["0 Added 3>10.0.0.3", "100 Removed 3>10.0.0.3", "140 Added 3>10.0.0.1"], lab.Changes());
    }

    [Fact]
    public void A_TE_LSA_that_comes_and_goes_with_its_adjacency_is_no_change_of_its_own()
    {
        var withIgp = new LinkChoice { HasAllIgp = true };
        var lab = new Lab().Router(1, To(2, "10.0.0.1")).At(5).TeLink(1, 1, 2, "10.0.0.1");

        lab.At(100).TeLink(1, 1, 2, "10.0.0.1", age: 3600).At(103).Router(1);

        Assert.Equal(["0 Added 1>2", "103 Removed 1>2"], lab.Changes(withIgp));
        Assert.True(TimelineOf(lab.Capture, withIgp).First().Link.IsTe);
    }

    [Fact]
    public void TE_that_is_turned_on_or_off_on_a_working_link_is_a_change()
    {
        var lab = new Lab().Router(1, To(2, "10.0.0.1")).At(100).TeLink(1, 1, 2, "10.0.0.1");

        lab.At(200).TeLink(1, 1, 2, "10.0.0.1", age: 3600).At(300).Router(1);

        Assert.Equal(
            ["0 Added 1>2", "100 Changed 1>2 IsTe", "200 Changed 1>2 IsTe", "300 Removed 1>2"],
            lab.Changes(new LinkChoice { HasAllIgp = true })
        );
    }

    [Fact]
    public void Of_two_equal_unnumbered_links_the_one_that_was_withdrawn_is_removed()
    {
        var lab = new Lab().TeLink(1, 3, 2, "192.0.2.1").TeLink(1, 4, 2, "192.0.2.1");

        lab.At(100).TeLink(1, 3, 2, "192.0.2.1", age: 3600);

        var removed = Assert.Single(TimelineOf(lab.Capture), change => change.Change == TeChangeKind.Removed);
        Assert.Equal("1.0.0.3", removed.Link.Lsa[0].LinkStateId);
    }
}

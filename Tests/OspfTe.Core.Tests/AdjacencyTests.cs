using OspfTe.Topology;
using static OspfTe.Tests.Lab;

namespace OspfTe.Tests;

public class AdjacencyTests
{
    private static Lab Pair() => new Lab().TeLink(1, 1, 2, "10.0.0.1").TeLink(2, 1, 1, "10.0.0.2");

    private static string States(TeNetwork network) => string.Join(' ', network.Links.Select(link => link.Adjacency));

    [Fact]
    public void Without_Router_LSAs_nothing_is_known() => Assert.Equal("Unknown Unknown", States(Pair().Network));

    [Fact]
    public void A_link_is_up_when_both_ends_list_it_and_takes_its_own_cost()
    {
        var network = Pair().Router(1, To(2, "10.0.0.1", 7)).Router(2, To(1, "10.0.0.2", 9)).Network;

        Assert.Equal("Up Up", States(network));
        Assert.Equal([7u, 9u], network.Links.Select(link => link.IgpMetric.Value));
    }

    [Fact]
    public void One_end_cannot_confirm_a_link_but_can_contradict_it()
    {
        Assert.Equal("Unknown Unknown", States(Pair().Router(1, To(2, "10.0.0.1")).Network));
        Assert.Equal("Down Down", States(Pair().Router(1).Network));
    }

    [Fact]
    public void Of_two_parallel_links_only_the_one_that_is_not_listed_back_is_down()
    {
        var lab = Pair().TeLink(1, 2, 2, "10.0.1.1").TeLink(2, 2, 1, "10.0.1.2");

        lab.Router(1, To(2, "10.0.0.1"), To(2, "10.0.1.1")).Router(2, To(1, "10.0.1.2"));

        Assert.Equal("Down Up Down Up", States(lab.Network));
    }

    [Fact]
    public void A_designated_router_that_dies_is_alone_on_the_LAN_that_it_left_behind()
    {
        var lab = new Lab().Lan(3, "10.0.0.3", 1, 2, 3).Router(3, Transit("10.0.0.3", "10.0.0.3"));
        lab.TeLan(3, "10.0.0.3", "10.0.0.3").Lan(2, "10.0.0.2", 1, 2);
        lab.Router(1, Transit("10.0.0.2", "10.0.0.1")).TeLan(1, "10.0.0.2", "10.0.0.1");
        lab.Router(2, Transit("10.0.0.2", "10.0.0.2")).TeLan(2, "10.0.0.2", "10.0.0.2");

        Assert.Equal("Up Up Down", States(lab.Network));
        Assert.Equal("192.0.2.3", Assert.Single(lab.Network.Unreachable).RouterId);
    }

    [Fact]
    public void A_link_that_the_user_built_is_not_judged_but_an_edited_copy_is()
    {
        var real = Read(Pair().Router(1).Router(2).Capture).Lsas;

        var network = TeNetwork.Of([real[0].But("TeMetric", 5), Link(1, 3, "Area=7")]);

        Assert.Equal("Down Unknown", States(network));
    }

    [Fact]
    public void Of_two_Network_LSAs_for_one_address_the_one_whose_router_is_on_the_LAN_counts()
    {
        var lab = new Lab().Lan(2, "10.0.0.9", 2, 4).Lan(3, "10.0.0.9", 1, 3).TeLan(1, "10.0.0.9", "10.0.0.1");
        lab.Router(1, Transit("10.0.0.9", "10.0.0.1")).Router(2).Router(3, Transit("10.0.0.9", "10.0.0.9"));

        Assert.Equal("Up", States(lab.Network));
        Assert.Contains("from 192.0.2.3 is used", Assert.Single(lab.Network.Warnings));
    }

    [Fact]
    public void A_virtual_link_is_not_passed_over_in_silence()
    {
        var toThree = $"{Ip("192.0.2.3")}{Ip("10.9.0.1")}0400000a";

        Assert.Contains(
            "192.0.2.1 has a virtual",
            Pair().Router(1, toThree, To(2, "10.0.0.1")).Network.Igp.VirtualLinkWarning
        );
        Assert.Null(Pair().Router(1, To(2, "10.0.0.1")).Network.Igp.VirtualLinkWarning);
    }

    [Fact]
    public void Last_weeks_Router_LSA_does_not_take_down_todays_link()
    {
        var lab = new Lab().Router(1).At(7 * 86400).TeLink(1, 1, 2, "10.0.0.1");

        Assert.Equal("Unknown", States(lab.Network));
    }

    [Fact]
    public void A_link_that_was_filtered_out_is_absent_and_not_a_link_without_TE()
    {
        var lab = Pair().Router(1, To(2, "10.0.0.1"), To(3, "10.0.2.1")).Router(2, To(1, "10.0.0.2"));

        var network = TeNetwork.Of(Read(lab.Capture).Lsas.Skip(1)).IncludingIgp;

        Assert.Equal(
            ["192.0.2.1 192.0.2.3 False", "192.0.2.2 192.0.2.1 True"],
            network.Links.Select(link => $"{link.AdvertisingRouter} {link.Neighbor} {link.IsTe}")
        );
    }

    [Fact]
    public void A_host_name_names_the_router_and_its_links()
    {
        var network = Pair().HostName(1, "hub.example.net").HostName(2, "ridge").Network;

        Assert.Equal("hub.example.net -> ridge (10.0.0.1)", network.Links[0].ToString());
        Assert.Equal("192.0.2.1", Assert.Single(network.Routers.Find("HUB", "From")).RouterId);
    }

    [Fact]
    public void A_name_that_two_routers_have_is_refused()
    {
        var network = Pair().HostName(1, "twin").HostName(2, "twin").Network;

        var error = Assert.Throws<OspfTe.Wire.TeException>(() => network.Routers.Find("twin", "From"));

        Assert.Equal("AmbiguousRouter", error.ErrorId);
    }

    [Theory]
    [InlineData("10.0.0.1", "10.0.1.1", "10.0.1.1", "Down Up")]
    [InlineData("192.0.2.1", "192.0.2.1", "0.0.0.7", "Unknown Unknown")]
    public void Filtering_out_a_parallel_link_does_not_change_the_adjacency_of_the_other(
        string first,
        string second,
        string listed,
        string states
    )
    {
        var lab = new Lab().TeLink(1, 1, 2, first).TeLink(1, 2, 2, second);
        var whole = lab.Router(1, To(2, listed)).Router(2, To(1, "10.0.1.2")).Network;

        var alone = whole.Lsas.Select(lsa => States(TeNetwork.Of([whole.Current.ForOutput(lsa)])));

        Assert.Equal(states, States(whole));
        Assert.Equal(states, string.Join(' ', alone));
    }

    [Theory]
    [InlineData(600, "Down")]
    [InlineData(86_400, "Unknown")]
    public void A_Network_LSA_that_had_aged_out_says_nothing_of_a_later_link(int second, string state)
    {
        var lab = new Lab().Lan(3, "10.0.0.3", 2, 3).At(second).TeLan(1, "10.0.0.3", "10.0.0.1");

        Assert.Equal(state, States(lab.Network));
    }

    [Fact]
    public void A_router_that_refuses_transit_is_drained()
    {
        var network = Pair().HostRouter(1, To(2, "10.0.0.1")).Router(2, To(1, "10.0.0.2")).Network;

        Assert.Equal([TeNodeStatus.Drained, TeNodeStatus.Up], network.Nodes.Select(node => node.Status.Value));
    }

    [Fact]
    public void Parallel_unnumbered_links_have_different_texts()
    {
        var lab = new Lab().TeLink(1, 3, 2, "192.0.2.1").TeLink(1, 4, 2, "192.0.2.1").TeLink(1, 5, 3, "192.0.2.1");

        Assert.Equal(
            [
                "192.0.2.1 -> 192.0.2.2 (LSA 1.0.0.3)",
                "192.0.2.1 -> 192.0.2.2 (LSA 1.0.0.4)",
                "192.0.2.1 -> 192.0.2.3 (192.0.2.1)",
            ],
            lab.Network.Links.Select(link => link.ToString())
        );
    }

    [Fact]
    public void The_text_of_an_OSPFv3_link_to_a_LAN_says_so()
    {
        var network = TeNetwork.Of(Read(File.ReadAllBytes(Data("cases/dual-lan.pcap"))).Lsas);

        Assert.Contains("192.0.2.2 -> LAN 192.0.2.2#7 (2001:db8:1::2)", network.Links.Select(link => link.ToString()));
    }

    [Fact]
    public void A_stale_link_is_not_matched_with_a_live_one_that_has_other_addresses()
    {
        var network = TeNetwork.Of(Read(File.ReadAllBytes(Data("cases/answers/stale-beside-plain.pcap"))).Lsas);

        Assert.Equal("Down Down", States(network));
        Assert.Equal(
            ["198.51.100.5 Up", "198.51.100.6 Up"],
            network.IncludingIgp.Links.Where(link => !link.IsTe).Select(link => $"{link.Address} {link.Adjacency}")
        );
    }

    [Theory]
    [InlineData("10.0.0.1", "", "10.0.0.5", "Down")]
    [InlineData("10.0.0.1", "0000000700000000", "10.0.0.5", "Down")]
    [InlineData("10.0.0.1", "", "10.0.0.2", "Up")]
    [InlineData("10.0.0.1", "", "0.0.0.9", "Up")]
    [InlineData("192.0.2.1", "", "26.0.0.9", "Up")]
    public void The_only_link_to_a_neighbor_is_its_only_entry_unless_their_addresses_differ(
        string address,
        string identifiers,
        string listed,
        string state
    )
    {
        var more = Tlv(4, Ip("10.0.0.2")) + (identifiers.Length > 0 ? Tlv(11, identifiers) : "");
        var lab = new Lab().Te(1, 1, Tlv(2, ToTwo + Tlv(3, Ip(address)) + more));

        Assert.Equal(state, States(lab.Router(1, To(2, listed)).Router(2, To(1, "10.0.0.6")).Network));
    }

    [Theory]
    [InlineData(0, 0, 3000, "Up")]
    [InlineData(0, 0, 4000, "Unknown")]
    [InlineData(0, 4000, 4000, "Unknown")]
    [InlineData(4000, 0, 4000, "Unknown")]
    [InlineData(4000, 0, 0, "Unknown")]
    [InlineData(4000, 4000, 0, "Up")]
    public void A_Router_LSA_that_had_aged_out_confirms_no_link(int near, int far, int te, string state)
    {
        var lab = new Lab().At(near).Router(1, To(2, "10.0.0.1")).At(far).Router(2, To(1, "10.0.0.2"));

        Assert.Equal(state, States(lab.At(te).TeLink(1, 1, 2, "10.0.0.1").Network));
    }

    [Theory]
    [InlineData(3000, "Up Up")]
    [InlineData(4000, "Unknown Unknown")]
    public void A_Network_LSA_that_had_aged_out_confirms_no_link_with_or_without_TE(int second, string states)
    {
        var lab = new Lab().Lan(2, "10.0.0.2", 1, 2).At(second).TeLan(1, "10.0.0.2", "10.0.0.1");
        lab.Router(1, Transit("10.0.0.2", "10.0.0.1")).Router(2, Transit("10.0.0.2", "10.0.0.2"));

        Assert.Equal(states, States(lab.Network.IncludingIgp));
    }
}

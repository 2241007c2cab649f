using OspfTe.Database;
using OspfTe.Topology;
using OspfTe.Validation;
using static OspfTe.Tests.Lab;

namespace OspfTe.Tests;

public class IgnoredLsaTests
{
    private static readonly string PointToPoint = Tlv(1, "01");

    private static readonly Dictionary<string, string[]> LsasOfRule = new()
    {
        ["BadChecksum"] = [LinkLsa(Tlv(5, "0000000a"))[..^2] + "0b"],
        ["WrongScope"] = [Framed(Tlv(2, ToTwo), "0209"), Framed(Tlv(2, ToTwo), "020b")],
        ["DraftFragmentZeroMissing"] = [DraftLsa(Entry(""), "a8000101")],

        ["ZeroTeRouterId"] = [LinkLsa(Tlv(10, "00000000c0000202")), LinkLsa(Tlv(10, "c000020100000000"))],
    };

    public static TheoryData<string> Reasons => [.. Enum.GetNames<IgnoreReason>()];

    [Theory]
    [MemberData(nameof(Reasons))]
    public void What_a_rule_says_that_routers_ignore_makes_no_link_and_gives_a_warning(string rule)
    {
        var validator = new TeValidator();
        foreach (var lsa in LsasOfRule[rule].Select(Decode))
        {
            var network = TeNetwork.Of([lsa]);

            Assert.Single(lsa.Link);
            Assert.Contains(validator.Test(lsa).Concat(validator.TestNetwork([lsa])), found => found.Rule == rule);
            Assert.Empty(network.Links);
            Assert.EndsWith($"LSA {lsa}. Test-TeLsa -Network reports it as {rule}.", Assert.Single(network.Warnings));
        }
    }

    [Fact]
    public void A_link_local_LSA_and_an_inter_AS_link_may_have_their_own_scopes()
    {
        var linkLocal = Framed(Tlv(4, Tlv(1, "00000001")), "0209", "01000000");
        var interAs = Framed(Tlv(2, PointToPoint + Tlv(21, "0000fbf4")), "020b", "06000001");

        var network = TeNetwork.Of([Decode(linkLocal), Decode(interAs)]);

        Assert.Equal(64500u, Assert.Single(network.Links).RemoteAs);
        Assert.Empty(network.Warnings);
    }

    [Fact]
    public void Only_the_TLV_that_routers_ignore_is_left_out()
    {
        var node = Tlv(5, Tlv(5, "00000000") + Tlv(1, "20cb007101"));
        var network = TeNetwork.Of([
            Decode(Framed(Tlv(1, "c0000201") + Tlv(2, ToTwo + Tlv(10, "00000000c0000202")) + Tlv(2, ToTwo) + node)),
        ]);

        Assert.Equal(TeLinkType.PointToPoint, Assert.Single(network.Links).LinkType);
        Assert.Equal(["192.0.2.1"], network.Nodes[0].RouterAddress);
        Assert.Empty(network.Nodes[0].NodeAddress);
        Assert.Single(network.Warnings);
    }

    [Fact]
    public void The_adjacency_of_an_ignored_link_is_a_link_without_TE()
    {
        var lab = new Lab().Te(1, 1, Tlv(2, ToTwo), lsType: 9).TeLink(2, 1, 1, "10.0.0.2");
        var network = lab.Router(1, To(2, "10.0.0.1")).Router(2, To(1, "10.0.0.2")).Network;

        Assert.Equal([false, true], network.IncludingIgp.Links.Select(link => link.IsTe));
    }

    [Fact]
    public void A_timeline_leaves_it_out_too()
    {
        var lab = new Lab()
            .Te(1, 2, Tlv(2, ToTwo), lsType: 9)
            .Te(1, 1, Tlv(2, ToTwo))
            .At(9)
            .Te(1, 1, Tlv(2, ToTwo + Tlv(10, "00000000c0000202")));
        var warnings = new List<string>();

        _ = Timeline.Of(HistoryOf(lab.Capture), LinkChoice.AllTe, new ProcessChoice([]), warnings.Add, default);

        Assert.Equal(["0 Added 1>2", "9 Removed 1>2"], lab.Changes());
        Assert.Equal(["WrongScope.", "ZeroTeRouterId."], warnings.Select(warning => warning.Split(' ')[^1]));
    }
}

using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>Lines that routers print around the values of a link. Each case is read in every way that people save it.</summary>
public class TeDatabaseCaseTests
{
    [Fact]
    public void A_link_is_in_the_area_above_it() =>
        Assert.Equal("0.0.0.0", Assert.Single(LinksOf("area-not-initialized")).Area);

    [Fact]
    public void Each_area_keeps_its_own_links()
    {
        var text = TextOf("cases/text/area-not-initialized.txt");
        var links = text[
            text.IndexOf("Area 0", StringComparison.Ordinal)..text.IndexOf("Area 1", StringComparison.Ordinal)
        ];

        var read = ReadWhole(text.With("Area 1 MPLS TE not initialized", links.With("Area 0", "Area 7")));

        Assert.Equal(["0.0.0.0", "0.0.0.7"], read.Links.Select(link => link.Area));
    }

    [Theory]
    [InlineData("xr-global-pool")]
    [InlineData("xr-sub-pool")]
    public void The_bandwidth_of_an_IOS_XR_link_is_that_of_its_global_pool(string name)
    {
        var link = Assert.Single(LinksOf(name));

        Assert.Equal((1e9, 8e8), (link.MaxBandwidth, link.MaxReservableBandwidth));
        Assert.Equal(Enumerable.Repeat(8e8, 8), link.UnreservedBandwidth);
    }

    [PublicSampleFact]
    public void The_links_of_a_real_IOS_XR_router_are_whole()
    {
        var read = ReadWhole(File.ReadAllBytes(PublicSampleFact.PathOf("routes/iosxr-te-link.txt")));

        Assert.True(read.IsSilent, read.Report.Warning);
        Assert.Equal(
            [("0.0.0.0", "10.3.4.4", 7.5e8), ("0.0.0.0", "10.2.3.3", 7.5e8)],
            read.Links.Select(link => (link.Area, link.Neighbor, link.MaxReservableBandwidth.Value))
        );
    }

    [Fact]
    public void A_list_that_lost_its_tabs_is_read() =>
        Assert.Equal(
            Enumerable.Repeat(8 * 1.76258e8, 8),
            Assert.Single(LinksOf("frr-without-tabs")).UnreservedBandwidth
        );

    [Fact]
    public void Stack_depths_and_flexible_algorithms_change_no_link() =>
        Assert.Equal(
            ["192.0.2.2 10 1500", "192.0.2.1 10 1500"],
            LinksOf("junos-ted-msd").Select(link => $"{link.Neighbor} {link.TeMetric} {link.Delay}")
        );

    // Sub-TLV 26 with the two printed words.
    [Fact]
    public void The_extended_group_of_DriveNets_is_kept() =>
        Assert.Contains("001a00080000000000000004", Assert.Single(LinksOf("drivenets-extended-group")).Hex);

    private static List<TeLsa> LinksOf(string name)
    {
        var text = TextOf($"cases/text/{name}.txt");
        var clean = ReadWhole(text);
        Assert.All(TextTests.Savings.Values, save =>
        {
            var read = ReadWhole(save(text));
            Assert.True(read.IsSilent, read.Report.Warning);
            Assert.Equal(clean.Described, read.Described);
        });
        return clean.Links;
    }
}

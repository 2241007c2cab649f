using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>RouterOS prints the name of an area in place of its ID, and no length.</summary>
public class RouterOsTests
{
    private const string AreaList = " 0    name=\"backbone\" instance=main area-id=0.0.0.9 type=default\n";

    private static readonly string Text = TextOf("vendors/routeros7.txt");

    private static IEnumerable<uint?> AreasOf(string text) => ReadWhole(text).Igp.Select(lsa => lsa.Origin.Area);

    [Theory]
    [InlineData("area12", "0.0.0.12")]
    [InlineData("10.8.0.0", "10.8.0.0")]
    [InlineData("backbone-v2", "0.0.0.0")]
    [InlineData("\"north side\"", "255.")]
    public void An_assumed_id_is_told(string name, string id)
    {
        var read = ReadWhole(Text.Replace("backbone", name));

        Assert.StartsWith(
            id,
            Assert.Single(read.Igp.Select(lsa => Wire.IpText.Format(lsa.Origin.Area!.Value)).Distinct())
        );
        Assert.Contains($"'{name.Trim('"')}' as {id}", read.Report.DamageWarning);
    }

    [Theory]
    [InlineData("backbone", "area0")]
    [InlineData("Aa", "BB")]
    public void Two_names_are_two_areas(string first, string second) =>
        Assert.Equal(
            2,
            AreasOf(Text.Replace("backbone", second).With($"area={second}", $"area={first}")).Distinct().Count()
        );

    [Fact]
    public void The_list_of_areas_counts_before_the_name_and_only_for_its_own_router()
    {
        var listed = $"[admin@alder] /routing/ospf/area> print\n{AreaList}{Text}";

        Assert.Equal([9u, 0u], AreasOf(listed + Text.With("alder", "birch")).Distinct());
    }

    [Fact]
    public void A_list_that_comes_too_late_is_told() =>
        Assert.Contains("'backbone' is 0.0.0.9 and not 0.0.0.0", ReadWhole(Text + AreaList).Report.DamageWarning);

    [Theory]
    [InlineData("metric=21", "metric=2")]
    [InlineData("type=p2p id=192.0.2.2 data=198.51.100.1 metric=11", "")]
    public void An_lsa_that_does_not_fit_its_checksum_is_left_out(string old, string replacement)
    {
        var read = ReadWhole(Text.With(old, replacement));

        Assert.Equal(ReadWhole(Text).Described.Skip(1), read.Described);
        Assert.Contains("does not fit the checksum (line 3)", read.Report.DamageWarning);
    }

    [Fact]
    public void A_flushed_lsa_is_withdrawn() =>
        Assert.Equal(
            [false, true, false, false],
            ReadWhole(Text.With("1  D", "1 FD")).Igp.Select(lsa => lsa.Header.IsWithdrawn)
        );

    [Fact]
    public void The_pager_and_the_list_of_neighbors_change_nothing()
    {
        const string Neighbor =
            " 0  D instance=main area=backbone address=198.51.100.2\n router-id=192.0.2.2 state=\"Full\"\n";

        var read = ReadWhole(Neighbor + Text.With(" 1  D", "-- [Q quit|D dump|down] 1  D") + Neighbor);

        Assert.True(read.IsSilent, read.Report.Warning);
        Assert.Equal(ReadWhole(Text).Described, read.Described);
    }

    [Fact]
    public void A_te_lsa_is_left_out_with_a_warning()
    {
        var text = " 4  D instance=main area=backbone type=\"opaque-area\" originator=192.0.2.3 id=1.0.0.1\n";

        Assert.Contains("1 TE LSA left out", ReadWhole(Text + text).Report.DamageWarning);
    }
}

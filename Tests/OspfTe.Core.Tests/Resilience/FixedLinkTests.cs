using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>A link without levels counts as perfect, and the result names it.</summary>
public class FixedLinkTests
{
    private static readonly TeNetwork Triangle = NetworkOf(
        BothWays(1, 2, "MaxBandwidth=1G"),
        BothWays(2, 3, "MaxBandwidth=1G"),
        BothWays(1, 3, "MaxBandwidth=1G")
    );

    [Fact]
    public void A_pair_without_any_levels_has_an_availability_and_names_its_links()
    {
        var pair = Triangle.FindPathPair(new PathRequest(Id(1), Id(3)));

        var sentences = pair.Assumption.Where(sentence => sentence.Contains("fixed link with 100%")).ToList();
        Assert.Equal(1, pair.Availability);
        Assert.Equal(2, sentences.Count);
        Assert.All(pair.Primary.Link, link => Assert.Contains($"{link}", sentences[0]));
        Assert.All(pair.Backup.Link, link => Assert.Contains($"{link}", sentences[1]));
    }

    [Fact]
    public void A_service_that_asks_for_a_level_is_told_what_it_gets()
    {
        var placements = Place(Triangle, Request("a", 1, 3, 1) with { Availability = 0.999 }, Request("b", 1, 3, 1));

        Assert.Equal(1, placements[0].EndToEndAvailability);
        Assert.Null(placements[1].EndToEndAvailability);
    }
}

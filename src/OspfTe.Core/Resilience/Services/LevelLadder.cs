using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// The availability levels of one link in rising order, each with all the bandwidth that is assured there. A rung is
/// the position of a level, so rung 0 has the lowest availability and the most bandwidth.
/// </summary>
internal sealed class LevelLadder
{
    private readonly List<double> _levels = [];
    private readonly List<double> _totals = [];

    public LevelLadder(TeLink link, bool isAdditive)
    {
        var fixedPart = FixedPartOf(link);
        var total = 0.0;
        foreach (var sent in link.AvailabilityLevel.Reverse())
        {
            total = isAdditive ? total + sent.Bandwidth : Math.Max(total, sent.Bandwidth);
            _levels.Add(sent.Level);
            _totals.Add(Math.Max(total, fixedPart ?? 0));
        }

        _levels.Reverse();
        _totals.Reverse();
        if (fixedPart is not null)
        {
            _levels.Add(LinkOffer.AboveEveryLevel);
            _totals.Add(fixedPart.Value);
        }
    }

    /// <summary>0 for a link without levels.</summary>
    public int Count => _levels.Count;

    public double LevelAt(int rung) => _levels[rung];

    public double BandwidthAt(int rung) => rung < Count ? _totals[rung] : 0;

    /// <summary>
    /// The lowest rung that has the level, or <see cref="Count"/>. Levels are compared as they are sent.
    /// </summary>
    public int RungFor(double? level)
    {
        var rung = 0;
        while (rung < Count && (float)_levels[rung] < (float)(level ?? 0))
        {
            rung++;
        }

        return rung;
    }

    /// <summary>What is left when the link fades to a level. A link without levels does not fade.</summary>
    public double BandwidthInFade(double level) => Count == 0 ? double.PositiveInfinity : BandwidthAt(RungFor(level));

    /// <summary>
    /// A link may have a descriptor without levels beside one with levels. What the first allows never fades, and is
    /// the top rung. Null for any other link.
    /// </summary>
    private static double? FixedPartOf(TeLink link)
    {
        if (!BandwidthFacts.MeansFixed(link.Availability) || link.AvailabilityLevel.Count == 0)
        {
            return null;
        }

        return LinkOffer.Bandwidth(link, priority: 0, LinkOffer.AboveEveryLevel, isAdditive: false);
    }
}

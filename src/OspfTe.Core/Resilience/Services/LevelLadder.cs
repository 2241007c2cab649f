using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// The availability levels of one link in rising order, each with all the bandwidth that is assured there. A rung is
/// the position of a level, so rung 0 has the lowest availability and the most bandwidth.
/// </summary>
internal sealed class LevelLadder
{
    private readonly double[] _levels;
    private readonly double[] _totals;

    public LevelLadder(TeLink link, bool isAdditive)
    {
        var sent = link.AvailabilityLevel;
        var count = BandwidthFacts.MeansFixed(link.Availability) ? 0 : sent.Count;
        _levels = new double[count];
        _totals = new double[count];
        var total = 0.0;
        for (var rung = count - 1; rung >= 0; rung--)
        {
            total = isAdditive ? total + sent[rung].Bandwidth : Math.Max(total, sent[rung].Bandwidth);
            _levels[rung] = sent[rung].Level;
            _totals[rung] = total;
        }
    }

    /// <summary>0 for a link without levels.</summary>
    public int Count => _levels.Length;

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
}

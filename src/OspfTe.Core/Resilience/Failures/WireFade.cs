using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// A wire drops to one of its levels. Both directions fade together, each to what it offers at that level.
/// </summary>
internal sealed class WireFade : FailureCase
{
    private readonly Topology.Wire _wire;

    private WireFade(Topology.Wire wire, double level, List<double> leftOnEachLink, double neededBandwidth)
    {
        _wire = wire;
        Level = level;
        Bandwidth = leftOnEachLink.Min();
        Wires = WithPossibleTwins(wire);

        // A link needs both its ends. A LAN goes on for as long as two routers are left on it.
        var working = leftOnEachLink.Count(left => left > 0 && left >= neededBandwidth);
        var fewestThatJoin = wire.IsLan ? 2 : leftOnEachLink.Count;
        if (working < fewestThatJoin)
        {
            BrokenWires = Wires;
        }
    }

    public double Level { get; }

    /// <summary>What is left in the worse direction.</summary>
    public double Bandwidth { get; }

    public override TeFailureKind Kind => TeFailureKind.Fade;
    public override string Element => _wire.Element;
    public override string Name => $"{Wording.NameOf(_wire)} at {Units.ShortBandwidth(Bandwidth)}";
    public override IReadOnlyList<Topology.Wire> Wires { get; }
    public override IReadOnlyList<Topology.Wire> BrokenWires { get; } = [];

    /// <summary>A fade for each level at which the wire has less than at the level below, the mildest first.</summary>
    public static IEnumerable<WireFade> All(Topology.Wire wire, LinkConstraints constraints)
    {
        var ladders = wire.Links.Select(link => new LevelLadder(link, constraints.AdditiveLevels)).ToList();
        var levels = ladders.SelectMany(ladder => Enumerable.Range(0, ladder.Count).Select(ladder.LevelAt));
        var before = ladders.ConvertAll(ladder => ladder.BandwidthInFade(0));
        foreach (var level in levels.Distinct().OrderBy(level => level))
        {
            var left = ladders.ConvertAll(ladder => ladder.BandwidthInFade(level));
            if (!left.SequenceEqual(before))
            {
                yield return new WireFade(wire, level, left, constraints.Bandwidth ?? 0);
            }

            before = left;
        }
    }

    public override IEnumerable<string> Assumptions() =>
        base.Assumptions()
            .Append("Only this link fades, and what is reserved on it already gives way to the services.");

    public override double BandwidthLeft(LevelLadder levels) => levels.BandwidthInFade(Level);
}

using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// A wire drops to one of its levels. Both directions fade together, each to what it offers at that level.
/// </summary>
internal sealed class WireFade : FailureCase
{
    private readonly Topology.Wire _wire;
    private readonly LinkOffer _offer;
    private readonly bool _breaksWire;

    private WireFade(Topology.Wire wire, double level, LinkOffer offer, double neededBandwidth)
    {
        _wire = wire;
        _offer = offer;
        Level = level;
        var leftOnEachLink = LeftAt(level, wire, offer);
        Bandwidth = leftOnEachLink.Min(left => left.Total);
        KnownWires = [wire];

        // A link needs both its ends. A LAN goes on for as long as two routers are left on it.
        var working = leftOnEachLink.Count(left => left.Total > 0 && left.Largest >= neededBandwidth);
        var fewestThatJoin = wire.IsLan ? 2 : leftOnEachLink.Count;
        _breaksWire = working < fewestThatJoin;
    }

    public double Level { get; }

    /// <summary>What is left in the worse direction.</summary>
    public double Bandwidth { get; }

    public override TeFailureKind Kind => TeFailureKind.Fade;
    public override string Element => _wire.Element;
    public override string Name => $"{Wording.NameOf(_wire)} at {Units.ShortBandwidth(Bandwidth)}";
    public override IReadOnlyList<Topology.Wire> KnownWires { get; }
    public override IReadOnlyList<Topology.Wire> BrokenWires => _breaksWire ? base.BrokenWires : [];

    /// <summary>A fade for each level at which the wire has less than at the level below, the mildest first.</summary>
    public static IEnumerable<WireFade> All(Topology.Wire wire, LinkOffer offer, double neededBandwidth)
    {
        var fading = wire.Links.Select(offer.CapacityOf).Where(capacity => capacity.Fades);
        var levels = fading.SelectMany(capacity => capacity.Levels);
        var before = LeftAt(level: 0, wire, offer);
        foreach (var level in levels.Distinct().OrderBy(level => level))
        {
            var left = LeftAt(level, wire, offer);
            if (!left.SequenceEqual(before))
            {
                yield return new WireFade(wire, level, offer, neededBandwidth);
            }

            before = left;
        }
    }

    public override IEnumerable<string> Assumptions() =>
        base.Assumptions()
            .Append("Only this link fades, and what is reserved on it already gives way to the services.");

    public bool LeavesSomeOf(TeLink link) => _offer.CapacityOf(link).InFade(Level).Total > 0;

    private static List<(double Total, double Largest)> LeftAt(double level, Topology.Wire wire, LinkOffer offer) =>
        [.. wire.Links.Select(link => offer.CapacityOf(link).InFade(level)).Select(left => (left.Total, left.Largest))];
}

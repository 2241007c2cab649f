using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// The bandwidth that a link offers. It is the least of what is unreserved, the largest LSP that a descriptor allows,
/// and what that descriptor offers at the availability level.
/// </summary>
/// <param name="constraints">Gives the priority, the TE-class and the way to read levels.</param>
/// <param name="layer">The layer whose descriptors count, or null for any.</param>
/// <param name="graph">Keeps what has been read of its links, if given.</param>
internal sealed class LinkOffer(LinkConstraints constraints, TeSwitchingType? layer, PathGraph? graph = null)
{
    /// <summary>What a link offers in any layer; null if it says nothing about bandwidth.</summary>
    public static double? Bandwidth(TeLink link, int priority, double? level, bool isAdditive)
    {
        var constraints = new LinkConstraints { Priority = priority, AdditiveLevels = isAdditive };
        return new LinkOffer(constraints, layer: null).Bandwidth(link, level);
    }

    /// <summary>Whether the link advertises no availability levels, so that its bandwidth does not fade.</summary>
    public static bool IsFixed(TeLink link) => link.Availability is null or 1;

    /// <summary>With Bandwidth Constraints, the eight unreserved values are TE-classes, RFC 4124 section 5.2.</summary>
    public static bool HasTeClasses(TeLink link) => link.BandwidthModel is not null;

    /// <summary>What is not yet reserved; null if the link does not say.</summary>
    public double? Unreserved(TeLink link)
    {
        if (constraints.RoomLeft is { } roomLeft)
        {
            return roomLeft(link);
        }

        var facts = FactsOf(link);
        return facts.Unreserved(facts.HasTeClasses ? constraints.TeClass ?? 0 : constraints.Priority);
    }

    /// <summary>Null if the link says nothing about bandwidth.</summary>
    /// <param name="link">The link.</param>
    /// <param name="level">The least availability, or null where any will do.</param>
    public double? Bandwidth(TeLink link, double? level)
    {
        var byDescriptor = BestOfDescriptors(FactsOf(link).Descriptors, level);
        if (Unreserved(link) is not { } unreserved)
        {
            return byDescriptor;
        }

        return Math.Min(Usable(unreserved), byDescriptor ?? double.MaxValue);
    }

    /// <summary>Whether the link offers a bandwidth at a level. A bandwidth of 0 asks only about the level.</summary>
    public bool Carries(TeLink link, double bandwidth, double? level)
    {
        if (level is { } least && !ReachesLevel(link, least))
        {
            return false;
        }

        return bandwidth == 0 || Bandwidth(link, level) >= bandwidth;
    }

    /// <summary>The highest level at which the link offers a bandwidth; null if there is none.</summary>
    public double? AvailabilityFor(TeLink link, double bandwidth)
    {
        var facts = FactsOf(link);
        if (facts.Availability is null or 1)
        {
            return Carries(link, bandwidth, null) ? constraints.FixedAvailability ?? 1 : null;
        }

        if (bandwidth == 0)
        {
            return facts.Availability > 0 ? facts.Availability : null;
        }

        var levels = facts.Levels;
        for (var i = levels.Count - 1; i >= 0; i--)
        {
            if (Bandwidth(link, levels[i].Level) >= bandwidth)
            {
                return levels[i].Level;
            }
        }

        return null;
    }

    /// <summary>Each bandwidth at which the link's availability changes.</summary>
    public IEnumerable<double> Steps(TeLink link)
    {
        var levels = FactsOf(link).Levels.Select(each => (double?)each.Level).Append(null);
        return levels.Select(level => Bandwidth(link, level)).OfType<double>();
    }

    private static double Usable(double bandwidth) => bandwidth is >= 0 and < double.PositiveInfinity ? bandwidth : 0;

    // Levels are compared as float32, as they are sent.
    private static bool IsAtLeast(double level, double least) => (float)level >= (float)least;

    // A wavelength link counts labels and sends a bandwidth of 0, RFC 8363 section 4.1.
    private static bool CountsLabels(SwitchingCapability descriptor) =>
        descriptor.SwitchingType == TeSwitchingType.FlexiGridLsc
        || (descriptor.Encoding == TeEncoding.Lambda && descriptor.MaxLspAt(0) == 0);

    private BandwidthFacts FactsOf(TeLink link) => graph?.BandwidthFactsOf(link) ?? new BandwidthFacts(link);

    private bool ReachesLevel(TeLink link, double least)
    {
        if (FactsOf(link).Availability is not { } best || best == 1)
        {
            return (constraints.FixedAvailability ?? 1) >= least;
        }

        return best > 0 && IsAtLeast(best, least);
    }

    private double? BestOfDescriptors(TeList<SwitchingCapability> descriptors, double? level) =>
        descriptors.Count switch
        {
            0 => null,
            1 => OfferOf(descriptors[0], level),
            _ => BestOfSeveral(descriptors, level),
        };

    // Descriptors are alternatives. One that cannot carry levels must not make a radio link look fixed.
    private double? BestOfSeveral(TeList<SwitchingCapability> descriptors, double? level)
    {
        var counted = descriptors.Where(each => each.Availability is not null).ToList();
        if (counted.Count == 0)
        {
            counted.AddRange(descriptors.Where(each => layer is null || SwitchingLayers.Of(each) == layer));
        }

        return counted.Max(each => OfferOf(each, level));
    }

    private double? OfferOf(SwitchingCapability descriptor, double? level)
    {
        if (CountsLabels(descriptor))
        {
            return null;
        }

        var largestLsp = Usable(descriptor.MaxLspAt(constraints.Priority));
        var levels = descriptor.AvailabilityLevel;
        if (levels.Count == 0 && (level is null || descriptor.Availability is null or 1))
        {
            return largestLsp;
        }

        var total = 0.0;
        for (var i = 0; i < levels.Count; i++)
        {
            if (IsAtLeast(levels[i].Level, level ?? 0))
            {
                var bandwidth = levels[i].Bandwidth;
                total = constraints.AdditiveLevels ? total + bandwidth : Math.Max(total, bandwidth);
            }
        }

        return Math.Min(largestLsp, total);
    }
}

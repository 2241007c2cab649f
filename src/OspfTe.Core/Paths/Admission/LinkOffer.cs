using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// The bandwidth that a link offers. It is the least of what is unreserved, the largest LSP that a descriptor allows,
/// and what that descriptor offers at the availability level.
/// </summary>
/// <param name="constraints">Gives the priority, the TE-class and the way to read levels.</param>
/// <param name="layer">The layer whose descriptors count, or null for any.</param>
/// <param name="graph">Keeps what has been read of its links, if given.</param>
internal sealed class LinkOffer(LinkConstraints constraints, TeSwitchingType? layer, PathGraph? graph = null)
{
    /// <summary>No advertised level is this high, so only a descriptor without levels offers anything at it.</summary>
    public const double AboveEveryLevel = 1;

    /// <summary>The availability of bandwidth that does not fade.</summary>
    public double FixedLevel => constraints.FixedAvailability ?? 1;

    /// <summary>What a link offers in any layer; null if it says nothing about bandwidth.</summary>
    public static double? Bandwidth(TeLink link, int priority, double? level, bool isAdditive)
    {
        var constraints = new LinkConstraints { Priority = priority, AdditiveLevels = isAdditive };
        return new LinkOffer(constraints, layer: null).Bandwidth(link, level);
    }

    /// <summary>The bandwidth of a link on which nothing is reserved; null if the link does not say.</summary>
    public static double? Reservable(TeLink link) =>
        link.MaxReservableBandwidth ?? link.MaxBandwidth ?? link.UnreservedBandwidth.Max(each => (double?)each);

    /// <summary>A bandwidth that is negative, infinite or not a number offers nothing.</summary>
    public static double Usable(double bandwidth) => bandwidth is >= 0 and < double.PositiveInfinity ? bandwidth : 0;

    /// <summary>Whether the link's bandwidth does not fade in this layer.</summary>
    public bool IsFixed(TeLink link) => FactsOf(link).IsFixed;

    /// <summary>Whether the link has levels in this layer, or says that it is fixed by leaving them out.</summary>
    public bool StatesAvailability(TeLink link) => FactsOf(link).HighestLevel is not null;

    /// <summary>The highest level at which a link that fades has any bandwidth, or 0 if there is none.</summary>
    public double HighestLevel(TeLink link) => FactsOf(link).HighestLevel ?? 0;

    /// <inheritdoc cref="BandwidthFacts.HasTeClasses"/>
    public bool HasTeClasses(TeLink link) => FactsOf(link).HasTeClasses;

    /// <summary>What is free for all new LSPs together; null if the link does not say.</summary>
    public double? Free(TeLink link)
    {
        if (constraints.CallerChecksRoom)
        {
            return double.MaxValue;
        }

        return constraints.IgnoreReserved ? Reservable(link) : Unreserved(FactsOf(link));
    }

    /// <summary>The most that the descriptors allow one LSP; null if they set no limit.</summary>
    public double? LargestLsp(TeLink link) => BestOfDescriptors(FactsOf(link), leastLevel: null);

    /// <summary>The most that one new LSP can have; null if the link says nothing about bandwidth.</summary>
    /// <param name="link">The link.</param>
    /// <param name="leastLevel">Only this availability level and higher ones count. Null allows every level.</param>
    public double? Bandwidth(TeLink link, double? leastLevel)
    {
        var byDescriptor = BestOfDescriptors(FactsOf(link), leastLevel);
        if (Free(link) is not { } free)
        {
            return byDescriptor;
        }

        return Math.Min(Usable(free), byDescriptor ?? double.MaxValue);
    }

    /// <summary>Whether the link offers a bandwidth at a level or above. For 0, only the level is checked.</summary>
    public bool Carries(TeLink link, double bandwidth, double? leastLevel)
    {
        if (leastLevel is { } least && !ReachesLevel(link, least))
        {
            return false;
        }

        return bandwidth == 0 || Bandwidth(link, leastLevel) >= bandwidth;
    }

    /// <summary>Whether the link offers a bandwidth without relying on any level.</summary>
    public bool CarriesAsFixed(TeLink link, double bandwidth) =>
        IsFixed(link) && (bandwidth == 0 || Bandwidth(link, AboveEveryLevel) >= bandwidth);

    /// <summary>The highest level at which the link offers a bandwidth; null if there is none.</summary>
    public double? AvailabilityFor(TeLink link, double bandwidth)
    {
        if (CarriesAsFixed(link, bandwidth))
        {
            return FixedLevel;
        }

        if (bandwidth == 0)
        {
            var highest = HighestLevel(link);
            return highest > 0 ? highest : null;
        }

        var levels = FactsOf(link).Levels;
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
        var offers = FactsOf(link).Levels.Select(each => Bandwidth(link, each.Level));
        var last = Bandwidth(link, IsFixed(link) ? AboveEveryLevel : null);
        return offers.Append(last).OfType<double>();
    }

    // Levels are compared as float32, as they are sent.
    private static bool IsAtLeast(double level, double least) => (float)level >= (float)least;

    // A wavelength link counts labels and sends a bandwidth of 0, RFC 8363 section 4.1.
    private static bool CountsLabels(SwitchingCapability descriptor) =>
        descriptor.SwitchingType == TeSwitchingType.FlexiGridLsc
        || (descriptor.Encoding == TeEncoding.Lambda && descriptor.MaxLspAt(0) == 0);

    private BandwidthFacts FactsOf(TeLink link)
    {
        var facts = graph?.BandwidthFactsOf(link) ?? new BandwidthFacts(link);
        return layer is { } only ? facts.In(only) : facts;
    }

    private double? Unreserved(BandwidthFacts facts) =>
        facts.Unreserved(facts.HasTeClasses ? constraints.TeClass ?? 0 : constraints.Priority);

    private bool ReachesLevel(TeLink link, double least)
    {
        if (IsFixed(link))
        {
            return FixedLevel >= least;
        }

        var highest = HighestLevel(link);
        return highest > 0 && IsAtLeast(highest, least);
    }

    private double? BestOfDescriptors(BandwidthFacts facts, double? leastLevel)
    {
        double? best = null;
        for (var i = 0; i < facts.Descriptors.Count; i++)
        {
            var descriptor = facts.Descriptors[i];
            if (!CountsLabels(descriptor))
            {
                var offer = Math.Min(MaxLspOf(descriptor, facts), TotalOfLevels(descriptor, leastLevel));
                best = Math.Max(best ?? 0, offer);
            }
        }

        return best;
    }

    private double MaxLspOf(SwitchingCapability descriptor, BandwidthFacts facts)
    {
        var maxLsp = Usable(descriptor.MaxLspAt(constraints.Priority));

        // Many routers copy the unreserved bandwidth into this field. That limit goes with the reservations.
        var followsUnreserved = constraints.IgnoreReserved && maxLsp >= Unreserved(facts);
        return followsUnreserved ? double.PositiveInfinity : maxLsp;
    }

    /// <summary>What a descriptor offers at a level or above. It is infinite where levels set no limit.</summary>
    private double TotalOfLevels(SwitchingCapability descriptor, double? leastLevel)
    {
        // A descriptor whose levels are all invalid is not fixed. It serves only a request that names no level.
        var levels = descriptor.AvailabilityLevel;
        if (levels.Count == 0 && (leastLevel is null || BandwidthFacts.MeansFixed(descriptor.Availability)))
        {
            return double.PositiveInfinity;
        }

        var total = 0.0;
        for (var i = 0; i < levels.Count; i++)
        {
            if (IsAtLeast(levels[i].Level, leastLevel ?? 0))
            {
                var bandwidth = levels[i].Bandwidth;
                total = constraints.AdditiveLevels ? total + bandwidth : Math.Max(total, bandwidth);
            }
        }

        return total;
    }
}

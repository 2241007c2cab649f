using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>How the bandwidth of links is to be read.</summary>
/// <param name="Layer">The layer whose descriptors count, or null for any.</param>
/// <param name="Priority">The setup priority.</param>
internal readonly record struct CapacityTerms(TeSwitchingType? Layer, int Priority)
{
    public int TeClass { get; init; }

    /// <inheritdoc cref="LinkConstraints.AdditiveLevels"/>
    public bool AdditiveLevels { get; init; }

    /// <inheritdoc cref="LinkConstraints.IgnoreReserved"/>
    public bool IgnoreReserved { get; init; }

    /// <inheritdoc cref="LinkConstraints.IgnoreLabel"/>
    public bool IgnoreLabel { get; init; }

    public static CapacityTerms Of(LinkConstraints constraints, TeSwitchingType? layer) =>
        new(layer, constraints.Priority)
        {
            TeClass = constraints.TeClass ?? 0,
            AdditiveLevels = constraints.AdditiveLevels,
            IgnoreReserved = constraints.IgnoreReserved,
            IgnoreLabel = constraints.IgnoreLabel,
        };
}

/// <summary>What a link offers at one availability level or a higher one.</summary>
/// <param name="Level">The level.</param>
/// <param name="Total">For all LSPs together.</param>
/// <param name="Largest">For any one of them. One descriptor must allow both the LSP's size and its level.</param>
internal readonly record struct Rung(double Level, double Total, double Largest);

/// <summary>
/// The bandwidth that one direction of a link advertises: what is free, and a ladder of its availability levels. The
/// first rung is for an LSP that names no level. The last is the bandwidth that never fades.
/// </summary>
internal sealed class LinkCapacity
{
    /// <summary>No advertised level is this high, so only a descriptor without levels offers anything at it.</summary>
    public const double AboveEveryLevel = 1;

    private const double NoLimit = double.PositiveInfinity;

    public LinkCapacity(TeLink link, CapacityTerms terms)
    {
        var inLayer = DescriptorsIn(terms.Layer, link);
        var descriptors = WhichCount(inLayer);
        var levels = SharedLevels.LevelsOf(descriptors);
        HighestLevel =
            inLayer.Count < 2 ? inLayer.FirstOrDefault()?.Availability : SharedLevels.AvailabilityOf(inLayer);
        Fades = !IsFixed || levels.Count > 0;
        HasTeClasses = link.BandwidthModel is not null;

        var pool = HasTeClasses ? terms.TeClass : terms.Priority;
        var unreserved = link.UnreservedAt(pool) ?? link.MaxReservableBandwidth ?? link.MaxBandwidth;
        var limits = descriptors.Where(descriptor => !SendsNoBandwidth(descriptor)).ToList();
        var free = terms.IgnoreReserved ? Reservable(link) : unreserved;
        if (CountsLabels(link, terms))
        {
            var largest = LargestLightpath(link, limits, terms, free);
            Rungs = [new Rung(0, NoLimit, largest), new Rung(AboveEveryLevel, NoLimit, largest)];
            IsStated = true;
            Free = NoLimit;
            return;
        }

        Rungs = new Rung[levels.Count + 2];
        for (var rung = 0; rung < Rungs.Length; rung++)
        {
            Rungs[rung] = ReadRung(LevelOf(rung, levels), limits, terms, unreserved);
        }

        IsStated = free is not null || limits.Count > 0;
        Free = Usable(free ?? Rungs[0].Largest);
    }

    /// <summary>False if the link says nothing about bandwidth. It then offers none.</summary>
    public bool IsStated { get; }

    /// <summary>What is free for all new LSPs together.</summary>
    public double Free { get; }

    /// <summary>In rising order of availability.</summary>
    public Rung[] Rungs { get; }

    /// <summary>The level of each rung that stands for one. The last rung does so only on a fixed link.</summary>
    public IEnumerable<double> Levels =>
        Rungs.Take(Rungs.Length - (IsFixed ? 0 : 1)).Skip(1).Select(rung => rung.Level);

    /// <inheritdoc cref="LinkProperties.Availability"/>
    public double? HighestLevel { get; }

    /// <summary>Whether the link has bandwidth that does not fade.</summary>
    public bool IsFixed => MeansFixed(HighestLevel);

    /// <summary>Whether it has bandwidth that fades. With several descriptors, a link can have both kinds.</summary>
    public bool Fades { get; }

    /// <summary>With Bandwidth Constraints, the eight unreserved values are TE-classes, RFC 4124 section 5.2.</summary>
    public bool HasTeClasses { get; }

    /// <summary>The bandwidth of a link on which nothing is reserved; null if the link does not say.</summary>
    public static double? Reservable(TeLink link) =>
        link.MaxReservableBandwidth ?? link.MaxBandwidth ?? link.UnreservedBandwidth.Max(each => (double?)each);

    /// <summary>Levels are compared as float32, as they are sent.</summary>
    public static bool IsAtLeast(double level, double least) => (float)level >= (float)least;

    /// <summary>The lowest rung that has a level. Null asks for no level.</summary>
    public int RungFor(double? level)
    {
        if (level is not { } least)
        {
            return 0;
        }

        var rung = 1;
        while (!IsAtLeast(Rungs[rung].Level, least))
        {
            rung++;
        }

        return rung;
    }

    /// <summary>The most that one LSP can have on a rung, if no other has been placed.</summary>
    public double OfferAt(int rung) => Math.Min(Free, Rungs[rung].Largest);

    /// <summary>What is left when the link fades to a level.</summary>
    public Rung InFade(double level) => Fades ? Rungs[RungFor(level)] : new Rung(level, NoLimit, NoLimit);

    /// <summary>A bandwidth that is negative, infinite or not a number offers nothing.</summary>
    private static double Usable(double bandwidth) => bandwidth is >= 0 and < NoLimit ? bandwidth : 0;

    // The availability is null if the switching type cannot carry levels, and 1 if it could but has none.
    private static bool MeansFixed(double? availability) => availability is null or 1;

    private static TeList<SwitchingCapability> DescriptorsIn(TeSwitchingType? layer, TeLink link)
    {
        var all = link.EffectiveDescriptors;
        if (layer is null || all.Count < 2)
        {
            return all;
        }

        // A link of another layer is refused for that, and must not pass for a fixed one meanwhile.
        var own = all.Where(descriptor => SwitchingLayers.Of(descriptor) == layer).ToTeList();
        return own.Count > 0 ? own : all;
    }

    // A radio may add a descriptor of an older type, which cannot carry levels. That must not make it look fixed.
    private static TeList<SwitchingCapability> WhichCount(TeList<SwitchingCapability> descriptors)
    {
        if (descriptors.Count < 2 || !descriptors.Any(CanCarryLevels))
        {
            return descriptors;
        }

        return descriptors.Where(CanCarryLevels).ToTeList();
    }

    private static bool CanCarryLevels(SwitchingCapability descriptor) =>
        SwitchingCapability.CanCarryLevels(descriptor.SwitchingType);

    // A wavelength link counts labels and sends a bandwidth of 0, RFC 8363 section 4.1.
    private static bool SendsNoBandwidth(SwitchingCapability descriptor) =>
        descriptor.SwitchingType == TeSwitchingType.FlexiGridLsc
        || (descriptor.Encoding == TeEncoding.Lambda && descriptor.MaxLspAt(0) == 0);

    /// <summary>On such a link the free labels are the room, and the bandwidths of its LSPs do not add up.</summary>
    private static bool CountsLabels(TeLink link, CapacityTerms terms) =>
        !terms.IgnoreLabel && terms.Layer is { } layer and not SwitchingLayers.Packet && LinkLabels.HasAny(link, layer);

    private static double LargestLightpath(
        TeLink link,
        List<SwitchingCapability> limits,
        CapacityTerms terms,
        double? free
    )
    {
        var stated = limits.Max(descriptor => (double?)descriptor.MaxLspAt(terms.Priority)) ?? link.MaxBandwidth;
        var largest = stated is null ? NoLimit : Usable(stated.Value);

        // Without a list of free labels, only the bandwidth can show that the link is full.
        var listsLabels = LinkLabels.ListsOf(link, terms.Layer!.Value).Any();
        return listsLabels || free is null ? largest : Math.Min(largest, Usable(free.Value));
    }

    private static double? LevelOf(int rung, TeList<AvailabilityLevel> levels)
    {
        if (rung == 0)
        {
            return null;
        }

        return rung <= levels.Count ? levels[rung - 1].Level : AboveEveryLevel;
    }

    private static Rung ReadRung(
        double? level,
        List<SwitchingCapability> limits,
        CapacityTerms terms,
        double? unreserved
    )
    {
        if (limits.Count == 0)
        {
            return new Rung(level ?? 0, NoLimit, NoLimit);
        }

        var total = 0.0;
        var largest = 0.0;
        foreach (var descriptor in limits)
        {
            var maxLsp = MaxLspOf(descriptor, terms, unreserved);
            var assured = AssuredBy(descriptor, level, terms.AdditiveLevels);
            largest = Math.Max(largest, Math.Min(maxLsp, assured));

            // A descriptor without levels vouches for no more than its largest LSP in a fade.
            var isBeyondLevels = assured == NoLimit && level is not null;
            total = Math.Max(total, isBeyondLevels ? Math.Max(maxLsp, Usable(descriptor.MaxLspAt(0))) : assured);
        }

        return new Rung(level ?? 0, total, largest);
    }

    private static double MaxLspOf(SwitchingCapability descriptor, CapacityTerms terms, double? unreserved)
    {
        var maxLsp = Usable(descriptor.MaxLspAt(terms.Priority));

        // Many routers copy the unreserved bandwidth into this field. That limit goes with the reservations.
        var followsUnreserved = terms.IgnoreReserved && maxLsp >= unreserved;
        return followsUnreserved ? NoLimit : maxLsp;
    }

    /// <summary>What a descriptor's levels assure at a level or above.</summary>
    private static double AssuredBy(SwitchingCapability descriptor, double? leastLevel, bool isAdditive)
    {
        // A descriptor whose levels are all invalid is not fixed. It serves only a request that names no level.
        var levels = descriptor.AvailabilityLevel;
        if (levels.Count == 0 && (leastLevel is null || MeansFixed(descriptor.Availability)))
        {
            return NoLimit;
        }

        var total = 0.0;
        for (var i = 0; i < levels.Count; i++)
        {
            if (IsAtLeast(levels[i].Level, leastLevel ?? 0))
            {
                total = isAdditive ? total + levels[i].Bandwidth : Math.Max(total, levels[i].Bandwidth);
            }
        }

        return total;
    }
}

using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// What a link says about its bandwidth, in all its switching layers or in one. A link reads its properties from its
/// LSA's octets each time, and searches ask for these again and again.
/// </summary>
internal sealed class BandwidthFacts
{
    private readonly TeLink _link;
    private readonly TeList<SwitchingCapability> _allDescriptors;

    // Nearly every search of a network is at the same priority and in the same layer, so only the last is kept.
    private Pool? _lastPool;
    private LayerFacts? _lastLayer;

    public BandwidthFacts(TeLink link)
        : this(link, link.EffectiveDescriptors, link.Availability) { }

    private BandwidthFacts(TeLink link, TeList<SwitchingCapability> descriptors, double? highestLevel)
    {
        _link = link;
        _allDescriptors = descriptors;
        Descriptors = WhichCount(descriptors);
        HighestLevel = highestLevel;
        HasTeClasses = link.BandwidthModel is not null;
    }

    /// <summary>The descriptors to choose from. An LSP needs just one of them to allow it.</summary>
    public TeList<SwitchingCapability> Descriptors { get; }

    /// <inheritdoc cref="LinkProperties.Availability"/>
    public double? HighestLevel { get; }

    /// <summary>Whether the link has bandwidth that does not fade.</summary>
    public bool IsFixed => MeansFixed(HighestLevel);

    /// <summary>With Bandwidth Constraints, the eight unreserved values are TE-classes, RFC 4124 section 5.2.</summary>
    public bool HasTeClasses { get; }

    /// <inheritdoc cref="LinkProperties.AvailabilityLevel"/>
    public TeList<AvailabilityLevel> Levels => SharedLevels.LevelsOf(Descriptors);

    /// <summary>
    /// The availability of a link or descriptor is null if its switching type cannot carry levels, and 1 if it could
    /// but has none. Either way its bandwidth does not fade.
    /// </summary>
    public static bool MeansFixed(double? availability) => availability is null or 1;

    /// <summary>The same with only the descriptors of one layer.</summary>
    public BandwidthFacts In(TeSwitchingType layer)
    {
        if (_allDescriptors.Count < 2)
        {
            return this;
        }

        var last = _lastLayer;
        if (last is null || last.Layer != layer)
        {
            last = new LayerFacts(layer, ReadLayer(layer));
            _lastLayer = last;
        }

        return last.Facts;
    }

    /// <summary>What is unreserved at a priority or TE-class, else what could be reserved; or null.</summary>
    public double? Unreserved(int index)
    {
        var pool = _lastPool;
        if (pool is null || pool.Index != index)
        {
            pool = new Pool(index, _link.UnreservedAt(index) ?? _link.MaxReservableBandwidth ?? _link.MaxBandwidth);
            _lastPool = pool;
        }

        return pool.Bandwidth;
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

    private BandwidthFacts ReadLayer(TeSwitchingType layer)
    {
        var own = _allDescriptors.Where(descriptor => SwitchingLayers.Of(descriptor) == layer).ToTeList();
        if (own.Count == 0)
        {
            // The link is refused for its layer, and must not pass for a fixed one meanwhile.
            return this;
        }

        return new BandwidthFacts(_link, own, SharedLevels.AvailabilityOf(own));
    }

    private sealed record Pool(int Index, double? Bandwidth);

    private sealed record LayerFacts(TeSwitchingType Layer, BandwidthFacts Facts);
}

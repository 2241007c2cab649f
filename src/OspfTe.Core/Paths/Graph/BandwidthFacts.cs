using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// What a link says about its bandwidth. A link reads its properties from its LSA's octets each time, and searches ask
/// for these again and again.
/// </summary>
internal sealed class BandwidthFacts(TeLink link)
{
    // Nearly every search of a network is at the same priority, so only the last value is kept.
    private Pool? _lastPool;

    public TeList<SwitchingCapability> Descriptors { get; } = link.EffectiveDescriptors;

    /// <inheritdoc cref="LinkProperties.Availability"/>
    public double? Availability { get; } = link.Availability;

    /// <inheritdoc cref="LinkOffer.HasTeClasses"/>
    public bool HasTeClasses { get; } = LinkOffer.HasTeClasses(link);

    /// <inheritdoc cref="LinkProperties.AvailabilityLevel"/>
    public TeList<AvailabilityLevel> Levels =>
        Descriptors.Count == 1 ? Descriptors[0].AvailabilityLevel : link.AvailabilityLevel;

    /// <summary>What is unreserved at a priority or TE-class, else what could be reserved; or null.</summary>
    public double? Unreserved(int index)
    {
        var pool = _lastPool;
        if (pool is null || pool.Index != index)
        {
            pool = new Pool(index, link.UnreservedAt(index) ?? link.MaxReservableBandwidth ?? link.MaxBandwidth);
            _lastPool = pool;
        }

        return pool.Bandwidth;
    }

    private sealed record Pool(int Index, double? Bandwidth);
}

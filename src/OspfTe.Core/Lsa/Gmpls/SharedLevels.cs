namespace OspfTe.Lsa;

/// <summary>
/// RFC 8330 section 4.2 takes the lowest of several bandwidths for one level. That holds across the descriptors of one
/// switching type and encoding, since they describe one layer of one interface. Descriptors of different layers are
/// alternatives, and one without levels stays a fixed link.
/// </summary>
internal static class SharedLevels
{
    /// <summary>The descriptors in the same order, each with the levels of its whole layer.</summary>
    public static TeList<SwitchingCapability> Apply(TeList<SwitchingCapability> descriptors) =>
        descriptors.Count < 2 ? descriptors : Share(descriptors);

    /// <summary>The levels of a whole link. Among its layers, the highest bandwidth of each level stands.</summary>
    public static TeList<AvailabilityLevel> LevelsOf(TeList<SwitchingCapability> descriptors)
    {
        if (descriptors.Count < 2)
        {
            return descriptors.Count == 0 ? TeList<AvailabilityLevel>.Empty : descriptors[0].AvailabilityLevel;
        }

        return AvailabilityLevel.HighestOfEach(Layers(descriptors).SelectMany(LowestLevels));
    }

    /// <inheritdoc cref="LinkProperties.Availability"/>
    public static double? AvailabilityOf(TeList<SwitchingCapability> descriptors)
    {
        // A descriptor without levels is fixed (1), has only invalid ones (0), or cannot carry any (null).
        var withoutLevels = descriptors.Where(each => !HasLevels(each)).Select(each => each.Availability);
        var offered = LevelsOf(descriptors).Select(level => level.Bandwidth > 0 ? level.Level : (double?)0);
        return withoutLevels.Concat(offered).Max();
    }

    private static TeList<SwitchingCapability> Share(TeList<SwitchingCapability> descriptors)
    {
        var levelsByLayer = Layers(descriptors)
            .Where(layer => layer.Count() > 1)
            .ToDictionary(layer => layer.Key, LowestLevels);

        SwitchingCapability WithLevelsOfLayer(SwitchingCapability descriptor)
        {
            if (HasLevels(descriptor) && levelsByLayer.TryGetValue(LayerOf(descriptor), out var levels))
            {
                return descriptor.WithLevels(levels);
            }

            return descriptor;
        }

        return descriptors.Select(WithLevelsOfLayer).ToTeList();
    }

    private static IEnumerable<IGrouping<Layer, SwitchingCapability>> Layers(TeList<SwitchingCapability> descriptors) =>
        descriptors.Where(HasLevels).GroupBy(LayerOf);

    private static TeList<AvailabilityLevel> LowestLevels(IEnumerable<SwitchingCapability> layer) =>
        AvailabilityLevel.ApplyReceiverRules(layer.SelectMany(descriptor => descriptor.AvailabilityLevel));

    private static bool HasLevels(SwitchingCapability descriptor) => descriptor.AvailabilityLevel.Count > 0;

    private static Layer LayerOf(SwitchingCapability descriptor) => new(descriptor.SwitchingType, descriptor.Encoding);

    private readonly record struct Layer(TeSwitchingType Type, TeEncoding Encoding);
}

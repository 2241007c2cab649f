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

    private static TeList<SwitchingCapability> Share(TeList<SwitchingCapability> descriptors)
    {
        var levelsByLayer = descriptors
            .Where(HasLevels)
            .GroupBy(LayerOf)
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

    private static TeList<AvailabilityLevel> LowestLevels(IEnumerable<SwitchingCapability> layer) =>
        AvailabilityLevel.ApplyReceiverRules(layer.SelectMany(descriptor => descriptor.AvailabilityLevel));

    private static bool HasLevels(SwitchingCapability descriptor) => descriptor.AvailabilityLevel.Count > 0;

    private static (TeSwitchingType, TeEncoding) LayerOf(SwitchingCapability descriptor) =>
        (descriptor.SwitchingType, descriptor.Encoding);
}

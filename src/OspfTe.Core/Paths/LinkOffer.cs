using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>The bandwidth that a link offers at a priority and an availability.</summary>
internal static class LinkOffer
{
    /// <summary>Null if the link says nothing about bandwidth.</summary>
    /// <param name="link">The link.</param>
    /// <param name="priority">The setup priority.</param>
    /// <param name="level">Null where any level will do.</param>
    /// <param name="isAdditive">The levels are shares that add up, not totals.</param>
    public static double? Bandwidth(LinkProperties link, int priority, double? level, bool isAdditive)
    {
        var unreserved = link.UnreservedBandwidth is { Count: > 0 } each
            ? each[priority]
            : link.MaxReservableBandwidth ?? link.MaxBandwidth;
        var descriptors = link.SwitchingCapability;
        var hasCarrier = false;
        for (var i = 0; i < descriptors.Count; i++)
        {
            hasCarrier |= descriptors[i].Availability is not null;
        }

        // Descriptors are alternatives. One without levels, beside one with, must not make a radio link look fixed.
        double? best = null;
        for (var i = 0; i < descriptors.Count; i++)
        {
            if (
                (!hasCarrier || descriptors[i].Availability is not null)
                && Of(descriptors[i], priority, level, isAdditive) is { } offer
            )
            {
                best = Math.Max(best ?? 0, Usable(offer));
            }
        }

        return unreserved is { } free ? Math.Min(Usable(free), best ?? double.MaxValue) : best;
    }

    /// <summary>The highest level at which the link offers <paramref name="wanted"/>: 1 for a fixed link, null if it has no valid level.</summary>
    public static double? LevelFor(LinkProperties link, double wanted, int priority, bool isAdditive) =>
        link.Availability is null or 1 ? 1
        : wanted == 0 && link.Availability > 0 ? link.Availability
        : link
            .AvailabilityLevel.Reverse()
            .FirstOrDefault(each =>
                Bandwidth(link, priority, each.Level, isAdditive) is > 0 and var offer && offer >= wanted
            )
            ?.Level;

    private static double Usable(double bandwidth) => bandwidth is >= 0 and < double.PositiveInfinity ? bandwidth : 0;

    private static double? Of(SwitchingCapability descriptor, int priority, double? level, bool isAdditive)
    {
        // A wavelength link counts labels and sends 0 here, RFC 8363 section 4.1.
        var largest = descriptor.MaxLspBandwidth[priority];
        if (
            descriptor.SwitchingType == TeSwitchingType.FlexiGridLsc
            || (descriptor.Encoding == TeEncoding.Lambda && descriptor.MaxLspBandwidth[0] == 0)
        )
        {
            return null;
        }

        var levels = descriptor.AvailabilityLevel;
        if (descriptor.Availability is null or 1 || (level is null && levels.Count == 0))
        {
            return largest;
        }

        // As float32: in double, 0.9999 from the wire is less than 0.9999.
        var total = 0.0;
        for (var i = 0; i < levels.Count; i++)
        {
            if ((float)levels[i].Level >= (float)(level ?? 0))
            {
                total = isAdditive ? total + levels[i].Bandwidth : Math.Max(total, levels[i].Bandwidth);
            }
        }

        return Math.Min(largest, total);
    }
}

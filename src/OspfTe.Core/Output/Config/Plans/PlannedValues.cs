using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>
/// Settles the values of a link against its baseline. A value that the wanted input could not state is the baseline's,
/// so it is neither changed nor removed. A value that the baseline could not state is absent there, so it is written.
/// </summary>
internal static class PlannedValues
{
    public static LinkProperties Wanted(TeLink wanted, TeLink? running)
    {
        var values = OwnValues(wanted);
        if (running is not null)
        {
            Inherit(values, wanted, running);
        }

        return Completed(values);
    }

    public static LinkProperties Running(TeLink running, TeLink? wanted)
    {
        var values = OwnValues(running);
        if (wanted is null)
        {
            return Completed(values);
        }

        // The cost in a Router-LSA is what the router has, so the same cost needs no command.
        values[TeField.IgpMetric] = running.IgpMetric;
        foreach (var field in TeField.OfLink)
        {
            if (values.Has(field) && ValueComparison.IsWithinRounding(field, running, wanted))
            {
                values[field] = wanted.Values[field];
            }
        }

        return Completed(values);
    }

    /// <summary>Whether the link could have had a maximum bandwidth like its baseline, but has none.</summary>
    public static bool DropsBandwidth(TeLink wanted, TeLink running) =>
        wanted.MaxBandwidth is null
        && running.MaxBandwidth is not null
        && !IsSilentOn(TeField.MaxBandwidth, wanted, running);

    // Only what the TE LSAs hold. The cost in a Router-LSA may be automatic, or raised to drain the router.
    private static FieldValues OwnValues(TeLink link)
    {
        var values = new FieldValues().Merge(link.Values);
        if (!link.IsTe)
        {
            values[TeField.IgpMetric] = null;
        }

        // An LSA has to have a link type, so one is made up for a table that has no such column.
        if (!link.CanState(TeField.LinkType) && link.LinkType == TeLinkType.PointToPoint)
        {
            values[TeField.LinkType] = null;
        }

        return values;
    }

    /// <summary>
    /// Whether the absence of a field means nothing. As in a comparison, a plan's empty cell states nothing.
    /// </summary>
    private static bool IsSilentOn(TeField field, TeLink wanted, TeLink running) =>
        !wanted.IsTe
        || !wanted.CanState(field)
        || wanted.FirstLsa!.Origin.StandIn?.Source == StandInSource.Plan
        || ValueComparison.IsUnprinted(field, wanted, running);

    private static void Inherit(FieldValues values, TeLink wanted, TeLink running)
    {
        var inherited = OwnValues(running);
        InheritBandwidth(values, wanted, running);
        inherited[TeField.MaxReservableBandwidth] = null;
        inherited[TeField.UnreservedBandwidth] = null;

        // The two fields hold the same groups, so one that is stated leaves no room for the other's first word.
        if (values.Has(TeField.ExtendedAdminGroup))
        {
            inherited[TeField.AdminGroup] = null;
        }

        foreach (var field in TeField.OfLink)
        {
            if (!values.Has(field) && IsSilentOn(field, wanted, running))
            {
                values[field] = inherited[field];
            }
        }
    }

    /// <summary>
    /// Routers always advertise bandwidth, so it cannot be removed. The reservable part keeps its share.
    /// </summary>
    private static void InheritBandwidth(FieldValues values, TeLink wanted, TeLink running)
    {
        values[TeField.MaxBandwidth] ??= running.MaxBandwidth;
        var isMaximumKept = wanted.MaxBandwidth is null || IsSame(TeField.MaxBandwidth);
        if (wanted.MaxReservableBandwidth is null && IsOpen(TeField.MaxReservableBandwidth))
        {
            var scale = isMaximumKept ? 1 : wanted.MaxBandwidth / running.MaxBandwidth;
            if (scale is > 0 and < double.PositiveInfinity)
            {
                values[TeField.MaxReservableBandwidth] = scale * running.MaxReservableBandwidth;
            }
        }

        var isReservableKept = wanted.MaxReservableBandwidth is null
            ? isMaximumKept
            : IsSame(TeField.MaxReservableBandwidth);
        if (wanted.UnreservedBandwidth.Count == 0 && IsOpen(TeField.UnreservedBandwidth) && isReservableKept)
        {
            values[TeField.UnreservedBandwidth] = running.Values[TeField.UnreservedBandwidth];
        }

        bool IsOpen(TeField field) => wanted.MaxBandwidth is null || IsSilentOn(field, wanted, running);

        bool IsSame(TeField field) => ValueComparison.IsWithinRounding(field, running, wanted);
    }

    /// <summary>Without a reservable bandwidth, the whole link can be reserved: RFC 3630 section 2.5.7.</summary>
    private static LsaLink Completed(FieldValues values)
    {
        var link = new LsaLink(values);
        if (link.MaxReservableBandwidth is not null)
        {
            return link;
        }

        if (link.MaxBandwidth > 0)
        {
            values[TeField.MaxReservableBandwidth] = link.MaxBandwidth;
        }
        else if (link.UnreservedBandwidth.Count > 0)
        {
            values[TeField.MaxReservableBandwidth] = link.UnreservedBandwidth.Max();
        }

        return new LsaLink(values);
    }
}

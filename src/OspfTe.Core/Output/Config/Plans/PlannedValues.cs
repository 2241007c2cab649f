using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>
/// Works out the values of a link as it is wanted and as it runs now. Some inputs cannot state every value: a plan may
/// have no column for SRLGs. Such a value is copied from the baseline, so it is neither changed nor removed. If it is
/// the baseline that cannot state a value, the value counts as absent there, so its command is written.
/// </summary>
internal static class PlannedValues
{
    private static readonly TeField[] Removable = [TeField.TeMetric, TeField.AdminGroup, TeField.Srlg, TeField.Delay];

    public static LinkProperties Wanted(TeLink wanted, TeLink? running)
    {
        var values = OwnValues(wanted);
        if (running is not null)
        {
            Inherit(values, wanted, running);
        }

        return WithReservableBandwidth(values);
    }

    public static LinkProperties Running(TeLink running, TeLink? wanted)
    {
        var values = OwnValues(running);
        if (wanted is null)
        {
            return WithReservableBandwidth(values);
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

        return WithReservableBandwidth(values);
    }

    /// <summary>Whether the input takes away the maximum bandwidth that the baseline has.</summary>
    public static bool DropsBandwidth(TeLink wanted, TeLink running) =>
        wanted.MaxBandwidth is null
        && running.MaxBandwidth is not null
        && !IsSilentOn(TeField.MaxBandwidth, wanted, running);

    /// <summary>
    /// The values of the baseline that are removed although the rows piped to New-TeLsa had no column for them. Such
    /// an LSA describes its whole link, unlike one from a plan file, and the user may not expect that.
    /// </summary>
    public static List<TeField> RemovedForLackOfColumn(TeLink wanted, TeLink running)
    {
        if (wanted.FirstLsa?.Origin.Batch?.Plan is not { } columns)
        {
            return [];
        }

        var kept = Wanted(wanted, running).Values;
        return [.. Removable.Where(field => !columns.CanState(field) && running.Values.Has(field) && !kept.Has(field))];
    }

    // Only what the TE LSAs hold. The cost in a Router-LSA must not be configured, because it may be an automatic
    // one, or one that was raised to drain the router.
    private static FieldValues OwnValues(TeLink link)
    {
        var values = new FieldValues().Merge(link.Values);
        if (!link.IsTe)
        {
            values[TeField.IgpMetric] = null;
        }

        // An LSA has to have a link type, so a plan with no such column got one that nobody asked for.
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

        // InheritBandwidth has decided on these two, so the loop below must not copy them.
        inherited[TeField.MaxReservableBandwidth] = null;
        inherited[TeField.UnreservedBandwidth] = null;

        // The extended group includes groups 0 to 31, so an inherited AdminGroup would contradict it.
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
    /// A router always advertises its bandwidths, so none can be removed. A missing maximum is the baseline's. A
    /// missing reservable bandwidth keeps its share of the maximum: if 7.5 of 10 Gbit/s was reservable, 750 Mbit/s of 1
    /// Gbit/s is. The unreserved bandwidth is kept only while the reservable bandwidth stays the same.
    /// </summary>
    private static void InheritBandwidth(FieldValues values, TeLink wanted, TeLink running)
    {
        values[TeField.MaxBandwidth] ??= running.MaxBandwidth;
        var isMaximumKept = wanted.MaxBandwidth is null || IsSame(TeField.MaxBandwidth);
        if (wanted.MaxReservableBandwidth is null && MayInherit(TeField.MaxReservableBandwidth))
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
        if (wanted.UnreservedBandwidth.Count == 0 && MayInherit(TeField.UnreservedBandwidth) && isReservableKept)
        {
            values[TeField.UnreservedBandwidth] = running.Values[TeField.UnreservedBandwidth];
        }

        // A link that gives a maximum, and could have given the other bandwidths too, means all of it to be reservable.
        bool MayInherit(TeField field) => wanted.MaxBandwidth is null || IsSilentOn(field, wanted, running);

        bool IsSame(TeField field) => ValueComparison.IsWithinRounding(field, running, wanted);
    }

    /// <summary>Without a reservable bandwidth, the whole link can be reserved: RFC 3630 section 2.5.7.</summary>
    private static LsaLink WithReservableBandwidth(FieldValues values)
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

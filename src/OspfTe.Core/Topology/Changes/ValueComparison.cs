using System.Collections;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Whether two values mean the same, given what router text rounds and what an input cannot state.</summary>
internal static class ValueComparison
{
    // The relative gap between neighboring float32 values.
    private const double Float32Step = 1.2e-7;

    public static IEnumerable<TeField> Differences(TeLink a, TeLink b) =>
        TeField.OfLink.Where(field => Differs(field, a, b));

    public static bool Differs(TeField field, TeLink a, TeLink b)
    {
        if (IsShownElsewhere(field, a, b) || AreEqual(field, a.Get(field), b.Get(field)))
        {
            return false;
        }

        if (field == TeField.PortLabelRestriction && MatrixComparison.RestrictAlike(a, b))
        {
            return false;
        }

        return Knows(a, field, b) && Knows(b, field, a) && !IsWithinRounding(field, a, b);
    }

    public static bool AreEqual(TeField field, object? a, object? b)
    {
        if (FieldValues.AreEqual(a, b))
        {
            return true;
        }

        return a is IList first && b is IList second && IsSet(field) && Items(first).SetEquals(Items(second));
    }

    /// <summary>
    /// Whether the text that a link came from names the field's sub-TLV without its value, or is cut short.
    /// </summary>
    public static bool IsUnprinted(TeField field, TeLink link, TeLink other)
    {
        foreach (var omission in link.Lsa.SelectMany(lsa => lsa.Printed?.Omissions ?? []))
        {
            var hidesField = omission.SubTlvType is { } type
                ? MayCarry(type, field, other)
                : ValueReader.IsBlank(link.Get(field));
            if (hidesField)
            {
                return true;
            }
        }

        return false;
    }

    public static bool IsWithinRounding(TeField field, TeLink a, TeLink b)
    {
        var first = NumbersOf(a, field);
        var second = NumbersOf(b, field);
        if (first.Count == 0 || first.Count != second.Count)
        {
            return false;
        }

        for (var i = 0; i < first.Count; i++)
        {
            var rounding = Math.Max(RoundingOf(a, field, i), RoundingOf(b, field, i));
            var tolerance = rounding > 0 ? rounding + (Float32Step * Math.Abs(first[i])) : 0;
            var isClose = first[i].Equals(second[i]) || Math.Abs(first[i] - second[i]) <= tolerance;
            if (!isClose)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Whether a link's input settles the field, so that a difference from the other link is a real one.
    /// </summary>
    private static bool Knows(TeLink link, TeField field, TeLink other)
    {
        var isBlank = ValueReader.IsBlank(link.Get(field));

        // The cost comes from the Router-LSA, which an input may lack. Only Cisco's own sub-TLV can be removed.
        if (field == TeField.IgpMetric)
        {
            var isHidden = link.FirstLsa?.Printed?.HiddenFields.Contains(field) == true;
            if (!isBlank)
            {
                return !(isHidden && link.Values.Has(field));
            }

            var otherSendsIt = other.FirstLsa is { Origin.StandIn: null } && other.Values.Has(field);
            return otherSendsIt && !isHidden && IsFullyKnown(link, field, other);
        }

        // An empty cell in a plan states nothing.
        if (isBlank && link.FirstLsa?.Origin.StandIn?.Source == StandInSource.Plan)
        {
            return false;
        }

        return link.CanState(field) && !IsUnprinted(field, link, other);
    }

    private static bool IsFullyKnown(TeLink link, TeField field, TeLink other) =>
        link.FirstLsa is { Origin.StandIn: null } && !IsUnprinted(field, link, other);

    private static bool MayCarry(int subTlvType, TeField field, TeLink other)
    {
        if (LinkSubTlvs.Table.Find(subTlvType) is not { } codec)
        {
            return field == TeField.SubTlv;
        }

        if (field == TeField.SubTlv)
        {
            return other.SubTlv.Any(sub => sub.Type == subTlvType);
        }

        var isInDescriptor = field == TeField.Availability || field == TeField.AvailabilityLevel;
        return codec.Fields.Contains(isInDescriptor ? TeField.SwitchingCapability : field);
    }

    private static List<double> NumbersOf(TeLink link, TeField field) =>
        [.. ValueReader.Items(link.Get(field)).OfType<double>()];

    private static double RoundingOf(TeLink link, TeField field, int index)
    {
        var most = 0.0;
        foreach (var lsa in link.Lsa)
        {
            if (lsa.Printed is { } printed && printed.Rounding.TryGetValue((field, index), out var rounding))
            {
                most = Math.Max(most, rounding);
            }
        }

        return most;
    }

    // The draft's own fields show in the reservable and unreserved bandwidth that follow from them.
    private static bool IsShownElsewhere(TeField field, TeLink a, TeLink b) =>
        (field == TeField.AllocationMultiplier || field == TeField.ReservedBandwidth)
        && (a.MaxBandwidth ?? b.MaxBandwidth) is not null;

    /// <summary>Whether the order of a list, and how it is cut into sub-TLVs, mean nothing.</summary>
    private static bool IsSet(TeField field) =>
        field.IsGathered
        || field == TeField.Srlg
        || field == TeField.SwitchingCapability
        || field == TeField.PortLabelRestriction;

    private static HashSet<object> Items(IList list) => [.. list.Cast<object>().SelectMany(MeaningsOf)];

    private static IEnumerable<object> MeaningsOf(object item) =>
        item switch
        {
            SwitchingCapability descriptor => [WithoutLevels(descriptor)],
            PortLabelRestriction restriction => [restriction.Describe()],

            _ => [item],
        };

    // A change of levels is reported as AvailabilityLevel.
    private static string WithoutLevels(SwitchingCapability descriptor) =>
        descriptor.Availability is null ? descriptor.Describe() : HexText.Encode(descriptor.WithLevels([]).Bytes);
}

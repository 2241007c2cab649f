using System.Collections;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Whether two values mean the same, given what router text rounds or leaves out.</summary>
internal static class ValueComparison
{
    public static IEnumerable<TeField> Differences(TeLink a, TeLink b) =>
        TeField.OfLink.Where(field =>
            !IsShownElsewhere(field, a, b)
            && !AreEqual(field, a.Get(field), b.Get(field))
            && !IsWithinRounding(field, a, b)
            && !IsUnprinted(field, a, b)
            && !IsUnprinted(field, b, a)
        );

    public static bool AreEqual(TeField field, object? a, object? b) =>
        FieldValues.AreEqual(a, b)
        || (
            a is IList first
            && b is IList second
            && field switch
            {
                _ when field == TeField.SwitchingCapability => SameItems(
                    ((TeList<SwitchingCapability>)a).Select(WithoutLevels),
                    ((TeList<SwitchingCapability>)b).Select(WithoutLevels)
                ),
                _ when field == TeField.ConnectivityMatrix => SameItems(
                    Pairs((TeList<ConnectivityMatrix>)a),
                    Pairs((TeList<ConnectivityMatrix>)b)
                ),
                _ when field == TeField.PortLabelRestriction => SameItems(
                    ((TeList<PortLabelRestriction>)a).Select(each => each.Describe()),
                    ((TeList<PortLabelRestriction>)b).Select(each => each.Describe())
                ),
                _ => (field.IsGathered || field == TeField.Srlg)
                    && SameItems(first.Cast<object>(), second.Cast<object>()),
            }
        );

    /// <summary>Whether text that <paramref name="link"/> was rebuilt from names the field's sub-TLV without its value, or is cut short.</summary>
    public static bool IsUnprinted(TeField field, TeLink link, TeLink other) =>
        link
            .Lsa.SelectMany(lsa => lsa.Printed?.Omissions ?? [])
            .Any(omission =>
                omission.SubTlvType is { } type
                    ? LinkSubTlvs.Table.Find(type) is { } codec
                        ? codec.Fields.Contains(
                            field == TeField.Availability || field == TeField.AvailabilityLevel
                                ? TeField.SwitchingCapability
                                : field
                        ) || (field == TeField.SubTlv && other.SubTlv.Any(sub => sub.Type == type))
                        : field == TeField.SubTlv
                    : ValueReader.IsBlank(link.Get(field))
            );

    public static bool IsWithinRounding(TeField field, TeLink a, TeLink b)
    {
        var (first, second) = (
            ValueReader.Items(a.Get(field)).OfType<double>().ToList(),
            ValueReader.Items(b.Get(field)).OfType<double>().ToList()
        );
        return first.Count > 0
            && first.Count == second.Count
            && Enumerable
                .Range(0, first.Count)
                .All(i =>
                    first[i].Equals(second[i])
                    || (
                        Math.Max(Rounding(a, i), Rounding(b, i)) is > 0 and var rounding
                        && Math.Abs(first[i] - second[i]) <= rounding + (1.2e-7 * Math.Abs(first[i]))
                    )
                );

        double Rounding(TeLink link, int index) =>
            link.Lsa.Max(lsa =>
                lsa.Printed?.Rounding.TryGetValue((field, index), out var rounding) == true ? rounding : 0
            );
    }

    // The draft's own fields show in the reservable and unreserved bandwidth that follow from them.
    private static bool IsShownElsewhere(TeField field, TeLink a, TeLink b) =>
        (field == TeField.AllocationMultiplier || field == TeField.ReservedBandwidth)
        && (a.MaxBandwidth ?? b.MaxBandwidth) is not null;

    private static bool SameItems<T>(IEnumerable<T> a, IEnumerable<T> b) => new HashSet<T>(a).SetEquals(b);

    // A change of levels is reported as AvailabilityLevel.
    private static string WithoutLevels(SwitchingCapability descriptor) =>
        descriptor.Availability is null ? descriptor.Describe() : HexText.Encode(descriptor.WithLevels([]).Bytes);

    private static IEnumerable<string> Pairs(TeList<ConnectivityMatrix> matrices) =>
        matrices.SelectMany(matrix =>
            matrix
                .Connection.Select(pair => pair.ToString())
                .Append("")
                .Select(pair => $"{matrix.MatrixId} {matrix.Conn} {pair}")
        );
}

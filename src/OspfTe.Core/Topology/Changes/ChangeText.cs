using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Shows one side of a change with its units, leaving out the parts of a list that both sides share.</summary>
internal static class ChangeText
{
    public static string Of(TeField? field, object? value, object? other)
    {
        if (value is null)
        {
            return "(none)";
        }

        if (field is null)
        {
            return $"{value}";
        }

        var differing = (value, other) switch
        {
            (TeList<double> own, TeList<double> others) => DifferingPriorities(own, others),
            (TeList<AvailabilityLevel> own, TeList<AvailabilityLevel> others) => DifferingLevels(field, own, others),
            _ => null,
        };
        return differing ?? field.Show(value);
    }

    private static string? DifferingPriorities(TeList<double> own, TeList<double> others)
    {
        if (own.Count != Priorities.Count || others.Count != Priorities.Count)
        {
            return null;
        }

        var differing = Enumerable.Range(0, Priorities.Count).Where(at => !own[at].Equals(others[at])).ToList();
        if (differing.Count == Priorities.Count)
        {
            return null;
        }

        var parts = differing
            .GroupBy(priority => own[priority])
            .Select(priorities => $"{Units.Bandwidth(priorities.Key)} at priority {string.Join(",", priorities)}");
        return string.Join(", ", parts);
    }

    private static string? DifferingLevels(
        TeField field,
        TeList<AvailabilityLevel> own,
        TeList<AvailabilityLevel> others
    )
    {
        var differing = own.Except(others).ToTeList();
        return differing.Count == 0 ? null : field.Show(differing);
    }
}

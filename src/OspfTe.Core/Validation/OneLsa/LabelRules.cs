using OspfTe.Lsa;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Label sets, wherever they appear, and the priorities at which labels are available.</summary>
internal static class LabelRules
{
    public static readonly TeRule[] All =
    [
        new("LabelsWithoutPriority", Error, "RFC 7579 section 2.4")
        {
            Description = "Available labels must be advertised for at least one priority.",
            Effect = "No LSP can use these labels.",
            OnLsa = Each<AvailableLabels>(FindNoPriority),
        },
        new("LabelPriorityGap", Error, "RFC 7579 section 2.4")
        {
            Description =
                "A label that is available at one priority must also be advertised at every more important "
                + "priority. For example, priority 2 needs 0 and 1.",
            Effect = "A router may refuse the label to a more important LSP.",
            OnLsa = Each<SwitchingCapability>(FindPriorityGap),
        },
        new("EmptyLabelSet", Warning, "RFC 7579 section 2.6")
        {
            Description = "A label set should name one or more labels, and a range should run upwards within one grid.",
            Effect = "A router finds no label in the set.",
            OnLsa = Each<object>(FindEmptySet),
        },
        new("InvalidLambdaLabel", Error, "RFC 6205 section 3.2, RFC 7699 section 4.1")
        {
            Description = "Under switching types 151 and 152, a label must have a defined grid and channel spacing.",
            Effect = "A router cannot tell which frequency is meant.",
            OnLsa = Each<object>(FindInvalidLambda),
        },
    ];

    private static string? FindNoPriority(AvailableLabels labels, Tlv tlv) =>
        labels.Priority.Count == 0 ? $"{tlv.Title()} has no priority." : null;

    private static string? FindPriorityGap(SwitchingCapability descriptor) =>
        FindPriorityGapIn(descriptor.AvailableLabel) ?? FindPriorityGapIn(descriptor.SharedBackupLabel);

    // One field may fill the gap in another, so each label at which some set starts or ends is tried.
    private static string? FindPriorityGapIn(TeList<AvailableLabels> fields)
    {
        if (fields.Count == 0 || !fields.Any(field => HasGap(field.Priority)))
        {
            return null;
        }

        foreach (var label in LabelSet.Landmarks(fields.SelectMany(field => field.Set.Runs)))
        {
            var offering = fields.Where(field => field.Set.Allows(label));
            var priorities = offering.SelectMany(field => field.Priority).Distinct().ToList();
            if (HasGap(priorities))
            {
                var missing = Enumerable.Range(0, Priorities.Count).Except(priorities).First();
                return $"Label {label} is advertised at priority {priorities.Max()}, but not at priority {missing}.";
            }
        }

        return null;
    }

    // Priorities 0 to N are N + 1 numbers, so a list with fewer has skipped one.
    private static bool HasGap(IList<int> priorities) => priorities.Count > 0 && priorities.Count <= priorities.Max();

    private static string? FindEmptySet(object structure, Tlv tlv)
    {
        if (SetIn(structure) is not { } set)
        {
            return null;
        }

        if (set.HasNoLabels)
        {
            return $"{tlv.Title()} has a label set with no labels.";
        }

        if (set.Runs is [{ First: not null, Last: not null, Count: null or 0 } range])
        {
            return $"{tlv.Title()} has the range {range}, which holds no label.";
        }

        return null;
    }

    private static string? FindInvalidLambda(object structure, Tlv tlv)
    {
        // Available labels appear only under type 151, and a restriction names its own switching type.
        var type = (structure as PortLabelRestriction)?.SwitchingType ?? TeSwitchingType.WsonLsc;
        if (SetIn(structure) is not { } set || type is not (TeSwitchingType.WsonLsc or TeSwitchingType.FlexiGridLsc))
        {
            return null;
        }

        foreach (var label in set.Ends)
        {
            if (!label.IsLambda)
            {
                return $"{tlv.Title()} has the label {label}.";
            }
        }

        return null;
    }

    private static LabelSet? SetIn(object structure) =>
        (structure as PortLabelRestriction)?.Set ?? (structure as AvailableLabels)?.Set;
}

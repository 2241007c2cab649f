using OspfTe.Lsa;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Port label restrictions, RFC 7579 section 2.2.</summary>
internal static class RestrictionRules
{
    public static readonly TeRule[] All =
    [
        new("MalformedRestriction", Error, "RFC 7579 section 2.2, RFC 7580 section 5.2")
        {
            Description = "A Port Label Restrictions sub-TLV must hold exactly one restriction.",
            Effect = "A router leaves out the restriction, and may pick a label that the port cannot use.",
            OnLsa = Unreadable(TeField.PortLabelRestriction),
        },
        new("UnknownRestrictionType", Warning, "RFC 7579 section 2.2")
        {
            Description = "A restriction should have one of the defined types, 0 to 5.",
            Effect =
                "A router that does not know the type cannot apply the restriction, and Find-TePath cannot "
                + "either.",
            OnLsa = Each<PortLabelRestriction>(FindUnknownType),
        },
        new("RestrictionsAllowNothing", Warning, "RFC 7579 section 2.2")
        {
            Description =
                "All the restrictions of a port apply at once. To allow more labels, put them in one label set.",
            Effect = "A router finds no label for the port, unless it reads the sets as a union.",
            OnLsa = EachLink(FindDisjointSets, TeField.PortLabelRestriction),
        },
    ];

    private static string? FindUnknownType(PortLabelRestriction restriction) =>
        restriction.IsKnownType ? null : $"The restriction type is {(int)restriction.Type}.";

    private static string? FindDisjointSets(LsaLink link)
    {
        if (link.PortLabelRestriction.Count < 2)
        {
            return null;
        }

        var inclusive = link.PortLabelRestriction.Where(restriction => restriction.Set is { IsExclusive: false });
        foreach (var sets in inclusive.GroupBy(restriction => restriction.MatrixId, restriction => restriction.Set!))
        {
            if (ShareNoLabel([.. sets]))
            {
                var scope = sets.Key == PortLabelRestriction.WholePort ? "the whole port" : $"matrix {sets.Key}";
                return $"The label sets for {scope} have no label in common.";
            }
        }

        return null;
    }

    // If the sets share any label, they share one at which some set starts or ends.
    private static bool ShareNoLabel(List<LabelSet> sets)
    {
        if (sets.Count < 2 || !sets.Exists(set => set.Ends.Any()))
        {
            return false;
        }

        var candidates = LabelSet.Landmarks(sets.SelectMany(set => set.Runs));
        return !candidates.Any(label => sets.TrueForAll(set => set.Allows(label)));
    }
}

using OspfTe.Lsa;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Which top-level TLVs an LSA holds.</summary>
internal static class TopLevelRules
{
    public static readonly TeRule[] All =
    [
        new("EmptyLsa", Warning, "RFC 3630 section 2.4")
        {
            Description = "A TE LSA should hold one top-level TLV.",
            Effect = "A router learns nothing from this LSA.",
            Needs = Evidence.Lsas,
            OnLsa = At(HeaderOffset.Length, FindEmptyLsa),
        },
        new("SeveralTopLevelTlvs", Information, "RFC 3630 section 2.4")
        {
            Description = "A TE LSA should hold one top-level TLV, but FRR puts its router address before each link.",
            Effect = "Most routers read all the TLVs.",
            Needs = Evidence.Lsas,
            OnLsa = FindSeveralTlvs,
            IsHabit = true,
        },
        new("CrowdedLsa", Warning, "RFC 3630 section 2.4")
        {
            Description = "Each link, and each other top-level TLV, should have an LSA of its own.",
            Effect = "Some routers read only the first TLV and miss the rest.",
            Needs = Evidence.Lsas,
            OnLsa = FindSeveralTlvsBesideAddress,
        },
        new("RepeatedNodeAttribute", Error, "RFC 5786 section 4.2")
        {
            Description = "An LSA must not hold more than one Node Attribute TLV.",
            Effect = "A router may read only the first one.",
            OnLsa = FindRepeatedNodeAttribute,
        },
        new("EmptyNodeAttribute", Warning, "RFC 5786 section 4.1")
        {
            Description = "A Node Attribute TLV should hold one or more sub-TLVs.",
            Effect = "A router learns nothing from this TLV.",
            OnLsa = EachTlv(FindEmptyNodeAttribute),
        },
    ];

    private static string? FindEmptyLsa(Subject subject) =>
        subject.Lsa.Body.IsEmpty && !subject.Lsa.IsWithdrawn ? "The LSA has no body." : null;

    private static IEnumerable<Hit> FindSeveralTlvs(Subject subject)
    {
        if (subject.IsDraft || subject.Top.Count < 2)
        {
            return [];
        }

        var tlvs = subject.Top.Where(tlv => !tlv.IsUnframed).ToList();
        return AreTooMany(tlvs) ? [new Hit($"The LSA holds {tlvs.Count} top-level TLVs.", tlvs[1].Offset)] : [];
    }

    private static IEnumerable<Hit> FindSeveralTlvsBesideAddress(Subject subject)
    {
        if (subject.IsDraft || subject.Top.Count < 2)
        {
            return [];
        }

        var tlvs = subject.Top.Where(tlv => !tlv.IsUnframed && !tlv.Carries(TeField.RouterAddress)).ToList();
        if (!AreTooMany(tlvs))
        {
            return [];
        }

        return [new Hit($"{tlvs[1].Title()} comes after {tlvs[0].InWords()} in the same LSA.", tlvs[1].Offset)];
    }

    // RFC 7688 section 2 lets an LSA hold several Optical Node Property TLVs.
    private static bool AreTooMany(List<Tlv> tlvs) =>
        tlvs.Count > 1 && tlvs.Exists(tlv => tlv.Type != TopLevelTlvs.OpticalNodeProperty);

    private static IEnumerable<Hit> FindRepeatedNodeAttribute(Subject subject)
    {
        if (subject.Content.NodeAttributes.Length < 2)
        {
            return [];
        }

        var repeats = subject.Top.Where(tlv => tlv.Type == TopLevelTlvs.NodeAttribute).Skip(1);
        return repeats.Select(tlv => new Hit("The Node Attribute TLV is repeated.", tlv.Offset));
    }

    private static string? FindEmptyNodeAttribute(Subject subject, Tlv tlv)
    {
        var isEmpty = tlv.Length == 0 && tlv.Type == TopLevelTlvs.NodeAttribute;
        return isEmpty && !subject.IsDraft && subject.Top.Contains(tlv) ? "The Node Attribute TLV is empty." : null;
    }
}

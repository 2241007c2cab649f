using OspfTe.Lsa;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>
/// Whether the TLVs of an LSA can be read, and whether their types, padding and spare bits are right.
/// </summary>
internal static class FramingRules
{
    private const int FirstReservedType = 32778;

    private static readonly TeField[] FieldsWithOwnMalformedRule =
    [
        TeField.SwitchingCapability,
        TeField.AvailabilityLevel,
        TeField.ConnectivityMatrix,
        TeField.PortLabelRestriction,
    ];

    public static readonly TeRule[] All =
    [
        new("TextIncomplete", Warning, "RFC 3630 section 2.3.2")
        {
            Description = "Router text should show every TLV of an LSA. Use a capture to see the rest.",
            Effect = "The router itself has the part that is missing here.",
            OnLsa = FindOmissions,
        },
        new("MalformedTlv", Error, "RFC 3630 section 2.3.2")
        {
            Description = "A TLV must fit inside its parent and have the length that its type defines.",
            Effect = "A router leaves out the TLV, or drops the whole LSA.",
            OnLsa = EachUnusualTlv(FindMalformedTlv),
        },
        new("UnknownTlv", Information, "RFC 3630 section 2.3.2")
        {
            Description = "An LSA may hold TLV types that are not in the IANA registries.",
            Effect = "A router that does not know the type ignores the TLV and floods it unchanged.",
            OnLsa = EachUnusualTlv(FindUnknownType),
        },
        new("ReservedTlvType", Warning, "RFC 3630 section 6")
        {
            Description = "Type 0 and the types from 32778 up are reserved, and should not be sent.",
            Effect = "A router ignores the TLV.",
            OnLsa = EachUnusualTlv(FindReservedType),
        },
        new("WrongVersionTlv", Warning, "RFC 5329 section 2.1")
        {
            Description =
                "The Router Address TLV should be sent only in OSPFv2. Router IPv6 Address, Neighbor ID and the "
                + "IPv6 interface addresses should be sent only in OSPFv3.",
            Effect = "A router may ignore the TLV.",
            Needs = Evidence.Lsas,
            OnLsa = EachTlv(FindTlvOfOtherVersion),
        },
        new("IrregularPadding", Information, "RFC 3630 section 2.3.2")
        {
            Description = "Padding should be all zeros, and should be counted in the length of the parent TLV.",
            Effect = "Most routers accept the TLV anyway.",
            Needs = Evidence.Bytes,
            OnLsa = EachTlv(FindIrregularPadding),
            IsHabit = true,
        },
        new("ReservedBitsSet", Warning, "RFC 4203 section 1")
        {
            Description = "Reserved bits should be sent as 0.",
            Effect = "A router ignores these bits.",
            Needs = Evidence.Bytes,
            OnLsa = EachUnusualTlv(FindReservedBits),
        },
    ];

    private static IEnumerable<Hit> FindOmissions(Subject subject)
    {
        if (subject.Lsa.Printed is not { Omissions.Count: > 0 } printed)
        {
            return [];
        }

        return printed.Omissions.Select(omission => new Hit($"In the router's text, {omission}"));
    }

    private static string? FindMalformedTlv(Subject subject, Tlv tlv)
    {
        if (tlv.Fault is null || subject.IsDraft || tlv.CarriesAny(FieldsWithOwnMalformedRule))
        {
            return null;
        }

        return tlv.Codec is { } codec ? $"{tlv.Fault} This type is defined in {codec.Reference}." : tlv.Fault;
    }

    private static string? FindUnknownType(Tlv tlv)
    {
        if (!IsUnknown(tlv) || IsReserved(tlv.Type))
        {
            return null;
        }

        return $"TLV type {tlv.Type} is not known. Its value, of {Units.Count(tlv.Length, "octet")}, is kept raw.";
    }

    private static string? FindReservedType(Tlv tlv) =>
        IsUnknown(tlv) && IsReserved(tlv.Type) ? $"A TLV has type {tlv.Type}." : null;

    private static string? FindTlvOfOtherVersion(Subject subject, Tlv tlv)
    {
        if (subject.IsV3 && tlv.Type == TopLevelTlvs.RouterAddress && tlv.Carries(TeField.RouterAddress))
        {
            return $"This OSPFv3 LSA holds {tlv.InWords()}.";
        }

        if (subject.IsV2 && tlv.Codec?.Reference.StartsWith("RFC 5329", StringComparison.Ordinal) == true)
        {
            return $"This OSPFv2 LSA holds {tlv.InWords()}.";
        }

        return null;
    }

    private static string? FindIrregularPadding(Subject subject, Tlv tlv)
    {
        if (subject.IsDraft || tlv.IsUnframed)
        {
            return null;
        }

        foreach (var octet in tlv.Padding)
        {
            if (octet != 0)
            {
                return $"The padding of {tlv.InWords()} is not zero.";
            }
        }

        var isPaddingCounted = (tlv.End - tlv.Offset) % 4 == 0;
        return isPaddingCounted ? null : $"The padding of {tlv.InWords()} is left out of the length of its parent.";
    }

    private static string? FindReservedBits(Tlv tlv)
    {
        if (!tlv.HasReservedBits || tlv.Fault is not null)
        {
            return null;
        }

        var hasOwnRule =
            tlv.Codec is MetricWord || tlv.Carries(TeField.ConnectivityMatrix) || FlexiGridRules.IsFlexiGrid(tlv);
        return hasOwnRule ? null : $"{tlv.Title()} has reserved bits set.";
    }

    private static bool IsUnknown(Tlv tlv) => tlv.Codec is null && tlv.Fault is null;

    private static bool IsReserved(int type) => type is 0 or >= FirstReservedType;
}

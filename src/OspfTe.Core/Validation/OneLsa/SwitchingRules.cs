using OspfTe.Lsa;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>The switching type and encoding of a switching capability descriptor, and what may follow them.</summary>
internal static class SwitchingRules
{
    public const string MayBeMalformed = "A router may treat the descriptor, or the whole LSA, as malformed.";

    private const int FirstExperimentalEncoding = 240;

    public static readonly TeRule[] All =
    [
        new("MalformedSwitchingCapability", Error, "RFC 4203 section 1.4, RFC 8258 section 4")
        {
            Description =
                "A switching capability descriptor must have 36 octets, followed by the correctly framed "
                + "information that its switching type defines.",
            Effect = "A router leaves out the descriptor.",
            OnLsa = Unreadable(TeField.SwitchingCapability),
        },
        new("UnexpectedScsi", Error, "RFC 8258 section 4")
        {
            Description = "SCSI-TLVs must be sent only under a switching type that is defined to have them.",
            Effect = MayBeMalformed,
            OnLsa = Each<SwitchingCapability>(FindExtraOctets),
        },
        new("DeprecatedSwitchingType", Warning, "RFC 7074 section 2")
        {
            Description = "The switching types PSC-2 to PSC-4 are deprecated. Use PSC-1 instead.",
            Effect = "A router may not know the type.",
            OnLsa = Each<SwitchingCapability>(FindDeprecatedType),
        },
        new("UnknownSwitchingType", Warning, "RFC 4203 section 1.4")
        {
            Description = "The switching type and the encoding should be values from the IANA registries.",
            Effect = "A router finds no LSP that matches the descriptor.",
            OnLsa = Each<SwitchingCapability>(FindUnknownTypeOrEncoding),
        },
        new("LambdaEncodingRequired", Error, "RFC 7688 section 3, RFC 8363 section 4.1")
        {
            Description = "A WSON or flexi-grid descriptor must have encoding 8 (Lambda).",
            Effect = MayBeMalformed,
            OnLsa = Each<SwitchingCapability>(FindWrongOpticalEncoding),
        },
    ];

    private static string? FindExtraOctets(SwitchingCapability descriptor)
    {
        var type = descriptor.SwitchingType;
        if (descriptor.RawLength == 0 || !HasFixedLength(type) || AvailabilityRules.HasStrayLevel(descriptor))
        {
            return null;
        }

        var extra = Units.Count(descriptor.RawLength, "octet");
        return $"A descriptor of switching type {(int)type} has {extra} more than that type defines.";
    }

    private static bool HasFixedLength(TeSwitchingType type) =>
        SwitchingCapability.IsPlainPacket(type)
        || type is TeSwitchingType.L2sc or TeSwitchingType.Tdm or TeSwitchingType.Lsc or TeSwitchingType.Fsc;

    private static string? FindDeprecatedType(SwitchingCapability descriptor) =>
        descriptor.SwitchingType is >= TeSwitchingType.Psc2 and <= TeSwitchingType.Psc4
            ? $"The switching type is {descriptor.SwitchingType}."
            : null;

    private static string? FindUnknownTypeOrEncoding(SwitchingCapability descriptor)
    {
        if (!Enum.IsDefined(typeof(TeSwitchingType), descriptor.SwitchingType))
        {
            return $"The switching type is {descriptor.SwitchingType}.";
        }

        var encoding = descriptor.Encoding;
        var isKnown = (int)encoding >= FirstExperimentalEncoding || Enum.IsDefined(typeof(TeEncoding), encoding);
        return isKnown ? null : $"The encoding is {encoding}.";
    }

    private static string? FindWrongOpticalEncoding(SwitchingCapability descriptor)
    {
        var isOptical = descriptor.SwitchingType is TeSwitchingType.WsonLsc or TeSwitchingType.FlexiGridLsc;
        if (!isOptical || descriptor.Encoding == TeEncoding.Lambda)
        {
            return null;
        }

        return $"A {descriptor.SwitchingType} descriptor has the encoding {descriptor.Encoding}.";
    }
}

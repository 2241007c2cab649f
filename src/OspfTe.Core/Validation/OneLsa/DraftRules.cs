using OspfTe.Lsa;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>LSAs in the format of draft-yeung-ospf-traffic-00, whose TLVs are called TVLVs.</summary>
internal static class DraftRules
{
    public const string Section = DraftTvlvs.Document + " section ";

    private const int InterfaceAddressType = 1;
    private const int ShortestPadding = 2;

    public static readonly TeRule[] All =
    [
        new("DraftForeignBody", Warning, Section + "4")
        {
            Description =
                "Opaque type 168 is now for private use, so the LSA may be damaged or may belong to another "
                + "application.",
            Effect = "A router floods the LSA unchanged.",
            OnLsa = At(LsaHeader.Size, FindForeignBody),
        },
        new("DraftMalformedTvlv", Error, Section + "4")
        {
            Description = "A TVLV must fit inside its parent and have the length that its type defines.",
            Effect = "A router leaves out the TVLV.",
            OnLsa = InDraft(EachUnusualTlv(FindMalformedTvlv)),
        },
        new("DraftMissingInterfaceAddress", Error, Section + "7.1")
        {
            Description = "In the draft format, every link must have an interface address (LocalAddress).",
            Effect = "A router cannot refer to the link in a path.",
            OnLsa = InDraft(EachLink(FindMissingInterfaceAddress)),
        },
        new("DraftRepeatedTvlv", Warning, Section + "7")
        {
            Description = "In the draft format, only the addresses of a link may be repeated.",
            Effect = "A router uses the first one.",
            OnLsa = InDraft(FindRepeatedTvlvs),
        },
        new("DraftPadding", Warning, Section + "5")
        {
            Description = "Padding should be one TVLV of two or more octets, at the end of the LSA.",
            Effect = "A router skips the padding.",
            Needs = Evidence.Bytes,
            OnLsa = InDraft(FindIrregularPadding),
        },
        new("DraftUnaligned", Warning, Section + "5")
        {
            Description = "An LSA should be padded to a multiple of 4 octets.",
            Effect = "A router may drop the whole packet.",
            Needs = Evidence.Bytes,
            OnLsa = InDraft(At(HeaderOffset.Length, FindUnalignedLength)),
        },
        new("DraftNoMultiplier", Information, Section + "7.4")
        {
            Description =
                "A link should have an allocation multiplier, which says what share of its bandwidth can be "
                + "reserved.",
            Effect = "The whole bandwidth is taken to be reservable.",
            OnLsa = InDraft(EachLink(FindMissingMultiplier)),
        },
        new("DraftNoMaximumBandwidth", Warning, Section + "7.3")
        {
            Description =
                "A link that has an allocation multiplier or reservations should also have a maximum bandwidth.",
            Effect = "A router cannot work out the unreserved bandwidth.",
            OnLsa = InDraft(EachLink(FindMissingMaximumBandwidth)),
        },
    ];

    private static LsaCheck InDraft(LsaCheck check) => subject => subject.IsDraft ? check(subject) : [];

    private static string? FindForeignBody(Subject subject) =>
        subject.Content.IsForeign ? "The body is not a series of TVLVs, so it is kept as bytes." : null;

    private static string? FindMalformedTvlv(Tlv tvlv) => tvlv.Fault;

    private static string? FindMissingInterfaceAddress(Subject subject, LinkTlv entry) =>
        !entry.Has(InterfaceAddressType) && subject.WouldShow(TeField.LocalAddress)
            ? $"The link to {entry.Link} has no interface address."
            : null;

    private static IEnumerable<Hit> FindRepeatedTvlvs(Subject subject) =>
        RepetitionRules.FindRepeats(subject, _ => true);

    private static IEnumerable<Hit> FindIrregularPadding(Subject subject)
    {
        if (subject.Top.FirstOrDefault(tvlv => tvlv.Type == DraftTvlvs.Padding) is not { } padding)
        {
            return [];
        }

        if (padding.End < subject.Lsa.Bytes.Length)
        {
            return [new Hit("The LSA continues after its padding.", padding.Offset)];
        }

        if (padding.End - padding.Offset < ShortestPadding)
        {
            return [new Hit("The LSA ends in a single zero octet.", padding.Offset)];
        }

        return [];
    }

    private static string? FindUnalignedLength(Subject subject) =>
        subject.Lsa.Length % 4 != 0 ? $"The LSA is {subject.Lsa.Length} octets long." : null;

    private static string? FindMissingMultiplier(Subject subject, LinkTlv entry)
    {
        var isMissing = entry.Link.MaxBandwidth is not null && entry.Link.AllocationMultiplier is null;
        return isMissing && subject.WouldShow(TeField.AllocationMultiplier)
            ? $"The link to {entry.Link} has no allocation multiplier."
            : null;
    }

    private static string? FindMissingMaximumBandwidth(Subject subject, LinkTlv entry)
    {
        var link = entry.Link;
        var isNeeded = link.AllocationMultiplier is not null || link.ReservedBandwidth.Count > 0;
        return isNeeded && link.MaxBandwidth is null && subject.WouldShow(TeField.MaxBandwidth)
            ? $"The link to {link} has no maximum bandwidth."
            : null;
    }
}

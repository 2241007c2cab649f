using OspfTe.Lsa;
using static OspfTe.Validation.InlineChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

internal static class DraftRules
{
    private const string Section = DraftTvlvs.Document + " section ";

    public static readonly TeRule[] All =
    [
        new(
            "DraftForeignBody",
            Warning,
            Section + "4",
            "Opaque type 168 is for private use now, so the body may be damaged or another application's.",
            "A router floods it unchanged."
        )
        {
            OnLsa = At(LsaHeader.Size, s =>
                s.Lsa.Content.IsForeign ? "The body is not a series of TVLVs, and is kept as bytes" : null
            ),
        },
        new(
            "DraftMalformedTvlv",
            Error,
            Section + "4",
            "A TVLV must fit its parent and have the length that its type defines.",
            "A router leaves it out."
        )
        {
            OnLsa = EachTlv((s, tvlv) => s.IsDraft ? tvlv.Fault : null),
        },
        new(
            "DraftMissingInterfaceAddress",
            Error,
            Section + "7.1",
            "An interface address (LocalAddress) is required.",
            "A router cannot name the link in a path."
        )
        {
            OnLsa = EachLink(
                (s, l) => s.IsDraft && !l.Has(1) ? $"The link to {l.Link} has no interface address" : null
            ),
        },
        new(
            "DraftRepeatedTvlv",
            Warning,
            Section + "7",
            "Only addresses of a link have a meaning when repeated.",
            "The first is used."
        )
        {
            OnLsa = s => s.IsDraft ? FramingRules.Repeats(s, _ => true) : [],
        },
        new(
            "DraftPadding",
            Warning,
            Section + "5",
            "Padding is one TVLV of two or more octets, and should be last.",
            "A router passes over it."
        )
        {
            Needs = Evidence.Bytes,
            OnLsa = s =>
                !s.IsDraft
                    ? []
                    : s
                        .Top.Where(tvlv =>
                            tvlv.Type == DraftTvlvs.Padding
                            && (tvlv.End < s.Lsa.Bytes.Length || tvlv.End - tvlv.Offset < 2)
                        )
                        .Take(1)
                        .Select(tvlv => new Hit(
                            tvlv.End < s.Lsa.Bytes.Length
                                ? "Something follows the padding"
                                : "The LSA ends in a lone zero",
                            tvlv.Offset
                        )),
        },
        new(
            "DraftUnaligned",
            Warning,
            Section + "5",
            "Padding brings an LSA to a multiple of 4.",
            "A router may drop the whole packet."
        )
        {
            Needs = Evidence.Bytes,
            OnLsa = At(18, s => s.IsDraft && s.Lsa.Length % 4 != 0 ? $"The length is {s.Lsa.Length}" : null),
        },
        new(
            "DraftNoMultiplier",
            Information,
            Section + "7.4",
            "The multiplier says what share of the bandwidth can be reserved.",
            "All of it is taken to be reservable."
        )
        {
            OnLsa = EachLink(
                (s, l) =>
                    s.IsDraft && l.Link is { MaxBandwidth: not null, AllocationMultiplier: null }
                        ? $"The link to {l.Link} has no allocation multiplier"
                        : null
            ),
        },
        new(
            "DraftNoMaximumBandwidth",
            Warning,
            Section + "7.3",
            "The multiplier and the reservations count from the maximum bandwidth.",
            "A router cannot work out what is unreserved."
        )
        {
            OnLsa = EachLink(
                (s, l) =>
                    s.IsDraft
                    && l.Link.MaxBandwidth is null
                    && (l.Link.AllocationMultiplier is not null || l.Link.ReservedBandwidth.Count > 0)
                        ? $"The link to {l.Link} has no maximum bandwidth"
                        : null
            ),
        },
    ];
}

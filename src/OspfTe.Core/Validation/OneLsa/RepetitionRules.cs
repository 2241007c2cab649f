using OspfTe.Lsa;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Sub-TLVs that appear more often than they may.</summary>
internal static class RepetitionRules
{
    private const string UsesFirst = "A router uses the first one and ignores this one.";

    public static readonly TeRule[] All =
    [
        new("RepeatedSubTlv", Warning, "RFC 3630 section 2.4.2")
        {
            Description = "Most types of sub-TLV may appear only once in their parent.",
            Effect = UsesFirst,
            OnLsa = FindRepeatsInOspfV2,
        },
        new("RepeatedSubTlvInOspfV3", Warning, "RFC 5329 section 4")
        {
            Description = "In OSPFv3, most types of sub-TLV should appear only once in their parent.",
            Effect = UsesFirst,
            OnLsa = FindRepeatsInOspfV3,
        },
        new("RepeatedNeighborId", Error, "RFC 5329 section 4")
        {
            Description = "An OSPFv3 link must have exactly one Neighbor ID.",
            Effect = UsesFirst,
            OnLsa = FindRepeatedNeighborId,
        },
        new("RepeatedNodeAddress", Error, "RFC 5786 section 4.2")
        {
            Description = "All the node addresses of one address family must be in one sub-TLV.",
            Effect = UsesFirst,
            OnLsa = FindRepeatedNodeAddress,
        },
    ];

    /// <summary>Among the TLVs of interest, each that repeats a type which its parent may hold only once.</summary>
    public static IEnumerable<Hit> FindRepeats(Subject subject, Func<Tlv, bool> isOfInterest)
    {
        // Decoding has marked every repeat as ignored.
        return subject.Unusual.Exists(tlv => tlv.IsIgnored) ? ListRepeats(subject, isOfInterest) : [];
    }

    private static IEnumerable<Hit> ListRepeats(Subject subject, Func<Tlv, bool> isOfInterest)
    {
        foreach (var siblings in subject.All.Select(tlv => tlv.SubTlv).Prepend(subject.Top))
        {
            var seenTypes = new HashSet<int>();
            foreach (var tlv in siblings)
            {
                var isSingle = tlv.Codec is { Repeats: false } && tlv.Fault is null;
                if (isSingle && isOfInterest(tlv) && !seenTypes.Add(tlv.Type))
                {
                    yield return new Hit($"{tlv.Title()} is repeated.", tlv.Offset);
                }
            }
        }
    }

    private static IEnumerable<Hit> FindRepeatsInOspfV2(Subject subject) =>
        subject.IsV2 ? FindRepeats(subject, tlv => !IsNodeAddress(tlv)) : [];

    private static IEnumerable<Hit> FindRepeatsInOspfV3(Subject subject) =>
        subject.IsV3 ? FindRepeats(subject, tlv => !IsNodeAddress(tlv) && !IsNeighborId(tlv)) : [];

    private static IEnumerable<Hit> FindRepeatedNeighborId(Subject subject) =>
        subject.IsV3 ? FindRepeats(subject, IsNeighborId) : [];

    private static IEnumerable<Hit> FindRepeatedNodeAddress(Subject subject) => FindRepeats(subject, IsNodeAddress);

    private static bool IsNodeAddress(Tlv tlv) => tlv.Carries(TeField.NodeAddress);

    private static bool IsNeighborId(Tlv tlv) => tlv.Carries(TeField.NeighborInterfaceId);
}

using OspfTe.Lsa;
using static OspfTe.Validation.InlineChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

internal static class HeaderRules
{
    public static readonly TeRule[] All =
    [
        new(
            "BadChecksum",
            Error,
            "RFC 2328 section 12.1.7",
            "The checksum must fit the LSA's octets.",
            "A router drops the LSA without acknowledging it."
        )
        {
            Needs = Evidence.Bytes,
            OnLsa = At(16, s =>
                s.Lsa.ChecksumValid == false
                    ? $"The checksum is 0x{s.Lsa.Checksum:x4}, but the octets give 0x{LsaHeader.ChecksumOf(s.Lsa.Header.Write(s.Lsa.Body)):x4}"
                    : null
            ),
        },
        new(
            "ReservedSequence",
            Error,
            "RFC 2328 section 12.1.6",
            "Sequence numbers start at 0x80000001.",
            "A router may drop the LSA, and takes any other instance for newer."
        )
        {
            OnLsa = At(12, s =>
                s.Lsa.Sequence == int.MinValue ? "The sequence number is the reserved 0x80000000" : null
            ),
        },
        new(
            "AgeAboveMaximum",
            Warning,
            "RFC 2328 section 12.1.1",
            "The age never goes past 3600 seconds.",
            "A router takes the LSA for withdrawn, or drops it."
        )
        {
            Needs = Evidence.Bytes,
            OnLsa = At(0, s => s.Lsa.Age > LsaHeader.MaxAge ? $"The age is {s.Lsa.Age}" : null),
        },
        new(
            "OpaqueBitSet",
            Information,
            "RFC 5250 section 3.1",
            "The O bit should be set only in Database Description packets.",
            "A router ignores it."
        )
        {
            Needs = Evidence.Bytes,
            OnLsa = At(2, s =>
                (s.Lsa.Options & 0x40) > 0 ? $"The options, 0x{s.Lsa.Options:x2}, have the O bit" : null
            ),
        },
        new(
            "WrongScope",
            Error,
            "RFC 3630 section 2.2",
            "A TE LSA has LS type 10; only the Link Local TLV goes in type 9, and only an inter-AS link in type 11.",
            "A router floods it but does not use it for TE."
        )
        {
            OnLsa = At(3, s =>
                s.Lsa is { Format: TeFormat.OspfV2, Kind: not TeKind.Unknown } lsa
                && (
                    lsa.Scope == TeScope.AS
                        ? !lsa.IsInterAs
                        : lsa.Scope == TeScope.Link != (lsa.Kind == TeKind.LinkLocal)
                )
                    ? $"This {lsa.Kind} LSA has LS type {9 + (int)lsa.Scope}"
                    : null
            ),
        },
        new(
            "WrongTypeBits",
            Warning,
            "RFC 5329 section 2",
            "The LS type is 0xa00a, or for an inter-AS link 0xa00d or 0xc00d.",
            "A router may flood it too far or not far enough."
        )
        {
            OnLsa = At(2, s =>
                s.IsV3 && s.Lsa.Header.TypeField is not (0xA00A or 0xA00D or 0xC00D)
                    ? $"The LS type is 0x{s.Lsa.Header.TypeField:x4}"
                    : null
            ),
        },
        new(
            "LinkLocalInstance",
            Warning,
            "RFC 4203 section 3",
            "The TE Link Local LSA has opaque ID 0.",
            "The neighbor may not learn the link's identifier."
        )
        {
            OnLsa = At(4, s =>
                s.Lsa is { Format: TeFormat.OspfV2, Scope: TeScope.Link, Instance: > 0 }
                    ? $"The opaque ID is {s.Lsa.Instance}"
                    : null
            ),
        },
        new(
            "UnalignedLength",
            Error,
            "RFC 5250 section 3",
            "An opaque LSA is padded to a multiple of 4.",
            "A router may drop the whole packet."
        )
        {
            Needs = Evidence.Bytes,
            OnLsa = At(18, s => !s.IsDraft && s.Lsa.Length % 4 != 0 ? $"The length is {s.Lsa.Length}" : null),
        },
        new(
            "ExceedsMtu",
            Warning,
            "RFC 7580 section 5.2",
            "An LSA should fit one packet; Split-TeLsa divides it.",
            "It is sent as IP fragments, which filters and busy routers drop."
        )
        {
            OnLsa = At(18, s =>
                s.Budget is { } budget && s.Lsa.Length > budget.Room(s.Lsa.Format)
                    ? $"The LSA has {s.Lsa.Length} octets, and MTU {budget.Mtu} leaves room for {budget.Room(s.Lsa.Format)}"
                    : null
            ),
        },
        new(
            "TextIncomplete",
            Warning,
            "RFC 3630 section 2.3.2",
            "Router text should show every TLV; a capture always does.",
            "The router has the part that is missing here."
        )
        {
            OnLsa = s => s.Lsa.Printed?.Omissions.Select(omission => new Hit($"In the text, {omission}")) ?? [],
        },
    ];
}

using OspfTe.Lsa;
using OspfTe.Topology;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>The fields of the LSA header.</summary>
internal static class HeaderRules
{
    private const int OpaqueBit = 0x40;
    private const int FirstOpaqueLsType = 9;

    public static readonly TeRule[] All =
    [
        new("BadChecksum", Error, "RFC 2328 section 12.1.7")
        {
            Description = "The checksum must match the content of the LSA.",
            Effect = "A router drops the LSA and does not acknowledge it.",
            Needs = Evidence.Bytes,
            OnLsa = At(HeaderOffset.Checksum, FindBadChecksum),
        },
        new("ReservedSequence", Error, "RFC 2328 section 12.1.6")
        {
            Description = "Sequence numbers must start at 0x80000001.",
            Effect = "A router may drop the LSA, and treats any other instance of it as newer.",
            Needs = Evidence.Lsas,
            OnLsa = At(HeaderOffset.Sequence, FindReservedSequence),
        },
        new("AgeAboveMaximum", Warning, "RFC 2328 section 12.1.1")
        {
            Description = "The age of an LSA should never pass 3600 seconds (MaxAge).",
            Effect = "A router treats the LSA as withdrawn, or drops it.",
            Needs = Evidence.Bytes,
            OnLsa = At(HeaderOffset.Age, FindAgeAboveMaximum),
        },
        new("OpaqueBitSet", Information, "RFC 5250 section 3.1")
        {
            Description =
                "The O bit should be set only in Database Description packets, but many routers set it in LSAs "
                + "too.",
            Effect = "A router ignores the bit.",
            Needs = Evidence.Bytes,
            OnLsa = At(HeaderOffset.Options, FindOpaqueBit),
            IsHabit = true,
        },
        new("WrongScope", Error, "RFC 3630 section 2.2")
        {
            Description =
                "A TE LSA must have LS type 10. The exceptions are the Link Local TLV, which goes in type 9, and "
                + "an inter-AS link, which may go in type 11.",
            Effect = "A router floods the LSA, but does not use it for TE.",
            Needs = Evidence.Lsas,
            OnLsa = At(HeaderOffset.TypeInOspfV2, FindWrongScope),
        },
        new("WrongTypeBits", Warning, "RFC 5329 section 2")
        {
            Description = "An OSPFv3 TE LSA should have LS type 0xa00a. An inter-AS link should have 0xa00d or 0xc00d.",
            Effect = "A router may flood the LSA too far, or not far enough.",
            Needs = Evidence.Lsas,
            OnLsa = At(HeaderOffset.TypeInOspfV3, FindWrongTypeBits),
        },
        new("LinkLocalInstance", Warning, "RFC 4203 section 3")
        {
            Description = "The TE Link Local LSA should have opaque ID 0.",
            Effect = "The neighbor may not learn the identifier of the link.",
            Needs = Evidence.Lsas,
            OnLsa = At(HeaderOffset.LinkStateId, FindLinkLocalInstance),
        },
        new("UnalignedLength", Error, "RFC 5250 section 3")
        {
            Description = "An opaque LSA must be padded to a multiple of 4 octets.",
            Effect = "A router may drop the whole packet.",
            Needs = Evidence.Bytes,
            OnLsa = At(HeaderOffset.Length, FindUnalignedLength),
        },
        new("ExceedsMtu", Warning, "RFC 7580 section 5.2")
        {
            Description = "An LSA should fit in one packet. Split-TeLsa can divide it.",
            Effect = "The LSA is sent as IP fragments, which filters and busy routers may drop.",
            OnLsa = At(HeaderOffset.Length, FindExcessLength),
        },
    ];

    private static string? FindBadChecksum(Subject subject)
    {
        var lsa = subject.Lsa;
        if (lsa.ChecksumValid != false)
        {
            return null;
        }

        var right = LsaHeader.ChecksumOf(lsa.Header.Write(lsa.Body));
        return $"The checksum is 0x{lsa.Checksum:x4}, but the content gives 0x{right:x4}.";
    }

    private static string? FindReservedSequence(Subject subject) =>
        subject.Lsa.Sequence == int.MinValue ? "The sequence number is 0x80000000, which is reserved." : null;

    private static string? FindAgeAboveMaximum(Subject subject) =>
        subject.Lsa.Age > LsaHeader.MaxAge ? $"The age is {subject.Lsa.Age} seconds." : null;

    private static string? FindOpaqueBit(Subject subject)
    {
        var options = subject.Lsa.Options ?? 0;
        return (options & OpaqueBit) != 0 ? $"The O bit is set in the options (0x{options:x2})." : null;
    }

    private static string? FindWrongScope(Subject subject) =>
        IgnoredByRouters.HasWrongScope(subject.Lsa)
            ? $"This {subject.Content.Kind} LSA has LS type {FirstOpaqueLsType + (int)subject.Lsa.Scope}."
            : null;

    private static string? FindWrongTypeBits(Subject subject)
    {
        var type = subject.Lsa.Header.TypeField;
        return subject.IsV3 && type is not (0xA00A or 0xA00D or 0xC00D) ? $"The LS type is 0x{type:x4}." : null;
    }

    private static string? FindLinkLocalInstance(Subject subject)
    {
        var lsa = subject.Lsa;
        var isLinkLocal = subject.IsV2 && lsa.Scope == TeScope.Link;
        return isLinkLocal && lsa.Instance != 0 ? $"The opaque ID is {lsa.Instance}." : null;
    }

    private static string? FindUnalignedLength(Subject subject) =>
        !subject.IsDraft && subject.Lsa.Length % 4 != 0 ? $"The LSA is {subject.Lsa.Length} octets long." : null;

    // A plan's LSAs are the ones that would be sent. A TE database does not show how long the router's own are.
    private static string? FindExcessLength(Subject subject)
    {
        var lsa = subject.Lsa;
        if (subject.Budget is not { } budget || lsa.Origin.StandIn?.Source == StandInSource.TeDatabase)
        {
            return null;
        }

        var room = budget.Room(lsa.Format);
        if (lsa.Length <= room)
        {
            return null;
        }

        return $"The LSA is {lsa.Length} octets long, but MTU {budget.Mtu} leaves room for only {room}.";
    }
}

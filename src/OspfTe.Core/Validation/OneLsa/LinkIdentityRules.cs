using OspfTe.Lsa;
using OspfTe.Topology;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>The type of a link, and the identifiers that name its two ends.</summary>
internal static class LinkIdentityRules
{
    private const string CannotUseLink = "A router cannot use the link.";

    public static readonly TeRule[] All =
    [
        new("MissingLinkType", Error, "RFC 3630 section 2.4.2")
        {
            Description = "Every link must have a Link Type sub-TLV.",
            Effect = CannotUseLink,
            OnLsa = EachLink(FindMissingLinkType),
        },
        new("UnknownLinkType", Warning, "RFC 3630 section 2.5.1")
        {
            Description = "The link type should be 1 (point-to-point) or 2 (multi-access).",
            Effect = CannotUseLink,
            OnLsa = EachLink(FindUnknownLinkType, TeField.LinkType),
        },
        new("MissingLinkId", Error, "RFC 3630 section 2.4.2")
        {
            Description = "Every OSPFv2 link must have a Link ID sub-TLV, which names the neighbor.",
            Effect = CannotUseLink,
            OnLsa = EachLink(FindMissingLinkId),
        },
        new("MissingNeighborId", Error, "RFC 5329 section 4")
        {
            Description = "An OSPFv3 link must have exactly one Neighbor ID.",
            Effect = CannotUseLink,
            OnLsa = EachLink(FindMissingNeighborId),
        },
        new("LinkIdInOspfV3", Warning, "RFC 5329 section 4.1")
        {
            Description = "The Link ID sub-TLV should not be sent in OSPFv3.",
            Effect = "A router ignores the Link ID.",
            OnLsa = EachLink(FindLinkIdInOspfV3, TeField.Neighbor),
        },
        new("ZeroLocalId", Warning, "RFC 4202 section 2.1")
        {
            Description = "The local identifier of a link should not be 0, because 0 means unknown.",
            Effect = "The neighbor cannot refer to the link.",
            OnLsa = EachTlv(FindZeroLocalId),
        },
        new("ZeroTeRouterId", Error, "RFC 6827 section 6")
        {
            Description = "A TE Router ID must not be 0.",
            Effect = "A router does not use the TLV to compute transport paths.",
            OnLsa = EachTlvOf([TeField.LocalTeRouterId], FindZeroTeRouterId),
        },
    ];

    private static string? FindMissingLinkType(Subject subject, LinkTlv link)
    {
        var isMissing = !subject.IsDraft && !link.Has(LinkSubTlvs.LinkType);
        return isMissing && subject.WouldShow(TeField.LinkType) ? "The link has no Link Type." : null;
    }

    private static string? FindUnknownLinkType(LsaLink link) =>
        link.LinkType is null or TeLinkType.PointToPoint or TeLinkType.MultiAccess
            ? null
            : $"The link type is {(int)link.LinkType}.";

    private static string? FindMissingLinkId(Subject subject, LinkTlv link)
    {
        var namesNeighbor = link.Has(LinkSubTlvs.LinkId) || link.Has(LinkSubTlvs.TeRouterIds);
        if (!subject.IsV2 || subject.Lsa.IsInterAs || namesNeighbor)
        {
            return null;
        }

        return subject.WouldShow(TeField.Neighbor) ? "The link has no Link ID, so its Neighbor is unknown." : null;
    }

    private static string? FindMissingNeighborId(Subject subject, LinkTlv link)
    {
        if (!subject.IsV3 || subject.Lsa.IsInterAs || link.Has(LinkSubTlvs.NeighborId))
        {
            return null;
        }

        return subject.WouldShow(TeField.Neighbor) ? "The link has no Neighbor ID, so its Neighbor is unknown." : null;
    }

    private static string? FindLinkIdInOspfV3(Subject subject, LinkTlv link) =>
        subject.IsV3 && link.Has(LinkSubTlvs.LinkId) ? "This OSPFv3 link has a Link ID." : null;

    private static string? FindZeroLocalId(Subject subject, Tlv tlv)
    {
        var isZero = tlv.Carries(TeField.LocalId) && tlv.Values[TeField.LocalId] is 0u;
        return isZero && subject.WouldShow(TeField.LocalId) ? "The local identifier is 0." : null;
    }

    private static string? FindZeroTeRouterId(Tlv tlv)
    {
        var local = tlv.Values[TeField.LocalTeRouterId];
        var remote = tlv.Values[TeField.RemoteTeRouterId];
        var isZero = IgnoredByRouters.IsZeroTeRouterId(local) || IgnoredByRouters.IsZeroTeRouterId(remote);
        return isZero ? $"{tlv.Title()} holds 0.0.0.0." : null;
    }
}

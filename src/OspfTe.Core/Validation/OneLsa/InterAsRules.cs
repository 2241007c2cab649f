using OspfTe.Lsa;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Links that lead to another autonomous system, RFC 5392.</summary>
internal static class InterAsRules
{
    public static readonly TeRule[] All =
    [
        new("InterAsLinkId", Error, "RFC 5392 section 3.2.1")
        {
            Description = "An inter-AS link must not have a Link ID or a Neighbor ID.",
            Effect = "A router may treat the far end as a router of its own area.",
            OnLsa = EachLink(FindNeighbor, TeField.Neighbor),
        },
        new("MissingRemoteAs", Error, "RFC 5392 section 3.2.1")
        {
            Description = "An inter-AS link must have a remote AS number.",
            Effect = "A router cannot use the link.",
            OnLsa = EachLink(FindMissingRemoteAs),
        },
        new("MissingRemoteAsbr", Warning, "RFC 5392 section 3.2.1")
        {
            Description = "An inter-AS link should have an IPv4 or an IPv6 remote ASBR ID.",
            Effect = "A router cannot tell where the link leads.",
            OnLsa = EachLink(FindMissingRemoteAsbr),
        },
    ];

    private static string? FindNeighbor(Subject subject, LinkTlv link)
    {
        if (!subject.Lsa.IsInterAs)
        {
            return null;
        }

        var namesNeighbor = link.Has(LinkSubTlvs.LinkId) || link.Has(LinkSubTlvs.NeighborId);
        return namesNeighbor ? "This inter-AS link names an OSPF neighbor." : null;
    }

    private static string? FindMissingRemoteAs(Subject subject, LinkTlv link)
    {
        var isMissing = subject.Lsa.IsInterAs && !link.Has(LinkSubTlvs.RemoteAs);
        return isMissing && subject.WouldShow(TeField.RemoteAs) ? "The link has no remote AS number." : null;
    }

    private static string? FindMissingRemoteAsbr(Subject subject, LinkTlv link)
    {
        if (!subject.Lsa.IsInterAs || link.Has(LinkSubTlvs.RemoteAsbrIPv4) || link.Has(LinkSubTlvs.RemoteAsbrIPv6))
        {
            return null;
        }

        return subject.WouldShow(TeField.RemoteAsbr) ? "The link has no remote ASBR ID." : null;
    }
}

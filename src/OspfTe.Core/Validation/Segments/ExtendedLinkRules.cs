using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>What Extended Link TLVs and Router-Link TLVs add to links: Adj-SIDs, graceful shutdown and attributes.</summary>
internal static class ExtendedLinkRules
{
    public static readonly TeRule[] All =
    [
        new("AdjacencySidIgnored", Error, "RFC 8665 section 6.1")
        {
            Description = "An Adj-SID must have the V and L flags both for a label and neither for an index.",
            Effect = "Routers ignore the SID.",
            OnNetwork = EachExtended((_, link) => FindInvalidFlags(link)),
        },
        new("AdjacencySidStale", Warning, "RFC 8665 section 7.4.1")
        {
            Description =
                "A router should withdraw an Adj-SID when it loses the neighbor. Check the OSPF neighbor state.",
            Effect = "A segment list with that SID may lead onto a dead link.",
            OnNetwork = EachExtended(FindStaleSid),
        },
        new("GracefulShutdownCost", Error, "RFC 8379 section 5")
        {
            Description = "A link that is being shut down gracefully must have the cost 65535.",
            Effect = "Routers keep sending traffic over the link until it goes down.",
            OnNetwork = EachLink(FindLowCost),
        },
        new("AslaMaskInvalid", Error, "RFC 9492 section 5")
        {
            Description = "Each mask of an Application-Specific Link Attributes sub-TLV must have 0, 4 or 8 octets.",
            Effect = "Routers ignore the sub-TLV, with all its attributes.",
            OnNetwork = EachExtended((_, link) => FindInvalidMask(link)),
        },
        new("AttributeOutsideAsla", Error, "RFC 9492 section 5")
        {
            Description =
                "An attribute such as delay or TE metric must be inside an Application-Specific Link Attributes sub-TLV.",
            Effect = "No application uses the attribute.",
            OnNetwork = EachExtended((_, link) => FindLooseAttributes(link)),
        },
        new("AslaDiffersFromTe", Information, "RFC 9492 section 12.1")
        {
            Description = "A link may have other attributes for SR policies than in its TE LSA.",
            Effect = "An SR policy and an RSVP-TE tunnel with the same constraints may take different paths.",
            OnNetwork = EachLink((link, extended, _) => FindDifferences(link, extended)),
        },
    ];

    /// <summary>The function returns the end of a sentence about the link, or null. The network need not have the link.</summary>
    private static NetworkCheck EachExtended(Func<NetworkSubject, LinkExtension, string?> find) =>
        subject =>
            from link in subject.Segments.Links
            let fault = find(subject, link)
            where fault is not null
            select Hit.On(link.Lsa, $"Link {Describe(subject, link)} {fault}.");

    /// <summary>The same for each link of the network that has such a TLV.</summary>
    private static NetworkCheck EachLink(Func<TeLink, LinkExtension, OspfVersions, string?> find) =>
        subject =>
            from link in subject.Segments.Links.Count == 0 ? [] : subject.Whole.Links
            from version in OspfVersion.Each
            let extended = link.ExtendedIn(version)
            let fault = extended is null ? null : find(link, extended, version)
            where fault is not null
            select Hit.On(link, $"Link {link} {fault}.");

    private static string Describe(NetworkSubject subject, LinkExtension link)
    {
        var router = SrRouterKey.Of(link.Lsa);
        var local = SrAdjacency.Of(link).AddressIn(router.Version) ?? $"id {link.Listed.Data}";
        return $"{subject.Describe(router.Id)} -> {subject.FarEndOf(link.Listed)} ({local})";
    }

    private static string? FindInvalidFlags(LinkExtension link) =>
        link.AdjacencySids.FirstOrDefault(sid => !sid.HasValidFlags) is { } invalid
            ? $"has an Adj-SID with {invalid.Sid}, whose V and L flags do not agree with that"
            : null;

    // A link that only its far end has given up is AdjacencyDown.
    private static string? FindStaleSid(NetworkSubject subject, LinkExtension link)
    {
        var router = SrRouterKey.Of(link.Lsa);
        var database = subject.Te.Igp.Find(DatabaseId.Of(link.Lsa.Origin), router.Version);
        var stale = link.AdjacencySids.FirstOrDefault(sid =>
            SrAdjacency.Of(link, sid.Neighbor).IsListedIn(database, router.Id) == false
        );
        if (stale is null)
        {
            return null;
        }

        var neighbor = stale.Neighbor is { } id ? $"with {subject.Describe(id)} there" : "on it";
        return $"has an Adj-SID with {stale.Sid}, but OSPF has no adjacency {neighbor}";
    }

    private static string? FindLowCost(TeLink link, LinkExtension extended, OspfVersions version) =>
        extended.IsShuttingDown && link.MatchIn(version).CertainCost is < IgpRouter.MaxLinkMetric and var cost
            ? $"is being shut down, but costs {cost}"
            : null;

    private static string? FindInvalidMask(LinkExtension link) =>
        link.SubTlvs.Holding<ApplicationAttributes>().FirstOrDefault(masks => !masks.HasValidMasks) is { } invalid
            ? $"has attributes whose masks are {invalid.StandardLength} and {invalid.UserLength} octets long"
            : null;

    private static string? FindLooseAttributes(LinkExtension link)
    {
        var loose = link
            .SubTlvs.Where(tlv => tlv.Codec?.Fields.Any(ApplicationAttributes.Fields.Contains) == true)
            .ToList();
        return loose.Count == 0 ? null : $"has {Words.List(loose.Select(tlv => $"{tlv}"))} directly in its link TLV";
    }

    private static string? FindDifferences(TeLink link, LinkExtension extended)
    {
        var fields = link.IsTe ? extended.FieldsThatDifferFrom(link.AsAdvertised) : [];
        return fields.Count == 0
            ? null
            : $"differs in {Words.List(fields.Select(field => field.Name))} between its TE LSA and its attributes for SR policies";
    }
}

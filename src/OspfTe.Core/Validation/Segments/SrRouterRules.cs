using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>What a router says of its own part in segment routing, and the labels that it gives out.</summary>
internal static class SrRouterRules
{
    public static readonly TeRule[] All =
    [
        new("SrLsaMalformed", Error, "RFC 8665 section 9")
        {
            Description = "Each TLV of a Router Information LSA or an extended LSA must have a valid length and value.",
            Effect = "Routers ignore the whole LSA, with all its SIDs.",
            OnNetwork = subject => subject.Segments.Malformed.Select(lsa => DescribeMalformed(subject, lsa)),
        },
        new("SrAlgorithmZeroMissing", Error, "RFC 8665 section 3.1")
        {
            Description =
                "A router that lists its algorithms must list algorithm 0, which is OSPF's own shortest path.",
            Effect = "Routers ignore its SIDs for algorithm 0.",
            OnNetwork = EachRouter(FindMissingAlgorithm),
        },
        new("LabelRangeInvalid", Error, "RFC 8665 section 3.2")
        {
            Description = "Each range of an SRGB or SRLB must have a size above 0 and exactly one first label.",
            Effect = "Routers ignore the range, so the indexes after it get other labels.",
            OnNetwork = EachBlock(FindIgnoredRanges),
        },
        new("LabelBlockInvalid", Error, "RFC 8660 section 2.3")
        {
            Description = "The ranges of an SRGB or SRLB must not overlap, and must not hold a reserved label.",
            Effect = "Routers act as if the router had no such block.",
            OnNetwork = EachBlock(block => block.Fault),
        },
        new("LabelCollision", Error, "RFC 8660 section 2.5")
        {
            Description =
                "A label must have one meaning on a router. Keep the SRLB and the Adj-SIDs out of the SRGB, and "
                + "share an Adj-SID between neighbors only with the G flag.",
            Effect = "Traffic with such a label may leave the router on the wrong link.",
            OnNetwork = subject => EachRouter(FindBlockOverlap)(subject).Concat(FindAdjacencyCollisions(subject)),
        },
        new("NodeSidMissing", Information, "RFC 8402 section 3.2")
        {
            Description = "A router that runs segment routing usually has a SID for its loopback address.",
            Effect = "A segment list can lead to the router only by the Adj-SID of a neighbor.",
            OnNetwork = FindRoutersWithoutSid,
        },
    ];

    /// <summary>The function returns the end of a sentence about the router, or null.</summary>
    private static NetworkCheck EachRouter(Func<SrRouter, string?> find) =>
        subject =>
            from router in subject.Segments.Routers
            let fault = find(router)
            where fault is not null
            select Hit.On(router.Lsa, $"Router {subject.Describe(router.Key)} {fault}.");

    private static NetworkCheck EachBlock(Func<LabelBlock, string?> find) =>
        subject =>
            from router in subject.Segments.Routers
            from block in new[] { (Name: "SRGB", Fault: find(router.Srgb)), (Name: "SRLB", Fault: find(router.Srlb)) }
            where block.Fault is not null
            select Hit.On(router.Lsa, $"The {block.Name} of {subject.Describe(router.Key)} {block.Fault}.");

    private static Hit DescribeMalformed(NetworkSubject subject, IgpLsa lsa)
    {
        var fault = lsa.Tlvs.SelectMany(tlv => tlv.SelfAndDescendants()).First(tlv => tlv.Fault is not null).Fault;
        var router = subject.Describe(SrRouterKey.Of(lsa));
        return Hit.On(lsa, $"LSA {IpText.Format(lsa.Header.LinkStateId)} from {router} is malformed: {fault}");
    }

    private static string? FindMissingAlgorithm(SrRouter router) =>
        router.RunsSegmentRouting && Array.IndexOf(router.Algorithms, (byte)0) < 0
            ? $"lists only algorithm {Words.List(router.Algorithms.Select(algorithm => $"{algorithm}"))}"
            : null;

    private static string? FindIgnoredRanges(LabelBlock block) =>
        block.IgnoredRanges > 0 ? $"has {Units.Count(block.IgnoredRanges, "range")} that cannot be used" : null;

    private static string? FindBlockOverlap(SrRouter router)
    {
        if ((router.Srgb.Fault ?? router.Srlb.Fault) is not null)
        {
            return null;
        }

        var overlaps =
            from local in router.Srlb.Ranges
            from shared in router.Srgb.Ranges
            where local.First <= shared.Last && shared.First <= local.Last
            select $"has {local} in its SRLB and {shared} in its SRGB, which overlap";
        return overlaps.FirstOrDefault();
    }

    private static IEnumerable<Hit> FindAdjacencyCollisions(NetworkSubject subject)
    {
        if (subject.Segments.Links.Count == 0)
        {
            return [];
        }

        var sids = subject.Te.Sids.Where(sid => sid is { Fault: null, Label: not null });
        return from same in sids.GroupBy(sid => (Router: SrRouterKey.Of(sid.Lsa), sid.Label))
            let adjacencies = same.Where(sid => sid.Kind == TeSidKind.Adjacency).ToList()
            where adjacencies.Count > 0
            let other = OtherMeaning(subject, adjacencies, same)
            where other is not null
            select Hit.On(
                adjacencies[0].Lsa,
                $"Router {subject.Describe(same.Key.Router)} uses label {same.Key.Label} as its Adj-SID to {adjacencies[0].Target}, but {other}."
            );
    }

    private static string? OtherMeaning(NetworkSubject subject, List<TeSid> adjacencies, IEnumerable<TeSid> withLabel)
    {
        var first = adjacencies[0];
        if (withLabel.FirstOrDefault(sid => sid.Kind == TeSidKind.Prefix) is { } ofPrefix)
        {
            return $"also for {ofPrefix.Prefix}";
        }

        var srgb = subject.Segments.Router(SrRouterKey.Of(first.Lsa))?.Srgb;
        if (first.Index is null && srgb?.Contains(first.Label!.Value) == true)
        {
            return "that label is in its SRGB";
        }

        var isGroup = adjacencies.TrueForAll(sid => sid.OfAdjacency!.Has(AdjacencySidTlv.Group));
        var other = adjacencies.Find(sid => sid.NeighborId != first.NeighborId);
        return isGroup || other is null ? null : $"also to {other.Target}";
    }

    // A border router may advertise its SID only in an area that the input lacks. A mapping server may give it one too.
    private static IEnumerable<Hit> FindRoutersWithoutSid(NetworkSubject subject)
    {
        var segments = subject.Segments;
        var withSid = new HashSet<IpPrefix>(segments.PrefixSids.Select(sid => sid.Prefix));
        var withLsa = new HashSet<SrRouterKey>(
            segments.PrefixSids.Select(sid => sid.Lsa).Concat(segments.Malformed).Select(SrRouterKey.Of)
        );
        return withSid.Count == 0 ? [] : EachRouter(Find)(subject);

        string? Find(SrRouter router)
        {
            var key = router.Key;
            var database = subject.Te.Igp.Find(DatabaseId.Of(router.Lsa.Origin), key.Version);
            var isInOneArea = database?.Router(key.Id) is { IsBorderRouter: false, IsWithdrawn: false };
            var hasSid = withLsa.Contains(key) || withSid.Contains(IpPrefix.V4(key.Id));
            return router.RunsSegmentRouting && isInOneArea && !hasSid
                ? "runs segment routing, but advertises no Prefix-SID"
                : null;
        }
    }
}

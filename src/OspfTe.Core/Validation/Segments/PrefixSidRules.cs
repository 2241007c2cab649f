using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Prefix-SIDs that routers cannot use, or use for something else.</summary>
internal static class PrefixSidRules
{
    public static readonly TeRule[] All =
    [
        new("SidConflict", Error, "RFC 8660 section 2.5")
        {
            Description = "An index must stand for one prefix and algorithm. Give each of the others a free index.",
            Effect =
                "Routers give the label to one prefix, and vendors may differ in which. Traffic with that label "
                + "for the others goes to the wrong place.",
            OnNetwork = FindConflicts,
        },
        new("SidOutsideSrgb", Error, "RFC 8660 section 2.4")
        {
            Description = "An index must be less than the size of its router's SRGB. Lower it, or enlarge the SRGB.",
            Effect = "The router has no label for its own SID.",
            OnNetwork = subject => EachSid(subject, sid => FindOutsideOwnSrgb(subject, sid)),
        },
        new("SrgbTooSmall", Warning, "RFC 8660 section 2.10.1")
        {
            Description = "An index should be less than the size of the SRGB of every router that hears it.",
            Effect =
                "Neighbors of such a router use LDP or another next hop for the prefix, or drop its labeled traffic.",
            OnNetwork = FindSmallSrgbs,
        },
        new("PrefixSidIgnored", Error, "RFC 8665 section 5")
        {
            Description =
                "A router must send one SID for a prefix and algorithm, must list that algorithm, and must set the "
                + "V and L flags both for a label and neither for an index.",
            Effect = "Routers ignore the SID.",
            OnNetwork = subject => EachSid(subject, sid => sid.Fault),
        },
        new("SidMappingConflict", Error, "RFC 8665 section 7.1")
        {
            Description = "All mapping servers must give a prefix the same SID.",
            Effect = "Routers may choose different SIDs, and then drop or misroute the prefix's labeled traffic.",
            OnNetwork = FindMappingConflicts,
        },
        new("SidPoppedEarly", Error, "RFC 8665 section 5")
        {
            Description =
                "The SID of an inter-area or external prefix must have the NP flag and no E flag, unless the prefix "
                + "is attached to the router that advertises it.",
            Effect =
                "The label is removed before the border router, so the traffic does not reach the prefix by its SID.",
            OnNetwork = FindEarlyPops,
        },
        new("NodeFlagOnNetwork", Warning, "RFC 7684 section 2.1")
        {
            Description = "Only a host prefix, such as a loopback address, should have the N flag.",
            Effect = "Routers ignore the flag, so the SID is no node SID.",
            OnNetwork = subject => EachSid(subject, FindNodeFlagOnNetwork),
        },
    ];

    /// <summary>The function returns the end of a sentence about the SID, or null.</summary>
    private static IEnumerable<Hit> EachSid(NetworkSubject subject, Func<PrefixSid, string?> find) =>
        OncePerRange(
            from sid in subject.Segments.PrefixSids
            let fault = find(sid)
            where fault is not null
            select (sid, $"The SID for {sid.Prefix} from {subject.Describe(sid.Advertiser)} {fault}.")
        );

    // One range of a mapping server can have the same fault for thousands of prefixes.
    private static IEnumerable<Hit> OncePerRange(IEnumerable<(PrefixSid Sid, string Found)> faults)
    {
        foreach (var ofOneTlv in faults.GroupBy(fault => (fault.Sid.Lsa, fault.Sid.Head, fault.Sid.Tlv.Algorithm)))
        {
            var (sid, found) = ofOneTlv.First();
            var prefixes = ofOneTlv.Select(fault => fault.Sid.Prefix).Distinct().Count();
            yield return Hit.On(
                sid.Lsa,
                prefixes > 1 ? $"{found} In all, {prefixes} prefixes of its range have this fault." : found
            );
        }
    }

    /// <summary>Each set of SIDs that share a key but not a meaning, and that some router hears together.</summary>
    private static IEnumerable<List<PrefixSid>> Disagreements<TKey, TMeaning>(
        NetworkSubject subject,
        IEnumerable<PrefixSid> sids,
        Func<PrefixSid, TKey> key,
        Func<PrefixSid, TMeaning> meaning
    ) =>
        sids.Where(sid => sid is { Fault: null, Index: not null })
            .GroupBy(sid => (sid.Advertiser.Process, sid.Advertiser.Version, key(sid)))
            .Where(alike => alike.Select(meaning).Distinct().Count() > 1)
            .Select(alike => subject.SidListeners.Contested([.. alike], meaning))
            .Where(contested => contested.Count > 0);

    private static IEnumerable<Hit> FindConflicts(NetworkSubject subject)
    {
        var conflicts = Disagreements(subject, subject.Segments.PrefixSids, sid => sid.Index, sid => sid.Precedence);
        return OncePerRange(conflicts.Select(Describe));

        (PrefixSid, string) Describe(List<PrefixSid> rivals)
        {
            var claims = rivals
                .GroupBy(sid => sid.Precedence)
                .OrderBy(same => same.Key)
                .Select(same => same.First())
                .ToList();
            var uses = claims.Select(sid => $"{Purpose(sid)} by {subject.Describe(sid.Advertiser)}");
            return (
                claims[1],
                $"Index {claims[0].Index} is given to {Words.List(uses)}. By the RFC, {Purpose(claims[0])} keeps it."
            );
        }
    }

    private static string Purpose(PrefixSid sid)
    {
        var algorithm = sid.Tlv.Algorithm == 0 ? "" : $" with algorithm {sid.Tlv.Algorithm}";
        var topology = sid.Tlv.Topology == 0 ? "" : $" in topology {sid.Tlv.Topology}";
        return $"{sid.Prefix}{algorithm}{topology}";
    }

    private static IEnumerable<Hit> FindMappingConflicts(NetworkSubject subject)
    {
        var mapped = subject.Segments.PrefixSids.Where(sid => sid.IsMapped);
        return OncePerRange(Disagreements(subject, mapped, sid => sid.Precedence, sid => sid.Index).Select(Describe));

        (PrefixSid, string) Describe(List<PrefixSid> rivals)
        {
            var offers = rivals.Select(sid => $"index {sid.Index} by {subject.Describe(sid.Advertiser)}").Distinct();
            return (rivals[rivals.Count - 1], $"The prefix {Purpose(rivals[0])} is mapped to {Words.List(offers)}.");
        }
    }

    private static string? FindOutsideOwnSrgb(NetworkSubject subject, PrefixSid sid)
    {
        if (sid is not { Fault: null, IsMapped: false } || subject.Segments.Router(sid.Advertiser) is not { } owner)
        {
            return null;
        }

        return sid.Index >= owner.Srgb.Size && SidListeners.HasKnownSrgb(owner)
            ? $"has index {sid.Index}, but that router {SrgbOf(owner)}"
            : null;
    }

    private static IEnumerable<Hit> FindSmallSrgbs(NetworkSubject subject)
    {
        var routers = subject.Segments.Routers.Where(SidListeners.HasKnownSrgb);
        var fitsAllBelow = routers.Min(router => (long?)router.Srgb.Size);
        return EachSid(subject, Find);

        string? Find(PrefixSid sid)
        {
            var mayNotFit = sid.IsForShortestPaths && sid.Index >= fitsAllBelow;
            if (!mayNotFit || FindOutsideOwnSrgb(subject, sid) is not null)
            {
                return null;
            }

            return subject.SidListeners.SmallestSrgbFor(sid) is { } smallest && sid.Index >= smallest.Srgb.Size
                ? $"has index {sid.Index}, but {subject.Describe(smallest.Key.Id)} {SrgbOf(smallest)}"
                : null;
        }
    }

    private static string SrgbOf(SrRouter router) =>
        router.Srgb.Size == 0 ? "has no SRGB" : $"has an SRGB of only {Units.Count((int)router.Srgb.Size, "label")}";

    private static IEnumerable<Hit> FindEarlyPops(NetworkSubject subject)
    {
        var owners = subject
            .Segments.PrefixSids.Where(sid => sid is { Head.Route: IgpKind.IntraAreaPrefix, IsMapped: false })
            .ToLookup(sid => (sid.Advertiser.Process, sid.Prefix), sid => sid.Advertiser.Id);
        return EachSid(subject, sid =>
            IsFromElsewhere(sid, owners[(sid.Advertiser.Process, sid.Prefix)]) ? FindEarlyPop(sid) : null
        );
    }

    // Only OSPFv2's inter-area prefixes have a flag for "attached". For the others, another router's SID must show it.
    private static bool IsFromElsewhere(PrefixSid sid, IEnumerable<uint> owners)
    {
        var isPassedOn =
            sid is { Fault: null, IsMapped: false, Head.Route: IgpKind.Summary or IgpKind.External or IgpKind.Nssa };
        if (
            !isPassedOn
            || sid.Head.IsAttached
            || owners.Contains(sid.Advertiser.Id)
            || sid.Prefix == IpPrefix.V4(sid.Advertiser.Id)
        )
        {
            return false;
        }

        return owners.Any() || sid is { Head.Route: IgpKind.Summary, Advertiser.Version: OspfVersions.V2 };
    }

    private static string? FindEarlyPop(PrefixSid sid)
    {
        if (!sid.Tlv.Has(PrefixSidTlv.NoPhp))
        {
            return "lacks the NP flag, but the prefix is not on that router";
        }

        return sid.Tlv.Has(PrefixSidTlv.ExplicitNull) ? "has the E flag, but the prefix is not on that router" : null;
    }

    private static string? FindNodeFlagOnNetwork(PrefixSid sid) =>
        sid is { Head.NamesRouter: true, Prefix.IsAddress: false } ? "is marked as a node SID" : null;
}

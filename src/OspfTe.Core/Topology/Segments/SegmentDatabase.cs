using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>What the current LSAs say of segment routing. It is read when it is first needed.</summary>
internal sealed class SegmentDatabase
{
    private static readonly ConditionalWeakTable<CurrentLsas, SegmentDatabase> Known = new();

    private readonly Dictionary<SrRouterKey, SrRouter> _routers = [];
    private readonly ILookup<(DatabaseId, OspfVersions, uint Router), LinkExtension> _links;
    private readonly bool _isPastLimit;

    public SegmentDatabase(IEnumerable<IgpLsa> lsas)
    {
        var read = lsas.Where(MayHaveSegments).OrderBy(Rank).Select(lsa => (Lsa: lsa, lsa.Tlvs)).ToList();
        Malformed = [.. read.Where(each => !IgpTlvs.AreSound(each.Tlvs)).Select(each => each.Lsa)];
        read.RemoveAll(each => !IgpTlvs.AreSound(each.Tlvs));

        PartlyPrinted =
        [
            .. read.Select(each => each.Lsa).Where(lsa => lsa.Origin.StandIn is null && IsPartlyPrinted(lsa)),
        ];
        var information = read.Where(each =>
            each.Lsa.Kind == IgpKind.RouterInformation
            && each.Lsa.Origin.StandIn is null
            && ShowsAlgorithms(each.Lsa, each.Tlvs)
        );
        foreach (var own in information.GroupBy(each => SrRouterKey.Of(each.Lsa)))
        {
            _routers[own.Key] = new SrRouter(own.Key, [.. own]);
        }

        var prefixes = new PrefixSidReader(Router);
        foreach (var (lsa, tlvs) in read.Where(each => each.Lsa.Kind != IgpKind.Link))
        {
            prefixes.Read(lsa, tlvs);
        }

        PrefixSids = prefixes.Sids;
        _isPastLimit = prefixes.IsPastLimit;
        Links = [.. read.SelectMany(each => LinksIn(each.Lsa, each.Tlvs))];
        _links = Links.ToLookup(link =>
            (DatabaseId.Of(link.Lsa.Origin), OspfVersion.Of(link.Lsa.Format), link.Lsa.Header.Router)
        );
    }

    public static SegmentDatabase Empty { get; } = new([]);

    /// <summary>Those that have a Router Information LSA.</summary>
    public IEnumerable<SrRouter> Routers => _routers.Values;

    public List<PrefixSid> PrefixSids { get; }

    public List<LinkExtension> Links { get; }

    /// <summary>The LSAs that routers ignore whole, because a TLV is malformed.</summary>
    public List<IgpLsa> Malformed { get; }

    /// <summary>The LSAs that router text shows only in part, so that a SID may be missing from the input alone.</summary>
    public List<IgpLsa> PartlyPrinted { get; }

    /// <summary>What was left out.</summary>
    public IEnumerable<string> Warnings
    {
        get
        {
            if (Malformed is [var first, ..])
            {
                yield return $"Routers ignore an LSA with a malformed TLV, so the SIDs of {Units.Count(Malformed.Count, "LSA")} are left out, "
                    + $"such as {IpText.Format(first.Header.LinkStateId)} from {IpText.Format(first.Header.Router)}. Format-TeLsa -IncludeIgp shows the fault.";
            }

            if (PartlyPrinted is [var part, ..])
            {
                yield return $"The router text shows {Units.Count(PartlyPrinted.Count, "LSA")} only in part, such as {IpText.Format(part.Header.LinkStateId)} from "
                    + $"{IpText.Format(part.Header.Router)}, so SIDs or labels may be missing. Take a capture, or on FRR add json to the command.";
            }

            if (_isPastLimit)
            {
                yield return $"The ranges of the mapping servers hold more than {PrefixSidReader.MostFromRanges} prefixes. The rest are left out.";
            }
        }
    }

    private ILookup<SrRouterKey, PrefixSid> ByAdvertiser =>
        field ??= PrefixSids.Where(sid => !sid.IsMapped).ToLookup(sid => sid.Advertiser);

    public static SegmentDatabase Of(CurrentLsas? current) =>
        current is null ? Empty : Known.GetValue(current, lsas => new SegmentDatabase(lsas.Igp));

    public SrRouter? Router(SrRouterKey key) => _routers.TryGetValue(key, out var router) ? router : null;

    public IEnumerable<PrefixSid> PrefixSidsOf(SrRouterKey router) => ByAdvertiser[router];

    /// <summary>The SID of the prefix that names the router, or else that of its router ID.</summary>
    public PrefixSid? NodeSidOf(SrRouterKey router)
    {
        var own = ByAdvertiser[router]
            .Where(sid => sid is { IsForShortestPaths: true, Prefix.IsAddress: true })
            .ToList();
        var id = IpPrefix.V4(router.Id);
        var named = own.Where(sid => sid.Head is { NamesRouter: true, Route: null or IgpKind.IntraAreaPrefix });
        return own.Find(sid => sid.Prefix == id) ?? named.OrderBy(sid => sid.Prefix).FirstOrDefault();
    }

    /// <summary>What is advertised of a link in one OSPF version, or null. Of several LSAs for it, the lowest ID counts.</summary>
    public LinkExtension? LinkFor(TeLink link, OspfVersions version)
    {
        if (Links.Count == 0 || !link.IsIn(version))
        {
            return null;
        }

        var own = _links[(link.From.Database, version, link.From.Id)]
            .Where(each => each.Listed.Type == LinkMatcher.TypeOf(link.Ends))
            .ToList();
        var match = link.MatchIn(version);
        return own.Find(each =>
            match.HasLink ? IsEntry(each.Listed, match.Link) : IsInterface(each.Listed, link, version)
        ) ?? OnlyUnnumbered(own, link, match);
    }

    private static bool MayHaveSegments(IgpLsa lsa) =>
        lsa.IsMadeOfTlvs && !lsa.Header.IsWithdrawn && !lsa.HasBadChecksum;

    // Router text may give no more of the LSA than the host name, which does not show that the router lists no algorithm.
    private static bool ShowsAlgorithms(IgpLsa lsa, TeList<Tlv> tlvs) =>
        !IsPartlyPrinted(lsa) || tlvs.Holding<AlgorithmsTlv>().Any();

    private static bool IsPartlyPrinted(IgpLsa lsa) =>
        lsa.Printed is { } text && (text.Omissions.Count > 0 || text.Length != lsa.Bytes.Length);

    // Area scope comes before the others, and then the lowest instance, RFC 8665 section 3.1.
    private static (bool, uint, uint) Rank(IgpLsa lsa) =>
        (LsaKey.ScopeOf(lsa) != TeScope.Area, lsa.Header.LinkStateId, lsa.Origin.Area ?? 0);

    // An Extended Link LSA holds one link, RFC 7684 section 3.1.
    private static IEnumerable<LinkExtension> LinksIn(IgpLsa lsa, TeList<Tlv> tlvs)
    {
        var links = tlvs.Where(tlv => tlv.Decoded is LinkTlvHead)
            .Select(tlv => new LinkExtension(lsa, ((LinkTlvHead)tlv.Decoded!).Link, tlv.SubTlv));
        return lsa.IsExtended ? links : links.Take(1);
    }

    private static bool IsEntry(RouterLink extended, RouterLink listed) =>
        extended with { Metric = listed.Metric } == listed;

    private static bool IsInterface(RouterLink extended, TeLink link, OspfVersions version) =>
        extended.Id == link.Ends.Neighbor && LinkMatcher.IsSameInterface(link.Ends, extended, version);

    // On an unnumbered link, a router may give its ifIndex in one LSA and its borrowed address in the other.
    private static LinkExtension? OnlyUnnumbered(List<LinkExtension> own, TeLink link, IgpMatch match)
    {
        var isUnnumbered =
            match is
            {
                HasLink: true,
                Link: { Type: RouterLinkType.PointToPoint, Data: < TwoWayCheck.LowestAddress, NeighborInterfaceId: 0 }
            };
        return isUnnumbered && !link.HasParallel && own.FindAll(each => each.Listed.Id == match.Link.Id) is [var only]
            ? only
            : null;
    }
}

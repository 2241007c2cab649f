using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>
/// Finds each TE link of one router in that router's Router-LSA. An address or identifier decides where there is one.
/// <para>
/// The remaining TE links to a neighbor are counted against the remaining entries for that neighbor. With enough
/// entries, all the links are listed. With none, all are down. With too few, nothing shows which link is missing. The
/// links that the user filtered out count too, so that a filter does not change the adjacency of the others.
/// </para>
/// </summary>
internal sealed class LinkMatcher(IgpDatabase database, IgpRouter router, FilteredOutLinks filteredOut)
{
    // For each link of the Router-LSA, the TE link that it was matched with.
    private readonly TeLink?[] _owners = new TeLink?[router.Links.Count];

    private OspfVersions Version => database.Version;

    /// <summary>The links of the Router-LSA that no TE link was matched with.</summary>
    public IEnumerable<RouterLink> Unmatched =>
        router.Links.Where((link, at) => _owners[at] is null && link.Type != RouterLinkType.Virtual);

    public static RouterLinkType TypeOf(in LinkEnds ends) =>
        ends.IsMultiAccess ? RouterLinkType.Transit : RouterLinkType.PointToPoint;

    /// <summary>Whether an address or identifier shows that a TE link is this link of a Router-LSA.</summary>
    public static bool IsSameInterface(in LinkEnds ends, RouterLink link, OspfVersions version)
    {
        if (version == OspfVersions.V3)
        {
            return link.NeighborInterfaceId == ends.NeighborInterfaceId;
        }

        return link.Data != 0 && (link.Data == ends.LocalAddress || link.Data == ends.LocalId);
    }

    public void Match(List<TeLink> links)
    {
        List<TeLink>? left = null;
        foreach (var link in links)
        {
            if (!MatchByInterface(link) && !MatchOnNewLan(link))
            {
                left ??= [];
                left.Add(link);
            }
        }

        if (left is null)
        {
            return;
        }

        var all = links.ToLookup(FarEndOf);
        foreach (var parallel in left.GroupBy(FarEndOf))
        {
            MatchByNumber([.. parallel], FilteredOutBeside([.. all[parallel.Key]]));
        }
    }

    private static (RouterLinkType Type, uint Neighbor) FarEndOf(TeLink link) =>
        (TypeOf(link.Ends), link.Ends.Neighbor);

    private bool IsSameInterface(TeLink link, RouterLink listed)
    {
        if (IsSameInterface(link.Ends, listed, Version))
        {
            return true;
        }

        return Version == OspfVersions.V2
            && link.Ends.HasMoreAddresses
            && link.LocalAddress.Contains(IpText.Format(listed.Data));
    }

    [MethodImpl(Jit.Hot)]
    private bool MatchByInterface(TeLink link)
    {
        var (start, end) = router.RangeTo(TypeOf(link.Ends), link.Ends.Neighbor);
        for (var at = start; at < end; at++)
        {
            if (_owners[at] is null && IsSameInterface(link, router.Links[at]) && !HasTwin(at))
            {
                Claim(link, at);
                return true;
            }
        }

        return false;
    }

    // Some routers put one borrowed address in the Link Data of all their unnumbered links.
    private bool HasTwin(int at)
    {
        var links = router.Links;
        return (at > 0 && AreTwins(links[at - 1], links[at]))
            || (at + 1 < links.Count && AreTwins(links[at], links[at + 1]));
    }

    private static bool AreTwins(RouterLink a, RouterLink b) => a with { Metric = b.Metric } == b;

    // A router may go on naming the old designated router in its TE LSA after an election.
    private bool MatchOnNewLan(TeLink link)
    {
        if (!link.Ends.IsMultiAccess || Version != OspfVersions.V2)
        {
            return false;
        }

        for (var at = 0; at < _owners.Length; at++)
        {
            var listed = router.Links[at];
            if (_owners[at] is null && listed.Type == RouterLinkType.Transit && IsSameInterface(link, listed))
            {
                Claim(link, at);
                return true;
            }
        }

        return false;
    }

    /// <summary>The links to the same far end as these that the user filtered out.</summary>
    private List<LinkEnds> FilteredOutBeside(List<TeLink> parallel)
    {
        if (!filteredOut.HasAnyOf(router.Id))
        {
            return [];
        }

        var farEnd = FarEndOf(parallel[0]);
        var absent = filteredOut
            .Of(router.Id, database)
            .Where(ends => (TypeOf(ends), ends.Neighbor) == farEnd)
            .ToList();

        // A split or converted link is here under another Link State ID, and only seems to be filtered out.
        foreach (var copy in parallel.Where(link => !link.FirstLsa!.Origin.IsFromRouter))
        {
            absent.RemoveAll(original => BuiltLinks.IsCopy(copy.Ends, original));
        }

        return absent;
    }

    /// <summary>
    /// Takes the entries that filtered-out links name from the free ones, and counts the links that name none.
    /// </summary>
    private int SetAside(List<LinkEnds> absent, List<int> free)
    {
        var unnamed = 0;
        foreach (var ends in absent)
        {
            var at = free.FindIndex(entry => IsSameInterface(ends, router.Links[entry], Version) && !HasTwin(entry));
            if (at >= 0)
            {
                free.RemoveAt(at);
            }
            else
            {
                unnamed++;
            }
        }

        return unnamed;
    }

    private void MatchByNumber(List<TeLink> links, List<LinkEnds> absent)
    {
        var (start, end) = router.RangeTo(TypeOf(links[0].Ends), links[0].Ends.Neighbor);
        var listed = Enumerable.Range(start, end - start).ToList();
        var free = listed.FindAll(at => _owners[at] is null);
        var absentRivals = SetAside(absent, free);
        var possible = Candidates(links, free);
        foreach (var link in links.Except(possible))
        {
            Reject(link, listed);
        }

        free.RemoveAll(at => !possible.Exists(link => MayBe(link, router.Links[at])));
        Guess(possible, free, contenders: possible.Count + absentRivals);
    }

    /// <summary>
    /// The TE links that may be among the free links of the Router-LSA. Likely ones shut out the others.
    /// </summary>
    private List<TeLink> Candidates(List<TeLink> links, List<int> free)
    {
        var likely = links.FindAll(link => free.Exists(at => IsLikely(link, router.Links[at])));
        return likely.Count >= free.Count
            ? likely
            : links.FindAll(link => free.Exists(at => MayBe(link, router.Links[at])));
    }

    /// <summary>
    /// Whether a TE link names this interface, or has no address of its own that could speak against it.
    /// </summary>
    private bool IsLikely(TeLink link, RouterLink listed)
    {
        if (IsSameInterface(link, listed))
        {
            return true;
        }

        if (Version == OspfVersions.V3)
        {
            return link.Ends.NeighborInterfaceId == 0;
        }

        if (link.Ends.LocalAddress == 0 || link.BorrowsAddress)
        {
            return true;
        }

        // Some entries, such as that of a multi-area adjacency, carry the neighbor's address.
        var isIfIndex = listed.Data < TwoWayCheck.LowestAddress;
        return isIfIndex ? link.Ends.LocalId != 0 : listed.Data == link.Ends.RemoteAddress;
    }

    // An unnumbered link may also borrow an address that is not known to be the router's.
    private bool MayBe(TeLink link, RouterLink listed) =>
        IsLikely(link, listed) || (Version == OspfVersions.V2 && listed.Data < TwoWayCheck.LowestAddress);

    private void Reject(TeLink link, List<int> listed)
    {
        // Two TE links name one interface, and the Router-LSA lists it once. Nothing shows which of them is meant.
        var rival = listed.FindIndex(at => _owners[at] is not null && IsSameInterface(link, router.Links[at]));
        if (rival >= 0)
        {
            var owner = _owners[listed[rival]]!;
            var shared = InDoubt(owner.MatchIn(Version));
            owner.SetMatch(Version, shared);
            link.SetMatch(Version, shared);
            return;
        }

        link.SetMatch(Version, new IgpMatch(router.IsComplete ? Verdict.NotListed : Verdict.Unknown));
    }

    private void Guess(List<TeLink> links, List<int> free, int contenders)
    {
        var listed = free.ConvertAll(at => router.Links[at]);
        var verdicts = listed.Select(link => TwoWayCheck.OfListed(database, router, link)).Distinct().ToList();
        var isCertain = verdicts.Count == 1 && (contenders <= free.Count || verdicts[0].IsDown());
        var verdict = isCertain ? verdicts[0] : Verdict.Unknown;
        var isCostInDoubt = listed.Exists(link => link.Metric != listed[0].Metric);
        foreach (var link in links)
        {
            // Most routers use the OSPF cost as the TE metric, so an equal one is the best guess.
            var unclaimed = free.FindAll(at => _owners[at] is null);
            var choices = unclaimed.Count > 0 ? unclaimed : free;
            var best = choices.OrderBy(at => router.Links[at].Metric != link.TeMetric).First();
            _owners[best] = link;
            link.SetMatch(Version, new IgpMatch(verdict, router.Links[best], IsGuess: true, isCostInDoubt));
        }
    }

    private static IgpMatch InDoubt(IgpMatch match) =>
        match with
        {
            Verdict = match.Verdict.IsDown() ? match.Verdict : Verdict.Unknown,
            IsGuess = true,
        };

    private void Claim(TeLink link, int at)
    {
        var listed = router.Links[at];
        _owners[at] = link;
        link.SetMatch(Version, new IgpMatch(TwoWayCheck.OfListed(database, router, listed), listed));
    }
}

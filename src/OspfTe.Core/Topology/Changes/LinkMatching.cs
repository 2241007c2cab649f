using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// Pairs the links that one router had with those that it has now, by what they connect and not by the LSAs that carry
/// them. The surest evidence is used first, and each later step sees only the links that are left. A weaker key counts
/// only if exactly one link on each side has it.
/// </summary>
internal sealed class LinkMatching
{
    private readonly Dictionary<TeLink, TeLink> _laterSelf = [];
    private readonly List<TeLink> _old;
    private readonly List<TeLink> _new;

    private LinkMatching(IEnumerable<TeLink> before, IEnumerable<TeLink> after)
    {
        _old = [.. before];
        _new = [.. after];
    }

    /// <summary>Each earlier link with its later self or null, and then each new link.</summary>
    public static List<(TeLink? Before, TeLink? After)> Match(IReadOnlyList<TeLink> before, IReadOnlyList<TeLink> after)
    {
        var pairs = new List<(TeLink? Before, TeLink? After)>(before.Count);
        var unchanged = CountUnchanged(before, after);
        for (var i = 0; i < unchanged; i++)
        {
            pairs.Add((before[i], after[i]));
        }

        if (unchanged < Math.Max(before.Count, after.Count))
        {
            var rest = new LinkMatching(before.Skip(unchanged), after.Skip(unchanged));
            rest.MatchAll();
            pairs.AddRange(before.Skip(unchanged).Select(link => ((TeLink?)link, rest.LaterSelfOf(link))));
            pairs.AddRange(rest._new.Select(link => ((TeLink?)null, (TeLink?)link)));
        }

        return pairs;
    }

    /// <summary>Whether one is a LAN, and the other is from a plan that just names the router at the far end.</summary>
    public static bool IsPlannedAsDirect(TeLink a, TeLink b)
    {
        var direct = a.Ends.IsMultiAccess ? b : a;
        return a.Ends.IsMultiAccess != b.Ends.IsMultiAccess && !direct.CanState(TeField.LinkType);
    }

    // Most routers have not changed, so the leading links that are identical are paired without any search.
    private static int CountUnchanged(IReadOnlyList<TeLink> before, IReadOnlyList<TeLink> after)
    {
        var most = Math.Min(before.Count, after.Count);
        var count = 0;
        while (count < most && IsUntouched(before[count], after[count]))
        {
            count++;
        }

        return count;
    }

    private static bool IsUntouched(TeLink a, TeLink b) =>
        LinkComparison.HaveSameBytes(a, b) && a.Adjacency == b.Adjacency;

    private static bool IsUnchanged(TeLink a, TeLink b) => !LinkComparison.ChangedFields(a, b).Any();

    private static bool IsInSameLsa(TeLink a, TeLink b) => a.FirstLinkStateId == b.FirstLinkStateId;

    private static bool IsPlanned(TeLink link) =>
        link.Row is not null || link.FirstLsa?.Origin.StandIn?.Source == StandInSource.Plan;

    private static bool IsSameRow(TeLink a, TeLink b) =>
        a.Pieces is [var first]
        && b.Pieces is [var second]
        && first.Lsa.Link.Count == 1
        && first.Lsa.Body.SequenceEqual(second.Lsa.Body)
        && a.Interface == b.Interface;

    private static string AllEnds(TeLink link) =>
        $"{link.FarEnd} {link.LocalId} {link.LocalAddress} {link.RemoteAddress}";

    private static string? FarEndAndIdentifier(TeLink link) => link.LocalId is { } id ? $"{link.FarEnd} {id}" : null;

    private static string? FarEndAndAddress(TeLink link) =>
        link.LocalAddress.Count > 0 ? $"{link.FarEnd} {link.LocalAddress[0]}" : null;

    // A new designated router changes the neighbor of the same link, and FRR's TE database names none.
    private static string? InterfaceOnLan(TeLink link) =>
        link.Ends.IsMultiAccess || !link.Ends.HasNeighbor ? link.LocalName : null;

    /// <summary>The router at the far end, also across a LAN that has just the two.</summary>
    private static string? FarRouter(TeLink link)
    {
        if (link.Segment is not { } lan)
        {
            return link.FarEnd;
        }

        var others = lan.Members.Select(member => member.From).Where(node => node != link.From).Distinct().ToList();
        return others.Count == 1 ? others[0].RouterId : null;
    }

    /// <summary>
    /// Links to one neighbor with other addresses or identifiers are other links, unless the same LSA or interface name
    /// shows that one link was renumbered.
    /// </summary>
    private static bool MayBeSame(TeLink a, TeLink b)
    {
        var haveOtherIds = a.Ends.LocalId != 0 && b.Ends.LocalId != 0 && a.Ends.LocalId != b.Ends.LocalId;
        if (!haveOtherIds && !LinkGrouping.AreDisjoint(a.LocalAddress, b.LocalAddress))
        {
            return true;
        }

        if (a.Interface is not null && b.Interface is not null)
        {
            return a.Interface == b.Interface;
        }

        return a.FirstLsa is { Origin.StandIn: null } first
            && b.FirstLsa is { Origin.StandIn: null } second
            && first.Header.LinkStateId == second.Header.LinkStateId;
    }

    private static bool MayBeSameAcrossLan(TeLink a, TeLink b) => IsPlannedAsDirect(a, b) && MayBeSame(a, b);

    // A plan need not give addresses, and then only the values tell its parallel links apart.
    private static bool IsPlannedAs(TeLink a, TeLink b) =>
        a.Ends.IsNamed != b.Ends.IsNamed && (a.FirstLsa?.Origin.StandIn ?? b.FirstLsa?.Origin.StandIn) is not null;

    private TeLink? LaterSelfOf(TeLink link) => _laterSelf.TryGetValue(link, out var later) ? later : null;

    private void MatchAll()
    {
        MatchAlike(AllEnds, (_, _) => true);
        MatchAlone(FarEndAndIdentifier, (_, _) => true);
        MatchAlone(FarEndAndAddress, (_, _) => true);
        MatchAlone(InterfaceOnLan, (_, _) => true);
        MatchAlone(link => link.FarEnd, MayBeSame);
        MatchAlike(link => link.FarEnd, IsPlannedAs);
        MatchAlike(FarRouter, MayBeSameAcrossLan);
    }

    private void MatchAlone(Func<TeLink, string?> key, Func<TeLink, TeLink, bool> fits)
    {
        foreach (var (old, now) in GroupBy(key))
        {
            if (old.Count == 1 && now.Count == 1)
            {
                PairEach(old, now, fits);
            }
        }

        DropMatched();
    }

    // Among links that nothing else tells apart, those that did not change go together, first those in the same LSA.
    private void MatchAlike(Func<TeLink, string?> key, Func<TeLink, TeLink, bool> fits)
    {
        foreach (var (old, now) in GroupBy(key))
        {
            var areParallel = old.Count > 1 || now.Count > 1;
            if (areParallel && old.Concat(now).Any(IsPlanned))
            {
                PairRows(old, now, fits);
            }
            else if (areParallel)
            {
                PairEach(old, now, (a, b) => fits(a, b) && IsInSameLsa(a, b) && IsUnchanged(a, b));
                PairEach(old, now, (a, b) => fits(a, b) && a.Adjacency == b.Adjacency && IsUnchanged(a, b));
                PairEach(old, now, (a, b) => fits(a, b) && IsUnchanged(a, b));
                PairEach(old, now, (a, b) => fits(a, b) && IsInSameLsa(a, b));
            }

            PairEach(old, now, fits);
        }

        DropMatched();
    }

    private void PairRows(List<TeLink> old, List<TeLink> free, Func<TeLink, TeLink, bool> fits)
    {
        PairEach(old, free, (a, b) => fits(a, b) && IsSameRow(a, b));
        foreach (var pair in new RowMatching(old.Where(link => !_laterSelf.ContainsKey(link)), free, fits).Pairs())
        {
            _laterSelf[pair.Old] = pair.New;
            free.Remove(pair.New);
        }
    }

    private List<(List<TeLink> Old, List<TeLink> New)> GroupBy(Func<TeLink, string?> key)
    {
        if (_old.Count == 0 || _new.Count == 0)
        {
            return [];
        }

        var candidates = _new.ToLookup(key);
        var groups = _old.GroupBy(key).Where(alike => alike.Key is not null);
        return [.. groups.Select(alike => (alike.ToList(), candidates[alike.Key].ToList()))];
    }

    private void PairEach(List<TeLink> old, List<TeLink> free, Func<TeLink, TeLink, bool> fits)
    {
        foreach (var link in old.Where(link => !_laterSelf.ContainsKey(link)))
        {
            var at = free.FindIndex(other => fits(link, other));
            if (at >= 0)
            {
                _laterSelf[link] = free[at];
                free.RemoveAt(at);
            }
        }
    }

    private void DropMatched()
    {
        if (_old.RemoveAll(_laterSelf.ContainsKey) > 0)
        {
            var taken = new HashSet<TeLink>(_laterSelf.Values);
            _new.RemoveAll(taken.Contains);
        }
    }
}

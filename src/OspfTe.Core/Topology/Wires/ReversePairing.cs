using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// Pairs each point-to-point link with its other direction. A row of a plan knows its own two. Among the other links
/// between two routers, the pairs with the most matching addresses and identifiers are made first. One wrong address
/// does not part two directions, but if nothing matches and something disagrees, they are two one-way links.
/// </summary>
internal static class ReversePairing
{
    // It sorts after every pair of routers.
    private const ulong NoRouterPair = ulong.MaxValue;

    public static void Pair(IReadOnlyList<TeLink> links)
    {
        var sorted = links.ToArray();
        var routerPairs = Array.ConvertAll(sorted, RouterPairOf);
        Array.Sort(routerPairs, sorted);
        var start = 0;
        for (var end = 1; end <= sorted.Length; end++)
        {
            if (end < sorted.Length && routerPairs[end] == routerPairs[start])
            {
                continue;
            }

            if (routerPairs[start] == NoRouterPair)
            {
                break;
            }

            if (end - start == 2)
            {
                PairTwo(sorted[start], sorted[start + 1]);
            }
            else if (end - start > 2)
            {
                PairParallel([.. new ArraySegment<TeLink>(sorted, start, end - start).OrderBy(link => link.Index)]);
            }

            start = end;
        }
    }

    /// <summary>Whether what either end says of the other is not what that end says of itself.</summary>
    public static bool Disagree(TeLink a, TeLink b) => Contradicts(a, b) || Contradicts(b, a);

    private static ulong RouterPairOf(TeLink link)
    {
        if (link.To is null || link.To == link.From)
        {
            return NoRouterPair;
        }

        var lower = (uint)Math.Min(link.From.Index, link.To.Index);
        var higher = (uint)Math.Max(link.From.Index, link.To.Index);
        return ((ulong)lower << 32) | higher;
    }

    private static void PairTwo(TeLink a, TeLink b)
    {
        if (AreOneRow(a, b))
        {
            Join(a, b, isGuess: false);
        }
        else if (a.From != b.From && Consider(a, b) is { } pair)
        {
            Join(a, b, isGuess: pair.Disagrees);
        }
    }

    private static bool AreOneRow(TeLink a, TeLink b) => a.Row is { } row && row == b.Row && a.From != b.From;

    private static bool AreOfTwoRows(TeLink a, TeLink b) =>
        a.Row is { IsTwoWay: true } row && b.Row is { IsTwoWay: true } other && row != other;

    private static void PairParallel(List<TeLink> links)
    {
        foreach (var ofRow in links.Where(link => link.Row is not null).GroupBy(link => link.Row))
        {
            if (ofRow.ToList() is [var a, var b] && AreOneRow(a, b))
            {
                Join(a, b, isGuess: false);
            }
        }

        PairByEvidence(links.FindAll(link => link.Reverse is null));
    }

    private static void PairByEvidence(List<TeLink> links)
    {
        var forth = links.FindAll(link => link.From == links[0].From);
        var back = links.FindAll(link => link.From != links[0].From);
        var candidates = forth.SelectMany(a => back.Select(b => Consider(a, b))).OfType<Candidate>().ToList();
        var ofLink = candidates
            .SelectMany(pair => new[] { pair.A, pair.B }, (pair, link) => (Link: link, Pair: pair))
            .ToLookup(each => each.Link, each => each.Pair);
        var bestFirst = candidates
            .OrderByDescending(pair => pair.Matches)
            .ThenBy(pair => pair.Disagrees)
            .ThenBy(pair => pair.A.FirstLsa?.Format != pair.B.FirstLsa?.Format)
            .ThenBy(pair => AddressDistance(pair.A, pair.B))
            .ThenByDescending(pair => Likeness(pair.A, pair.B))
            .ToList();
        foreach (var pair in bestFirst.Where(pair => pair.A.Reverse is null && pair.B.Reverse is null))
        {
            var hasRival = ofLink[pair.A].Concat(ofLink[pair.B]).Any(other => IsRival(other, pair));
            Join(pair.A, pair.B, isGuess: pair.Disagrees || hasRival);
        }

        foreach (var pair in bestFirst)
        {
            AnswerInOtherVersion(pair.A, pair.B);
            AnswerInOtherVersion(pair.B, pair.A);
        }
    }

    private static Candidate? Consider(TeLink a, TeLink b)
    {
        if (!a.IsIn(b.Versions) || AreOfTwoRows(a, b))
        {
            return null;
        }

        var matches = Matches(a, b) + Matches(b, a);
        var disagrees = Disagree(a, b);
        return matches > 0 || !disagrees ? new Candidate(a, b, matches, disagrees) : null;
    }

    // Only the addresses of one /30 are evidence by themselves that two links are the same subnet.
    private static bool IsRival(Candidate other, Candidate pair)
    {
        const uint SmallSubnet = 4;
        if (other == pair || other.Matches < pair.Matches || other.Disagrees)
        {
            return false;
        }

        return AddressDistance(pair.A, pair.B) >= SmallSubnet || AddressDistance(other.A, other.B) < SmallSubnet;
    }

    private static void Join(TeLink a, TeLink b, bool isGuess)
    {
        a.Reverse = b;
        b.Reverse = a;
        a.IsReverseGuessed = isGuess;
        b.IsReverseGuessed = isGuess;
    }

    // One end's OSPFv2 and OSPFv3 LSAs may be shown as one link, while the other end's differ and are two.
    private static void AnswerInOtherVersion(TeLink single, TeLink dual)
    {
        if (single.Reverse is null && dual.Reverse is { } other && !other.IsIn(single.Versions))
        {
            single.Reverse = dual;
            single.IsReverseGuessed = dual.IsReverseGuessed;
        }
    }

    private static bool Contradicts(TeLink a, TeLink b)
    {
        if (Differ(a.Ends.RemoteId, b.IsTe ? b.Ends.LocalId : 0) || Differ(a.Ends.NeighborInterfaceId, b.V3InterfaceId))
        {
            return true;
        }

        if (!a.Ends.HasMoreAddresses && !b.Ends.HasMoreAddresses)
        {
            return Differ(a.Ends.RemoteAddress, b.Ends.LocalAddress);
        }

        var remote = a.RemoteAddress.Where(address => address is not ("0.0.0.0" or "::"));
        return LinkGrouping.AreDisjoint(remote, b.LocalAddress);
    }

    // An identifier counts double, because unnumbered links may all borrow one address.
    private static int Matches(TeLink a, TeLink b)
    {
        var farId = a.Ends.RemoteId != 0 ? a.Ends.RemoteId : a.Ends.NeighborInterfaceId;
        var idMatches = Same(farId, b.Ends.LocalId) || Same(a.Ends.NeighborInterfaceId, b.V3InterfaceId);
        var addressMatches =
            a.Ends.HasMoreAddresses || b.Ends.HasMoreAddresses
                ? a.RemoteAddress.Any(b.LocalAddress.Contains)
                : Same(a.Ends.RemoteAddress, b.Ends.LocalAddress);
        return (idMatches ? 2 : 0) + (addressMatches ? 1 : 0);
    }

    private static bool Same(uint a, uint b) => a != 0 && a == b;

    private static bool Differ(uint a, uint b) => a != 0 && b != 0 && a != b;

    // The two ends of a numbered link are in one subnet.
    private static uint AddressDistance(TeLink a, TeLink b)
    {
        var areNumbered = a.Ends.LocalAddress != 0 && b.Ends.LocalAddress != 0;
        return areNumbered ? a.Ends.LocalAddress ^ b.Ends.LocalAddress : uint.MaxValue;
    }

    // Where nothing names the other direction, the one with the same risks and values is the best guess.
    private static int Likeness(TeLink a, TeLink b)
    {
        TeField[] fields = [TeField.Srlg, TeField.MaxBandwidth, TeField.TeMetric, TeField.IgpMetric];
        return fields.Count(field => FieldValues.AreEqual(a.Get(field), b.Get(field)));
    }

    private sealed record Candidate(TeLink A, TeLink B, int Matches, bool Disagrees);
}

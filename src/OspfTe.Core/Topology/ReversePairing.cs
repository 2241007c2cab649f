using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Pairs each point-to-point link with its other direction.</summary>
internal static class ReversePairing
{
    public static void Pair(IEnumerable<TeLink> links)
    {
        foreach (
            var between in links
                .Where(link => link.To is not null && link.To != link.From)
                .GroupBy(link => link.From.Id < link.To!.Id ? (link.From, link.To) : (link.To, link.From))
        )
        {
            var (forth, back) = (
                between.Where(link => link.From == between.Key.Item1).ToList(),
                between.Where(link => link.From != between.Key.Item1).ToList()
            );

            // One wrong address does not part two directions, but if all that they say disagrees, they are two one-way links.
            var candidates =
                from a in forth
                from b in back
                let score = (Matches: Matches(a, b) + Matches(b, a), Disagrees: Disagree(a, b))
                where score.Matches > 0 || !score.Disagrees
                orderby score.Matches descending, score.Disagrees, a.Lsa[0].Format != b.Lsa[0].Format, Distance(a, b)
                select (A: a, B: b, IsGuess: score.Disagrees || (score.Matches == 0 && forth.Count + back.Count > 2));
            foreach (var (a, b, isGuess) in candidates)
            {
                Join(a, b, isGuess);
            }
        }
    }

    /// <summary>What either end says of the other is not what that end says of itself.</summary>
    public static bool Disagree(TeLink a, TeLink b) => Contradicts(a, b) || Contradicts(b, a);

    private static bool Contradicts(TeLink a, TeLink b) =>
        (a.RemoteId is > 0 && b.LocalId is not null && a.RemoteId != b.LocalId)
        || LinkGrouping.AreDisjoint(
            a.RemoteAddress.Where(address => address is not ("0.0.0.0" or "::")),
            b.LocalAddress
        );

    // An identifier counts double: unnumbered links may all borrow one address.
    private static int Matches(TeLink a, TeLink b) =>
        ((a.RemoteId ?? a.NeighborInterfaceId) is > 0 and var id && id == b.LocalId ? 2 : 0)
        + (a.RemoteAddress.Any(b.LocalAddress.Contains) ? 1 : 0);

    // The two ends of a numbered link are in one subnet.
    private static uint Distance(TeLink a, TeLink b) => V4(a) is { } x && V4(b) is { } y ? x ^ y : uint.MaxValue;

    private static uint? V4(TeLink link) =>
        link.LocalAddress.Count > 0 && IpText.TryParseV4(link.LocalAddress[0], out var address) ? address : null;

    private static bool IsFree(TeLink link) => link.Reverse is null;

    private static void Join(TeLink a, TeLink b, bool isGuess)
    {
        if (IsFree(a) && IsFree(b))
        {
            (a.Reverse, b.Reverse, a.IsReverseGuessed, b.IsReverseGuessed) = (b, a, isGuess, isGuess);
        }
    }
}

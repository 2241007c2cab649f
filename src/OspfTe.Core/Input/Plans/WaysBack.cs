using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>A row that is to have both directions.</summary>
/// <param name="Lsa">What it gives from its near end, with its instance.</param>
/// <param name="Values">Its values.</param>
/// <param name="IsWholeLink">Whether its table has an A end and a B end. If not, the row is one direction.</param>
internal sealed record TwoWayRow(TeLsa Lsa, LinkRow Values, bool IsWholeLink);

/// <summary>
/// Decides which rows get a second LSA for the way back. A table may list a link from each of its ends, and then
/// neither row needs one. Rows with an A end and a B end are one link only if an address, identifier, interface or hop name shows
/// it. Rows that are one direction each are one link unless such a value shows otherwise.
/// </summary>
internal sealed class WaysBack
{
    private readonly Dictionary<TeLsa, TeLsa> _shownOpposite = [];
    private readonly HashSet<TeLsa> _paired = [];

    public WaysBack(IEnumerable<TwoWayRow> rows)
    {
        foreach (var parallel in rows.Where(row => HasWayBack(row.Lsa)).GroupBy(row => RoutersOf(row.Lsa)))
        {
            var router = parallel.First().Lsa.Header.Router;
            var forth = parallel.Where(row => row.Lsa.Header.Router == router).ToList();
            var back = parallel.Where(row => row.Lsa.Header.Router != router).ToList();
            PairEach(forth, back, AreShownToBeOne, PairShown);
            PairEach(forth, back, MayBeOne, Assume);
        }
    }

    /// <summary>Says what was made of rows in opposite directions that may or may not be one link.</summary>
    public string? Assumption { get; private set; }

    public bool IsNeededFor(TeLsa lsa) => HasWayBack(lsa) && !_paired.Contains(lsa);

    /// <summary>The link that a row is.</summary>
    /// <param name="directions">The LSA from its near end, and then its way back if that was needed.</param>
    public PlanRow? RowOf(IReadOnlyList<TeLsa> directions) =>
        PlanRow.Of(_shownOpposite.TryGetValue(directions[0], out var back) ? [directions[0], back] : directions);

    // The neighbor on a LAN is not a router ID, and the far end of an inter-AS link is in another network.
    private static bool HasWayBack(TeLsa lsa) =>
        lsa is { Neighbor: not null, IsInterAs: false, LinkType: not TeLinkType.MultiAccess };

    private static string RoutersOf(TeLsa lsa)
    {
        string[] routers = [lsa.AdvertisingRouter, lsa.Neighbor!];
        Array.Sort(routers, StringComparer.Ordinal);
        return $"{lsa.Format} {lsa.Origin.Area ?? 0} {routers[0]} {routers[1]}";
    }

    /// <summary>Hands on the pairs that fit, and takes them out of both lists.</summary>
    private static void PairEach(
        List<TwoWayRow> forth,
        List<TwoWayRow> back,
        Func<TwoWayRow, TwoWayRow, bool> fit,
        Action<TwoWayRow, TwoWayRow> take
    )
    {
        foreach (var row in forth.ToList())
        {
            if (back.Find(other => fit(row, other)) is { } opposite)
            {
                take(row, opposite);
                forth.Remove(row);
                back.Remove(opposite);
            }
        }
    }

    private static bool AreShownToBeOne(TwoWayRow a, TwoWayRow b) => MayBeOne(a, b) && (Names(a, b) || Names(b, a));

    private static bool MayBeOne(TwoWayRow a, TwoWayRow b) => !Contradicts(a, b) && !Contradicts(b, a);

    /// <summary>Whether the far end of a row is the near end of another. Many links may borrow a router ID.</summary>
    private static bool Names(TwoWayRow row, TwoWayRow back) =>
        row.Lsa.RemoteAddress.Intersect(back.Lsa.LocalAddress).Any(address => address != row.Lsa.Neighbor)
        || (row.Lsa.RemoteId > 0 && row.Lsa.RemoteId == back.Lsa.LocalId)
        || (row.Values.FarInterface is { } name && name == back.Lsa.Interface)
        || (HopOf(row) is { } hop && hop == HopOf(back));

    private static string? HopOf(TwoWayRow row) => row.Values.NearText(LinkColumn.Hop);

    private static bool Contradicts(TwoWayRow row, TwoWayRow back)
    {
        var remote = row.Lsa.RemoteAddress;
        var local = back.Lsa.LocalAddress;
        return (remote.Count > 0 && local.Count > 0 && !remote.Intersect(local).Any())
            || (row.Lsa.RemoteId > 0 && back.Lsa.LocalId > 0 && row.Lsa.RemoteId != back.Lsa.LocalId)
            || (row.Values.FarInterface is { } name && back.Lsa.Interface is { } other && name != other);
    }

    private void PairShown(TwoWayRow a, TwoWayRow b)
    {
        _shownOpposite[a.Lsa] = b.Lsa;
        _shownOpposite[b.Lsa] = a.Lsa;
        _paired.UnionWith([a.Lsa, b.Lsa]);
    }

    private void Assume(TwoWayRow a, TwoWayRow b)
    {
        var rows =
            $"Rows in opposite directions, such as those between {a.Lsa.AdvertisingRouter} and {a.Lsa.Neighbor},";
        if (a.IsWholeLink || b.IsWholeLink)
        {
            Assumption ??=
                $"{rows} are taken as parallel links, because each row gives both directions. If they are one link, "
                + "remove one row, or head the routers 'From' and 'To'.";
            return;
        }

        Assumption ??= $"{rows} are taken as one link. If they are parallel links, give the addresses of both ends.";
        _paired.UnionWith([a.Lsa, b.Lsa]);
    }
}

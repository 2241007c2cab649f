using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// Decides which rows get a second LSA for the way back. A table may list some links once and others in both
/// directions. Two rows in opposite directions between the same routers are one link, unless their addresses or
/// identifiers differ, and then neither needs a second LSA.
/// </summary>
internal sealed class WaysBack
{
    private readonly Dictionary<string, List<TeLsa>> _unpaired = [];
    private readonly HashSet<TeLsa> _paired = [];

    /// <param name="rows">The LSA that each row gives from its near end.</param>
    public WaysBack(IEnumerable<TeLsa> rows)
    {
        foreach (var lsa in rows.Where(HasWayBack))
        {
            Pair(lsa);
        }
    }

    /// <summary>Says so if two rows were taken for one link with no address or identifier to show it.</summary>
    public string? Assumption { get; private set; }

    public bool IsNeededFor(TeLsa lsa) => HasWayBack(lsa) && !_paired.Contains(lsa);

    // The neighbor on a LAN is not a router ID, and the far end of an inter-AS link is in another network.
    private static bool HasWayBack(TeLsa lsa) =>
        lsa is { Neighbor: not null, IsInterAs: false, LinkType: not TeLinkType.MultiAccess };

    private void Pair(TeLsa lsa)
    {
        var opposite = Unpaired(lsa, lsa.Neighbor!, lsa.AdvertisingRouter);
        var at = opposite.FindIndex(other => !Contradicts(lsa, other) && !Contradicts(other, lsa));
        if (at < 0)
        {
            Unpaired(lsa, lsa.AdvertisingRouter, lsa.Neighbor!).Add(lsa);
            return;
        }

        if (!NamesFarEnd(lsa) && !NamesFarEnd(opposite[at]))
        {
            Assumption ??=
                $"Rows in opposite directions, such as those between {lsa.Neighbor} and {lsa.AdvertisingRouter}, "
                + "are taken as one link. If they are parallel links, give the addresses of both ends.";
        }

        _paired.Add(lsa);
        _paired.Add(opposite[at]);
        opposite.RemoveAt(at);
    }

    private List<TeLsa> Unpaired(TeLsa like, string from, string to)
    {
        var key = $"{like.Format} {like.Area} {from} {to}";
        if (!_unpaired.TryGetValue(key, out var lsas))
        {
            lsas = [];
            _unpaired[key] = lsas;
        }

        return lsas;
    }

    private static bool NamesFarEnd(TeLsa lsa) => lsa.RemoteAddress.Count > 0 || lsa.RemoteId > 0;

    private static bool Contradicts(TeLsa lsa, TeLsa back)
    {
        var remote = lsa.RemoteAddress;
        var local = back.LocalAddress;
        var addressesDiffer = remote.Count > 0 && local.Count > 0 && !remote.Intersect(local).Any();
        return addressesDiffer || (lsa.RemoteId > 0 && back.LocalId > 0 && lsa.RemoteId != back.LocalId);
    }
}

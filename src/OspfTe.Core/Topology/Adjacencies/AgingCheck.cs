using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// Last week's Router-LSA or Network-LSA says nothing of a link that was advertised today. It neither confirms nor
/// contradicts it.
/// </summary>
internal static class AgingCheck
{
    public static bool RestsOnAgedOutLsa(TeLink link, IgpDatabase database)
    {
        var verdict = link.MatchIn(database.Version).Verdict;
        if (verdict == Verdict.Unknown)
        {
            return false;
        }

        var near = database.Router(link.From.Id)?.Lsas ?? [];
        var far = FarEndLsas(link, database);
        var advertised = link.FirstLsa is { } te ? SentAt(te) : LastSent(near);
        if (verdict == Verdict.Up)
        {
            // The LSAs that confirm a link must all have been in force at one time.
            var latest = Math.Max(advertised, Math.Max(LastSent(near), LastSent(far)));
            return FirstExpiry(near) < latest || FirstExpiry(far) < latest;
        }

        var contradicting = verdict is Verdict.NotListed or Verdict.RouterWithdrawn ? near : far;
        return contradicting.Max(lsa => Recency.OfSound(lsa).Expiry) < advertised;
    }

    private static IgpLsa[] FarEndLsas(TeLink link, IgpDatabase database)
    {
        if (link.Ends.IsMultiAccess)
        {
            return database.Lan(LanId.Of(link, database.Version)) is { } lan ? [lan.Lsa] : [];
        }

        return database.Router(link.Ends.Neighbor)?.Lsas ?? [];
    }

    private static long SentAt(TeLsa lsa) => lsa.Origin.Ticks - (lsa.Age * TimeSpan.TicksPerSecond);

    private static long LastSent(IgpLsa[] lsas)
    {
        var last = 0L;
        foreach (var lsa in lsas)
        {
            last = Math.Max(last, Recency.OfSound(lsa).Sent);
        }

        return last;
    }

    // A withdrawn LSA lists no link, so it is no part of a confirmation.
    private static long FirstExpiry(IgpLsa[] lsas)
    {
        var first = long.MaxValue;
        foreach (var lsa in lsas)
        {
            if (!lsa.Header.IsWithdrawn)
            {
                first = Math.Min(first, Recency.OfSound(lsa).Expiry);
            }
        }

        return first;
    }
}

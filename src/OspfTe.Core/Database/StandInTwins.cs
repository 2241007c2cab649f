using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>
/// Where a link is both in a true LSA and in a TE database or a plan, the true LSA wins; and a TE database wins over a
/// plan. Otherwise the same link would count twice.
/// </summary>
internal static class StandInTwins
{
    public static TeLsa[] Remove(TeLsa[] lsas, List<string> warnings)
    {
        if (!Array.Exists(lsas, lsa => lsa.Origin.StandIn is not null))
        {
            return lsas;
        }

        var twins = new HashSet<TeLsa>();
        foreach (var router in lsas.GroupBy(lsa => lsa.Header.Router))
        {
            FindTwins(router, StandInSource.TeDatabase, twins);
            FindTwins(router, StandInSource.Plan, twins);
        }

        var planned = twins.Count(lsa => lsa.Kind == TeKind.Link && SourceOf(lsa) == StandInSource.Plan);
        if (planned > 0)
        {
            warnings.Add(
                $"The routers also advertise {planned} of the planned links, and their values are used in place of "
                    + "the plan's. Compare-TeLsa shows where the two differ."
            );
        }

        return Array.FindAll(lsas, lsa => !twins.Contains(lsa));
    }

    private static StandInSource? SourceOf(TeLsa lsa) => lsa.Origin.StandIn?.Source;

    private static void FindTwins(IEnumerable<TeLsa> ofOneRouter, StandInSource source, HashSet<TeLsa> twins)
    {
        var better = ofOneRouter.Where(lsa => SourceOf(lsa) is null || SourceOf(lsa) < source).Except(twins).ToList();
        if (better.Count == 0)
        {
            return;
        }

        // Each better link displaces one stand-in. A stand-in with an address has the first choice.
        var unclaimed = better.SelectMany(lsa => LinkEnds.OfEach(lsa), (lsa, ends) => (Lsa: lsa, Ends: ends)).ToList();
        var standIns = ofOneRouter.Where(lsa => SourceOf(lsa) == source);
        foreach (var standIn in standIns.OrderByDescending(lsa => LinkEnds.Of(lsa).IsNamed))
        {
            if (standIn.Kind == TeKind.Router && better.Exists(lsa => RepeatsAddress(standIn, lsa)))
            {
                twins.Add(standIn);
            }

            var ends = LinkEnds.Of(standIn);
            var at = unclaimed.FindIndex(link => SharesDatabase(standIn, link.Lsa) && IsTwin(ends, link.Ends));
            if (at >= 0)
            {
                unclaimed.RemoveAt(at);
                twins.Add(standIn);
            }
        }
    }

    private static bool RepeatsAddress(TeLsa standIn, TeLsa lsa) =>
        SharesDatabase(standIn, lsa) && standIn.RouterAddress == lsa.RouterAddress;

    private static bool SharesDatabase(TeLsa standIn, TeLsa lsa) =>
        standIn.Origin.Area is null || DatabaseId.Of(standIn.Origin).Equals(DatabaseId.Of(lsa.Origin));

    private static bool IsTwin(LinkEnds standIn, LinkEnds link)
    {
        if (!standIn.HasNeighbor)
        {
            return false;
        }

        // On a LAN the two may name different designated routers.
        if (link.IsMultiAccess && standIn.LocalAddress != 0)
        {
            return standIn.LocalAddress == link.LocalAddress;
        }

        return standIn.Neighbor == link.Neighbor
            && !Differ(standIn.LocalAddress, link.LocalAddress)
            && !Differ(standIn.LocalId, link.LocalId);
    }

    private static bool Differ(uint a, uint b) => a != 0 && b != 0 && a != b;
}

using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>The current TE LSAs of one router in one area and process.</summary>
internal sealed record RouterLsas(DatabaseId Database, uint Id, List<TeLsa> Lsas)
{
    /// <summary>Sorts LSAs, which are in the order of <see cref="LsaOrder"/>, by router.</summary>
    public static List<RouterLsas> Of(IEnumerable<TeLsa> lsas)
    {
        var routers = new List<RouterLsas>();
        var wholeAs = new List<TeLsa>();
        RouterLsas? router = null;
        foreach (var lsa in lsas)
        {
            if (lsa.Scope == TeScope.AS)
            {
                wholeAs.Add(lsa);
                continue;
            }

            var database = DatabaseId.Of(lsa.Origin);
            var id = lsa.Header.Router;
            if (router is null || router.Id != id || !router.Database.Equals(database))
            {
                router = new RouterLsas(database, id, []);
                routers.Add(router);
            }

            router.Lsas.Add(lsa);
        }

        if (wholeAs.Count > 0)
        {
            AddToFirstArea(wholeAs, routers);
        }

        return routers;
    }

    // An LSA that is flooded through the whole AS has no area of its own, so it goes with its router's first.
    private static void AddToFirstArea(List<TeLsa> wholeAs, List<RouterLsas> routers)
    {
        var byRouter = routers.ToLookup(router => (router.Database.Process, router.Id));
        foreach (var own in wholeAs.GroupBy(lsa => (DatabaseId.Of(lsa.Origin).Process, Id: lsa.Header.Router)))
        {
            var first = byRouter[own.Key].FirstOrDefault();
            if (first is null)
            {
                first = new RouterLsas(DatabaseId.Of(own.First().Origin), own.Key.Id, []);
                routers.Add(first);
            }

            first.Lsas.AddRange(own);
        }
    }
}

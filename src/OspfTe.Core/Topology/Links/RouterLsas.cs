using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>The current TE LSAs of one router in one area and process.</summary>
internal sealed record RouterLsas(DatabaseId Database, uint Id, List<TeLsa> Lsas)
{
    /// <summary>Sorts LSAs, which are in the order of <see cref="LsaOrder"/>, by router.</summary>
    public static IEnumerable<RouterLsas> Of(IEnumerable<TeLsa> lsas)
    {
        // An LSA that is flooded through the whole AS has no area of its own, so it goes with its router's first.
        var wholeAs = lsas.Where(lsa => lsa.Scope == TeScope.AS)
            .GroupBy(lsa => (DatabaseId.Of(lsa.Origin).Process, lsa.Header.Router))
            .ToDictionary(own => own.Key, own => own.ToList());
        foreach (var router in Runs(lsas.Where(lsa => lsa.Scope != TeScope.AS)))
        {
            var key = (router.Database.Process, router.Id);
            if (wholeAs.TryGetValue(key, out var own))
            {
                router.Lsas.AddRange(own);
                wholeAs.Remove(key);
            }

            yield return router;
        }

        foreach (var own in wholeAs.Values)
        {
            yield return new RouterLsas(DatabaseId.Of(own[0].Origin), own[0].Header.Router, own);
        }
    }

    /// <summary>Cuts the LSAs wherever the router changes, and gathers one router at a time.</summary>
    private static IEnumerable<RouterLsas> Runs(IEnumerable<TeLsa> lsas)
    {
        RouterLsas? router = null;
        foreach (var lsa in lsas)
        {
            var key = RouterKey.Of(lsa);
            if (router is not null && key != new RouterKey(router.Database, router.Id))
            {
                yield return router;
                router = null;
            }

            router ??= new RouterLsas(key.Database, key.Id, []);
            router.Lsas.Add(lsa);
        }

        if (router is not null)
        {
            yield return router;
        }
    }
}

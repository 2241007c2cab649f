using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Validation;

/// <summary>What a router's Router-LSAs said from one moment on, and where the input first shows it.</summary>
internal sealed record RouterState(IgpRouter Router, LsaOrigin Origin);

/// <summary>The states that one router went through in one database, in the order of their times.</summary>
/// <param name="Database">The database as it is at the end.</param>
/// <param name="States">A refresh is no new state. Neither is an LSA that the input shows only in part.</param>
internal sealed record RouterLife(IgpDatabase Database, List<RouterState> States)
{
    public uint Id => States[0].Router.Id;

    /// <summary>The lives with more than one state, in the databases that a network holds.</summary>
    public static List<RouterLife> AllIn(LsaHistory history, IgpDatabases final)
    {
        var instances = new LsaDatabase();
        var passing = new IgpDatabases();
        var previous = new Dictionary<LsaKey, IgpLsa>();
        var lives = new Dictionary<(IgpDatabase Database, uint Router), List<RouterState>>();
        foreach (var copy in history.ByTime(IgpKind.Router).Where(IsEvidence))
        {
            if (instances.Advance(copy.ToCopy()) is not { } instance)
            {
                continue;
            }

            var lsa = instance.ToIgpLsa();
            var isRefresh = previous.TryGetValue(copy.Key, out var earlier) && IsSameState(earlier, lsa);
            previous[copy.Key] = lsa;
            if (isRefresh || final.Find(copy.Key.Database, OspfVersion.Of(lsa.Format)) is not { } database)
            {
                continue;
            }

            passing.Put(lsa);
            var router = passing.DatabaseOf(lsa).Router(lsa.Header.Router)!;
            if (router.IsComplete)
            {
                StatesOf((database, router.Id)).Add(new RouterState(router, copy.Origin));
            }
        }

        return
        [
            .. lives
                .Where(life => life.Value.Count > 1)
                .Select(life => new RouterLife(life.Key.Database, life.Value))
                .OrderBy(life => new RouterKey(life.Database.Id, life.Id)),
        ];

        List<RouterState> StatesOf((IgpDatabase, uint) key) =>
            lives.TryGetValue(key, out var known) ? known : lives[key] = [];
    }

    private static bool IsEvidence(StoredCopy copy) =>
        !copy.Context.HasBadChecksum && copy.Context.Origin.StandIn is null;

    private static bool IsSameState(IgpLsa a, IgpLsa b) =>
        a.Header.IsWithdrawn == b.Header.IsWithdrawn && a.Body.SequenceEqual(b.Body);
}

using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>The SIDs, label blocks and MSDs that come, go and change in a timeline.</summary>
/// <param name="igp">The Router-LSAs and Network-LSAs so far.</param>
internal sealed class SegmentTrack(IgpDatabases igp)
{
    private static readonly SegmentValues NoValues = new(SegmentDatabase.Empty);

    private readonly Dictionary<SrRouterKey, Advertiser> _advertisers = [];
    private readonly List<Advertiser> _touched = [];
    private readonly List<SegmentChange> _changes = [];

    // An Adj-SID may come or go just before its link does, so it is judged at the end, by these.
    private readonly States<(DatabaseId, OspfVersions, uint Router), IgpRouter?> _routers = new();
    private readonly States<(DatabaseId, OspfVersions, LanId), IgpLan?> _lans = new();

    /// <summary>Give it an LSA that is already in its database.</summary>
    public void Put(IgpLsa lsa, DateTime? time)
    {
        NoteLinks(lsa, time);

        if (SegmentKey.CarrierOf(lsa) is null)
        {
            return;
        }

        if (!_advertisers.TryGetValue(SrRouterKey.Of(lsa), out var advertiser))
        {
            advertiser = new Advertiser();
            _advertisers[SrRouterKey.Of(lsa)] = advertiser;
        }

        // An LSA that is shown only in part says nothing of the SIDs that it lacks.
        var isPartial = !lsa.Header.IsWithdrawn && lsa.Printed is { Omissions.Count: > 0 };
        var key = LsaKey.Of(lsa);
        if (!advertiser.Lsas.TryGetValue(key, out var earlier) || !(isPartial || IsRefresh(earlier, lsa)))
        {
            advertiser.Lsas[key] = lsa;
            _touched.Add(advertiser);
        }
    }

    public void FinishStep(DateTime? time)
    {
        foreach (var advertiser in _touched.Distinct())
        {
            var values = new SegmentValues(new SegmentDatabase(advertiser.Lsas.Values));
            _changes.AddRange(advertiser.Values.ChangesTo(values).Select(change => change with { Time = time }));
            advertiser.Values = values;
        }

        _touched.Clear();
    }

    /// <param name="ofLinks">The other changes of the timeline.</param>
    public IEnumerable<SegmentChange> Changes(IEnumerable<TeChange> ofLinks)
    {
        var wholeLinks = ofLinks
            .Where(change => change is { Property: null, Link: not null })
            .ToLookup(
                change => (change.Node.Database, change.Node.Id, change.Link!.Ends.Neighbor),
                change => change.Time
            );
        return _changes.Where(change =>
            change is not { Kind: not TeChangeKind.Changed, Key.Adjacency: { } adjacency }
            || !FollowsLink(
                change,
                adjacency,
                wholeLinks[(change.Key.Database, change.Key.Router.Id, adjacency.Link.Id)]
            )
        );
    }

    private static bool IsRefresh(IgpLsa earlier, IgpLsa later) =>
        earlier.Header.IsWithdrawn == later.Header.IsWithdrawn && earlier.Body.SequenceEqual(later.Body);

    private void NoteLinks(IgpLsa lsa, DateTime? time)
    {
        if (lsa.Kind is not (IgpKind.Router or IgpKind.Network))
        {
            return;
        }

        var database = igp.DatabaseOf(lsa);
        if (lsa.Kind == IgpKind.Router)
        {
            _routers.Add((database.Id, database.Version, lsa.Header.Router), time, database.Router(lsa.Header.Router));
        }
        else
        {
            _lans.Add((database.Id, database.Version, LanId.Of(lsa)), time, database.Lan(LanId.Of(lsa)));
        }
    }

    private bool FollowsLink(SegmentChange change, SrAdjacency adjacency, IEnumerable<DateTime?> linkEvents)
    {
        var (database, router) = (change.Key.Database, change.Key.Router);
        var own = _routers.Around((database, router.Version, router.Id), change.Time);
        var lans = adjacency.Lan is { } lan ? _lans.Around((database, router.Version, lan), change.Time) : [];
        if (own.Exists(state => adjacency.IsListedBy(state) == false) || lans.Exists(adjacency.IsLeftOutBy))
        {
            return true;
        }

        if (change.Kind == TeChangeKind.Added)
        {
            return own[0] is null;
        }

        return own.TrueForAll(state => state is null) && linkEvents.Any(time => ChangeLog.AreClose(time, change.Time));
    }

    private sealed class Advertiser
    {
        public Dictionary<LsaKey, IgpLsa> Lsas { get; } = [];

        public SegmentValues Values { get; set; } = NoValues;
    }

    /// <summary>What each of some things was at each time.</summary>
    private sealed class States<TKey, TState>
    {
        private readonly Dictionary<TKey, List<(DateTime? Time, TState State)>> _byKey = [];

        public void Add(TKey key, DateTime? time, TState state)
        {
            if (!_byKey.TryGetValue(key, out var states))
            {
                states = [];
                _byKey[key] = states;
            }

            states.Add((time, state));
        }

        /// <summary>First the state shortly before a time, or null if there was none yet. Then those until shortly after it.</summary>
        public List<TState?> Around(TKey key, DateTime? time)
        {
            var states = _byKey.TryGetValue(key, out var known) ? known : [];
            var before = states.FindLast(state => state.Time < time && !ChangeLog.AreClose(state.Time, time));
            return
            [
                before.State,
                .. states.Where(state => ChangeLog.AreClose(state.Time, time)).Select(state => state.State),
            ];
        }
    }
}

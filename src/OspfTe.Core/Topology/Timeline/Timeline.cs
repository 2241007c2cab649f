using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// Plays a capture back into a database, and reports what each step changes. A step is the LSAs of one packet, so that
/// the pieces of a link arrive together. Only the links that a step can have touched are built and compared again.
/// </summary>
internal sealed class Timeline
{
    private readonly Dictionary<RouterKey, RouterTrack> _routers = [];
    private readonly List<RouterTrack> _touched = [];
    private readonly HashSet<LsaKey> _changedInStep = [];
    private readonly ChangeLog _log = new();
    private readonly IgpEffects _effects;
    private readonly Action<TeLink>? _onUnknownLink;
    private readonly PassingNetwork _network;
    private readonly PrefixTrack? _prefixes;
    private readonly SegmentTrack? _segments;
    private readonly NodeContext _context;

    private Timeline(CurrentLsas final, LinkChoice choice)
    {
        var igp = new IgpDatabases();
        _effects = new IgpEffects(igp);
        _network = new PassingNetwork(final, igp, choice);
        _prefixes = choice.HasAllIgp ? new PrefixTrack() : null;
        _segments = final.Igp.Any(lsa => SegmentKey.CarrierOf(lsa) is not null) ? new SegmentTrack(igp) : null;
        _context = new NodeContext(current: null, igp) { Names = final.Names };

        // Without Router-LSAs every link is unknown for good, and none needs to wait.
        _onUnknownLink = final.HasRouterLsas != false ? _effects.WaitForFarEnd : null;
    }

    public static IEnumerable<TeChange> Of(
        LsaHistory history,
        LinkChoice links,
        ProcessChoice processes,
        Action<string> warn,
        CancellationToken cancel
    )
    {
        var final = history.Snapshot();
        var isWanted = processes.DatabasesIn(final);
        var timeline = new Timeline(final, links);
        var changes = timeline.Play(history.AllByTime.Where(copy => isWanted(copy.Key.Database)), cancel);
        foreach (var warning in timeline._network.Ignored.Warnings)
        {
            warn(warning);
        }

        return changes;
    }

    /// <summary>Each time that a copy puts another instance in the database: that instance, and the copy.</summary>
    public static IEnumerable<(LsaKey Key, TeLsa Lsa, TeLsa Copy)> Instances(IEnumerable<TeLsa> copiesByTime)
    {
        var database = new LsaDatabase();
        foreach (var copy in copiesByTime.Where(copy => copy.ChecksumValid != false))
        {
            if (database.Advance(new LsaCopy(copy)) is { } current)
            {
                yield return (LsaKey.Of(copy), current.ToLsa(companions: null), copy);
            }
        }
    }

    private IEnumerable<TeChange> Play(IEnumerable<StoredCopy> copies, CancellationToken cancel)
    {
        var database = new LsaDatabase();
        foreach (var copy in copies.Where(copy => !copy.Context.HasBadChecksum))
        {
            cancel.ThrowIfCancellationRequested();
            if (database.Advance(copy.ToCopy()) is { } current)
            {
                MoveTo(copy);
                Apply(current);
            }
        }

        FinishStep();
        var ofPrefixes = _prefixes?.Changes().Select(change => change.ToChange(_context)) ?? [];
        var ofSegments = _segments?.Changes(_log.Changes).Select(change => change.ToChange(_context)) ?? [];
        List<TeChange> others = [.. ofPrefixes, .. ofSegments];
        return others.Count == 0 ? _log.Changes : _log.Changes.Concat(others).OrderBy(change => change.Time);
    }

    // Text and hex have no times, so there a step ends when an LSA comes again.
    private void MoveTo(in StoredCopy copy)
    {
        DateTime? time = copy.Ticks == 0 ? null : new DateTime(copy.Ticks, DateTimeKind.Utc);
        if (time != _log.Now || _changedInStep.Contains(copy.Key))
        {
            FinishStep();
            _log.Now = time;
        }

        _changedInStep.Add(copy.Key);
    }

    private void Apply(in StoredCopy instance)
    {
        if (instance.IsTe)
        {
            var key = instance.Key;
            TouchRouter(new RouterKey(key.Database, key.Router)).Put(key, instance.ToLsa(companions: null));
            return;
        }

        var lsa = instance.ToIgpLsa();
        _prefixes?.Put(lsa, _log.Now);
        var database = DatabaseId.Of(lsa.Origin);
        foreach (var (router, bundle) in _effects.Put(lsa))
        {
            TouchRouter(new RouterKey(database, router)).Touch(bundle);
        }

        _segments?.Put(lsa, _log.Now);
    }

    private RouterTrack TouchRouter(RouterKey key)
    {
        if (!_routers.TryGetValue(key, out var router))
        {
            router = new RouterTrack(key, _network, _log, _onUnknownLink);
            _routers[key] = router;
        }

        _touched.Add(router);
        return router;
    }

    private void FinishStep()
    {
        foreach (var router in _touched.Distinct())
        {
            router.Advance();
        }

        _segments?.FinishStep(_log.Now);
        _touched.Clear();
        _changedInStep.Clear();
    }
}

using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>Hands on the LSAs that are current when the input ends.</summary>
internal sealed class CurrentSelection(LsaCriteria criteria, Action<TeLsa> onLsa, Action<string> onWarning)
    : LsaSelection(criteria, onLsa, onWarning)
{
    private readonly LsaDatabase _database = new();

    // The links that are filtered out early, and the companions of piped LSAs.
    private readonly StreamCompanions _context = new(criteria.AsOf);
    private CurrentLsas? _workingDatabase;
    private bool _knowsAllRouters;

    /// <summary>
    /// The LSAs of other routers can now be dropped as they come, and do not count against the limit.
    /// </summary>
    public override void TrustDirectory() => _knowsAllRouters = true;

    public override void Replay(LsaHistory history)
    {
        if (HasTimeLimit)
        {
            base.Replay(history);
            return;
        }

        _workingDatabase = history.Snapshot();
        Filter.LearnAll(_workingDatabase);
    }

    public override void Finish()
    {
        base.Finish();
        var current = _workingDatabase ?? Snapshot();
        foreach (var warning in current.Warnings)
        {
            Warn(warning);
        }

        foreach (var lsa in current.Te)
        {
            if (Filter.Admits(lsa))
            {
                Emit(current.ForOutput(lsa));
            }
        }

        WarnOfBadChecksum();
    }

    [MethodImpl(Jit.Hot)]
    protected override void Take(in LsaCopy copy)
    {
        if (copy.IsTe && !IsWorthKeeping(copy))
        {
            _context.Note(copy);
        }
        else if (copy.Ready is { Companions: not null } given)
        {
            // Its companions come in at the end, cut to the time limit.
            _database.Add(new LsaCopy(given.With(_context)));
        }
        else
        {
            _database.Add(copy);
        }
    }

    protected override void AddCompanions(CompanionLsas? companions)
    {
        base.AddCompanions(companions);
        _context.Follow(companions);
    }

    [MethodImpl(Jit.Hot)]
    private bool IsWorthKeeping(in LsaCopy copy) =>
        Filter.AdmitsArea(copy.Origin.Area ?? 0) && (!_knowsAllRouters || Filter.AdmitsRouter(copy.Header.Router));

    private CurrentLsas Snapshot()
    {
        _database.AddCompanions(_context);
        return _database.Snapshot();
    }

    // A file is warned of when it is read, but the working database may have been filled long ago.
    private void WarnOfBadChecksum()
    {
        if (_workingDatabase?.Te.FirstOrDefault(lsa => Filter.Admits(lsa) && lsa.ChecksumValid == false) is { } damaged)
        {
            Warn($"LSA {damaged} has a bad checksum, and there is no good copy. Test-TeLsa lists all such LSAs.");
        }
    }
}

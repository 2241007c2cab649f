using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>
/// The newest instance of each LSA, as a router would hold it. The order in which copies are added does not matter.
/// </summary>
public sealed class LsaDatabase : ILsaStore
{
    internal const int DefaultLimit = 5_000_000;

    private const int LargeDatabase = 500_000;

    private ChunkedList<InstanceCandidates> _candidates = new();
    private HashIndex _index = new();
    private bool _isClosed;
    private CurrentLsas? _snapshot;

    /// <summary>The most distinct LSAs that it holds.</summary>
    internal int Limit { get; init; } = DefaultLimit;

    /// <summary>A warning that one LSA hides another that is no older, or null.</summary>
    internal string? Clash { get; private set; }

    internal ContextPool Contexts { get; } = new();
    internal PipedCompanions PipedCompanions { get; init; } = new();

    /// <summary>
    /// Adds an LSA, and with it the Router-LSAs, Network-LSAs and host names that were read beside it.
    /// </summary>
    /// <exception cref="TeException">The database is full.</exception>
    public void Add(TeLsa lsa) => Add(new LsaCopy(lsa));

    /// <summary>The TE LSAs, in numeric order of area, router and Link State ID.</summary>
    public IReadOnlyList<TeLsa> Current(bool includeWithdrawn = false)
    {
        var current = Snapshot();
        return includeWithdrawn ? LsaOrder.Sort([.. current.Te, .. current.Withdrawn]) : current.Te;
    }

    void ILsaStore.Add(in LsaCopy copy) => Add(copy);

    void ILsaStore.AddCompanions(CompanionLsas? companions) => AddCompanions(companions);

    CurrentLsas ILsaStore.Snapshot() => Snapshot();

    CurrentLsas ILsaStore.FinalSnapshot()
    {
        var current = Snapshot();
        var wasLarge = _candidates.Count >= LargeDatabase;
        _candidates = new ChunkedList<InstanceCandidates>();
        _index = new HashIndex();
        _isClosed = true;

        // The runtime would not reclaim this old memory until after the network had been built beside it.
        if (wasLarge)
        {
            GC.Collect();
        }

        return current;
    }

    internal void Add(in LsaCopy copy) => AddAndLocate(copy);

    /// <summary>
    /// Adds a copy, and returns a number that is the same for all copies of its LSA. The numbers count up from 0.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    internal int AddAndLocate(in LsaCopy copy)
    {
        _snapshot = null;
        if (copy.Ready is { } given)
        {
            PipedCompanions.Expect(CompanionLsas.Of(given));
        }

        var key = LsaKey.Of(copy);
        var at = IndexOf(key);
        if (at < 0)
        {
            return AddFirst(key, copy);
        }

        ref var candidates = ref _candidates[at];
        NoteClash(candidates.Highest, copy);
        candidates.Add(copy, Contexts);
        return at;
    }

    internal void AddCompanions(CompanionLsas? companions)
    {
        _snapshot = null;
        PipedCompanions.Expect(companions);
    }

    internal void NameRouters(IEnumerable<KeyValuePair<string, string>> names)
    {
        _snapshot = null;
        foreach (var name in names)
        {
            PipedCompanions.GivenNames[name.Key] = name.Value;
        }
    }

    /// <summary>Adds a copy, and returns the instance that is current now if that is another than before.</summary>
    internal StoredCopy? Advance(in LsaCopy copy)
    {
        var before = Find(LsaKey.Of(copy));
        var after = _candidates[AddAndLocate(copy)].TakeCurrent().Copy;
        var isSame = before is { } old && Recency.Of(old).Rank == Recency.Of(after).Rank;
        return isSame ? null : after;
    }

    internal StoredCopy? Find(in LsaKey key)
    {
        var at = IndexOf(key);
        return at < 0 ? null : _candidates[at].TakeCurrent().Copy;
    }

    internal CurrentLsas Snapshot()
    {
        PipedCompanions.Settle(Add);
        _snapshot ??= new CurrentLsas(CurrentInstances(), PipedCompanions, isHeld: key => IndexOf(key) >= 0, Clash);
        return _snapshot;
    }

    private IEnumerable<(StoredCopy Copy, TeLsa? Given)> CurrentInstances() =>
        Enumerable.Range(0, _candidates.Count).Select(at => _candidates[at].TakeCurrent());

    /// <summary>The number that <see cref="AddAndLocate"/> gave an LSA, or -1.</summary>
    [MethodImpl(Jit.Hot)]
    internal int IndexOf(in LsaKey key)
    {
        foreach (var at in _index.Find(key.GetHashCode()))
        {
            if (_candidates[at].Key.Equals(key))
            {
                return at;
            }
        }

        return -1;
    }

    private int AddFirst(in LsaKey key, in LsaCopy copy)
    {
        if (_isClosed)
        {
            throw new InvalidOperationException("The database has given its final snapshot.");
        }

        if (_candidates.Count >= Limit)
        {
            throw new TooManyLsasException(
                $"The input has more than the {Limit} distinct LSAs that a database can hold, so reading stopped. "
                    + "Stream the LSAs with Get-TeLsa -All, or narrow them with -Area or -AdvertisingRouter."
            );
        }

        var at = _candidates.Add(new InstanceCandidates(copy, Contexts));
        _index.Add(key.GetHashCode(), at);
        return at;
    }

    // No router chose the sequence number of a built LSA or a stand-in, so it cannot settle which of two is newer.
    private void NoteClash(in StoredCopy held, in LsaCopy added)
    {
        if (Clash is not null || added.Ready is not { } lsa)
        {
            return;
        }

        if (held.Header.Sequence != lsa.Sequence || held.Checksum == added.Checksum)
        {
            return;
        }

        if (lsa.Origin.StandIn is not null)
        {
            Clash =
                $"Several TE databases or plans describe the same link of router {lsa.AdvertisingRouter} differently. "
                + "They do not say which is newer, and only one counts. Read them one at a time, or use Compare-TeLsa.";
        }
        else if (!lsa.Origin.IsFromRouter && !held.Origin.IsFromRouter)
        {
            Clash =
                $"Several different LSAs are {lsa} with the same sequence number, and only one counts. "
                + "Give each its own Instance, or change one with Set-TeLsa.";
        }
    }
}

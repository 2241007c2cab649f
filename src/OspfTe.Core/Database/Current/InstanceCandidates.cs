using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>
/// The instances of one LSA that may yet turn out to be current.
/// <para>
/// The instance of highest rank, which is the newest by RFC 2328, usually wins. But a router that restarts begins again
/// with a low sequence number. So an instance of lower rank wins if it was sent after the higher one had been flushed
/// or had reached MaxAge.
/// </para>
/// <para>
/// An instance can never win if another has a higher rank and was also sent later (see <see cref="Recency.Horizon"/>),
/// so it is dropped. What is left does not depend on the order in which the copies came.
/// </para>
/// </summary>
internal struct InstanceCandidates
{
    private LsaInstance _highest;

    // The instances of lower rank that were sent later, highest first. Null unless there was a flush or a restart.
    private List<LsaInstance>? _rivals;

    // The lowest age of any copy shows how much age the hops from this router add.
    private byte _hopAge;

    // While nothing else refers to the bytes of the highest instance, its successor can take over their memory.
    private bool _ownsBytes;

    public InstanceCandidates(in LsaCopy copy, ContextPool contexts)
    {
        _hopAge = (byte)Recency.Of(copy).HopAge;
        _highest = NewInstance(copy, contexts, spare: null);
        _ownsBytes = copy.Kept is null;
    }

    public readonly LsaKey Key => _highest.Best.Key;

    /// <summary>
    /// The best copy of the instance with the highest rank. Its bytes are good only until the next copy is added.
    /// </summary>
    public readonly StoredCopy Highest => _highest.Best;

    [MethodImpl(Jit.Hot)]
    public void Add(in LsaCopy copy, ContextPool contexts)
    {
        var recency = Recency.Of(copy);
        var highest = _highest.Recency;
        _hopAge = (byte)Math.Min(_hopAge, recency.HopAge);
        if (recency.Rank < highest.Rank && recency.Horizon <= highest.Horizon)
        {
            return;
        }

        var replacesAll = recency.Rank > highest.Rank && recency.Horizon >= highest.Horizon && _rivals is null;
        if (replacesAll)
        {
            _highest = NewInstance(copy, contexts, spare: _ownsBytes ? _highest.Best.Bytes : null);
            _ownsBytes = copy.Kept is null;
            return;
        }

        _ownsBytes = false;
        var instance = NewInstance(copy, contexts, spare: null);
        if (recency.Rank == highest.Rank && _rivals is null)
        {
            _highest.SeenAgain(instance.Best, instance.Given);
        }
        else
        {
            AddRival(instance);
        }
    }

    /// <summary>The current instance. Its bytes are never changed afterwards.</summary>
    public (StoredCopy Copy, TeLsa? Given) TakeCurrent()
    {
        _ownsBytes = false;
        if (_rivals is null)
        {
            return (_highest.Best, _highest.Given);
        }

        LsaInstance? restarted = null;
        foreach (var rival in _rivals)
        {
            var leader = restarted ?? _highest;
            if (rival.Recency.Outlives(leader.Recency, _hopAge))
            {
                restarted = rival;
            }
        }

        // A router that begins again may repeat an old instance exactly, so the copy to show is the late one.
        return restarted is { } winner ? (winner.Latest, null) : (_highest.Best, _highest.Given);
    }

    [MethodImpl(Jit.Hot)]
    private static LsaInstance NewInstance(in LsaCopy copy, ContextPool contexts, byte[]? spare)
    {
        var bytes = copy.Kept;
        if (bytes is null)
        {
            bytes = spare?.Length == copy.Bytes.Length ? spare : new byte[copy.Bytes.Length];
            copy.Bytes.CopyTo(bytes);
        }

        return new LsaInstance(new StoredCopy(bytes, contexts.For(copy), copy.Origin), copy.Ready);
    }

    private void AddRival(LsaInstance added)
    {
        var all = _rivals ?? [];
        all.Insert(0, _highest);
        var rank = added.Recency.Rank;
        var at = all.FindIndex(instance => instance.Recency.Rank <= rank);
        if (at >= 0 && all[at].Recency.Rank == rank)
        {
            var same = all[at];
            same.SeenAgain(added.Best, added.Given);
            all[at] = same;
        }
        else
        {
            all.Insert(at >= 0 ? at : all.Count, added);
        }

        _highest = all[0];
        _rivals = RivalsThatCanWin(all);
    }

    private static List<LsaInstance>? RivalsThatCanWin(List<LsaInstance> byFallingRank)
    {
        List<LsaInstance>? rivals = null;
        var horizon = byFallingRank[0].Recency.Horizon;
        foreach (var instance in byFallingRank)
        {
            if (instance.Recency.Horizon > horizon)
            {
                horizon = instance.Recency.Horizon;
                rivals ??= [];
                rivals.Add(instance);
            }
        }

        return rivals;
    }
}

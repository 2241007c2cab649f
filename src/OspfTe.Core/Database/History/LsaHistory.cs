using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Database;

/// <summary>
/// Every copy that was seen, and the database that they end in. Copies and refreshes of an LSA share one body, and
/// reading a file twice adds nothing.
/// </summary>
internal sealed class LsaHistory : ILsaStore
{
    private readonly ChunkedList<ReceivedCopy> _copies = new();
    private readonly HashSet<RowBatch> _planReadings = [];
    private HashIndex _index = new();

    // For each LSA of the database, the position of its last copy.
    private ChunkedList<int> _lastCopy = new();

    /// <summary>The most copies that it holds.</summary>
    public int Limit { get; init; } = LsaDatabase.DefaultLimit;

    public LsaDatabase Database { get; private set; } = new();

    public int Count => _copies.Count;
    public bool IsEmpty => Count == 0;

    /// <summary>The readings of plan files that it has copies from.</summary>
    public IReadOnlyCollection<RowBatch> PlanReadings => _planReadings;

    public bool HasTe => Positions().Any(at => _copies[at].IsTe);
    public IReadOnlyList<TeLsa> Current => Snapshot().Te;

    /// <summary>Every copy of every kind of LSA, in the order of the input.</summary>
    public IEnumerable<StoredCopy> All => Positions().Select(at => _copies[at].Restore());

    /// <summary>Every copy of every kind of LSA. Copies without a time come first.</summary>
    public IEnumerable<StoredCopy> AllByTime =>
        Positions().OrderBy(at => _copies[at].Ticks).Select(at => _copies[at].Restore());

    /// <summary>The copies of the TE LSAs, in the order of the input.</summary>
    public IEnumerable<TeLsa> Copies => TeLsasOf(All);

    /// <summary>The copies of the TE LSAs. Those without a time come first.</summary>
    public IEnumerable<TeLsa> CopiesByTime => TeLsasOf(AllByTime);

    /// <summary>The copies of one kind of companion. Those without a time come first.</summary>
    public IEnumerable<StoredCopy> ByTime(IgpKind kind) =>
        Positions()
            .Where(at => _copies[at].Kind == kind)
            .OrderBy(at => _copies[at].Ticks)
            .Select(at => _copies[at].Restore());

    /// <summary>The first copy of each instance of a TE LSA that is withdrawn or was replaced.</summary>
    public IEnumerable<TeLsa> Past(bool damagedOnly)
    {
        var isDamaged = new Dictionary<byte[], bool>();
        var seen = new HashSet<(LsaKey Key, int Sequence, ushort Checksum, byte[]? DamagedBody)>();
        foreach (var at in Positions())
        {
            var received = _copies[at];
            if (!received.IsTe || (damagedOnly && !IsDamaged(received, isDamaged)))
            {
                continue;
            }

            var copy = received.Restore();
            var damagedBody = received.HasBadChecksum ? received.Like : null;
            if (!IsCurrent(copy) && seen.Add((copy.Key, copy.Header.Sequence, copy.Checksum, damagedBody)))
            {
                yield return copy.ToLsa(companions: null);
            }
        }
    }

    public void Add(in LsaCopy copy)
    {
        var hash = ReceivedCopy.HashOf(copy);
        if (IsKnown(hash, copy))
        {
            AddCompanions(copy.Ready is { } given ? CompanionLsas.Of(given) : null);
            return;
        }

        if (Count >= Limit)
        {
            throw new TooManyLsasException(
                $"The input has more than the {Limit} copies of LSAs that a history can hold, so reading stopped. "
                    + "Pipe in the current LSAs with Get-TeLsa FILE, narrowed with -Area or -AdvertisingRouter if "
                    + "need be, or stream the copies with Get-TeLsa -All."
            );
        }

        Record(hash, copy);
    }

    public void AddCompanions(CompanionLsas? companions) => Database.AddCompanions(companions);

    /// <summary>Takes in the companions of the LSAs that were added.</summary>
    public void Settle() => Database.PipedCompanions.Settle(Add);

    public CurrentLsas Snapshot()
    {
        Settle();
        return Database.Snapshot();
    }

    public CurrentLsas FinalSnapshot() => Snapshot();

    /// <summary>Forgets all copies but the first ones.</summary>
    public void RollBack(int count)
    {
        // The Router-LSAs that the undone input was still to bring in are thrown away.
        Database.PipedCompanions.Settle(delegate { });
        KeepOnly(Enumerable.Range(0, count));
    }

    /// <summary>Forgets all that some readings of plans gave, and the edited copies of it.</summary>
    public void Forget(ISet<RowBatch> readings) =>
        KeepOnly(Positions().Where(at => _copies[at].PlanReading is not { } reading || !readings.Contains(reading)));

    private static IEnumerable<TeLsa> TeLsasOf(IEnumerable<StoredCopy> copies) =>
        copies.Where(copy => copy.IsTe).Select(copy => copy.ToLsa(companions: null));

    private static bool IsDamaged(in ReceivedCopy received, Dictionary<byte[], bool> byBody)
    {
        if (received.HasBadChecksum)
        {
            return true;
        }

        if (!byBody.TryGetValue(received.Like, out var hasFaults))
        {
            hasFaults = received.Restore().ToLsa(companions: null).HasFaults;
            byBody[received.Like] = hasFaults;
        }

        return hasFaults;
    }

    private IEnumerable<int> Positions()
    {
        Settle();
        return Enumerable.Range(0, Count);
    }

    private void KeepOnly(IEnumerable<int> positions)
    {
        var kept = positions.Select(at => _copies[at].Restore()).ToList();
        _copies.Truncate(0);
        _planReadings.Clear();
        _index = new HashIndex();
        _lastCopy = new ChunkedList<int>();
        Database = new LsaDatabase { PipedCompanions = Database.PipedCompanions };
        foreach (var copy in kept)
        {
            Add(copy.ToCopy());
        }
    }

    private bool IsCurrent(in StoredCopy copy)
    {
        if (Database.Find(copy.Key) is not { Header.IsWithdrawn: false } current)
        {
            return false;
        }

        // The bytes that were rebuilt from text may differ from those that were captured.
        var isText = copy.Context.Printed is not null;
        return current.Header.Sequence == copy.Header.Sequence
            && current.Checksum == copy.Checksum
            && (isText || current.Bytes.AsSpan(LsaHeader.Size).SequenceEqual(copy.Bytes.AsSpan(LsaHeader.Size)));
    }

    private bool IsKnown(int hash, in LsaCopy copy)
    {
        foreach (var at in _index.Find(hash))
        {
            if (_copies[at].IsOf(copy))
            {
                return true;
            }
        }

        return false;
    }

    private void Record(int hash, in LsaCopy copy)
    {
        var earlier = EarlierBody(copy);
        var like = earlier ?? copy.Kept ?? copy.Bytes.ToArray();
        var lsa = Database.AddAndLocate(earlier is null ? copy with { Kept = like } : copy);
        var position = _copies.Add(new ReceivedCopy(copy, like, Database.Contexts.For(copy)));
        _index.Add(hash, position);
        if (copy.Origin.PlanReading is { } reading)
        {
            _planReadings.Add(reading);
        }

        if (lsa == _lastCopy.Count)
        {
            _lastCopy.Add(position);
        }
        else
        {
            _lastCopy[lsa] = position;
        }
    }

    /// <summary>The bytes of the LSA's last copy, if this copy has the same body.</summary>
    private byte[]? EarlierBody(in LsaCopy copy)
    {
        var lsa = Database.IndexOf(LsaKey.Of(copy));
        if (lsa < 0)
        {
            return null;
        }

        var like = _copies[_lastCopy[lsa]].Like;
        return ReceivedCopy.IsLike(like, copy) ? like : null;
    }
}

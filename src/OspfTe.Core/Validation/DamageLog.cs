using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Validation;

/// <summary>
/// A database that also remembers the damaged copies. For a test that does not look at the past, it takes the place of
/// a history of every copy, at a fraction of the time and memory.
/// </summary>
internal sealed class DamageLog : ILsaStore
{
    private readonly LsaDatabase _database = new();
    private readonly LsaHistory _damaged = new();

    /// <summary>Every damaged copy, whether or not it is current.</summary>
    public IEnumerable<TeLsa> Damaged => _damaged.Copies;

    public void Add(in LsaCopy copy)
    {
        _database.Add(copy);
        if (IsDamaged(copy))
        {
            _damaged.Add(copy);
        }
    }

    public void AddCompanions(CompanionLsas? companions) => _database.AddCompanions(companions);

    public CurrentLsas Snapshot() => _database.Snapshot();

    public CurrentLsas FinalSnapshot() => Snapshot();

    private static bool IsDamaged(in LsaCopy copy)
    {
        if (!copy.IsTe)
        {
            return false;
        }

        if (copy.HasBadChecksum)
        {
            return true;
        }

        var body = copy.Bytes.Slice(LsaHeader.Size);
        var isPlainlySound = copy.Format != TeFormat.Draft && TopLevelTlvs.Table.IsPlainlySound(body);
        return !isPlainlySound && copy.ToLsa().HasFaults;
    }
}

using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>The OSPF processes that a user asked for. If there is none, all are admitted.</summary>
internal sealed class ProcessChoice(IEnumerable<string> names)
{
    // OSPFv2 packets of the default instance name no process.
    private const string DefaultInstance = "0";

    private readonly HashSet<string> _names = new(names.Select(name => name.Trim()), StringComparer.OrdinalIgnoreCase);

    public bool Admits(OspfProcess? process) => _names.Count == 0 || _names.Contains(process?.Name ?? DefaultInstance);

    /// <summary>The LSAs of the chosen processes' databases.</summary>
    public CurrentLsas Narrow(CurrentLsas current) => _names.Count == 0 ? current : current.Where(DatabasesIn(current));

    /// <summary>
    /// A test for the chosen processes' databases. Routers number one process differently, so such a database may also
    /// have LSAs that were seen under another number.
    /// </summary>
    public Func<DatabaseId, bool> DatabasesIn(CurrentLsas current)
    {
        if (_names.Count == 0)
        {
            return _ => true;
        }

        var te = current.Te.Concat(current.Withdrawn).Select(lsa => lsa.Origin);
        var origins = te.Concat(current.Igp.Select(lsa => lsa.Origin)).Where(origin => Admits(origin.Process));
        var chosen = new HashSet<string>(origins.Select(origin => DatabaseId.Of(origin).Process));
        return database => chosen.Contains(database.Process);
    }
}

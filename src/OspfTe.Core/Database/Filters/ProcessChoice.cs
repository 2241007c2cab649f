using OspfTe.Lsa;
using OspfTe.Wire;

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

        var origins = OriginsIn(current).Where(origin => Admits(origin.Process));
        var chosen = new HashSet<string>(origins.Select(origin => DatabaseId.Of(origin).Process));
        return database => chosen.Contains(database.Process);
    }

    /// <summary>A warning if a chosen process is not in the input, since an empty result looks healthy.</summary>
    public string? WarningFor(CurrentLsas current)
    {
        if (_names.Count == 0)
        {
            return null;
        }

        var present = OriginsIn(current).Select(origin => origin.Process?.Name ?? DefaultInstance).Distinct().ToList();
        var missing = _names.Except(present, StringComparer.OrdinalIgnoreCase).ToList();
        if (missing.Count == 0 || present.Count == 0)
        {
            return null;
        }

        return $"An input has no LSA of process {Listed(missing)}. It has only process {Listed(present)}. "
            + "Router output has the router's own process numbers, and a capture has instance IDs, usually 0.";
    }

    private static string Listed(List<string> names) =>
        SafeText.Escape(string.Join(", ", names.OrderBy(name => name, StringComparer.Ordinal)));

    private static IEnumerable<LsaOrigin> OriginsIn(CurrentLsas current)
    {
        var te = current.Te.Concat(current.Withdrawn).Select(lsa => lsa.Origin);
        return te.Concat(current.IgpCopies.Select(lsa => lsa.Origin));
    }
}

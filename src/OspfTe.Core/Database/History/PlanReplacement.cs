using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>
/// Finds the plans that an import replaces. A plan cannot withdraw a link, so a new reading of its file takes the place
/// of the earlier ones.
/// </summary>
/// <param name="held">The readings that the history had before the import.</param>
internal sealed class PlanReplacement(IEnumerable<RowBatch> held)
{
    private static readonly StringComparer Paths =
        Path.DirectorySeparatorChar == '\\' ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    private readonly HashSet<RowBatch> _held = [.. held];
    private readonly HashSet<RowBatch> _imported = [];
    private readonly HashSet<string> _readAgain = new(Paths);

    /// <summary>The earlier readings that are now out of date.</summary>
    public HashSet<RowBatch> Replaced => [.. _held.Except(_imported).Where(IsReplaced)];

    /// <summary>Notes a file that was read without an error. It may have no rows left.</summary>
    public void NoteFile(string path) => _readAgain.Add(path);

    public void NoteCopy(in LsaOrigin origin)
    {
        if (origin.PlanReading is not { } reading)
        {
            return;
        }

        _imported.Add(reading);

        // An edited copy has no source. It is a what-if beside the rest of its plan.
        if (origin.Source is not null && !_held.Contains(reading))
        {
            _readAgain.Add(reading.Path!);
        }
    }

    private bool IsReplaced(RowBatch old) =>
        _readAgain.Contains(old.Path!)
        || _imported.Except(_held).Any(now => Paths.Equals(now.Path, old.Path) && now.Fingerprint != old.Fingerprint);
}

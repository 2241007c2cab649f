using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>Adds one command's input to a history, in a way that can be undone as a whole.</summary>
internal sealed class LsaImport(LsaHistory history) : ILsaReceiver
{
    private readonly int _countBefore = history.Count;
    private readonly PlanReplacement _plans = new(history.PlanReadings);

    /// <summary>A second store that gets the same input, or null.</summary>
    public ILsaStore? Echo { get; init; }

    public void Read(in LsaCopy copy)
    {
        history.Add(copy);
        _plans.NoteCopy(copy.Origin);
        Echo?.Add(copy);
    }

    public void Give(TeLsa lsa) => Read(new LsaCopy(lsa));

    public void AddCompanions(CompanionLsas? companions)
    {
        history.AddCompanions(companions);
        Echo?.AddCompanions(companions);
    }

    /// <inheritdoc cref="PlanReplacement.NoteFile"/>
    public void NoteFile(string path) => _plans.NoteFile(path);

    /// <summary>Ends the import. Only now are replaced plans dropped, so an import that is undone loses none.</summary>
    public void Commit()
    {
        history.Settle();
        if (_plans.Replaced is { Count: > 0 } replaced)
        {
            history.Forget(replaced);
        }
    }

    public void Undo() => history.RollBack(_countBefore);
}

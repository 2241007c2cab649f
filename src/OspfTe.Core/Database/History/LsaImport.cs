using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>Adds one command's input to a history, in a way that can be undone as a whole.</summary>
internal sealed class LsaImport(LsaHistory history) : ILsaReceiver
{
    private readonly int _countBefore = history.Count;

    /// <summary>A second store that gets the same input, or null.</summary>
    public ILsaStore? Echo { get; init; }

    public void Read(in LsaCopy copy)
    {
        history.Add(copy);
        Echo?.Add(copy);
    }

    public void Give(TeLsa lsa) => Read(new LsaCopy(lsa));

    public void Undo() => history.RollBack(_countBefore);
}

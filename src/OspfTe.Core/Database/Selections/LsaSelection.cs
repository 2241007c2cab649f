using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>
/// One run of a query: it takes copies, and hands on the TE LSAs that fit. Each subclass is one way to choose.
/// </summary>
internal abstract class LsaSelection(LsaCriteria criteria, Action<TeLsa> onLsa, Action<string> onWarning) : ILsaReceiver
{
    private readonly TimeLimit _timeLimit = new(criteria.AsOf);

    public LsaFilter Filter { get; } = new(criteria);

    protected bool HasTimeLimit => criteria.AsOf is not null;

    [MethodImpl(Jit.Hot)]
    public void Read(in LsaCopy copy)
    {
        if (Filter.NamesRouters)
        {
            Filter.Directory.Learn(copy);
        }

        if (_timeLimit.Admits(copy) && Filter.AdmitsProcess(copy.Origin.Process))
        {
            Take(copy);
        }
    }

    public void Give(TeLsa lsa)
    {
        AddCompanions(CompanionLsas.Of(lsa));
        Read(new LsaCopy(lsa));
    }

    /// <summary>Call this if the filter has learned the routers' names and addresses from all the input.</summary>
    public virtual void TrustDirectory() { }

    /// <summary>Takes the working database as its input.</summary>
    public virtual void Replay(LsaHistory history)
    {
        AddCompanions(new ReplayCompanions(history.Snapshot()));
        LearnRouters(history);
        foreach (var copy in history.All)
        {
            Read(copy.ToCopy());
        }
    }

    /// <summary>Call this when all input is in.</summary>
    /// <exception cref="Wire.TeException">A name belongs to no router, or to several.</exception>
    public virtual void Finish()
    {
        Filter.CheckNames();
        if (_timeLimit.Warning is { } warning)
        {
            Warn(warning);
        }
    }

    /// <summary>Takes a copy that is in time and of a wanted process.</summary>
    protected abstract void Take(in LsaCopy copy);

    /// <summary>Takes over the companions of the LSAs that follow, to carry them on.</summary>
    protected virtual void AddCompanions(CompanionLsas? companions)
    {
        if (Filter.NamesRouters)
        {
            Filter.Directory.Learn(companions);
        }
    }

    protected void Emit(TeLsa lsa) => onLsa(lsa);

    protected void Warn(string text) => onWarning(text);

    // A router that has since withdrawn its name or address can still be asked for, as it can in a file.
    private void LearnRouters(LsaHistory history)
    {
        if (!Filter.NamesRouters)
        {
            return;
        }

        foreach (var copy in history.All)
        {
            Filter.Directory.Learn(copy.ToCopy());
        }

        Filter.CheckNames();
    }
}

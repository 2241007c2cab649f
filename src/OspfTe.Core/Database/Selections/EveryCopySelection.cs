using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>Hands on every copy as it comes.</summary>
internal class EveryCopySelection(LsaCriteria criteria, Action<TeLsa> onLsa, Action<string> onWarning)
    : LsaSelection(criteria, onLsa, onWarning)
{
    private readonly StreamCompanions _companions = new(criteria.AsOf);

    [MethodImpl(Jit.Hot)]
    protected sealed override void Take(in LsaCopy copy)
    {
        _companions.Note(copy);
        if (!copy.IsTe || !IsNews(copy))
        {
            return;
        }

        var lsa = copy.ToLsa(_companions);
        if (Filter.Admits(lsa))
        {
            Emit(lsa);
        }
    }

    protected virtual bool IsNews(in LsaCopy copy) => true;

    protected sealed override void AddCompanions(CompanionLsas? companions)
    {
        base.AddCompanions(companions);
        _companions.Follow(companions);
    }
}

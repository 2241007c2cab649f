using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>Hands on every copy as it comes.</summary>
internal class EveryCopySelection(LsaCriteria criteria, Action<TeLsa> onLsa, Action<string> onWarning)
    : LsaSelection(criteria, onLsa, onWarning)
{
    private readonly StreamedReading _reading = new(criteria.AsOf);

    [MethodImpl(Jit.Hot)]
    protected sealed override void Take(in LsaCopy copy)
    {
        _reading.Note(copy);
        if (!copy.IsTe || !IsNews(copy))
        {
            return;
        }

        var lsa = copy.ToLsa(_reading);
        if (Filter.Admits(lsa))
        {
            Emit(lsa);
        }
    }

    protected virtual bool IsNews(in LsaCopy copy) => true;

    protected sealed override void Inherit(Reading? reading)
    {
        base.Inherit(reading);
        _reading.Follow(reading);
    }
}

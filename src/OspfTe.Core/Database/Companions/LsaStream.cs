using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>Hands on every copy of a TE LSA as it is read, with its companions.</summary>
internal sealed class LsaStream(Action<TeLsa> onLsa)
{
    private readonly StreamCompanions _companions = new();

    public void Add(in LsaCopy copy)
    {
        _companions.Note(copy);
        if (copy.IsTe)
        {
            onLsa(copy.ToLsa(_companions));
        }
    }
}

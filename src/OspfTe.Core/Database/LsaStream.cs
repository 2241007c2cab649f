using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>Hands on every copy of a TE LSA as it is read.</summary>
internal sealed class LsaStream(Action<TeLsa> onLsa)
{
    public void Add(in LsaCopy copy)
    {
        if (copy.IsTe)
        {
            onLsa(copy.ToLsa());
        }
    }
}

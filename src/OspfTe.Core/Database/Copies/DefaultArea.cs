using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>
/// Puts the LSAs whose input names no area into one that the user gave. An AS-external-LSA has none.
/// </summary>
internal sealed class DefaultArea(uint area, ILsaReceiver next) : ILsaReceiver
{
    public void Read(in LsaCopy copy)
    {
        if (
            copy.Origin.Area is not null
            || IgpLsa.Classify(copy.Bytes, copy.Format == TeFormat.OspfV3) == IgpKind.External
        )
        {
            next.Read(copy);
        }
        else if (copy.IsTe)
        {
            next.Read(new LsaCopy(InArea(copy.ToLsa())));
        }
        else
        {
            next.Read(copy.InArea(area));
        }
    }

    public void Give(TeLsa lsa) => next.Give(lsa.Origin.Area is null ? InArea(lsa) : lsa);

    private TeLsa InArea(TeLsa lsa) => lsa.From(lsa.Origin with { Area = area });
}

using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>A receiver that is made of two methods.</summary>
internal sealed class LsaReceiver(LsaSink onRead, Action<TeLsa> onGiven) : ILsaReceiver
{
    public void Read(in LsaCopy copy) => onRead(copy);

    public void Give(TeLsa lsa) => onGiven(lsa);
}

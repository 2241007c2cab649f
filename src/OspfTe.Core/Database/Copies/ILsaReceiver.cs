using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>Takes the input of one job, which may mix files and text with LSAs that are objects already.</summary>
internal interface ILsaReceiver
{
    /// <summary>Takes a copy of any kind of LSA from a reader.</summary>
    void Read(in LsaCopy copy);

    /// <summary>Takes a TE LSA that the user gave as an object.</summary>
    void Give(TeLsa lsa);
}

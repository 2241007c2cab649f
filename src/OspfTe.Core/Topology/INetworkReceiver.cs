using OspfTe.Database;

namespace OspfTe.Topology;

/// <summary>
/// A receiver that also wants to know which links and nodes the user piped in. Some of them have no LSA.
/// </summary>
internal interface INetworkReceiver : ILsaReceiver
{
    /// <summary>Notes that a link was picked. Its LSAs are given by themselves.</summary>
    void Pick(TeLink link);

    /// <summary>Notes that a node was picked with all its links. Its LSAs are given by themselves.</summary>
    void Pick(TeNode node);
}

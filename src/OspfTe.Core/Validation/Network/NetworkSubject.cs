using OspfTe.Database;
using OspfTe.Topology;

namespace OspfTe.Validation;

/// <summary>A network and its past, for the rules across LSAs to look through.</summary>
/// <param name="network">The TE network.</param>
/// <param name="history">Every copy of the LSAs that it was built from, or null if they were not kept.</param>
internal sealed class NetworkSubject(TeNetwork network, LsaHistory? history)
{
    /// <summary>Whether the user wants the routers and links without TE to be tested too.</summary>
    public bool IncludesIgp { get; init; }

    /// <summary>The routers and links that have TE LSAs.</summary>
    public TeNetwork Te => network;

    /// <summary>The network as the user chose it: that of TE, and with -IncludeIgp also the links without TE.</summary>
    public TeNetwork Chosen => IncludesIgp ? network.IncludingIgp : network;

    /// <summary>The LSAs of this network that were captured in several instances.</summary>
    public List<LsaLife> Lives => field ??= history is null ? [] : LsaLife.AllIn(history, network.Current);
}

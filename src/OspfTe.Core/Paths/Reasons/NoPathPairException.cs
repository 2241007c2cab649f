using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>There are paths, but it is proved that no two of them are disjoint.</summary>
public sealed class NoPathPairException : TeException
{
    internal NoPathPairException(string message, IEnumerable<string> shared)
        : base("NoPathPair", message) => Shared = shared.ToTeList();

    /// <summary>Links, routers and SRLGs that are on every path. It is empty if no single one is.</summary>
    public TeList<string> Shared { get; }
}

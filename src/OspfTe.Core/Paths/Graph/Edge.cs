using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// A step from a router over its link, or from the hub of a LAN back along a member's link. Crossing a LAN takes two
/// edges, and the first carries the cost.
/// </summary>
/// <param name="Index">Its position in <see cref="PathGraph.Edges"/>.</param>
/// <param name="From">The vertex that it leaves.</param>
/// <param name="To">The vertex that it enters.</param>
/// <param name="Link">The link that it runs along.</param>
/// <param name="LeavesHub">It runs against its link, from the LAN to the router.</param>
internal readonly record struct Edge(int Index, int From, int To, TeLink Link, bool LeavesHub)
{
    /// <summary>The router that it enters; null for a hub.</summary>
    public TeNode? Target => LeavesHub ? Link.From : Link.To;

    /// <summary>What the router that it enters advertises of its own port.</summary>
    public TeLink? Arrival => LeavesHub ? Link : Link.Reverse;
}

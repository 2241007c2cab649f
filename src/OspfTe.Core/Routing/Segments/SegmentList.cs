using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Routing;

/// <summary>One hop of a path.</summary>
/// <param name="Link">The link that a router sends on.</param>
/// <param name="Next">The router that receives.</param>
internal readonly record struct PathHop(TeLink Link, TeNode Next);

/// <summary>The segments that pin a path.</summary>
/// <param name="Segments">In the order in which they are followed.</param>
/// <param name="Labels">What the head end pushes, the top label first.</param>
internal sealed record SegmentList(TeList<TeSid> Segments, TeList<int> Labels)
{
    public static readonly SegmentList Empty = new(TeList<TeSid>.Empty, TeList<int>.Empty);

    public List<string> Assumptions { get; } = [];

    /// <summary>What may keep the list from working. Each deserves a warning.</summary>
    public List<string> Doubts { get; } = [];

    /// <summary>For a path that no list pins.</summary>
    /// <param name="hops">The path.</param>
    /// <param name="cause">A clause that names the router or link which lacks a SID.</param>
    public static SegmentList None(IReadOnlyList<PathHop> hops, string cause)
    {
        var way = string.Join(" -> ", hops.Select(hop => hop.Next.Label).Prepend(hops[0].Link.From.Label));
        var none = new SegmentList(TeList<TeSid>.Empty, TeList<int>.Empty);
        none.Doubts.Add($"No segment list pins the path {way}, because {cause}.");
        return none;
    }
}

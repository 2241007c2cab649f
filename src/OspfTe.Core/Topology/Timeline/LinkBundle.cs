using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// Sorts a router's links into groups that can be compared by themselves: one for each neighbor, and one for all LANs,
/// because a link keeps its identity when its LAN elects another designated router.
/// </summary>
internal readonly record struct LinkBundle(long Value)
{
    public static readonly LinkBundle AnyLan = new(-1);

    /// <summary>Stands for all groups of a router.</summary>
    public static readonly LinkBundle All = new(-2);

    public static LinkBundle Of(LinkEnds ends) => ends.IsMultiAccess ? AnyLan : new LinkBundle(ends.Neighbor);

    public static LinkBundle Of(RouterLink link) =>
        link.Type == RouterLinkType.Transit ? AnyLan : new LinkBundle(link.Id);
}

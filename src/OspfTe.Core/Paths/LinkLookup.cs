using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Finds a network's own links from what a user gives, which may come from another reading of the same LSAs.</summary>
internal static class LinkLookup
{
    /// <summary>Both directions of each link that is meant.</summary>
    public static List<TeLink> Find(TeNetwork network, object given) =>
        [.. Forward(network, given).SelectMany(link => new[] { link, link.Reverse }).OfType<TeLink>()];

    public static IEnumerable<TeLink> Forward(TeNetwork network, object given) =>
        given switch
        {
            TeLink link => Like(network, link.From.AreaId, link.From.Router, link, link.Lsa[0]),
            TeLsa lsa => lsa.Link.SelectMany(link => Like(network, lsa.Origin.Area ?? 0, lsa.Header.Router, link, lsa)),
            _ => ValueReader.Text(given).Split(["<->", "->", "-"], StringSplitOptions.None) switch
            {
                [var a, var b]
                    when (network.Routers.Find(a, "ExcludeLink"), network.Routers.Find(b, "ExcludeLink"))
                        is var (near, far) => Between(near, far).Concat(Between(far, near)),
                [var text] when TeValueException.In("ExcludeLink", () => IpText.Normalize(text)) is var address =>
                    network.Links.Where(link =>
                        link.LocalAddress.Contains(address) || link.RemoteAddress.Contains(address)
                    ),
                _ => [],
            },
        };

    private static IEnumerable<TeLink> Between(List<TeNode> near, List<TeNode> far) =>
        near.SelectMany(node => node.Link)
            .Where(link =>
                far.Contains(link.To!) || link.Segment?.Members.Exists(member => far.Contains(member.From)) == true
            );

    private static IEnumerable<TeLink> Like(
        TeNetwork network,
        uint area,
        uint router,
        LinkProperties like,
        TeLsa lsa
    ) =>
        network
            .Routers.Advertised(router)
            .Where(link =>
                link.From.AreaId == area
                && link.Neighbor == like.Neighbor
                && link.LocalTeRouterId == like.LocalTeRouterId
                && (
                    like.LocalId is not null ? link.LocalId == like.LocalId
                    : like.LocalAddress.Count > 0 ? link.LocalAddress.Contains(like.LocalAddress[0])
                    : link.Lsa.Any(own => own.Header.LinkStateId == lsa.Header.LinkStateId)
                )
            );
}

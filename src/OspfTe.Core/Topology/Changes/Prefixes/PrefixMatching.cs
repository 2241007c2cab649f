using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Advertisements with one key are the same prefix. The router is 0 where it does not matter.</summary>
internal readonly record struct PrefixKey(RouterKey Origin, IpPrefix Prefix, IgpKind Lsa);

/// <summary>
/// Decides what counts as one prefix. Most belong to their router. But a LAN's prefix passes between its routers as
/// they elect a designated router, and every border router sends the same summaries, so these belong to their area.
/// </summary>
/// <param name="all">The advertisements of all the states that are compared.</param>
internal sealed class PrefixMatching(IEnumerable<AdvertisedRoute> all)
{
    private readonly HashSet<(DatabaseId, IpPrefix)> _lans =
    [
        .. all.Where(route => route.IsOfLan).Select(route => (route.Origin.Database, route.Prefix)),
    ];

    public bool IsOfLan(AdvertisedRoute route) =>
        route.Kind == PrefixKind.Prefix && _lans.Contains((route.Origin.Database, route.Prefix));

    public PrefixKey KeyOf(AdvertisedRoute route)
    {
        var ofArea = route.Origin with { Id = 0 };
        if (IsOfLan(route))
        {
            return new PrefixKey(ofArea, route.Prefix, IgpKind.Network);
        }

        return new PrefixKey(route.Kind == PrefixKind.SummaryPrefix ? ofArea : route.Origin, route.Prefix, route.Lsa);
    }
}

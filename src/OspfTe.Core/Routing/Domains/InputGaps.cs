using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>What the input lacks for OSPF's routes, and what was assumed in its place.</summary>
internal sealed class InputGaps(RoutingDomain domain)
{
    private const int MostNamed = 3;

    private readonly List<TeLink> _unconfirmed = [];
    private readonly List<TeLink> _withoutCost = [];

    /// <summary>Each of these can change any route of the domain.</summary>
    public IEnumerable<string> Warnings =>
        new[]
        {
            WithoutRouterLsas(),
            WithoutCost(),
            Unconfirmed(),
            Incomplete(),
            WithoutSummaries(),
            UnchangedAreas(),
        }.OfType<string>();

    public static string Names(IReadOnlyCollection<OspfRouter> routers) =>
        Wording.List(routers, router => router.Node.Label, MostNamed);

    public void NoteUnconfirmed(TeLink link) => _unconfirmed.Add(link);

    public void NoteWithoutCost(TeLink link) => _withoutCost.Add(link);

    private static bool IsReal(OspfRouter router) => router.Node.Lsa.Any(lsa => lsa.Origin.IsFromRouter);

    private string? WithoutRouterLsas()
    {
        var routers = domain.Routers.Where(router => !router.HasRouterLsa && IsReal(router)).ToList();
        if (routers.Count == 0)
        {
            return null;
        }

        return $"The input has no Router-LSA of {Names(routers)}. So the routes are worked out from their TE links, "
            + "and miss their prefixes and their links without TE. Add the Router-LSAs and Network-LSAs to the input.";
    }

    private string? WithoutCost()
    {
        if (_withoutCost.Count == 0)
        {
            return null;
        }

        return $"The input gives no OSPF cost for {Units.Count(_withoutCost.Count, "link")}, such as {_withoutCost[0]}. "
            + "The TE metric is used in its place, or else 1.";
    }

    private string? Unconfirmed()
    {
        if (_unconfirmed.Count == 0)
        {
            return null;
        }

        return $"No route uses {Units.Count(_unconfirmed.Count, "link")}, such as {_unconfirmed[0]}, because the input "
            + "lacks the Router-LSA or Network-LSA of the far end. The routers may have more routes, or other ones.";
    }

    private string? Incomplete()
    {
        var advertisers = domain.Areas.SelectMany(area => area.Database?.Routers ?? []);
        if (advertisers.FirstOrDefault(router => !router.IsComplete) is not { } first)
        {
            return null;
        }

        return $"The Router-LSA of {IpText.Format(first.Id)} is incomplete in the input, so links and prefixes may be missing.";
    }

    private string? WithoutSummaries()
    {
        var areas = domain
            .Areas.Where(area => !area.HasSummaries && area.Routers.Any(router => router.HasBorderFlag))
            .ToList();
        if (areas.Count == 0)
        {
            return null;
        }

        return $"The input has no summary-LSA in area {Wording.List(areas, area => $"{area}", MostNamed)}. Its border routers are taken to "
            + "pass on every prefix that is in the input, with no range, no filter and no default route.";
    }

    private string? UnchangedAreas()
    {
        var routers = domain.BorderRouters.FindAll(domain.LacksAreaOf);
        if (routers.Count == 0 || !domain.Current.IsChanged)
        {
            return null;
        }

        return $"The input lacks an area of {Names(routers)}. The summaries from that area are taken to stay as they are, "
            + "though the change may alter them too.";
    }
}

using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>The prefixes that only one of two states advertises.</summary>
internal static class PrefixComparison
{
    /// <summary>In order of area, router and prefix.</summary>
    public static IEnumerable<TeChange> Compare(TeNetwork reference, TeNetwork difference)
    {
        var earlier = LsasOf(reference);
        var later = LsasOf(difference);
        var shown = KindsShownBy(earlier);
        shown.IntersectWith(KindsShownBy(later));
        var partial = new HashSet<LsaKey>(earlier.Concat(later).Where(IsPartial).Select(LsaKey.Of));
        var poolsAreas = NamesNoArea(earlier) || NamesNoArea(later);

        var before = RoutesOf(earlier);
        var after = RoutesOf(later);
        var matching = new PrefixMatching(before.Concat(after));
        var changes = OnlyIn(before, after, TeChangeKind.Removed)
            .Concat(OnlyIn(after, before, TeChangeKind.Added))
            .OrderBy(change => change.Route.Origin)
            .ThenBy(change => change.Route.Prefix);
        var earlierContext = ContextOf(reference);
        var laterContext = ContextOf(difference);
        return PrefixChange
            .WithoutEchoes([.. changes])
            .Select(change => change.ToChange(change.Kind == TeChangeKind.Added ? laterContext : earlierContext));

        List<AdvertisedRoute> RoutesOf(List<IgpLsa> lsas) =>
            [
                .. lsas.Where(lsa => !partial.Contains(LsaKey.Of(lsa)))
                    .SelectMany(AdvertisedRoute.In)
                    .Select(route => poolsAreas ? InBackbone(route) : route),
            ];

        IEnumerable<PrefixChange> OnlyIn(List<AdvertisedRoute> routes, List<AdvertisedRoute> others, TeChangeKind kind)
        {
            var known = new HashSet<PrefixKey>(others.Select(matching.KeyOf));
            return routes
                .Where(route => shown.Contains((route.Lsa, route.IsV3)))
                .OrderBy(route => route.Origin)
                .Where(route => known.Add(matching.KeyOf(route)))
                .Select(route => new PrefixChange(kind, route));
        }
    }

    private static List<IgpLsa> LsasOf(TeNetwork network) =>
        [.. network.Current.Igp.Where(lsa => lsa.Origin.StandIn is null)];

    private static bool IsPartial(IgpLsa lsa) => lsa.HasBadChecksum || !(lsa.Header.IsWithdrawn || lsa.IsComplete);

    private static bool NamesNoArea(List<IgpLsa> lsas) => lsas.TrueForAll(lsa => lsa.Origin.Area is null);

    private static AdvertisedRoute InBackbone(AdvertisedRoute route) =>
        route with
        {
            Origin = route.Origin with { Database = route.Origin.Database with { Area = 0 } },
        };

    private static NodeContext ContextOf(TeNetwork network) => new(network.Current, network.Igp);

    // A capture shows every kind of LSA of its OSPF version. Router output shows only those that were asked for.
    private static HashSet<(IgpKind Kind, bool IsV3)> KindsShownBy(List<IgpLsa> lsas)
    {
        var shown = new HashSet<(IgpKind, bool)>(lsas.Select(lsa => (lsa.Kind, lsa.Format == TeFormat.OspfV3)));
        foreach (var format in lsas.Where(lsa => lsa.Origin.Frame > 0).Select(lsa => lsa.Format).Distinct())
        {
            shown.UnionWith(
                Enum.GetValues(typeof(IgpKind)).Cast<IgpKind>().Select(kind => (kind, format == TeFormat.OspfV3))
            );
        }

        return shown;
    }
}

using OspfTe.Lsa;
using OspfTe.Routing;
using OspfTe.Topology;

namespace OspfTe.Validation;

/// <summary>
/// The routers that take part in segment routing, in groups that hear the same SIDs. A question is asked once for each
/// group, so it does not cost more in a network with more routers.
/// </summary>
internal sealed class SidListeners
{
    private readonly ILookup<(string Process, OspfVersions Version), Group> _groups;

    public SidListeners(TeNetwork network)
    {
        var segments = network.SegmentRouting;
        var domains = RoutingDomain.AllIn(network.WholeOspf).ToDictionary(domain => (domain.Process, domain.Version));
        var lsas = segments
            .Routers.Where(router => router.RunsSegmentRouting)
            .Select(router => router.Lsa)
            .Concat(segments.PrefixSids.Select(sid => sid.Lsa).Distinct());
        _groups = lsas.Select(ListenerOf)
            .GroupBy(listener => (listener.Key.Process, listener.Key.Version, listener.Areas))
            .ToLookup(
                alike => (alike.Key.Process, alike.Key.Version),
                alike => new Group(alike.First(), SmallestOf(alike.Select(listener => segments.Router(listener.Key))))
            );

        Listener ListenerOf(IgpLsa lsa)
        {
            var key = SrRouterKey.Of(lsa);
            var router = domains.TryGetValue((key.Process, key.Version), out var domain) ? domain.Router(key.Id) : null;
            return new Listener(key, router, lsa.Origin.Area ?? 0);
        }
    }

    /// <summary>Whether the input shows the size of its SRGB. A faulty block has rules of its own.</summary>
    public static bool HasKnownSrgb(SrRouter router) =>
        router is { RunsSegmentRouting: true, Srgb: { Fault: null, IgnoredRanges: 0 }, Lsa.IsComplete: true };

    /// <summary>Of the routers that hear a SID, that with the smallest SRGB; or null.</summary>
    public SrRouter? SmallestSrgbFor(PrefixSid sid) =>
        SmallestOf(GroupsBeside(sid).Where(group => group.Member.Hears(sid)).Select(group => group.Smallest));

    /// <summary>Of some SIDs of one process and version, those that some router hears beside one with another meaning.</summary>
    public List<PrefixSid> Contested<T>(List<PrefixSid> sids, Func<PrefixSid, T> meaning) =>
        [
            .. GroupsBeside(sids[0])
                .Select(group => sids.FindAll(group.Member.Hears))
                .Where(heard => heard.Select(meaning).Distinct().Count() > 1)
                .SelectMany(heard => heard)
                .Distinct(),
        ];

    private static SrRouter? SmallestOf(IEnumerable<SrRouter?> routers) =>
        routers
            .OfType<SrRouter>()
            .Where(HasKnownSrgb)
            .OrderBy(router => (router.Srgb.Size, router.Key.Id))
            .FirstOrDefault();

    private IEnumerable<Group> GroupsBeside(PrefixSid sid) => _groups[(sid.Advertiser.Process, sid.Advertiser.Version)];

    private sealed record Group(Listener Member, SrRouter? Smallest);

    /// <summary>Without its Router-LSA, a router is known only to be in the area of another of its LSAs.</summary>
    private sealed record Listener(SrRouterKey Key, OspfRouter? Router, uint AreaOfLsa)
    {
        public string Areas => string.Join(" ", Router?.Areas.Select(each => each.Area.Id) ?? [AreaOfLsa]);

        public bool Hears(PrefixSid sid) =>
            Router is null ? (sid.Area ?? AreaOfLsa) == AreaOfLsa : PrefixLabels.Hears(Router, sid);
    }
}

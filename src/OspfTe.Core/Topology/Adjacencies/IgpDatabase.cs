using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>The Router-LSAs and Network-LSAs of one area, process and OSPF version.</summary>
internal sealed class IgpDatabase(DatabaseId id, OspfVersions version)
{
    private readonly Dictionary<uint, IgpRouter> _routers = [];
    private readonly Dictionary<LanId, List<IgpLan>> _lans = [];

    public DatabaseId Id => id;
    public OspfVersions Version => version;
    public IEnumerable<IgpRouter> Routers => _routers.Values;

    /// <summary>The LANs for which several routers have a live Network-LSA.</summary>
    public IEnumerable<LanId> DisputedLans =>
        _lans
            .Where(lan =>
                lan.Value.Count(each =>
                    each is { IsWithdrawn: false, Lsa: { Origin.StandIn: null, IsTranslated: false } }
                ) > 1
            )
            .Select(lan => lan.Key);

    public IgpRouter? Router(uint router) => _routers.TryGetValue(router, out var known) ? known : null;

    public IgpLan? Lan(LanId lan)
    {
        if (!_lans.TryGetValue(lan, out var known))
        {
            return null;
        }

        if (known.Count == 1)
        {
            return known[0];
        }

        // An address may have moved to another router, which leaves two LSAs with one Link State ID.
        return known
            .OrderBy(each => each.Lsa.Origin.StandIn is not null)
            .ThenBy(each => each.IsWithdrawn)
            .ThenBy(each => each.Lsa.IsTranslated)
            .ThenByDescending(each => Router(each.Lsa.Header.Router) is { } owner && Lists(owner, lan))
            .ThenByDescending(each => each.Lsa.Origin.Ticks - (each.Lsa.Header.Age * TimeSpan.TicksPerSecond))
            .ThenBy(each => each.Lsa.Header.Router)
            .First();
    }

    public static bool Lists(IgpRouter router, LanId lan)
    {
        foreach (var link in router.LinksTo(RouterLinkType.Transit, lan.Id))
        {
            if (link.NeighborInterfaceId == lan.InterfaceId)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Puts a Router-LSA in the place of its earlier instance.</summary>
    public void PutRouter(IgpLsa lsa)
    {
        var header = lsa.Header;
        if (Router(header.Router) is not { } known)
        {
            _routers[header.Router] = new IgpRouter([lsa]);
            return;
        }

        var others = known.InBothFormats.Where(other =>
            (other.Header.LinkStateId, other.IsTranslated) != (header.LinkStateId, lsa.IsTranslated)
        );
        _routers[header.Router] = new IgpRouter([.. others.Append(lsa).OrderBy(each => each.Header.LinkStateId)]);
    }

    /// <summary>Puts a Network-LSA in the place of its earlier instance.</summary>
    public void PutNetwork(IgpLsa lsa)
    {
        if (!_lans.TryGetValue(LanId.Of(lsa), out var known))
        {
            known = [];
            _lans[LanId.Of(lsa)] = known;
        }

        known.RemoveAll(lan => LsaKey.Of(lan.Lsa) == LsaKey.Of(lsa) && lan.Lsa.IsTranslated == lsa.IsTranslated);
        known.Add(new IgpLan(lsa));
    }
}

using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// One router's current TE LSAs, indexed so that a change to one link of a router with thousands need not look at the
/// others.
/// </summary>
internal sealed class TrackedLsas
{
    private readonly Dictionary<LsaKey, TeLsa> _byKey = [];
    private readonly Dictionary<LinkBundle, HashSet<TeLsa>> _byBundle = [];

    // Some routers repeat their address in every link's LSA. One LSA for each address is enough for the node.
    private readonly Dictionary<string, HashSet<TeLsa>> _byRouterAddress = [];

    // The LSAs that are not one plain link. They may describe the router itself, so every step needs them.
    private readonly HashSet<TeLsa> _others = [];

    public IEnumerable<LinkBundle> Bundles => _byBundle.Keys;

    /// <summary>Whether the router has matrices and restrictions, which have meaning only together.</summary>
    public bool HasRestrictedMatrices =>
        _others.Any(lsa => lsa.ConnectivityMatrix.Count > 0)
        && _byKey.Values.SelectMany(lsa => lsa.Link).Any(link => link.PortLabelRestriction.Count > 0);

    public static IEnumerable<LinkBundle> BundlesOf(TeLsa lsa) => LinkEnds.OfEach(lsa).Select(LinkBundle.Of);

    public TeLsa? Find(LsaKey key) => _byKey.TryGetValue(key, out var lsa) ? lsa : null;

    /// <summary>Replaces the earlier instance. A withdrawn LSA is removed.</summary>
    public void Put(LsaKey key, TeLsa lsa)
    {
        if (Find(key) is { } old)
        {
            _byKey.Remove(key);
            foreach (var list in ListsOf(old))
            {
                list.Remove(old);
            }
        }

        if (!lsa.IsWithdrawn)
        {
            _byKey[key] = lsa;
            foreach (var list in ListsOf(lsa))
            {
                list.Add(lsa);
            }
        }
    }

    /// <summary>The LSAs that describe the router itself, and all that describe its links in some bundles.</summary>
    public HashSet<TeLsa> Describing(IEnumerable<LinkBundle> bundles)
    {
        var lsas = new HashSet<TeLsa>(_others);
        lsas.UnionWith(_byRouterAddress.Values.SelectMany(same => same.Take(1)));
        lsas.UnionWith(bundles.SelectMany(bundle => ListAt(_byBundle, bundle)));
        return lsas;
    }

    private static HashSet<TeLsa> ListAt<TKey>(Dictionary<TKey, HashSet<TeLsa>> index, TKey key)
    {
        if (!index.TryGetValue(key, out var list))
        {
            list = [];
            index[key] = list;
        }

        return list;
    }

    private List<HashSet<TeLsa>> ListsOf(TeLsa lsa)
    {
        var lists = BundlesOf(lsa).Select(bundle => ListAt(_byBundle, bundle)).ToList();
        if (PlainLink.Scan(lsa.Body, lsa.Format) is null)
        {
            lists.Add(_others);
        }
        else if (lsa.RouterAddress is { } address)
        {
            lists.Add(ListAt(_byRouterAddress, address));
        }

        return lists;
    }
}

using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>Gives each site that a plan knows only by name the ID of the real router with that name.</summary>
internal sealed class SiteMatches
{
    private readonly Dictionary<uint, uint> _routerOfSite = [];

    /// <param name="sites">The LSAs that name the sites, among others.</param>
    /// <param name="routers">Asked for only if there is such a site.</param>
    public SiteMatches(IEnumerable<IgpLsa> sites, Func<IEnumerable<(uint Router, string? Name)>> routers)
    {
        var madeUp = MadeUpIn(sites);
        if (madeUp.Count == 0)
        {
            return;
        }

        var real = routers().Where(each => MadeUpIds.NameOf(each.Router) is null).ToList();
        foreach (var site in madeUp)
        {
            Match(site, real);
        }

        if (real.Count > 0 && IsEmpty)
        {
            Warning ??=
                $"No site of the plan, such as {SafeText.Quote(MadeUpIds.NameOf(madeUp[0])!)}, has the name of a router "
                + "in the other input. Name the routers with Import-TeLsa -RouterName, or add router IDs to the plan.";
        }
    }

    public bool IsEmpty => _routerOfSite.Count == 0;

    /// <summary>Null if there is nothing to say.</summary>
    public string? Warning { get; private set; }

    public List<TeLsa> Apply(IReadOnlyList<TeLsa> lsas)
    {
        // An edited copy of a matched LSA already has the real IDs. It takes the place of its original.
        var matched = lsas.Select(lsa => (Old: lsa, New: Apply(lsa))).ToList();
        var copies = matched.Where(each => each.Old == each.New).ToLookup(each => IdentityOf(each.New));
        return
        [
            .. matched
                .Where(each => each.Old == each.New || !copies.Contains(IdentityOf(each.New)))
                .Select(each => each.New),
        ];
    }

    public IgpLsa Apply(IgpLsa lsa) =>
        _routerOfSite.TryGetValue(lsa.Header.Router, out var router)
            ? new IgpLsa((lsa.Header with { Router = router }).Write(lsa.Body), lsa.Format, lsa.Origin)
            : lsa;

    private static (LsaKey, PlanRow?) IdentityOf(TeLsa lsa) => (LsaKey.Of(lsa), lsa.Origin.Row);

    private static List<uint> MadeUpIn(IEnumerable<IgpLsa> lsas)
    {
        var sites = new SortedSet<uint>();
        foreach (var lsa in lsas.Where(lsa => lsa.Kind == IgpKind.RouterInformation))
        {
            if (HostNameTlv.Read(lsa.Body) is { } name && MadeUpIds.Recognize(lsa.Header.Router, name))
            {
                sites.Add(lsa.Header.Router);
            }
        }

        return [.. sites];
    }

    private void Match(uint site, List<(uint Router, string? Name)> real)
    {
        var name = MadeUpIds.NameOf(site)!;
        var routers = RouterNames.Matching(name, real);
        if (routers.Count == 1)
        {
            _routerOfSite[site] = routers[0];
        }
        else if (routers.Count > 1)
        {
            Warning ??=
                $"The routers {string.Join(" and ", routers.Select(IpText.Format))} all have the name "
                + $"{SafeText.Quote(name)}, so that site of the plan is taken for none of them. Give its router ID.";
        }
    }

    private TeLsa Apply(TeLsa lsa)
    {
        var matched = lsa;
        if (
            lsa is { Link.Count: 1, Neighbor: { } far }
            && IpText.TryParseV4(far, out var site)
            && _routerOfSite.TryGetValue(site, out var neighbor)
        )
        {
            var edited = new TeLsaBuilder(lsa).Set(nameof(TeLsa.Neighbor), IpText.Format(neighbor)).Build();
            matched = lsa.With(lsa.Header, edited.Body);
        }

        if (_routerOfSite.TryGetValue(lsa.Header.Router, out var router))
        {
            matched = matched.With(lsa.Header with { Router = router }, matched.Body);
        }

        return matched == lsa ? lsa : matched.From(lsa.Origin);
    }
}

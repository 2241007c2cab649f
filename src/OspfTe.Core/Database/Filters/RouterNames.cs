using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>The names of routers: those that the user gave, else their host names, else the names in a plan.</summary>
internal sealed class RouterNames
{
    private readonly IReadOnlyDictionary<string, string> _given;
    private readonly Dictionary<uint, string> _advertised = [];
    private readonly Dictionary<uint, SitePosition> _positions = [];

    public RouterNames(IEnumerable<IgpLsa> lsas, IReadOnlyDictionary<string, string> given)
    {
        _given = given;
        var named = lsas.Where(lsa => lsa.Kind == IgpKind.RouterInformation)
            .Where(lsa => !lsa.Header.IsWithdrawn && !lsa.HasBadChecksum)
            .Select(lsa => (Lsa: lsa, Name: HostNameTlv.Read(lsa.Body)))
            .Where(each => each.Name is not null);

        // The best name is written last: a true LSA before a stand-in, and then the lowest instance.
        var worstFirst = named
            .OrderByDescending(each => each.Lsa.Origin.StandIn?.Source)
            .ThenByDescending(each => each.Lsa.Header.LinkStateId)
            .ThenByDescending(each => each.Name, StringComparer.Ordinal);
        foreach (var (lsa, name) in worstFirst)
        {
            _advertised[lsa.Header.Router] = name!;
        }

        foreach (var lsa in lsas)
        {
            if (lsa.Origin.Table?.Position is { } position)
            {
                _positions[lsa.Header.Router] = position;
            }
        }
    }

    public bool IsEmpty => _given.Count + _advertised.Count == 0;

    /// <summary>
    /// Whether what a user typed means this name. Case does not matter, and the domain may be left out.
    /// </summary>
    public static bool Means(string typed, string name) =>
        name.StartsWith(typed, StringComparison.OrdinalIgnoreCase)
        && (name.Length == typed.Length || name[typed.Length] == '.');

    /// <summary>The routers that a user may mean by a name. Those with exactly that name shut out the others.</summary>
    public static List<uint> Matching(string typed, IEnumerable<(uint Router, string? Name)> routers)
    {
        var matches = routers.Where(each => each.Name is not null && Means(typed, each.Name)).ToList();
        var exact = matches.FindAll(each => each.Name!.Length == typed.Length);
        var best = exact.Count > 0 ? exact : matches;
        return [.. best.Select(each => each.Router).Distinct().OrderBy(router => router)];
    }

    public static TeException Ambiguous(string parameter, string name, IEnumerable<uint> routers) =>
        new(
            "AmbiguousRouter",
            $"{parameter}: the routers {string.Join(" and ", routers.Select(IpText.Format))} all have the name "
                + $"{SafeText.Quote(name)}. Give the router ID instead."
        );

    /// <param name="router">The router ID.</param>
    /// <param name="addresses">Its TE router addresses, which a hosts file may list in place of the ID.</param>
    public string? Of(uint router, IEnumerable<string> addresses)
    {
        if (_given.Count > 0)
        {
            foreach (var address in addresses.Prepend(IpText.Format(router)))
            {
                if (_given.TryGetValue(address, out var given))
                {
                    return given;
                }
            }
        }

        return _advertised.TryGetValue(router, out var name) ? name : null;
    }

    /// <summary>Where a plan puts the router's site.</summary>
    public SitePosition? PositionOf(uint router) => _positions.TryGetValue(router, out var position) ? position : null;
}

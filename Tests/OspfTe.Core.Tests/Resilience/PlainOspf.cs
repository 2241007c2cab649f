namespace OspfTe.Tests;

/// <summary>
/// OSPF's routes on an <see cref="AreaModel"/>, by brute force: RFC 2328 sections 12.4.3, 15, 16.1 and 16.2, with the
/// changes of RFC 3509 section 2.2. A router has an address in each area, and packets go hop by hop.
/// </summary>
internal sealed class PlainOspf
{
    private const int Far = 1_000_000;

    private static readonly int[] Routers = [.. Enumerable.Range(1, AreaModel.Routers)];
    private static readonly int[] Areas = [0, 1, 2, 3];

    private readonly AreaModel _model;
    private readonly List<AreaLink> _links;
    private readonly List<AreaLink> _virtual;
    private readonly HashSet<int> _onBackbone;
    private readonly int[][,] _distance = new int[4][,];

    public PlainOspf(AreaModel model, Predicate<AreaLink> isUp)
    {
        _model = model;
        _links = model.Links.FindAll(isUp);
        foreach (var area in Areas.Skip(1))
        {
            _distance[area] = Distances(_links.Where(link => link.Area == area));
        }

        var costed = model.VirtualLinks.Select(link => link with { Cost = _distance[link.Area][link.A, link.B] });
        _virtual = [.. costed.Where(link => link.Cost < Far)];
        var backbone = _links.Where(link => link.Area == 0).Concat(_virtual).ToList();
        _distance[0] = Distances(backbone);
        _onBackbone = [.. backbone.SelectMany(link => new[] { link.A, link.B })];
    }

    /// <summary>Whether area 0 has several parts of more than one router.</summary>
    public bool IsBackboneSplit => _onBackbone.Any(a => _onBackbone.Any(b => _distance[0][a, b] >= Far));

    public bool DoAllAreasTouchBackbone =>
        _links.TrueForAll(link => _onBackbone.Any(border => _distance[link.Area][link.A, border] < Far));

    /// <summary>Whether each of two routers gets all its packets to some address of the other.</summary>
    public bool Joins(int a, int b) =>
        Areas.Any(area => Delivers(a, (b, area), [])) && Areas.Any(area => Delivers(b, (a, area), []));

    private static int[,] Distances(IEnumerable<AreaLink> links)
    {
        var distance = new int[Routers.Length + 1, Routers.Length + 1];
        foreach (var (a, b) in Routers.SelectMany(_ => Routers, (a, b) => (a, b)))
        {
            distance[a, b] = a == b ? 0 : Far;
        }

        foreach (var link in links)
        {
            distance[link.A, link.B] = distance[link.B, link.A] = Math.Min(distance[link.A, link.B], link.Cost);
        }

        foreach (var (via, a, b) in from via in Routers from a in Routers from b in Routers select (via, a, b))
        {
            distance[a, b] = Math.Min(distance[a, b], distance[a, via] + distance[via, b]);
        }

        return distance;
    }

    private bool Delivers(int router, (int Router, int Area) address, HashSet<int> seen)
    {
        if (router == address.Router)
        {
            return address.Area == 0
                ? IsInBackbone(router)
                : _links.Exists(link => link.Area == address.Area && link.Touches(router));
        }

        if (!seen.Add(router))
        {
            return true;
        }

        var best = BestRoutes(router, address);
        var hops = best.SelectMany(route => NextHops(router, route.Area, route.Exit));
        return best.Count > 0 && hops.All(next => Delivers(next, address, seen));
    }

    private bool IsInBackbone(int router) => _onBackbone.Contains(router) || _model.HasBackboneLoopback(router);

    private List<(int Area, int Exit, int Cost)> BestRoutes(int router, (int Router, int Area) address)
    {
        if (_distance[address.Area][router, address.Router] is var within and < Far)
        {
            return [(address.Area, address.Router, within)];
        }

        var routes = (
            from area in _onBackbone.Contains(router) ? [0] : Areas
            from border in Routers
            where border != router && _distance[area][router, border] < Far
            let cost = _distance[area][router, border] + Summary(border, area, address)
            where cost < Far
            select (Area: area, Exit: border, Cost: cost)
        ).ToList();
        return routes.FindAll(route => route.Cost == routes.Min(other => other.Cost));
    }

    private int Summary(int border, int into, (int Router, int Area) address)
    {
        if (!IsInBackbone(border))
        {
            return Far;
        }

        if (_distance[address.Area][border, address.Router] is var within and < Far)
        {
            return into == address.Area ? Far : within;
        }

        var passesOn = into != 0 && _onBackbone.Contains(border);
        return passesOn ? BestRoutes(border, address).Select(route => route.Cost).DefaultIfEmpty(Far).First() : Far;
    }

    private IEnumerable<int> NextHops(int router, int area, int exit)
    {
        var real = _links.Where(link => link.Area == area && Leads(link)).Select(link => link.Beyond(router));

        // The routers inside a transit area forward by their own tables, and the far end must have a route too.
        var virtuals = _virtual.Where(link => area == 0 && Leads(link));
        return real.Concat(
            virtuals.SelectMany(link => NextHops(router, link.Area, link.Beyond(router)).Append(link.Beyond(router)))
        );

        bool Leads(AreaLink link) =>
            link.Touches(router)
            && link.Cost + _distance[area][link.Beyond(router), exit] == _distance[area][router, exit];
    }
}

using OspfTe.Topology;

namespace OspfTe.Tests.Paths;

/// <summary>
/// A small random network with LANs, parallel links, unequal directions and two areas, and every loop-free path in it.
/// It shares no code with the search.
/// </summary>
internal sealed class MeshModel
{
    public const int Routers = 6;

    private static readonly decimal[] Levels = [0.99m, 0.999m, 0.9999m];

    private readonly Random _random;
    private readonly List<Port> _ports = [];

    public MeshModel(Random random)
    {
        _random = random;
        var wires = random.Next(7, 12);
        for (var wire = 1; wire <= wires; wire++)
        {
            AddWire(wire);
        }

        var routerLsas = Enumerable.Range(1, Routers).SelectMany(RouterLsas);
        Network = TeNetwork.Of(_ports.Select(ToLsa).Concat(routerLsas));
    }

    public TeNetwork Network { get; }

    public static string Id(int router) => $"192.0.2.{router}";

    /// <summary>Every loop-free path from router 1 to router 2 over the links that have the bandwidth.</summary>
    public List<Route> Routes(int hundreds)
    {
        var routes = new List<Route>();
        Extend(new Route([], [1], hundreds), area: 0, routes);
        Extend(new Route([], [1], hundreds), area: 1, routes);
        return routes;
    }

    public bool AreDisjoint(Route a, Route b, TeDisjointness by)
    {
        var sharesWire = a.Wires.Intersect(b.Wires).Any();
        var sharesRouter = a.Routers.Intersect(b.Routers).Any(router => router > 2);
        var sharesGroup = GroupsOf(a).Intersect(GroupsOf(b)).Any();
        return !sharesWire
            && !(sharesRouter && by.HasFlag(TeDisjointness.Router))
            && !(sharesGroup && by.HasFlag(TeDisjointness.Srlg));
    }

    public IEnumerable<int> GroupsOf(Route route) =>
        _ports.Where(port => route.Wires.Contains(port.Wire)).Select(port => port.Srlg).OfType<int>();

    private static IEnumerable<TeLsa> RouterLsas(int router) =>
        Enumerable
            .Range(0, 2)
            .Select(area =>
                Make($"AdvertisingRouter={Id(router)}", $"Area={area}", "Instance=99", $"RouterAddress={Id(router)}")
            );

    private void AddWire(int wire)
    {
        var routers = Enumerable.Range(1, Routers).ToArray();
        _random.Shuffle(routers);
        var isLan = _random.Next(5) == 0;
        int[][] areaChoices =
        [
            [0],
            [0],
            [0],
            [1],
            [0, 1],
        ];
        var areas = isLan ? [0] : areaChoices[_random.Next(areaChoices.Length)];
        foreach (var router in routers.Take(isLan ? _random.Next(2, 5) : 2))
        {
            foreach (var area in areas)
            {
                _ports.Add(
                    new Port(wire, router, area, isLan)
                    {
                        Metric = _random.Next(0, 9),
                        Delay = _random.Next(1, 9),
                        Srlg = _random.Next(3) == 0 ? _random.Next(1, 6) : null,
                        Hundreds = _random.Next(4) == 0 ? null : [_random.Next(2, 4), _random.Next(3), _random.Next(2)],
                    }
                );
            }
        }
    }

    private IEnumerable<Port> FarEnds(Port port) =>
        _ports.Where(other => other.Wire == port.Wire && other.Area == port.Area && other != port);

    private void Extend(Route route, int area, List<Route> routes)
    {
        if (route.Routers[^1] == 2)
        {
            routes.Add(route);
            return;
        }

        var ports = _ports.Where(port => port.Router == route.Routers[^1] && port.Area == area);
        foreach (var port in ports.Where(port => port.LevelFor(route.Hundreds) > 0 && !route.Wires.Contains(port.Wire)))
        {
            foreach (var far in FarEnds(port).Where(far => !route.Routers.Contains(far.Router)))
            {
                Extend(
                    route with
                    {
                        Ports = [.. route.Ports, port],
                        Routers = [.. route.Routers, far.Router],
                    },
                    area,
                    routes
                );
            }
        }
    }

    private TeLsa ToLsa(Port port)
    {
        var far = FarEnds(port).First();
        var designated = _ports.First(other => other.Wire == port.Wire);
        string[] farEnd = port.IsOnLan
            ? ["LinkType=MultiAccess", $"Neighbor={designated.Address}"]
            : [$"Neighbor={Id(far.Router)}", $"RemoteAddress={far.Address}"];
        var levels = (port.Hundreds ?? []).Select((each, i) => FormattableString.Invariant($"{Levels[i]}={each}00M"));
        return Make([
            $"AdvertisingRouter={Id(port.Router)}",
            $"Area={port.Area}",
            $"Instance={port.Wire}",
            $"LocalAddress={port.Address}",
            .. farEnd,
            $"TeMetric={port.Metric}",
            $"Delay={port.Delay}",
            $"Srlg={port.Srlg}",
            "MaxBandwidth=1G",
            $"AvailabilityLevel={string.Join(';', levels)}",
        ]);
    }

    /// <summary>What one router advertises of one wire in one area.</summary>
    internal sealed record Port(int Wire, int Router, int Area, bool IsOnLan)
    {
        public const decimal FixedAvailability = 0.9995m;

        public int Metric { get; init; }
        public int Delay { get; init; }
        public int? Srlg { get; init; }

        /// <summary>Hundreds of Mbit/s at each level, or null for a fixed link.</summary>
        public int[] Hundreds { get; init; }

        public string Address => $"198.51.{Wire}.{Router}";

        public decimal LevelFor(int hundreds) =>
            Hundreds is null ? FixedAvailability : Levels.Where((_, i) => Hundreds[i] >= hundreds).LastOrDefault();
    }

    internal sealed record Route(Port[] Ports, int[] Routers, int Hundreds)
    {
        public IEnumerable<int> Wires => Ports.Select(port => port.Wire);
        public long Cost => Ports.Sum(port => port.Metric);
        public long Delay => Ports.Sum(port => port.Delay);
        public decimal Availability => Ports.Aggregate(1m, (product, port) => product * port.LevelFor(Hundreds));

        public bool Is(TePath path) =>
            path.Area == $"0.0.0.{Ports[0].Area}"
            && path.Link.Select(link => link.LocalAddress[0]).SequenceEqual(Ports.Select(port => port.Address));
    }
}

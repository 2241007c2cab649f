using OspfTe.Database;
using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>A small random network of four areas. Every other one has a virtual link, and Router-LSAs to show it.</summary>
internal sealed class AreaModel
{
    public const int Routers = 8;

    private readonly Random _random;

    public AreaModel(int seed)
    {
        _random = new Random(seed);
        for (var area = 0; area < 4; area++)
        {
            AddArea(area, [.. Enumerable.Range(1, Routers).OrderBy(_ => _random.Next()).Take(_random.Next(2, 6))]);
        }

        VirtualLinks = seed % 2 == 0 ? [AnyVirtualLink()] : [];
        var database = new LsaDatabase();
        Links.ForEach(link => AddTeLsas(database, link));
        if (VirtualLinks.Count > 0)
        {
            AddRouterLsas(database);
        }

        Network = TeNetwork.Of(database.Snapshot());
    }

    public List<AreaLink> Links { get; } = [];

    public List<AreaLink> VirtualLinks { get; }

    public TeNetwork Network { get; }

    public IEnumerable<int> UsedRouters => Links.SelectMany(link => new[] { link.A, link.B }).Distinct();

    public static IEnumerable<AreaModel> Many(int count) =>
        Enumerable.Range(1, count).Select(seed => new AreaModel(seed));

    public T OneOf<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    /// <summary>Whether the router has a loopback in area 0, as each one with a real link there does.</summary>
    public bool HasBackboneLoopback(int router) => Links.Exists(link => link.Area == 0 && link.Touches(router));

    private void AddArea(int area, int[] routers)
    {
        for (var i = 1; i < routers.Length; i++)
        {
            AddLink(routers[i], routers[_random.Next(i)], area);
        }

        if (_random.Next(2) == 0)
        {
            AddLink(routers[0], routers[^1], area);
        }
    }

    private void AddLink(int a, int b, int area) =>
        Links.Add(new AreaLink(Links.Count + 1, a, b, area, _random.Next(1, 30), OneOf(100, 400, 400)));

    private AreaLink AnyVirtualLink()
    {
        var area = _random.Next(1, 4);
        var routers = UsedRouters.Where(router => Links.Exists(link => link.Area == area && link.Touches(router)));
        var ends = routers.OrderBy(_ => _random.Next()).ToList();
        return new AreaLink(0, ends[0], ends[1], area, Cost: 1, Megabits: 0);
    }

    private static void AddTeLsas(LsaDatabase database, AreaLink link)
    {
        foreach (var from in new[] { link.A, link.B })
        {
            var to = link.Beyond(from);
            database.Add(
                Make(
                    $"AdvertisingRouter={Id(from)}",
                    $"Neighbor={Id(to)}",
                    $"Instance={link.Number}",
                    $"Area={link.Area}",
                    $"LocalAddress={link.AddressOf(from)}",
                    $"RemoteAddress={link.AddressOf(to)}",
                    $"TeMetric={link.Cost}",
                    $"MaxBandwidth={link.Megabits}M"
                )
            );
        }
    }

    // RFC 2328 A.4.2.
    private void AddRouterLsas(LsaDatabase database)
    {
        foreach (
            var (router, area) in UsedRouters.SelectMany(_ => Enumerable.Range(0, 4), (router, area) => (router, area))
        )
        {
            var id = Ip(Id(router));
            var own = Links.Where(link => link.Area == area && link.Touches(router));
            var virtuals = VirtualLinks.FindAll(link => link.Touches(router));
            var entries = own.Select(link => Entry(link, router, type: 1)).ToList();
            if (area == 0)
            {
                entries.AddRange(HasBackboneLoopback(router) ? [$"{id}ffffffff03000000"] : []);
                entries.AddRange(virtuals.Select(link => Entry(link, router, type: 4)));
            }

            if (entries.Count > 0)
            {
                var flags = virtuals.Exists(link => link.Area == area) ? "05" : "00";
                var lsa = Raw(
                    Framed($"{flags}00{entries.Count:x4}{string.Concat(entries)}", "0201", id, 0x8000_0001, 1, id)
                );
                database.Add(new LsaCopy(new IgpLsa(lsa, TeFormat.OspfV2, new LsaOrigin("test", (uint)area))));
            }
        }
    }

    private static string Entry(AreaLink link, int router, int type) =>
        $"{Ip(Id(link.Beyond(router)))}{Ip(link.AddressOf(router))}{type:x2}00{link.Cost:x4}";
}

/// <summary>A link between two routers. The area of a virtual link is its transit area.</summary>
internal sealed record AreaLink(int Number, int A, int B, int Area, int Cost, int Megabits)
{
    public bool Touches(int router) => A == router || B == router;

    public int Beyond(int router) => router == A ? B : A;

    public string AddressOf(int router) => $"10.0.{Number}.{router}";

    public override string ToString() => $"{A}{B}/{Area}={Cost}";
}

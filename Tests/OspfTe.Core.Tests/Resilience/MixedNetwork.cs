using OspfTe.Database;
using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>
/// A small random network with everything that can keep traffic from passing: LANs, parallel and one-way links, areas,
/// both OSPF versions, several descriptors, labels, matrices and routers that refuse transit.
/// </summary>
internal sealed class MixedNetwork
{
    public const int Routers = 6;

    private readonly Random _random;
    private readonly LsaDatabase _database = new();
    private readonly double _opticalShare;
    private readonly int _areas;
    private int _wires;

    public MixedNetwork(int seed)
    {
        _random = new Random(seed);
        _opticalShare = OneOf(0, 0, 0.3, 1);
        _areas = OneOf(1, 1, 2);
        for (var router = 2; router <= Routers; router++)
        {
            AddLink(router, _random.Next(1, router));
        }

        for (var more = _random.Next(2, 6); more > 0; more--)
        {
            AddLinkOrLan();
        }

        for (var router = 1; router <= Routers; router++)
        {
            AddMatrixOrHostBit(router);
        }

        Network = TeNetwork.Of(_database.Snapshot());
    }

    public TeNetwork Network { get; }

    public HashSet<string> Hosts { get; } = [];

    public static IEnumerable<MixedNetwork> Many(int count) =>
        Enumerable.Range(1, count).Select(seed => new MixedNetwork(seed));

    public static IEnumerable<(string From, string To)> Pairs =>
        from a in Enumerable.Range(1, Routers)
        from b in Enumerable.Range(1, Routers)
        where a != b
        select (Id(a), Id(b));

    public (string From, string To) AnyPair() => OneOf([.. Pairs]);

    /// <summary>What a service may ask for by itself, and a few things that hold for all.</summary>
    public LinkConstraints AnyConstraints() =>
        new()
        {
            Bandwidth = OneOf(0, 100e6, 200e6, 300e6),
            Availability = OneOf<double?>(null, null, 0.9999),
            Priority = OneOf(0, 7),
            Bidirectional = Chance(0.3),
            IgnoreLabel = Chance(0.15),
            AllowOneWay = Chance(0.3),
            FromPort = Chance(0.15) ? "99" : null,
            Metric = OneOf(TePathMetric.Te, TePathMetric.Te, TePathMetric.Hops, TePathMetric.Availability),
        };

    public T OneOf<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private bool Chance(double share) => _random.NextDouble() < share;

    private void Add(params string[] values) => _database.Add(Make(values));

    private void AddLinkOrLan()
    {
        var routers = Enumerable.Range(1, Routers).OrderBy(_ => _random.Next()).ToArray();
        if (Chance(0.75))
        {
            AddLink(routers[0], routers[1]);
            return;
        }

        var wire = ++_wires;
        var area = _random.Next(_areas);
        foreach (var router in routers.Take(3))
        {
            string[] lan = ["LinkType=MultiAccess", $"Neighbor=10.0.{wire}.{routers[0]}", $"Area={area}"];
            Add([.. End(router, wire), .. lan, $"LocalAddress=10.0.{wire}.{router}", .. Packets()]);
        }
    }

    private void AddLink(int a, int b)
    {
        var wire = ++_wires;
        var area = _random.Next(_areas);
        var formats = OneOf<string[]>(["OspfV2"], ["OspfV2"], ["OspfV2"], ["OspfV2"], ["OspfV3"], ["OspfV2", "OspfV3"]);
        var kind = Chance(_opticalShare)
            ? OneOf(Wavelengths, Wavelengths, Wavelengths, SameBothWays(TwoLayers()))
            : Packets;
        (int From, int To)[] directions = Chance(0.12) ? [(a, b)] : [(a, b), (b, a)];
        foreach (var (from, to) in directions)
        {
            string[] values = [.. End(from, wire), $"Neighbor={Id(to)}", $"RemoteId={wire}", $"Area={area}", .. kind()];
            foreach (var format in formats)
            {
                string[] ofVersion = format == "OspfV3" ? [$"NeighborInterfaceId={wire}"] : [];
                Add([$"Format={format}", .. values, .. ofVersion]);
            }
        }
    }

    private static Func<string[]> SameBothWays(string[] values) => () => values;

    private string[] End(int router, int wire) =>
        [
            $"AdvertisingRouter={Id(router)}",
            $"Instance={wire}",
            $"LocalId={wire}",
            $"TeMetric={_random.Next(1, 100)}",
            "MaxBandwidth=1G",
            $"Srlg={_random.Next(1, 9)}",
        ];

    private string[] Packets()
    {
        var unreserved = $"UnreservedBandwidth={OneOf(100, 300, 400, 400)}M";
        var radio = $"type PscScsi, max 400M, levels 99.9%=400M 99.99%={OneOf(100, 300)}M";
        return OneOf<string[]>(
            [unreserved],
            [unreserved, $"SwitchingCapability={radio}"],
            [unreserved, $"SwitchingCapability={radio};type L2scScsi, max 10M, levels 99.999%=400M"]
        );
    }

    private string[] Wavelengths()
    {
        var restriction = OneOf("", "", "", "channels 1", "labels 193.2THz 193.3THz", "matrix 1, labels 193.1THz");
        return [$"SwitchingCapability={FreeLabels()}", $"PortLabelRestriction={restriction}"];
    }

    private string[] TwoLayers() => [$"SwitchingCapability=type Psc1, max 200M;{FreeLabels()}"];

    private string FreeLabels() =>
        $"spacing 100GHz, available {OneOf("193.1THz", "193.2THz @ 0", "193.1THz 193.2THz", "193.1THz..193.3THz", "193.1THz..193.3THz")}";

    private void AddMatrixOrHostBit(int router)
    {
        if (Chance(0.15))
        {
            var ports = Enumerable.Range(1, _wires).Append(99).ToList();
            var input = string.Join(',', ports.Where(_ => Chance(0.7)).Append(100));
            var output = string.Join(',', ports.Where(_ => Chance(0.7)).Append(101));
            var matrix = $"ConnectivityMatrix=id 1, connections {input} {OneOf("->", "<->")} {output}";
            Add($"AdvertisingRouter={Id(router)}", "Instance=500", "Area=0", matrix);
        }
        else if (Chance(0.15))
        {
            Hosts.Add(Id(router));
            AddHostBit(router);
        }
    }

    private void AddHostBit(int router)
    {
        var id = Ip(Id(router));
        for (var area = 0u; area < _areas; area++)
        {
            var origin = new LsaOrigin("test", area);
            var v2 = Raw(Framed("80000000", "0201", id, 0x8000_0001, 1, id));
            var v3 = Raw(Framed("00000003", "2001", "00000000", 0x8000_0001, 1, id));
            _database.Add(new LsaCopy(new IgpLsa(v2, TeFormat.OspfV2, origin)));
            _database.Add(new LsaCopy(new IgpLsa(v3, TeFormat.OspfV3, origin)));
        }
    }
}

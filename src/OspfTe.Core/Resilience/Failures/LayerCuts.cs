using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// Tells which routers a failure cuts off in one OSPF version and one switching layer. The <see cref="CutMap"/> is
/// quick, and exact where every chain of links is a path. Elsewhere <see cref="AreaCuts"/> and then
/// <see cref="PairCuts"/> check what it leaves.
/// </summary>
internal sealed class LayerCuts
{
    /// <summary>The pairs of 200 routers.</summary>
    public const int MostPairs = 40_000;

    private readonly CutMap _map;
    private readonly List<AreaCuts> _processes;
    private readonly PairCuts? _pairs;
    private readonly List<string> _warnings = [];

    private LayerCuts(List<AdmissionControl> planes, CancellationToken cancel)
    {
        var links = planes.ConvertAll(plane => (Plane: plane, Edges: plane.AdmittedLinks()));
        var ports = links.SelectMany(each => WirePort.In(each.Plane, each.Edges)).ToList();
        var (_, version, layer) = planes[0].Plane;
        _map = new CutMap(planes[0].Network, layer, ports);
        _processes = AreaCuts.ForEachProcess(planes[0].Network, version, ports);
        if (layer == SwitchingLayers.Packet)
        {
            _warnings.AddRange(_processes.Select(process => process.WhyNotOneNetwork()).OfType<string>());
        }
        var doubtful = links
            .SelectMany(each => PairsInDoubt(each.Plane, each.Edges))
            .Distinct()
            .Take(MostPairs + 1)
            .ToList();
        if (doubtful.Count > MostPairs)
        {
            _warnings.Add(
                $"In the {SwitchingLayers.Name(layer)} layer, CutOff says only which links hang together, and may miss "
                    + "routers that matrices, labels, one-way links or routers without transit part. Checking that is limited to "
                    + $"{MostPairs} pairs of routers. Give -Area, or list the pairs that matter in -Service."
            );
        }
        else if (doubtful.Count > 0)
        {
            _pairs = new PairCuts(planes, doubtful, cancel);
        }
    }

    /// <summary>Why the answers may be too hopeful.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    public static List<LayerCuts> ForEachVersionAndLayer(List<AdmissionControl> planes, CancellationToken cancel)
    {
        var groups = planes.Select(plane => plane.BothWays()).GroupBy(each => (each.Plane.Version, each.Plane.Layer));
        return [.. groups.Select(group => new LayerCuts([.. group], cancel))];
    }

    public Cut CutBy(FailureCase failure)
    {
        var cut = Cut.Of(_map.CutOffBy(failure));
        foreach (var process in _processes)
        {
            cut = cut.And(InLayer(process.CutBy(failure, cut.Routers)));
        }

        return _pairs is null ? cut : cut.And(Cut.Of(_pairs.CutOffBy(failure, cut.Routers)));
    }

    private Cut InLayer(Cut cut) =>
        cut.Routers.All(_map.IsInLayer) ? cut : cut with { Routers = [.. cut.Routers.Where(_map.IsInLayer)] };

    private IEnumerable<(TeNode From, TeNode To)> PairsInDoubt(AdmissionControl plane, List<Edge> edges)
    {
        var areAllInDoubt = Chains.WhyNotAllPaths(plane, edges, plane.AllowsTransit) is not null;
        if (!areAllInDoubt && _map.HostsInDoubt.Count == 0)
        {
            return [];
        }

        var ends = edges.SelectMany(edge => new[] { edge.Link.From, edge.Target }).OfType<TeNode>().Distinct();
        var routers = ends.Where(_map.IsInLayer).Select(node => plane.Network.Routers.WithId(node.Id).First()).ToList();
        var doubtful = areAllInDoubt ? routers : routers.FindAll(router => _map.HostsInDoubt.Contains(router.Id));
        return doubtful.SelectMany(a => routers.Where(b => b != a).SelectMany(b => new[] { (a, b), (b, a) }));
    }
}

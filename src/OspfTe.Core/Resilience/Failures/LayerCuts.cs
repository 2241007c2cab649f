using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// Tells which routers a failure cuts off in one OSPF version and one switching layer. The <see cref="CutMap"/> is
/// quick, and exact where every chain of links is a path. Elsewhere <see cref="PairCuts"/> checks what it leaves.
/// </summary>
internal sealed class LayerCuts
{
    /// <summary>The pairs of 200 routers.</summary>
    public const int MostPairs = 40_000;

    private readonly CutMap _map;
    private readonly PairCuts? _pairs;

    private LayerCuts(List<AdmissionControl> planes, CancellationToken cancel)
    {
        var links = planes.ConvertAll(plane => (Plane: plane, Edges: plane.AdmittedLinks()));
        _map = new CutMap(links);
        var doubtful = links
            .SelectMany(each => PairsInDoubt(each.Plane, each.Edges))
            .Distinct()
            .Take(MostPairs + 1)
            .ToList();
        if (doubtful.Count > MostPairs)
        {
            Warning =
                $"In the {SwitchingLayers.Name(planes[0].Plane.Layer)} layer, CutOff says only which links hang together, and may miss "
                + "routers that matrices, labels, one-way links or routers without transit part. Checking that is limited to "
                + $"{MostPairs} pairs of routers. Give -Area, or list the pairs that matter in -Service.";
        }
        else if (doubtful.Count > 0)
        {
            _pairs = new PairCuts(planes, doubtful, cancel);
        }
    }

    /// <summary>Null unless the answers may be too hopeful.</summary>
    public string? Warning { get; }

    public static List<LayerCuts> ForEachVersionAndLayer(List<AdmissionControl> planes, CancellationToken cancel)
    {
        var groups = planes.Select(plane => plane.BothWays()).GroupBy(each => (each.Plane.Version, each.Plane.Layer));
        return [.. groups.Select(group => new LayerCuts([.. group], cancel))];
    }

    /// <summary>The routers that the failure cuts off, in no order.</summary>
    public IReadOnlyList<TeNode> CutOffBy(FailureCase failure)
    {
        var cutOff = _map.CutOffBy(failure);
        return _pairs is null ? cutOff : [.. cutOff, .. _pairs.CutOffBy(failure, cutOff)];
    }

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

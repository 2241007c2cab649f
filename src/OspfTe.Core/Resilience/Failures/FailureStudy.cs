using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>Tries failures on a network and its services, and reports the harm that each does.</summary>
internal sealed class FailureStudy
{
    private const int MostNamed = 3;

    private static readonly ServiceHarm NoServiceHarm = new([], []);

    private readonly TeNetwork _network;
    private readonly LinkConstraints _constraints;
    private readonly List<LayerCuts> _layers;

    private readonly Rerouting? _rerouting;
    private readonly bool _hasPacketServices;
    private readonly List<string> _unplaced;

    // The failures that were tried, and that leave a border router without area 0.
    private readonly List<(FailureCase Failure, Cut Cut)> _backboneLosses = [];

    /// <param name="plan">The network and its constraints, with any services placed.</param>
    public FailureStudy(ServicePlan plan)
    {
        _network = plan.Network;
        _constraints = plan.Constraints;

        var planes = Plane.All(_network, _constraints.Area).ConvertAll(plan.AdmissionIn);
        _layers = LayerCuts.ForEachVersionAndLayer(planes, plan.Cancel);
        Warnings = [.. _layers.SelectMany(layer => layer.Warnings).Distinct()];
        _rerouting = plan.Lsps.Count > 0 ? new Rerouting(plan) : null;
        _hasPacketServices = plan.Lsps.Any(lsp => lsp.Query.Ends.Plane.Layer == SwitchingLayers.Packet);
        _unplaced = [.. plan.Services.Except(plan.Lsps.Select(lsp => lsp.Service)).Select(service => service.Name)];
        Single = new SingleFailures(plan.Network, plan.Constraints);
        foreach (var edge in planes.SelectMany(plane => plane.AdmittedLinks()))
        {
            Single.MarkInUse(edge.Link);
        }
    }

    /// <summary>The kinds that <see cref="Cases"/> takes.</summary>
    public static IReadOnlyList<TeFailureKind> SingleKinds { get; } =
    [TeFailureKind.Link, TeFailureKind.Router, TeFailureKind.Srlg, TeFailureKind.Fade];

    /// <summary>What a reader of <see cref="TeFailure.CutOff"/> must be told.</summary>
    public IReadOnlyList<string> Warnings { get; }

    public SingleFailures Single { get; }

    /// <summary>Every single failure of a kind.</summary>
    public IEnumerable<FailureCase> Cases(TeFailureKind kind) => Single.Of(kind);

    /// <summary>Like <see cref="Cases"/>, but without some that are sure to do no harm.</summary>
    public IEnumerable<FailureCase> Suspects(TeFailureKind kind)
    {
        if (kind != TeFailureKind.Fade || _rerouting is not null)
        {
            return Cases(kind);
        }

        // A fade cuts off no more than the loss of its wire does, and this spares reading the levels of most links.
        var weakPoints = Single.WiresInUse.Where(wire => CutBy(new WireFailure(wire)).Routers.Count > 0);
        return weakPoints.SelectMany(Single.FadesOf);
    }

    /// <summary>A warning if the verdict on some failure that was tried rests on RFC 3509. Otherwise null.</summary>
    public string? BorderRouterWarning()
    {
        if (_backboneLosses.Count == 0)
        {
            return null;
        }

        var routers = _backboneLosses.SelectMany(each => each.Cut.WithoutBackbone).Select(router => router.Description);
        return "A border router loses area 0 but is not counted as cut off, because it is taken to follow RFC 3509. "
            + "Its addresses in area 0, such as a loopback, may still be unreachable. "
            + $"Routers: {Wording.List([.. routers.Distinct()], name => name, MostNamed)}. "
            + $"Failures: {Wording.List(_backboneLosses, each => each.Failure.Name, MostNamed)}.";
    }

    /// <summary>A result for each failure, worst first.</summary>
    public List<TeFailure> TryAll(IEnumerable<FailureCase> cases, WorkProgress progress) =>
        WorstFirst(Results(cases, progress));

    /// <summary>A result for each failure that does harm, worst first.</summary>
    public List<TeFailure> FindHarmful(IEnumerable<FailureCase> cases, WorkProgress progress) =>
        WorstFirst(Results(cases, progress).Where(result => result.DoesHarm));

    private static List<TeFailure> WorstFirst(IEnumerable<TeFailure> results) =>
        [
            .. results
                .OrderByDescending(result => result.Harm.Lost.Count)
                .ThenByDescending(result => result.CutOffNodes.Count)
                .ThenByDescending(result => result.LostBandwidth)
                .ThenByDescending(result => result.Harm.Rerouted.Count),
        ];

    private IEnumerable<TeFailure> Results(IEnumerable<FailureCase> cases, WorkProgress progress)
    {
        var all = cases.ToList();
        for (var i = 0; i < all.Count; i++)
        {
            progress.Report(i, all.Count);
            var harm = _rerouting?.Try(all[i]) ?? NoServiceHarm;
            var cut = CutBy(all[i]);
            if (cut.WithoutBackbone.Count > 0)
            {
                _backboneLosses.Add((all[i], cut));
            }

            yield return new TeFailure(all[i], cut, harm, _rerouting)
            {
                Doubts = Warnings,
                HasPacketServices = _hasPacketServices,
                Unplaced = _unplaced,
            };
        }
    }

    private Cut CutBy(FailureCase failure)
    {
        var cut = Cut.None;
        foreach (var layer in _layers)
        {
            cut = cut.And(layer.CutBy(failure));
        }

        return cut;
    }
}

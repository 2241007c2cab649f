using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>Tries failures on a network and its services, and reports the harm that each does.</summary>
internal sealed class FailureStudy
{
    private static readonly ServiceHarm NoServiceHarm = new([], []);

    private readonly TeNetwork _network;
    private readonly LinkConstraints _constraints;
    private readonly List<CutMap> _maps;
    private readonly Rerouting? _rerouting;

    // What some plane can use. A link or router that is down already, or excluded, has nothing to lose.
    private readonly bool[] _isWireInUse;
    private readonly bool[] _isNodeInUse;

    /// <param name="plan">The network and its constraints.</param>
    /// <param name="routes">The services that are placed on the plan, if any.</param>
    public FailureStudy(ServicePlan plan, IReadOnlyList<Route> routes)
    {
        _network = plan.Network;
        _constraints = plan.Constraints;
        var planes = Plane.All(_network, _constraints.Area).ConvertAll(plan.Finder.AdmissionIn);
        _maps =
        [
            .. planes
                .GroupBy(each => (each.Plane.Version, each.Plane.Layer))
                .Select(alike => new CutMap(_network, [.. alike])),
        ];
        _rerouting = routes.Count > 0 ? new Rerouting(plan, routes) : null;
        _isWireInUse = new bool[_network.Wires.Count];
        _isNodeInUse = new bool[_network.AllNodes.Count];
        planes.ForEach(MarkInUse);
    }

    public bool HasLinks => Array.IndexOf(_isWireInUse, true) >= 0;

    private IEnumerable<Topology.Wire> WiresInUse => _network.Wires.Where(wire => _isWireInUse[wire.Index]);

    /// <summary>Every single failure of a kind.</summary>
    public IEnumerable<FailureCase> Cases(TeFailureKind kind) =>
        kind switch
        {
            TeFailureKind.Link => WiresInUse.Select(wire => new WireFailure(wire)),
            TeFailureKind.Router => RouterFailures(),
            TeFailureKind.Srlg => SrlgFailures(),
            _ => WiresInUse.SelectMany(wire => WireFade.All(wire, _constraints)),
        };

    /// <summary>The same, less some that are sure to do no harm.</summary>
    public IEnumerable<FailureCase> Suspects(TeFailureKind kind)
    {
        if (kind != TeFailureKind.Fade || _rerouting is not null)
        {
            return Cases(kind);
        }

        // A fade cuts off no more than the loss of its wire does, and this spares reading the levels of most links.
        var weakPoints = WiresInUse.Where(wire => CutOffBy(new WireFailure(wire)).Count > 0);
        return weakPoints.SelectMany(wire => WireFade.All(wire, _constraints));
    }

    /// <summary>A warning if the network has links, but nothing of this kind that could fail. Otherwise null.</summary>
    public string? WhyNoCases(TeFailureKind kind)
    {
        if (!HasLinks || Cases(kind).Any())
        {
            return null;
        }

        return kind == TeFailureKind.Srlg
            ? "No link is in an SRLG, so there is no SRLG to fail."
            : "No link has an availability level with less than its full bandwidth, so there is no fade to try.";
    }

    /// <summary>A result for each failure, worst first.</summary>
    public List<TeFailure> TryAll(IEnumerable<FailureCase> cases, WorkProgress progress) =>
        WorstFirst(Outcomes(cases, progress));

    /// <summary>A result for each failure that does harm, worst first.</summary>
    public List<TeFailure> FindHarmful(IEnumerable<FailureCase> cases, WorkProgress progress) =>
        WorstFirst(Outcomes(cases, progress).Where(outcome => outcome.DoesHarm));

    private List<TeFailure> WorstFirst(IEnumerable<Outcome> outcomes) =>
        [
            .. outcomes
                .OrderByDescending(outcome => outcome.Services.Lost.Count)
                .ThenByDescending(outcome => outcome.CutOff.Count)
                .ThenByDescending(outcome => outcome.LostBandwidth)
                .ThenByDescending(outcome => outcome.Services.Rerouted.Count)
                .Select(Describe),
        ];

    private IEnumerable<Outcome> Outcomes(IEnumerable<FailureCase> cases, WorkProgress progress)
    {
        var all = cases.ToList();
        for (var i = 0; i < all.Count; i++)
        {
            progress.Report(i, all.Count);
            var services = _rerouting?.Try(all[i], progress.Cancel) ?? NoServiceHarm;
            yield return new Outcome(all[i], CutOffBy(all[i]), services);
        }
    }

    private IReadOnlyList<TeNode> CutOffBy(FailureCase failure)
    {
        IReadOnlyList<TeNode> routers = [];
        foreach (var map in _maps)
        {
            var inMap = map.CutOffBy(failure);
            if (inMap.Count > 0)
            {
                var more = inMap.Where(NotAmong(routers));
                routers = [.. routers.Concat(more).OrderBy(router => router.Id)];
            }
        }

        return routers;
    }

    private static Func<TeNode, bool> NotAmong(IEnumerable<TeNode> routers)
    {
        var ids = new HashSet<uint>(routers.Select(router => router.Id));
        return router => !ids.Contains(router.Id);
    }

    private void MarkInUse(LinkAdmission plane)
    {
        foreach (var edge in _network.Graph.Edges)
        {
            if (!edge.LeavesHub && plane.Admits(edge) && !plane.Exclusions.Excludes(edge.Link.From))
            {
                _isWireInUse[edge.Link.Wire.Index] = true;
                _isNodeInUse[edge.Link.From.Index] = true;
                _isNodeInUse[(edge.Target ?? edge.Link.From).Index] = true;
            }
        }
    }

    private IEnumerable<FailureCase> RouterFailures() =>
        _network
            .AllNodes.Where(node => _isNodeInUse[node.Index])
            .GroupBy(node => node.Id)
            .OrderBy(nodes => nodes.Key)
            .Select(nodes => new RouterFailure([.. nodes]));

    private IEnumerable<FailureCase> SrlgFailures() =>
        WiresInUse
            .SelectMany(wire => wire.Srlg, (wire, group) => (Wire: wire, Group: group))
            .GroupBy(each => each.Group, each => each.Wire)
            .OrderBy(members => members.Key)
            .Select(members => new SrlgFailure(members.Key, members));

    private TeFailure Describe(Outcome outcome)
    {
        var failure = outcome.Failure;
        var fade = failure as WireFade;
        var towardsRouters = failure.Routers.SelectMany(router => router.Links).Select(link => link.Reverse);
        return new TeFailure
        {
            Kind = failure.Kind,
            Element = failure.Element,
            Name = failure.Name,
            Level = fade?.Level,
            Bandwidth = fade?.Bandwidth,
            Router = failure.Routers.Select(router => router.RouterId).Distinct().ToTeList(),
            Link = failure.Links.Union(towardsRouters.OfType<TeLink>()).ToTeList(),
            CutOffNodes = outcome.CutOff,
            Lost = outcome.Services.Lost.Select(service => service.Name).ToTeList(),
            LostBandwidth = outcome.LostBandwidth,
            Rerouted = outcome.Services.Rerouted.Select(service => service.Name).ToTeList(),
            DescribeServices = _rerouting is null ? null : () => _rerouting.Describe(failure),
            Assumption = AssumptionsAbout(failure).ToTeList(),
        };
    }

    private static IEnumerable<string> AssumptionsAbout(FailureCase failure)
    {
        foreach (var wire in failure.Wires)
        {
            foreach (
                var other in wire.MayAlsoBe.Where(other => other.Index > wire.Index && failure.Wires.Contains(other))
            )
            {
                yield return $"Links {wire.Links[0]} and {other.Links[0]} may be one wire, so they fail together.";
            }

            if (wire.Links.FirstOrDefault(link => link.IsReverseGuessed) is { } guessed)
            {
                yield return $"Link {guessed} is taken to be the reverse of {guessed.Reverse}, so they fail together.";
            }
        }

        if (failure is WireFade)
        {
            yield return "Only this link fades, and what is reserved on it already gives way to the services.";
        }
    }

    private readonly record struct Outcome(FailureCase Failure, IReadOnlyList<TeNode> CutOff, ServiceHarm Services)
    {
        public bool DoesHarm => CutOff.Count + Services.Lost.Count + Services.Rerouted.Count > 0;
        public double LostBandwidth => Services.Lost.Sum(service => service.Bandwidth);
    }
}

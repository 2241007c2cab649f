using OspfTe.Lsa;
using OspfTe.Routing;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// Finds each port's worst state among the single failures. Loads add up, so only the demands whose routes rest on what
/// fails are taken off and sent again.
/// </summary>
internal sealed class FailureLoads(TeNetwork network, List<Demand> demands, PortLoads ports, Action<string> warn)
{
    private const int MostNamed = 3;

    private readonly FlowSolvers _solvers = new();
    private readonly Dictionary<Arc, List<Demand>> _restingOn = [];
    private readonly List<PortLoad> _touched = [];
    private readonly List<(FailureCase Failure, int Demands)> _losses = [];
    private readonly ILookup<TeLink, Arc> _arcs = ports
        .Domains.SelectMany(domain => domain.Areas)
        .SelectMany(area => area.Arcs)
        .Where(arc => !arc.IsVirtual)
        .ToLookup(arc => arc.Link!);

    /// <summary>Returns the names of the failures after which less arrives, worst first.</summary>
    public List<string> TryEach(IEnumerable<TeFailureKind> kinds, WorkProgress progress)
    {
        var single = new SingleFailures(network, new LinkConstraints());
        foreach (var port in ports.All)
        {
            single.MarkInUse(port.Link);
            port.Worst = new PortState(port.Load, port.Capacity, Failure: null);
        }

        var distinct = kinds.Distinct().OrderBy(kind => kind).ToList();
        distinct.Select(single.WhyNone).OfType<string>().ToList().ForEach(warn);
        ports.Domains.ForEach(domain => FindWhatDemandsRestOn(domain, progress));

        var failures = distinct.SelectMany(single.Of).ToList();
        for (var trial = 0; trial < failures.Count; trial++)
        {
            progress.Report(failures.Count + (9 * trial), 10 * failures.Count);
            Try(failures[trial], trial, progress.Cancel);
        }

        WarnOfLosses();
        return [.. _losses.OrderByDescending(loss => loss.Demands).Select(loss => loss.Failure.Name)];
    }

    private void FindWhatDemandsRestOn(RoutingDomain domain, WorkProgress progress)
    {
        // In a changed state the summaries are worked out, so what they rest on is seen too.
        var state = domain.Current.Without(arcs: [], routers: []);
        var basis = new RouteBasis();
        foreach (
            var demand in demands
                .Where(demand => demand.Target.Domain == domain)
                .GroupBy(demand => demand.Target)
                .SelectMany(same => same)
        )
        {
            progress.Cancel.ThrowIfCancellationRequested();
            basis.Clear();
            _solvers.Solve(demand, new RouteCalculation(state) { Basis = basis });
            NoteBasis(demand, basis);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void NoteBasis(Demand demand, RouteBasis basis)
    {
        foreach (var arc in basis.Arcs)
        {
            if (!_restingOn.TryGetValue(arc, out var resting))
            {
                resting = [];
                _restingOn[arc] = resting;
            }

            resting.Add(demand);
        }
    }

    private void Try(FailureCase failure, int trial, CancellationToken cancel)
    {
        var broken = BrokenArcsOf(failure);
        var lost = 0;
        foreach (var domain in ports.Domains)
        {
            var arcs = broken.FindAll(arc => domain.Areas.Contains(arc.Area));
            var state = domain.Current.Without(arcs, failure.Routers.Select(router => router.Id));
            var dearer = domain.VirtualLinks.Where(link =>
                state[link.Area].CostOf(link) != domain.Current[link.Area].CostOf(link)
            );
            var routes = new RouteCalculation(state);
            foreach (var demand in arcs.Concat(dearer).Where(_restingOn.ContainsKey).SelectMany(arc => _restingOn[arc]))
            {
                cancel.ThrowIfCancellationRequested();
                if (demand.LastTrial != trial)
                {
                    demand.LastTrial = trial;
                    lost += SendAgain(demand, routes, failure) ? 0 : 1;
                }
            }
        }

        NoteWorst(failure);
        if (lost > 0)
        {
            _losses.Add((failure, lost));
        }
    }

    private List<Arc> BrokenArcsOf(FailureCase failure)
    {
        var links = failure is WireFade { BrokenWires.Count: 0 } ? [] : failure.Links;
        var arcs = links.SelectMany(link => _arcs[link]);
        var routers = ports
            .Domains.SelectMany(domain => failure.Routers.Select(router => domain.Router(router.Id)))
            .OfType<OspfRouter>();
        var entering = routers
            .Distinct()
            .SelectMany(router => router.Areas)
            .SelectMany(each => each.Area.Entering[each.Vertex]);
        return [.. arcs.Union(entering)];
    }

    /// <summary>False if less of it arrives than before. A demand from or to a router that fails is not sent.</summary>
    [MethodImpl(Jit.Hot)]
    private bool SendAgain(Demand demand, RouteCalculation routes, FailureCase failure)
    {
        Add(demand.Flow, -demand.Bandwidth);
        if (failure.Routers.Count > 0 && demand.EndsAt(failure.Routers[0].Id))
        {
            return true;
        }

        var flow = _solvers.Solve(demand, routes);
        Add(flow, demand.Bandwidth);
        return flow.Undelivered <= demand.Flow.Undelivered + 1e-9;
    }

    [MethodImpl(Jit.Hot)]
    private void Add(Flow flow, double bandwidth)
    {
        foreach (var (arc, share) in flow.Shares)
        {
            var port = ports.Of(arc.Link!)!;
            if (port.Extra == 0)
            {
                _touched.Add(port);
            }

            port.Extra += bandwidth * share;
        }
    }

    [MethodImpl(Jit.Hot)]
    private void NoteWorst(FailureCase failure)
    {
        if (failure is WireFade fade)
        {
            foreach (var port in fade.Links.Select(ports.Of).OfType<PortLoad>())
            {
                NoteState(port, port.CapacityInFade(fade.Level), fade);
            }
        }

        foreach (var port in _touched)
        {
            NoteState(port, port.Capacity, failure);
            port.Extra = 0;
        }

        _touched.Clear();
    }

    private static void NoteState(PortLoad port, double? capacity, FailureCase failure)
    {
        var load = port.Load + port.Extra;
        if (port.Worst!.IsExceededBy(load, capacity))
        {
            port.Worst = new PortState(load, capacity, failure);
        }
    }

    private void WarnOfLosses()
    {
        if (_losses.Count == 0)
        {
            return;
        }

        var worstFirst = _losses.OrderByDescending(loss => loss.Demands).ToList();
        var named = Wording.List(
            worstFirst,
            loss => $"{loss.Failure.Name} ({Units.Count(loss.Demands, "demand")})",
            MostNamed
        );
        warn(
            $"Some demands are not delivered after {Units.Count(_losses.Count, "failure")}, which the loads do not show: {named}."
        );
    }
}

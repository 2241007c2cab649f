using OspfTe.Routing;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>Sends demands along OSPF's routes, and adds up what each port carries.</summary>
/// <param name="routes">The routes.</param>
/// <param name="warn">Told of the demands that do not arrive, and of each assumption.</param>
internal sealed class LoadStudy(OspfRoutes routes, Action<string> warn)
{
    private const int MostNamed = 5;

    private readonly List<Demand> _demands = [];

    public bool HasDemands => _demands.Count > 0;

    /// <exception cref="TeException">A router is unknown, or a value is missing or invalid.</exception>
    public void Add(ServiceRequest request)
    {
        if (request.Bandwidth is not (>= 0 and < double.PositiveInfinity and var bandwidth))
        {
            throw new TeValueException("the demand needs a bandwidth of 0 or more.", nameof(request.Bandwidth));
        }

        var forth = DemandFor(request.Name, request.From, request.To, bandwidth);
        var back = request.Bidirectional == true ? DemandFor(request.Name, request.To, request.From, bandwidth) : null;
        _demands.Add(forth);
        if (back is not null)
        {
            _demands.Add(back);
        }
    }

    /// <summary>A row for each working port, fullest first.</summary>
    /// <param name="failures">The kinds of single failure to try too.</param>
    /// <param name="progress">Told of each demand and failure.</param>
    public List<TeLinkLoad> Measure(IReadOnlyCollection<TeFailureKind> failures, WorkProgress progress)
    {
        var stages = failures.Count > 0 ? 10 : 1;
        var domains = _demands.Select(demand => demand.Target.Domain).Distinct().ToList();
        var ports = new PortLoads(routes.Network, domains);
        SendAll(progress.Part(0, stages));
        _demands.ForEach(ports.Add);
        WarnOfDoubts(ports);
        var losing =
            failures.Count > 0
                ? new FailureLoads(routes.Network, _demands, ports, warn).TryEach(failures, progress)
                : [];
        var undelivered = _demands.Where(demand => demand.Flow.Problem is not null).Select(demand => demand.Name);
        var delivery = new Delivery(_demands.Count, [.. undelivered], losing);

        var rows = ports.All.Select(port => new TeLinkLoad(port) { Delivery = delivery });
        return
        [
            .. rows.OrderByDescending(row => row.WorstUtilization ?? row.Utilization)
                .ThenByDescending(row => row.WorstLoad ?? row.Load),
        ];
    }

    private Demand DemandFor(string? name, string from, string to, double bandwidth)
    {
        var (source, target) = routes.Ends(from, to);
        if (target.Owner == source)
        {
            throw new TeValueException(
                $"the demand starts at {source.Node.Description} too. Give two routers.",
                nameof(ServiceRequest.To)
            );
        }

        return new Demand(name ?? $"{source} -> {target}", source, target, bandwidth);
    }

    // The demands for one target share its shortest path tree, so they are sent together.
    private void SendAll(WorkProgress progress)
    {
        var solvers = new FlowSolvers();
        var sent = 0;
        foreach (var demand in _demands.GroupBy(demand => demand.Target).SelectMany(same => same))
        {
            progress.Report(sent++, _demands.Count);
            demand.Flow = solvers.Solve(demand, routes.In(demand.Target.Domain));
        }
    }

    private void WarnOfDoubts(PortLoads ports)
    {
        var undelivered = _demands.FindAll(demand => demand.Flow.Problem is not null);
        foreach (var demand in undelivered.Take(MostNamed))
        {
            var part = demand.Flow.Undelivered < 1 - 1e-9 ? "Part of demand" : "Demand";
            var fate =
                demand.Flow.Problem!.Value.Outcome == TeTraceOutcome.Unknown
                    ? "can be followed only part of the way"
                    : "is not delivered";
            warn(
                $"{part} {SafeText.Quote(demand.Name)} {fate}, and loads only the links up to there. {demand.Flow.Problem.Value.Remark}"
            );
        }

        if (undelivered.Count > MostNamed)
        {
            warn(
                $"In all, {undelivered.Count} of the {_demands.Count} demands are not known to arrive. Trace-TeRoute shows the way of each."
            );
        }

        _demands.SelectMany(demand => demand.Flow.Assumptions ?? []).Distinct().ToList().ForEach(warn);
        ports.Warnings().ToList().ForEach(warn);
    }
}

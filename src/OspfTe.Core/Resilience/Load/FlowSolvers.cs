using OspfTe.Routing;

namespace OspfTe.Resilience;

/// <summary>Keeps the working space for following demands, one for each routing domain.</summary>
internal sealed class FlowSolvers
{
    private readonly Dictionary<RoutingDomain, FlowSolver> _solvers = [];

    public Flow Solve(Demand demand, RouteCalculation routes)
    {
        if (!_solvers.TryGetValue(routes.Domain, out var solver))
        {
            solver = new FlowSolver(routes.Domain);
            _solvers[routes.Domain] = solver;
        }

        return solver.Solve(new Forwarding(routes, demand.Target), demand.Source);
    }
}

using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>Answers the questions about OSPF's own routes in one network, in the terms that a user asks them in.</summary>
/// <param name="network">Any network. Its links without TE are added here.</param>
/// <param name="warn">Gets each doubt that can change an answer, perhaps more than once.</param>
internal sealed class OspfRoutes(TeNetwork network, Action<string> warn)
{
    private const string From = nameof(From);
    private const string To = nameof(To);

    private readonly Dictionary<RoutingDomain, RouteCalculation> _calculations = [];

    public TeNetwork Network { get; } = network.WholeOspf;

    public List<RoutingDomain> Domains => field ??= RoutingDomain.AllIn(Network);

    private Targets Targets => field ??= new Targets(Network);

    /// <summary>The calculation of a domain as it is now. The first use warns of what the input lacks.</summary>
    public RouteCalculation In(RoutingDomain domain)
    {
        if (!_calculations.TryGetValue(domain, out var calculation))
        {
            calculation = new RouteCalculation(domain.Current);
            _calculations[domain] = calculation;
            domain.Gaps.Warnings.ToList().ForEach(warn);
        }

        return calculation;
    }

    /// <summary>The router in each OSPF version and process that it runs.</summary>
    /// <exception cref="TeException">It is unknown, or the input has nothing to work out its routes from.</exception>
    public List<(RoutingDomain Domain, OspfRouter Router)> Find(string router)
    {
        var node = Network.Routers.Find(router, From)[0];
        var found = Domains
            .Where(domain => domain.Router(node.Id) is not null)
            .Select(domain => (domain, domain.Router(node.Id)!))
            .ToList();
        if (found.Count == 0)
        {
            throw new TeException(
                "RouterNotFound",
                $"{From}: the input names {node.Description}, but has no Router-LSA and no link of that router."
            );
        }

        return found;
    }

    /// <summary>The first version and process in which a router can send to a target.</summary>
    /// <exception cref="TeException">Either is unknown, or they have no version and process in common.</exception>
    public (OspfRouter Source, Target Target) Ends(string from, string to)
    {
        var sources = Find(from);
        foreach (var (domain, source) in sources)
        {
            if (Targets.Find(to, domain, To) is not { } target)
            {
                continue;
            }

            if (
                sources.Count(other => other.Domain.Version == domain.Version && other.Domain.IsIPv6 == domain.IsIPv6)
                > 1
            )
            {
                warn(
                    $"{source} runs several OSPF processes, and the first that fits is used. Give -Process to choose."
                );
            }

            return (source, target);
        }

        throw new TeException(
            "NoRoute",
            $"The input has no OSPF version and process in which {sources[0].Router} could have a route to {SafeText.Quote(to)}."
        );
    }

    /// <summary>What a router, address or prefix means in each version and process.</summary>
    /// <exception cref="TeException">It is none of these.</exception>
    public List<IpPrefix> AddressesOf(string target) =>
        [.. Domains.Select(domain => Targets.Find(target, domain, To)).OfType<Target>().Select(found => found.Address)];

    /// <summary>All routes of a router, OSPFv2 first, in rising order of prefix.</summary>
    public IEnumerable<TeRoute> TableOf(string router, CancellationToken cancel)
    {
        foreach (var (domain, owner) in Find(router))
        {
            var table = TableOf(domain, owner);
            foreach (var destination in domain.Destinations.InOrder)
            {
                cancel.ThrowIfCancellationRequested();
                if (table.EntryFor(destination) is { } route)
                {
                    yield return new TeRoute(domain, owner, destination, route);
                }
            }
        }
    }

    public RoutingTable TableOf(RoutingDomain domain, OspfRouter router) => new(In(domain), router, warn);

    /// <summary>The route with the longest match.</summary>
    /// <exception cref="TeException">There is none, or it lies in an area that the input lacks.</exception>
    public TeRoute RouteTo(string from, string to)
    {
        var (router, target) = Ends(from, to);
        var routes = In(target.Domain);
        var (match, route) = target
            .Matches.Select(each => (each, routes.RouteTo(each, router)))
            .FirstOrDefault(each => each.Item2 is not null);
        if (route is { IsUsable: true })
        {
            return new TeRoute(target.Domain, router, match, route) { TargetAssumption = target.Assumption };
        }

        var decision = new Forwarding(routes, target).At(router);
        throw new TeException(
            decision.Outcome == TeTraceOutcome.Unknown ? "RouteUnknown" : "NoRoute",
            decision.Remark ?? $"{router} has no OSPF route to {target.Text}."
        );
    }

    /// <summary>Each branch of the way, up to <see cref="Tracer.MostBranches"/>.</summary>
    /// <exception cref="TeException">A router is unknown, or the target is no router, address or prefix.</exception>
    public List<TeTrace> Trace(string from, string to, CancellationToken cancel)
    {
        var (source, target) = Ends(from, to);
        var forwarding = new Forwarding(In(target.Domain), target);
        var branches = new Tracer(forwarding, cancel).From(source).Take(Tracer.MostBranches + 1).ToList();
        if (branches.Count > Tracer.MostBranches)
        {
            branches.RemoveAt(Tracer.MostBranches);
            var flow = new FlowSolver(target.Domain).Solve(forwarding, source);
            var fate = flow.Problem is { } problem
                ? $"Not all of them arrive. {problem.Remark}"
                : "All of them arrive.";
            warn(
                $"The way has more than {Tracer.MostBranches} branches, and only the first are shown. {fate} Measure-TeLoad gives the share of each link."
            );
        }

        return branches;
    }
}

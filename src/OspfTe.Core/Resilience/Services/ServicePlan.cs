using OspfTe.Paths;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// Services on a network. They are placed in order of priority, then of input, each on its best route with room.
/// </summary>
internal sealed class ServicePlan
{
    private readonly List<Service> _services = [];
    private readonly Exclusions _exclusions;
    private long _placedCount;

    /// <exception cref="TeException">A constraint is invalid.</exception>
    public ServicePlan(TeNetwork network, LinkConstraints constraints)
    {
        constraints.Check();
        Network = network;
        Constraints = constraints;
        _exclusions = new Exclusions(network, constraints);
        Rooms = new LinkRooms(network, constraints, new CapacityReader(constraints, network.Graph));
        Finder = new RouteFinder(network, Constraints, Rooms);
    }

    public TeNetwork Network { get; }
    public LinkConstraints Constraints { get; }
    public LinkRooms Rooms { get; }
    public RouteFinder Finder { get; }

    /// <summary>In the order of input.</summary>
    public IReadOnlyList<Service> Services => _services;

    /// <exception cref="TeException">A router is unknown, or a value is missing or invalid.</exception>
    public void Add(ServiceRequest request)
    {
        var from = Network.Routers.Find(request.From, nameof(request.From))[0];
        var to = Network.Routers.Find(request.To, nameof(request.To))[0];
        if (from.Id == to.Id)
        {
            throw new TeValueException(
                $"the service starts at {to.Description} too. Give two routers.",
                nameof(request.To)
            );
        }

        var own = Constraints with
        {
            Bandwidth = request.Bandwidth ?? Constraints.Bandwidth,
            Availability = request.Availability ?? Constraints.Availability,
            Priority = request.Priority ?? Constraints.Priority,
        };
        own.Check();
        _services.Add(
            new Service(_services.Count, request.Name ?? $"{from.Label} -> {to.Label}", from, to)
            {
                Bandwidth = SignalledBandwidth(own.Bandwidth),
                Availability = own.Availability,
                Priority = own.Priority,
                Ends = EndsOf(from, to),
            }
        );
    }

    /// <summary>Places the services and describes each, in the order of input.</summary>
    public TePlacement[] PlaceAndDescribe(WorkProgress progress)
    {
        var report = new PlacementReport(this);
        var placements = new TePlacement[_services.Count];
        var routes = PlaceAll(progress.Part(0, 2), service => placements[service.Index] = report.OfUnplaced(service));
        for (var i = 0; i < routes.Count; i++)
        {
            progress.Report(routes.Count + i, 2 * routes.Count);
            placements[routes[i].Service.Index] = report.OfPlaced(routes[i]);
        }

        return placements;
    }

    /// <param name="progress">Told of each service.</param>
    /// <param name="whenUnplaced">Called for a service without a route, before the next one is placed.</param>
    public List<Route> PlaceAll(WorkProgress progress, Action<Service> whenUnplaced)
    {
        var inOrder = _services.ToList();
        inOrder.Sort(Service.InPlacingOrder);
        var routes = new List<Route>();
        for (var i = 0; i < inOrder.Count; i++)
        {
            progress.Report(i, inOrder.Count);
            if (Place(inOrder[i], progress.Cancel) is { } route)
            {
                routes.Add(route);
            }
            else
            {
                whenUnplaced(inOrder[i]);
            }
        }

        return routes;
    }

    /// <summary>Books the service on its best route with room. Null if there is none.</summary>
    public Route? Place(Service service, CancellationToken cancel)
    {
        var route = Finder.Find(service, cancel);
        if (route is not null)
        {
            route.PlacedAt = _placedCount++;
            Rooms.Add(route);
        }

        return route;
    }

    private static double SignalledBandwidth(double? bandwidth)
    {
        // Beyond this, sums of whole bits are no longer exact.
        const double MostBandwidth = 1e15;
        if (bandwidth is null)
        {
            throw new TeValueException(
                "the service has none. Give 0 for a service that reserves nothing.",
                "Bandwidth"
            );
        }

        if (bandwidth > MostBandwidth)
        {
            throw new TeValueException("a service can have at most 1000 Tbps.", "Bandwidth");
        }

        return Math.Ceiling(Float32.RoundBandwidth(bandwidth.Value));
    }

    // Empty if no plane can carry the service. It then gets the status NoPath, and Obstacles finds the reason.
    private List<PathEnds> EndsOf(TeNode from, TeNode to)
    {
        if (_exclusions.Excludes(from) || _exclusions.Excludes(to))
        {
            return [];
        }

        try
        {
            return PathEnds.Find(Network, from.RouterId, to.RouterId, Constraints.Area);
        }
        catch (NoPathException)
        {
            return [];
        }
    }
}

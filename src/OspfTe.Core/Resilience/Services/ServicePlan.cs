using OspfTe.Paths;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// Services on a network. They are placed in order of priority, then of input, each on its best path with room.
/// </summary>
internal sealed class ServicePlan
{
    private readonly List<Service> _services = [];
    private readonly List<Lsp> _lsps = [];
    private readonly Dictionary<Plane, AdmissionControl> _admissions = [];
    private readonly Exclusions _exclusions;
    private readonly SearchMemory _memory;

    private long _placedCount;

    /// <exception cref="TeException">A constraint is invalid.</exception>
    public ServicePlan(TeNetwork network, LinkConstraints constraints, CancellationToken cancel = default)
    {
        constraints.Check();
        Network = network;
        Constraints = constraints;
        _exclusions = new Exclusions(network, constraints);
        _memory = new SearchMemory(network.Graph);
        Cancel = cancel;
        Placed = new PlacedLsps(network);
    }

    public TeNetwork Network { get; }
    public LinkConstraints Constraints { get; }
    public CancellationToken Cancel { get; }

    public PlacedLsps Placed { get; }

    /// <summary>In the order of input.</summary>
    public IReadOnlyList<Service> Services => _services;

    /// <summary>What <see cref="PlaceAll"/> has placed, in that order.</summary>
    public IReadOnlyList<Lsp> Lsps => _lsps;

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
            Bidirectional = request.Bidirectional ?? Constraints.Bidirectional,
            SlotWidth = Constraints.IgnoreLabel ? null : request.SlotWidth ?? Constraints.SlotWidth,
            FromPort = request.FromPort ?? Constraints.FromPort,
            ToPort = request.ToPort ?? Constraints.ToPort,
        };
        own.Check();
        own = own with { Bandwidth = SignalledBandwidth(own.Bandwidth) };

        var service = new Service(_services.Count, request.Name ?? $"{from.Label} -> {to.Label}", from, to, own);
        service.Queries.AddRange(QueriesFor(service));
        _services.Add(service);
    }

    /// <summary>The links that the constraints admit for every service.</summary>
    public AdmissionControl AdmissionIn(Plane plane)
    {
        if (!_admissions.TryGetValue(plane, out var admission))
        {
            // Ports belong to a service, and mean nothing for the other routers.
            admission = new AdmissionControl(Network, Constraints with { FromPort = null, ToPort = null }, plane);
            _admissions[plane] = admission;
        }

        return admission;
    }

    /// <summary>Places the services and describes each, in the order of input.</summary>
    public TePlacement[] PlaceAndDescribe(WorkProgress progress)
    {
        var report = new PlacementReport(this);
        var placements = new TePlacement[_services.Count];
        PlaceAll(progress.Part(0, 2), service => placements[service.Index] = report.OfUnplaced(service));
        for (var i = 0; i < _lsps.Count; i++)
        {
            progress.Report(_lsps.Count + i, 2 * _lsps.Count);
            placements[_lsps[i].Service.Index] = report.OfPlaced(_lsps[i]);
        }

        return placements;
    }

    /// <param name="progress">Told of each service.</param>
    /// <param name="whenUnplaced">Called for a service without a path, before the next one is placed.</param>
    public void PlaceAll(WorkProgress progress, Action<Service> whenUnplaced)
    {
        var inOrder = _services.ToList();
        inOrder.Sort(Service.InPlacingOrder);
        for (var i = 0; i < inOrder.Count; i++)
        {
            progress.Report(i, inOrder.Count);
            if (Place(inOrder[i]) is { } lsp)
            {
                _lsps.Add(lsp);
            }
            else
            {
                whenUnplaced(inOrder[i]);
            }
        }
    }

    /// <summary>Books the service on its best path with room. Null if there is none.</summary>
    public Lsp? Place(Service service)
    {
        Func<PathQuery, Walk?> search = service.EndToEndTarget is null
            ? Search
            : new EndToEndSearch(this, service).Best;
        return FoundPath.BestOf(service.Queries, search) is { } path ? Book(service, path) : null;
    }

    /// <summary>The service's best path if those of lower priority gave way, or null. It may have no room now.</summary>
    public FoundPath? PathByPreempting(Service service) =>
        FoundPath.BestOf(service.Queries, query => Search(query.Preempting()));

    /// <summary>Books the service on a path that has room.</summary>
    public Lsp Book(Service service, FoundPath path)
    {
        var lsp = new Lsp(service, path) { PlacedAt = _placedCount++ };
        Placed.Add(lsp);
        return lsp;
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

    private Walk? Search(PathQuery query) => _memory.Best(query);

    private IEnumerable<PathQuery> QueriesFor(Service service)
    {
        var request = new PathRequest(service.From.RouterId, service.To.RouterId)
        {
            Constraints = service.Constraints,
            EndToEndAvailability = service.EndToEndTarget,
        };
        foreach (var ends in EndsOf(request, service))
        {
            var admission = AdmissionIn(ends.Plane).ForService(service.Constraints, Placed.Reservations);
            yield return new PathQuery(admission, request, ends, Cancel);
        }
    }

    // Empty if no plane can carry the service. It then gets the status NoPath, and Obstacles finds the reason.
    private List<PathEnds> EndsOf(PathRequest request, Service service)
    {
        if (_exclusions.Excludes(service.From) || _exclusions.Excludes(service.To))
        {
            return [];
        }

        try
        {
            return PathEnds.Find(Network, request.From, request.To, request.Area);
        }
        catch (NoPathException)
        {
            return [];
        }
    }
}

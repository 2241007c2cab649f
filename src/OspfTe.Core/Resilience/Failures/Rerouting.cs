using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// The services that a failure leaves without a route, and those that it moves, each in the order of input.
/// </summary>
internal sealed record ServiceHarm(List<Service> Lost, List<Service> Rerouted);

/// <summary>
/// Plays a failure on placed services, and then undoes it. Services that the failure does not touch stay where they
/// are. The others are all taken off, then placed again in order.
/// </summary>
internal sealed class Rerouting(ServicePlan plan, IReadOnlyList<Route> routes)
{
    private readonly ILookup<uint, Route> _byLastRouter = routes.ToLookup(route => route.Service.To.Id);

    public ServiceHarm Try(FailureCase failure, CancellationToken cancel)
    {
        using var trial = new Trial(plan, failure);
        var harm = new ServiceHarm([], []);
        foreach (var old in Displace(trial, failure))
        {
            if (trial.Place(old.Service, cancel) is not { } route)
            {
                harm.Lost.Add(old.Service);
            }
            else if (!route.IsSameWayAs(old))
            {
                harm.Rerouted.Add(old.Service);
            }
        }

        harm.Lost.Sort(InInputOrder);
        harm.Rerouted.Sort(InInputOrder);
        return harm;
    }

    /// <summary>Plays the failure once more, for the new paths and for the reasons.</summary>
    public List<TePlacement> Describe(FailureCase failure)
    {
        // Results may be read on any thread, and all of them share one plan.
        lock (plan)
        {
            using var trial = new Trial(plan, failure);
            var report = new PlacementReport(plan);
            var placements = new SortedList<int, TePlacement>();
            var moved = new List<Route>();
            foreach (var old in Displace(trial, failure))
            {
                if (trial.Place(old.Service, CancellationToken.None) is not { } route)
                {
                    placements.Add(old.Service.Index, DescribeLost(old.Service, trial, report));
                }
                else if (!route.IsSameWayAs(old))
                {
                    moved.Add(route);
                }
            }

            moved.ForEach(route => placements.Add(route.Service.Index, report.OfPlaced(route)));
            return [.. placements.Values];
        }
    }

    private static int InInputOrder(Service a, Service b) => a.Index.CompareTo(b.Index);

    private static TePlacement DescribeLost(Service service, Trial trial, PlacementReport report) =>
        trial.FailedEndOf(service) is { } end
            ? new TePlacement(service) { Reason = $"Router {end.Description} is down." }
            : report.OfUnplaced(service);

    /// <summary>Takes off the routes that cannot stay, and returns them in the order for placing.</summary>
    private List<Route> Displace(Trial trial, FailureCase failure)
    {
        foreach (var link in failure.Links)
        {
            var room = plan.Rooms.Of(link);
            trial.Limit(room, failure.BandwidthLeft(room.Ladder));
            Shed(room, trial);
        }

        foreach (var route in failure.Routers.SelectMany(router => _byLastRouter[router.Id]))
        {
            trial.TakeOff(route);
        }

        var displaced = trial.TakenOff.ToList();
        displaced.Sort((a, b) => Service.InPlacingOrder(a.Service, b.Service));
        return displaced;
    }

    private static void Shed(LinkRoom room, Trial trial)
    {
        if (room.IsDown)
        {
            Array.ForEach([.. room.Routes], trial.TakeOff);
            return;
        }

        foreach (var route in room.RoutesInLeavingOrder.ToList())
        {
            if (room.UsedByFading > room.Limit)
            {
                trial.TakeOff(route);
            }
        }
    }

    /// <summary>Changes to the plan, which disposing undoes.</summary>
    private sealed class Trial(ServicePlan plan, FailureCase failure) : IDisposable
    {
        private readonly List<LinkRoom> _limited = [];
        private readonly HashSet<Route> _takenOff = [];
        private readonly List<Route> _placed = [];

        public IEnumerable<Route> TakenOff => _takenOff;

        public void Limit(LinkRoom room, double bandwidth)
        {
            room.Limit = bandwidth;
            _limited.Add(room);
        }

        public void TakeOff(Route route)
        {
            if (_takenOff.Add(route))
            {
                plan.Rooms.Remove(route);
            }
        }

        public TeNode? FailedEndOf(Service service) =>
            failure.Routers.FirstOrDefault(router => router.Id == service.From.Id || router.Id == service.To.Id);

        public Route? Place(Service service, CancellationToken cancel)
        {
            if (FailedEndOf(service) is not null || plan.Place(service, cancel) is not { } route)
            {
                return null;
            }

            _placed.Add(route);
            return route;
        }

        public void Dispose()
        {
            _placed.ForEach(plan.Rooms.Remove);
            foreach (var route in _takenOff)
            {
                plan.Rooms.Add(route);
            }

            foreach (var room in _limited)
            {
                room.Limit = double.PositiveInfinity;
            }
        }
    }
}

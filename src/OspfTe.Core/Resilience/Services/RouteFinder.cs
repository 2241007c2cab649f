using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>Finds the best route with room for a service, among all the planes that have its routers.</summary>
internal sealed class RouteFinder(TeNetwork network, LinkConstraints constraints, LinkRooms rooms)
{
    private readonly Dictionary<Plane, LinkAdmission> _admissions = [];
    private readonly Dictionary<(Service, PathEnds), PathQuery> _queries = [];
    private readonly SearchMemory _memory = new(network.Graph);

    /// <summary>The links that the constraints admit for every service.</summary>
    public LinkAdmission AdmissionIn(Plane plane)
    {
        if (!_admissions.TryGetValue(plane, out var admission))
        {
            admission = new LinkAdmission(network, constraints, plane);
            _admissions[plane] = admission;
        }

        return admission;
    }

    /// <summary>Null if there is none.</summary>
    public Route? Find(Service service, CancellationToken cancel)
    {
        Route? best = null;
        foreach (var ends in service.Ends)
        {
            var edges = Search(service, ends, cancel);
            if (edges is null)
            {
                continue;
            }

            var route = new Route(service, ends, edges);
            if (best is null || CostOf(route).IsBelow(CostOf(best)))
            {
                best = route;
            }
        }

        return best;
    }

    private PathCost CostOf(Route route)
    {
        var admission = AdmissionIn(route.Ends.Plane).Wanting(route.Service.Bandwidth);
        return route.Edges.Aggregate(default(PathCost), (sum, edge) => sum + admission.RankedCost(edge));
    }

    private Edge[]? Search(Service service, PathEnds ends, CancellationToken cancel)
    {
        var admission = AdmissionIn(ends.Plane);
        if (!_queries.TryGetValue((service, ends), out var query))
        {
            var own = constraints with
            {
                Bandwidth = service.Bandwidth,
                Priority = service.Priority,
                Availability = null,
                CallerChecksRoom = true,
            };
            var request = new PathRequest(ends.From.RouterId, ends.To.RouterId) { Constraints = own };
            query = PathQuery.ForEachPlane(network, request, cancel).Find(each => each.Ends.Plane == ends.Plane)!;
            _queries[(service, ends)] = query;
        }

        return _memory.Best(query, admission, isBarred: edge => !edge.LeavesHub && !HasRoom(edge.Link))?.Edges();

        bool HasRoom(TeLink link) =>
            admission.Offer.Carries(link, admission.Wanted, constraints.Availability)
            && rooms.Of(link).Fits(service, ends.Plane.Layer);
    }
}

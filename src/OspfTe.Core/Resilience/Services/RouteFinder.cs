using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>Finds the best route with room for a service, among all the planes that have its routers.</summary>
internal sealed class RouteFinder(TeNetwork network, LinkConstraints constraints, LinkRooms rooms)
{
    private readonly Dictionary<Plane, LinkAdmission> _admissions = [];
    private readonly Dictionary<Plane, PlaneSearch> _searches = [];
    private readonly CostsToTargets _bounds = new(network.Graph);

    // The quick search knows one cost for each link, and lets every port of a router reach every other.
    private readonly bool _needsFullSearch =
        constraints.Metric == TePathMetric.Availability
        || network.AllNodes.Any(node => network.Graph.HasMatrix(node.Index));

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
            var edges = _needsFullSearch
                ? SearchInFull(service, ends, cancel)
                : SearchIn(ends.Plane).Find(service, ends);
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

    private PlaneSearch SearchIn(Plane plane)
    {
        if (!_searches.TryGetValue(plane, out var search))
        {
            search = new PlaneSearch(AdmissionIn(plane), rooms, _bounds);
            _searches[plane] = search;
        }

        return search;
    }

    /// <summary>The search of Find-TePath, kept off the links that have no room.</summary>
    private Edge[]? SearchInFull(Service service, PathEnds ends, CancellationToken cancel)
    {
        var admission = AdmissionIn(ends.Plane);
        var own = constraints with
        {
            Bandwidth = service.Bandwidth,
            Priority = service.Priority,
            Availability = null,
            CallerChecksRoom = true,
        };
        var request = new PathRequest(ends.From.RouterId, ends.To.RouterId) { Constraints = own };
        var query = PathQuery.ForEachPlane(network, request, cancel).Find(each => each.Ends.Plane == ends.Plane);
        return new PathSearch(query!).Best(isBarred: edge => !edge.LeavesHub && !HasRoom(edge.Link))?.Edges();

        bool HasRoom(TeLink link) =>
            admission.Offer.Carries(link, admission.Wanted, constraints.Availability)
            && rooms.Of(link).Fits(service, ends.Plane.Layer);
    }
}

using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// Finds what keeps a service from being placed: the admitted links without room that lead out of all that the service
/// can reach, and on towards its target. Every path must cross one of them.
/// </summary>
internal sealed class Obstacles
{
    private const int MostNamed = 3;

    private readonly ServicePlan _plan;
    private readonly Service _service;
    private readonly List<Obstacle> _blocking;

    // The planes in which only the lack of room is in the way, each with the best path that there would be.
    private readonly List<FoundPath> _roomless = [];

    public Obstacles(ServicePlan plan, Service service)
    {
        _plan = plan;
        _service = service;

        foreach (var query in service.Queries)
        {
            if (query.Without(Constraint.Room).BestPath() is { } path)
            {
                _roomless.Add(new FoundPath(query, path));
            }
        }

        // A direction that is advertised in two planes is named once.
        var inAllPlanes = _roomless.SelectMany(ObstaclesIn);
        _blocking = [.. inAllPlanes.GroupBy(each => plan.Placed.On(each.Link), (_, twins) => twins.First())];
    }

    /// <summary>The links in the way that work, and that have the service's level.</summary>
    public IEnumerable<TeLink> FullLinks =>
        _blocking.Where(each => !IsDown(each) && HasLevel(each)).Select(each => each.Link);

    public string Reason()
    {
        if (_roomless.Count == 0)
        {
            return ReasonOfFindPath();
        }

        if (_plan.PathByPreempting(_service) is null)
        {
            return LackOfRoom();
        }

        return $"{LackOfRoom()} Services of a lower priority hold the room that it needs, and -Preempt lets it push them off.";
    }

    private string LackOfRoom()
    {
        if (_blocking.Count == 0)
        {
            return "No label is left from end to end: other services hold those that would do.";
        }

        var level = _service.Availability is { } asked ? $" at {Units.Percent(asked)}" : "";
        var links = Wording.List(_blocking, Describe, MostNamed);
        return $"No room for {Units.Bandwidth(_service.Bandwidth)}{level}: {links}.";
    }

    private static IEnumerable<Obstacle> ObstaclesIn(FoundPath roomless)
    {
        var query = roomless.Query;
        var withRoom = query.Without(Constraint.Room);
        var inTheWay = Reach.EdgesInTheWay(query.Graph, query.Ends, isUsable: withRoom.Admits, passes: query.Admits);

        // Where labels or matrices close the ways round, no such set exists, and the best path shows what is full.
        var edges = inTheWay.Count > 0 ? inTheWay : [.. roomless.Walk.Edges()];
        var admission = query.Admission;
        var full = edges.SelectMany(edge =>
            admission.DirectionsOf(edge).Where(direction => !admission.HasRoom(direction)).Take(1)
        );
        return full.Select(edge => new Obstacle(edge, admission));
    }

    private bool IsDown(Obstacle obstacle) => _plan.Placed.Reservations.On(obstacle.Link).IsDown;

    private bool HasLevel(Obstacle obstacle) => obstacle.Admission.Offer.Reaches(obstacle.Link, _service.Availability);

    private string Describe(Obstacle obstacle)
    {
        var link = obstacle.Link;
        var name = Wording.NameOf(link);
        if (IsDown(obstacle))
        {
            return $"{name} is down";
        }

        if (!HasLevel(obstacle))
        {
            return $"{name} lacks that level";
        }

        if (obstacle.Admission.IsOutOfLabels(obstacle.Edge))
        {
            return $"{name} has no free label";
        }

        if (!obstacle.Admission.Offer.CapacityOf(link).IsStated)
        {
            return link.IsTe ? $"{name} states no bandwidth" : $"{name} is not in TE, so it states no bandwidth";
        }

        var left = obstacle.Admission.RoomOn(link);
        if (double.IsInfinity(obstacle.Admission.Offer.CapacityOf(link).Free))
        {
            return $"{name} takes at most {Units.BriefBandwidth(left)} on one label";
        }

        return left > 0 ? $"{name} has {Units.BriefBandwidth(left)} left" : $"{name} is full";
    }

    /// <summary>Room would not help, so Find-TePath knows the reason.</summary>
    private string ReasonOfFindPath()
    {
        if (_service.Queries.Count > 0)
        {
            return NoPathReport.For(_service.Queries.ConvertAll(query => query.Without(Constraint.Room))).Reason;
        }

        try
        {
            _plan.Network.FindPaths(
                new(_service.From.RouterId, _service.To.RouterId) { Constraints = _service.Constraints }
            );
        }
        catch (NoPathException none)
        {
            return none.Reason;
        }
        catch (TeValueException excluded)
        {
            return excluded.Message;
        }

        throw new InvalidOperationException("Find-TePath has a plane that the service lacks.");
    }

    private sealed record Obstacle(Edge Edge, AdmissionControl Admission)
    {
        public TeLink Link => Edge.Link;
    }
}

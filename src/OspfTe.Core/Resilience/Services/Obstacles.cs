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

    public Obstacles(ServicePlan plan, Service service)
    {
        _plan = plan;
        _service = service;

        // A direction that is advertised in two planes is named once.
        var inAllPlanes = service.Queries.SelectMany(ObstaclesIn);
        _blocking = [.. inAllPlanes.GroupBy(each => plan.Placed.On(each.Link), (_, twins) => twins.First())];
    }

    /// <summary>The links in the way that work, and that have the service's level.</summary>
    public IEnumerable<TeLink> FullLinks =>
        _blocking.Where(each => !IsDown(each) && HasLevel(each)).Select(each => each.Link);

    public string Reason()
    {
        if (_blocking.Count == 0)
        {
            return ReasonOfFindPath();
        }

        var level = _service.Availability is { } asked ? $" at {Units.Percent(asked)}" : "";
        var links = Wording.List(_blocking, Describe, MostNamed);
        return $"No room for {Units.Bandwidth(_service.Bandwidth)}{level}: {links}.";
    }

    private static IEnumerable<Obstacle> ObstaclesIn(PathQuery query)
    {
        var withRoom = query.Without(Constraint.Room);
        var inTheWay = Reach.EdgesInTheWay(query.Graph, query.Ends, isUsable: withRoom.Admits, passes: query.Admits);
        return inTheWay.Select(edge => new Obstacle(edge.Link, query.Admission));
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

        if (!obstacle.Admission.Offer.CapacityOf(link).IsStated)
        {
            return link.IsTe ? $"{name} states no bandwidth" : $"{name} is not in TE, so it states no bandwidth";
        }

        var left = obstacle.Admission.RoomOn(link);
        return left > 0 ? $"{name} has {Units.BriefBandwidth(left)} left" : $"{name} is full";
    }

    /// <summary>No single set of links lacks room, so Find-TePath knows the reason.</summary>
    private string ReasonOfFindPath()
    {
        if (_service.Queries.Count > 0)
        {
            return NoPathReport.For(_service.Queries).Reason;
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

    private sealed record Obstacle(TeLink Link, AdmissionControl Admission);
}

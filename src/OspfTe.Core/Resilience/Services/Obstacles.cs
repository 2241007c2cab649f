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
        var inAllPlanes = service.Ends.SelectMany(ObstaclesIn);
        _blocking = [.. inAllPlanes.GroupBy(each => each.Room, (_, twins) => twins.First())];
    }

    /// <summary>The links in the way that work, and that have the service's level.</summary>
    public IEnumerable<TeLink> FullLinks =>
        _blocking
            .Where(each => !each.Room.IsDown && each.Room.Reaches(_service.Availability, each.Layer))
            .Select(each => each.Link);

    public string Reason()
    {
        if (_blocking.Count == 0)
        {
            return ReasonWithoutLoad();
        }

        var level = _service.Availability is { } asked ? $" at {Units.Percent(asked)}" : "";
        var links = Wording.List(_blocking, Describe, MostNamed);
        return $"No room for {Units.Bandwidth(_service.Bandwidth)}{level}: {links}.";
    }

    private string Describe(Obstacle obstacle)
    {
        var room = obstacle.Room;
        var name = Wording.NameOf(obstacle.Link);
        if (room.IsDown)
        {
            return $"{name} is down";
        }

        if (!room.Reaches(_service.Availability, obstacle.Layer))
        {
            return $"{name} lacks that level";
        }

        var left = room.RoomFor(_service, obstacle.Layer);
        if (left > 0)
        {
            return $"{name} has {Units.BriefBandwidth(left)} left";
        }

        return LinkOffer.Reservable(obstacle.Link) is null && room.Used == 0
            ? $"{name} states no bandwidth"
            : $"{name} is full";
    }

    /// <summary>Room is not what is lacking, so Find-TePath knows the reason.</summary>
    private string ReasonWithoutLoad()
    {
        try
        {
            var request = new PathRequest(_service.From.RouterId, _service.To.RouterId)
            {
                Constraints = _plan.Constraints,
            };
            _plan.Network.FindPaths(request);
            return "No path that has room is allowed by the routers on the way.";
        }
        catch (NoPathException none)
        {
            return none.Reason;
        }
        catch (TeValueException excluded)
        {
            return excluded.Message;
        }
    }

    private IEnumerable<Obstacle> ObstaclesIn(PathEnds ends)
    {
        var admission = _plan.Finder.AdmissionIn(ends.Plane);
        var layer = ends.Plane.Layer;
        var inTheWay = Reach.EdgesInTheWay(_plan.Network.Graph, ends, IsAdmitted, HasRoom);
        return inTheWay.Select(edge => new Obstacle(edge.Link, _plan.Rooms.Of(edge.Link), layer));

        bool IsAdmitted(Edge edge) =>
            admission.Admits(edge)
            && (edge.LeavesHub || edge.Link.From == ends.From || admission.AllowsTransit(edge.Link.From));

        bool HasRoom(Edge edge) => _plan.Rooms.Fits(edge, _service, layer);
    }

    private sealed record Obstacle(TeLink Link, LinkRoom Room, TeSwitchingType Layer);
}

using OspfTe.Lsa;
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
    private readonly List<TeLink> _blocking;

    public Obstacles(ServicePlan plan, Service service)
    {
        _plan = plan;
        _service = service;

        // A direction that is advertised in two planes is named once.
        _blocking = [.. service.Ends.SelectMany(BlockingLinks).GroupBy(plan.Rooms.Of, (_, twins) => twins.First())];
    }

    /// <summary>The links in the way that work, and that have the service's level.</summary>
    public IEnumerable<TeLink> FullLinks =>
        _blocking.Where(link => !_plan.Rooms.Of(link).IsDown && _plan.Rooms.Of(link).Reaches(_service.Availability));

    private PathGraph Graph => _plan.Network.Graph;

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

    private string Describe(TeLink link)
    {
        var room = _plan.Rooms.Of(link);
        var name = Wording.NameOf(link);
        if (room.IsDown)
        {
            return $"{name} is down";
        }

        if (!room.Reaches(_service.Availability))
        {
            return $"{name} lacks that level";
        }

        var left = room.RoomFor(_service);
        if (left > 0)
        {
            return $"{name} has {Units.BriefBandwidth(left)} left";
        }

        return CapacityReader.Reservable(link) is null && room.Used == 0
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

    private List<TeLink> BlockingLinks(PathEnds ends)
    {
        var admission = _plan.Finder.AdmissionIn(ends.Plane);
        var isReached = Flood(ends.From.Index, Forwards, edge => IsOpen(edge) && _plan.Rooms.Fits(edge, _service));
        if (isReached[ends.To.Index])
        {
            return [];
        }

        var leadsOn = Flood(ends.To.Index, Backwards, edge => IsOpen(edge) && !isReached[edge.From]);
        return
        [
            .. Graph
                .Edges.Where(edge => isReached[edge.From] && leadsOn[edge.To] && IsOpen(edge))
                .Select(edge => edge.Link),
        ];

        bool IsOpen(Edge edge) =>
            admission.Admits(edge)
            && (edge.LeavesHub || edge.Link.From == ends.From || admission.AllowsTransit(edge.Link.From));
    }

    private void Forwards(int vertex, Action<Edge, int> step)
    {
        foreach (var edge in Graph.Leaving(vertex))
        {
            step(edge, edge.To);
        }
    }

    private void Backwards(int vertex, Action<Edge, int> step)
    {
        foreach (var edge in Graph.Entering(vertex))
        {
            step(edge, edge.From);
        }
    }

    private bool[] Flood(int start, Action<int, Action<Edge, int>> forEachStep, Func<Edge, bool> isOpen)
    {
        var isReached = new bool[Graph.VertexCount];
        var waiting = new Stack<int>([start]);
        isReached[start] = true;
        while (waiting.Count > 0)
        {
            forEachStep(waiting.Pop(), Step);
        }

        return isReached;

        void Step(Edge edge, int next)
        {
            if (!isReached[next] && isOpen(edge))
            {
                isReached[next] = true;
                waiting.Push(next);
            }
        }
    }
}

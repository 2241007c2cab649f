using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// The services on one direction of a wire, and the room that is left. There is room if the total fits the unreserved
/// bandwidth and, on each rung of the link's levels, the services that ask for that rung or more fit what it offers.
/// </summary>
internal sealed class LinkRoom
{
    private readonly IReadOnlyList<TeLink> _twins;
    private readonly CapacityReader _reader;
    private readonly LinkCapacity?[] _capacities = new LinkCapacity?[Priorities.Count];
    private readonly HashSet<Route> _routes = [];
    private readonly double[] _usedFromRung;

    // The availability of a link without levels. It is null where levels were sent and none is valid.
    private readonly double? _fixedLevel;

    // For each route, its bandwidth and that of all which leave after it in a fade. Null after the load has changed.
    private Dictionary<Route, double>? _neededToStay;

    /// <param name="twins">The links that advertise this direction, in one database or several.</param>
    /// <param name="constraints">Gives the way to read levels.</param>
    /// <param name="reader">Gives the capacity of each twin. The least counts.</param>
    public LinkRoom(IReadOnlyList<TeLink> twins, LinkConstraints constraints, CapacityReader reader)
    {
        _twins = twins;
        _reader = reader;
        var withLevels = twins.FirstOrDefault(link => !LinkOffer.IsFixed(link));
        Ladder = new LevelLadder(withLevels ?? twins[0], constraints.AdditiveLevels);
        _fixedLevel = withLevels is null ? constraints.FixedAvailability ?? 1 : null;
        _usedFromRung = new double[Ladder.Count];
    }

    public LevelLadder Ladder { get; }
    public IReadOnlyCollection<Route> Routes => _routes;
    public double Used { get; private set; }

    /// <summary>What a failure or a fade leaves of it. At 0 it carries nothing at all.</summary>
    public double Limit { get; set; } = double.PositiveInfinity;

    public bool IsDown => Limit == 0;

    public bool Fits(Service service) =>
        !IsDown && Reaches(service.Availability) && service.Bandwidth <= RoomFor(service);

    /// <summary>Whether it offers anything at this level, however full it is.</summary>
    public bool Reaches(double? level)
    {
        if (level is null)
        {
            return true;
        }

        return Ladder.Count > 0 ? Ladder.BandwidthAt(Ladder.RungFor(level)) > 0 : _fixedLevel >= level;
    }

    /// <summary>The most bandwidth that one more service with this level and priority could have.</summary>
    public double RoomFor(Service service)
    {
        var capacity = _capacities[service.Priority] ??= LeastCapacity(service.Priority);
        var room = Math.Min(Math.Min(capacity.Total, Limit) - Used, capacity.Largest);
        for (var rung = TopRungOf(service); rung >= 0; rung--)
        {
            room = Math.Min(room, Ladder.BandwidthAt(rung) - _usedFromRung[rung]);
        }

        return Math.Max(room, 0);
    }

    public void Add(Route route)
    {
        _routes.Add(route);
        Book(route.Service, route.Service.Bandwidth);
    }

    public void Remove(Route route)
    {
        _routes.Remove(route);
        Book(route.Service, -route.Service.Bandwidth);
    }

    /// <summary>The highest level that the link can fade to before this route must leave it; null if unknown.</summary>
    public double? LevelKeptBy(Route route)
    {
        _neededToStay ??= FindNeededToStay();

        // A service that reserves nothing stays for as long as the link has any bandwidth.
        var needed = route.Service.Bandwidth > 0 ? _neededToStay[route] : double.Epsilon;
        for (var rung = Ladder.Count - 1; rung >= 0; rung--)
        {
            if (Ladder.BandwidthAt(rung) >= needed)
            {
                return Ladder.LevelAt(rung);
            }
        }

        return _fixedLevel;
    }

    private Dictionary<Route, double> FindNeededToStay()
    {
        var needed = new Dictionary<Route, double>();
        var left = Used;
        foreach (var route in Route.InLeavingOrder(_routes))
        {
            needed[route] = left;
            left -= route.Service.Bandwidth;
        }

        return needed;
    }

    private int TopRungOf(Service service) => Math.Min(Ladder.RungFor(service.Availability), Ladder.Count - 1);

    private void Book(Service service, double bandwidth)
    {
        Used += bandwidth;
        _neededToStay = null;
        for (var rung = TopRungOf(service); rung >= 0; rung--)
        {
            _usedFromRung[rung] += bandwidth;
        }
    }

    private LinkCapacity LeastCapacity(int priority)
    {
        var each = _twins.Select(link => _reader.Of(link, priority)).ToList();
        return new LinkCapacity(each.Min(capacity => capacity.Total), each.Min(capacity => capacity.Largest));
    }
}

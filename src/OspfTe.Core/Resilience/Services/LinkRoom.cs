using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// The services on one direction of a wire, and the room that is left. There is room if the total fits the unreserved
/// bandwidth and, on each rung of the link's levels, the services that ask for that rung or more fit what it offers.
/// Only packet descriptors carry levels, so a service in another layer counts towards the total alone.
/// </summary>
internal sealed class LinkRoom
{
    private readonly IReadOnlyList<TeLink> _twins;
    private readonly CapacityReader _reader;
    private readonly HashSet<Route> _routes = [];
    private readonly double[] _usedFromRung;
    private readonly double _fixedLevel;

    // The ladder is empty on a fixed link, but also on one whose levels are all invalid.
    private readonly bool _hasSentLevels;

    // By priority. The other layers are rare, and are read each time.
    private readonly LinkCapacity?[] _packetCapacities = new LinkCapacity?[Priorities.Count];

    // For each route, its bandwidth and that of all which leave after it in a fade. Null after the load has changed.
    private Dictionary<Route, double>? _neededToStay;

    /// <param name="twins">The links that advertise this direction, in one database or several.</param>
    /// <param name="constraints">Gives the way to read levels.</param>
    /// <param name="reader">Gives the capacity of each twin. The least counts.</param>
    public LinkRoom(IReadOnlyList<TeLink> twins, LinkConstraints constraints, CapacityReader reader)
    {
        _twins = twins;
        _reader = reader;
        var withLevels = twins.FirstOrDefault(HasSentLevels);
        Ladder = new LevelLadder(withLevels ?? twins[0], constraints.AdditiveLevels);
        _hasSentLevels = withLevels is not null;
        _fixedLevel = constraints.FixedAvailability ?? 1;
        _usedFromRung = new double[Ladder.Count];
    }

    public LevelLadder Ladder { get; }
    public IReadOnlyCollection<Route> Routes => _routes;
    public double Used { get; private set; }

    /// <summary>The part of <see cref="Used"/> that a fade can take away.</summary>
    public double UsedByFading { get; private set; }

    /// <summary>What a failure or a fade leaves of it. At 0 it carries nothing at all, in any layer.</summary>
    public double Limit { get; set; } = double.PositiveInfinity;

    public bool IsDown => Limit == 0;

    /// <summary>The routes that a fade can take off, the first to leave first.</summary>
    public IEnumerable<Route> RoutesInLeavingOrder =>
        Route.InLeavingOrder(_routes.Where(route => FadesIn(route.Layer) && route.Service.Bandwidth > 0));

    public bool FadesIn(TeSwitchingType layer) => _hasSentLevels && layer == SwitchingLayers.Packet;

    public bool Fits(Service service, TeSwitchingType layer) =>
        !IsDown && Reaches(service.Availability, layer) && service.Bandwidth <= RoomFor(service, layer);

    /// <summary>Whether it offers anything at this level, however full it is.</summary>
    public bool Reaches(double? level, TeSwitchingType layer)
    {
        if (level is null)
        {
            return true;
        }

        return FadesIn(layer) ? Ladder.BandwidthAt(Ladder.RungFor(level)) > 0 : _fixedLevel >= level;
    }

    /// <summary>The most bandwidth that one more service with this level and priority could have.</summary>
    public double RoomFor(Service service, TeSwitchingType layer)
    {
        var capacity = CapacityAt(service.Priority, layer);
        var room = Math.Min(capacity.Total - Used, capacity.Largest);
        if (FadesIn(layer))
        {
            room = Math.Min(room, Limit - UsedByFading);
            for (var rung = TopRungOf(service); rung >= 0; rung--)
            {
                room = Math.Min(room, Ladder.BandwidthAt(rung) - _usedFromRung[rung]);
            }
        }

        return Math.Max(room, 0);
    }

    public void Add(Route route)
    {
        _routes.Add(route);
        Book(route, route.Service.Bandwidth);
    }

    public void Remove(Route route)
    {
        _routes.Remove(route);
        Book(route, -route.Service.Bandwidth);
    }

    /// <summary>The highest level that the link can fade to before this route must leave it; null if unknown.</summary>
    public double? LevelKeptBy(Route route)
    {
        if (!FadesIn(route.Layer))
        {
            return _fixedLevel;
        }

        _neededToStay ??= FindNeededToStay();

        // A service that reserves nothing stays for as long as the link has any bandwidth.
        var needed = route.Service.Bandwidth > 0 ? _neededToStay[route] : double.Epsilon;
        for (var rung = Ladder.Count - 1; rung >= 0; rung--)
        {
            if (Ladder.BandwidthAt(rung) >= needed)
            {
                var level = Ladder.LevelAt(rung);
                return level == LinkOffer.AboveEveryLevel ? _fixedLevel : level;
            }
        }

        return null;
    }

    private static bool HasSentLevels(TeLink link) =>
        !BandwidthFacts.MeansFixed(link.Availability) || link.AvailabilityLevel.Count > 0;

    private Dictionary<Route, double> FindNeededToStay()
    {
        var needed = new Dictionary<Route, double>();
        var left = UsedByFading;
        foreach (var route in RoutesInLeavingOrder)
        {
            needed[route] = left;
            left -= route.Service.Bandwidth;
        }

        return needed;
    }

    private int TopRungOf(Service service) => Math.Min(Ladder.RungFor(service.Availability), Ladder.Count - 1);

    private void Book(Route route, double bandwidth)
    {
        Used += bandwidth;
        if (!FadesIn(route.Layer))
        {
            return;
        }

        UsedByFading += bandwidth;
        _neededToStay = null;
        for (var rung = TopRungOf(route.Service); rung >= 0; rung--)
        {
            _usedFromRung[rung] += bandwidth;
        }
    }

    private LinkCapacity CapacityAt(int priority, TeSwitchingType layer)
    {
        if (layer != SwitchingLayers.Packet)
        {
            return LeastCapacity(priority, layer);
        }

        return _packetCapacities[priority] ??= LeastCapacity(priority, layer);
    }

    private LinkCapacity LeastCapacity(int priority, TeSwitchingType layer)
    {
        var each = _twins.Select(link => _reader.Of(link, priority, layer)).ToList();
        return new LinkCapacity(each.Min(capacity => capacity.Total), each.Min(capacity => capacity.Largest));
    }
}

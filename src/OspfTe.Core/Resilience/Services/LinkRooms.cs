using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>The room on every link of a network. A link is read only when a search gets to it.</summary>
internal sealed class LinkRooms(TeNetwork network, LinkConstraints constraints, CapacityReader reader)
{
    private readonly LinkRoom?[] _rooms = new LinkRoom?[network.Links.Count];

    public CapacityReader Reader => reader;

    public LinkRoom Of(TeLink link) => _rooms[link.Index] ?? Open(link);

    /// <summary>The way out of a LAN takes no bandwidth, as OSPF advertises none for it.</summary>
    public bool Fits(in Edge edge, Service service, TeSwitchingType layer) =>
        edge.LeavesHub || Of(edge.Link).Fits(service, layer);

    public void Add(Route route)
    {
        foreach (var edge in route.Edges)
        {
            if (!edge.LeavesHub)
            {
                Of(edge.Link).Add(route);
            }
        }
    }

    public void Remove(Route route)
    {
        foreach (var edge in route.Edges)
        {
            if (!edge.LeavesHub)
            {
                Of(edge.Link).Remove(route);
            }
        }
    }

    // Twins are one port of a router, advertised in two areas or versions, so they share their bandwidth. Two ports of
    // a router on the same LAN are on one wire too, but each has bandwidth of its own.
    private static bool AreTwins(TeLink a, TeLink b)
    {
        var areSeparatePorts = a != b && a.Segment is not null && a.Segment == b.Segment;
        return a.From.Id == b.From.Id && !areSeparatePorts;
    }

    private LinkRoom Open(TeLink link)
    {
        var twins = link.Wire.Links.Where(other => _rooms[other.Index] is null && AreTwins(link, other)).ToList();
        var room = new LinkRoom(twins, constraints, reader);
        foreach (var twin in twins)
        {
            _rooms[twin.Index] = room;
        }

        return room;
    }
}

using OspfTe.Database;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>A router that a path must cross, or a link that it must take in either direction.</summary>
/// <param name="Description">What to call it in a message.</param>
/// <param name="Nodes">The router's node in each database, or the nodes that advertise the link.</param>
/// <param name="Links">Empty for a router. On a LAN, only the link of the router that has the address.</param>
internal sealed record Waypoint(string Description, List<TeNode> Nodes, List<TeLink> Links)
{
    private const string Parameter = nameof(PathRequest.Via);

    /// <summary>Null for a link.</summary>
    public TeNode? Router => Links.Count == 0 ? Nodes[0] : null;

    public static Waypoint Of(List<TeNode> router) => new(router[0].Description, router, []);

    /// <summary>The waypoints between two routers.</summary>
    /// <exception cref="TeException">One is unknown, or a router comes twice.</exception>
    public static List<Waypoint> Between(TeNetwork network, IReadOnlyList<string> via, TeNode from, TeNode to)
    {
        // The ends themselves may stand first and last, so that the routers of another path can be given as they are.
        var waypoints = via.Select(given => Find(network, given)).ToList();
        if (waypoints.Count > 0 && waypoints[0].Router?.Id == from.Id)
        {
            waypoints.RemoveAt(0);
        }

        if (waypoints.Count > 0 && waypoints[waypoints.Count - 1].Router?.Id == to.Id)
        {
            waypoints.RemoveAt(waypoints.Count - 1);
        }

        if (waypoints.Count > 0 && from.Id == to.Id)
        {
            throw VisitedTwice(from);
        }

        var seen = new HashSet<uint> { from.Id, to.Id };
        if (waypoints.Find(waypoint => waypoint.Router is { } router && !seen.Add(router.Id)) is { } repeated)
        {
            throw VisitedTwice(repeated.Router!);
        }

        return waypoints;
    }

    /// <summary>A router ID or TE router address wins over an interface address.</summary>
    private static Waypoint Find(TeNetwork network, string given)
    {
        try
        {
            return Of(network.Routers.Find(given, Parameter));
        }
        catch (TeException e) when (e.ErrorId == "RouterNotFound" && RouterChoice.LooksLikeAddress(given.Trim()))
        {
            var named = LinkLookup.Forward(network, given, Parameter);
            if (named.Count == 0)
            {
                throw new TeException(e.ErrorId, $"{e.Message} No link has that interface address either.");
            }

            var back = named.Where(link => !link.Ends.IsMultiAccess).Select(link => link.Reverse).OfType<TeLink>();
            var links = named.Union(back).ToList();
            return new Waypoint($"the link with address {given.Trim()}", links.ConvertAll(link => link.From), links);
        }
    }

    private static TeValueException VisitedTwice(TeNode router) =>
        new($"a path cannot visit {router.Description} twice.", Parameter);
}

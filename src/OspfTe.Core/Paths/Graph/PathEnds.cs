using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>The routers of a request, as the nodes of one plane.</summary>
internal sealed record PathEnds(Plane Plane, TeNode From, TeNode To)
{
    /// <summary>The routers and links to pass on the way, in order.</summary>
    public IReadOnlyList<Waypoint> Via { get; init; } = [];

    /// <summary>The ends in each plane that has them all. There is at least one.</summary>
    /// <exception cref="NoPathException">No database has them all.</exception>
    /// <exception cref="TeException">A router is unknown.</exception>
    public static List<PathEnds> Find(
        TeNetwork network,
        string from,
        string to,
        uint? area,
        IReadOnlyList<string>? via = null
    )
    {
        var starts = network.Routers.Find(from, nameof(From));
        var ends = network.Routers.Find(to, nameof(To));
        var stops = Waypoint.Between(network, via ?? [], starts[0], ends[0]);
        var found = new List<PathEnds>();
        foreach (var start in starts)
        {
            var end = Beside(start, ends);

            var isInArea = area is null || area == start.AreaId;
            if (!isInArea || end is null || stops.Exists(stop => Beside(start, stop.Nodes) is null))
            {
                continue;
            }

            foreach (var plane in Plane.At(network, start))
            {
                found.Add(new PathEnds(plane, start, end) { Via = stops });
            }
        }

        if (found.Count == 0)
        {
            throw NoCommonDatabase([Waypoint.Of(starts), .. stops, Waypoint.Of(ends)], area);
        }

        return found;
    }

    private static TeNode? Beside(TeNode start, List<TeNode> nodes) =>
        nodes.Find(node => node.Database == start.Database);

    /// <param name="waypoints">From the first router of the path to the last.</param>
    /// <param name="area">The area that was asked for.</param>
    private static NoPathException NoCommonDatabase(List<Waypoint> waypoints, uint? area)
    {
        var routers = waypoints.ConvertAll(waypoint => waypoint.Nodes);
        var nodes = routers.SelectMany(each => each).ToList();
        var hasOneProcess = nodes.TrueForAll(node => node.Database.Process == nodes[0].Database.Process);
        var rule = hasOneProcess ? "A path stays in one area" : "A path stays in one area of one OSPF process";
        var chosen = area is { } id ? $", here area {IpText.Format(id)}" : "";
        var places = waypoints.Select(each =>
            $"{each.Description} is in {string.Join(" and ", each.Nodes.Select(Place).Distinct())}"
        );
        var reason = $"{rule}{chosen}, but {string.Join(", and ", places)}.";
        var shareAnotherArea = routers[0].Exists(start => routers.TrueForAll(each => Beside(start, each) is not null));
        var advice = shareAnotherArea
            ? "Leave out -Area to search the areas that they share."
            : "Find a path to a border router, and another from there.";
        return new NoPathException(routers[0][0], routers[routers.Count - 1][0], reason, [advice]);

        string Place(TeNode node)
        {
            var process = hasOneProcess ? "" : $" of process {SafeText.Escape(node.Process ?? "0")}";
            return $"area {IpText.Format(node.AreaId)}{process}";
        }
    }
}

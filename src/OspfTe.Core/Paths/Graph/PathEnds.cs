using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>The routers of a request, as the nodes of one plane. Across areas, each is its first node there.</summary>
internal sealed record PathEnds(Plane Plane, TeNode From, TeNode To)
{
    /// <summary>The routers and links to pass on the way, in order.</summary>
    public IReadOnlyList<Waypoint> Via { get; init; } = [];

    /// <summary>The ends in each plane that has them all. There is at least one.</summary>
    /// <exception cref="NoPathException">No database has them all.</exception>
    /// <exception cref="TeException">A router is unknown.</exception>
    public static List<PathEnds> Find(TeNetwork network, string from, string to, uint? area) =>
        Find(network, new PathRequest(from, to) { Area = area });

    /// <inheritdoc cref="Find(TeNetwork, string, string, uint?)"/>
    public static List<PathEnds> Find(TeNetwork network, PathRequest request)
    {
        var starts = network.Routers.Find(request.From, nameof(From));
        var ends = network.Routers.Find(request.To, nameof(To));
        var stops = Waypoint.Between(network, request.Via, starts[0], ends[0]);
        var found = new List<PathEnds>();
        foreach (var plane in PlanesAt(network, starts, request))
        {
            if (ends.Find(plane.Covers) is { } end && stops.TrueForAll(stop => stop.Nodes.Exists(plane.Covers)))
            {
                found.Add(new PathEnds(plane, starts.Find(plane.Covers)!, end) { Via = stops });
            }
        }

        if (found.Count == 0)
        {
            throw NoCommonDatabase([Waypoint.Of(starts), .. stops, Waypoint.Of(ends)], request);
        }

        return found;
    }

    private static IEnumerable<Plane> PlanesAt(TeNetwork network, List<TeNode> starts, PathRequest request)
    {
        if (request.InterArea)
        {
            var processes = starts.GroupBy(start => start.Database.Process);
            return processes.SelectMany(nodes => Plane.AcrossAreasAt(network, [.. nodes]));
        }

        var chosen = starts.Where(start => request.Area is null || request.Area == start.AreaId);
        return chosen.SelectMany(start => Plane.At(network, start));
    }

    private static TeNode? Beside(TeNode start, List<TeNode> nodes) =>
        nodes.Find(node => node.Database == start.Database);

    /// <param name="waypoints">From the first router of the path to the last.</param>
    /// <param name="request">The request.</param>
    private static NoPathException NoCommonDatabase(List<Waypoint> waypoints, PathRequest request)
    {
        var routers = waypoints.ConvertAll(waypoint => waypoint.Nodes);
        var nodes = routers.SelectMany(each => each).ToList();
        var hasOneProcess = nodes.TrueForAll(node => node.Database.Process == nodes[0].Database.Process);
        var scope = request.InterArea ? "one OSPF process" : "one area of one OSPF process";
        var rule = $"A path stays in {(hasOneProcess ? "one area" : scope)}";
        var chosen = request.Area is { } id ? $", here area {IpText.Format(id)}" : "";
        var places = waypoints.Select(each =>
            $"{each.Description} is in {string.Join(" and ", each.Nodes.Select(Place).Distinct())}"
        );
        var reason = $"{rule}{chosen}, but {string.Join(", and ", places)}.";

        return new NoPathException(routers[0][0], routers[routers.Count - 1][0], reason, [Advice(routers)]);

        string Place(TeNode node)
        {
            var process = hasOneProcess ? "" : $" of process {SafeText.Escape(node.Process ?? "0")}";
            return $"area {IpText.Format(node.AreaId)}{process}";
        }
    }

    private static string Advice(List<List<TeNode>> routers)
    {
        if (routers[0].Exists(start => routers.TrueForAll(nodes => Beside(start, nodes) is not null)))
        {
            return "Leave out -Area to search the areas that they share.";
        }

        var processes = routers.Select(nodes => nodes.Select(node => node.Database.Process));
        return processes.Aggregate(Enumerable.Intersect).Any()
            ? "Find-TePath -InterArea finds a path across areas, through their border routers."
            : "Find a path to a router that is in both processes, and another from there.";
    }
}

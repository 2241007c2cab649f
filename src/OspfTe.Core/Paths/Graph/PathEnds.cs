using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>The routers of a request, as the nodes of one plane.</summary>
internal sealed record PathEnds(Plane Plane, TeNode From, TeNode To)
{
    /// <summary>The routers to cross on the way, in order.</summary>
    public IReadOnlyList<TeNode> Via { get; init; } = [];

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
        var stops = FindStops(network, via ?? [], starts[0], ends[0]);
        var found = new List<PathEnds>();
        foreach (var start in starts)
        {
            var end = Beside(start, ends);
            var between = stops.Select(nodes => Beside(start, nodes)).OfType<TeNode>().ToList();
            var isInArea = area is null || area == start.AreaId;
            if (!isInArea || end is null || between.Count < stops.Count)
            {
                continue;
            }

            foreach (var plane in Plane.At(network, start))
            {
                found.Add(new PathEnds(plane, start, end) { Via = between });
            }
        }

        if (found.Count == 0)
        {
            throw NoCommonDatabase([starts, .. stops, ends], area);
        }

        return found;
    }

    private static TeNode? Beside(TeNode start, List<TeNode> nodes) =>
        nodes.Find(node => node.Database == start.Database);

    // The ends themselves may stand first and last, so that the routers of another path can be given as they are.
    private static List<List<TeNode>> FindStops(TeNetwork network, IReadOnlyList<string> via, TeNode from, TeNode to)
    {
        var stops = via.Select(router => network.Routers.Find(router, nameof(Via))).ToList();
        if (stops.Count > 0 && stops[0][0].Id == from.Id)
        {
            stops.RemoveAt(0);
        }

        if (stops.Count > 0 && stops[stops.Count - 1][0].Id == to.Id)
        {
            stops.RemoveAt(stops.Count - 1);
        }

        var seen = new List<TeNode> { from, to };
        foreach (var stop in stops.Select(nodes => nodes[0]))
        {
            if (from.Id == to.Id || seen.Exists(node => node.Id == stop.Id))
            {
                var repeated = from.Id == to.Id ? from : stop;
                throw new TeValueException($"a path cannot visit {repeated.Description} twice.", nameof(Via));
            }

            seen.Add(stop);
        }

        return stops;
    }

    /// <param name="routers">The nodes of each router, from the first of the path to the last.</param>
    /// <param name="area">The area that was asked for.</param>
    private static NoPathException NoCommonDatabase(List<List<TeNode>> routers, uint? area)
    {
        var nodes = routers.SelectMany(each => each).ToList();
        var hasOneProcess = nodes.TrueForAll(node => node.Database.Process == nodes[0].Database.Process);
        var rule = hasOneProcess ? "A path stays in one area" : "A path stays in one area of one OSPF process";
        var chosen = area is { } id ? $", here area {IpText.Format(id)}" : "";
        var places = routers.Select(each => $"{each[0].Description} is in {string.Join(" and ", each.Select(Place))}");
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

using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// Finds the routers that a failure parts although their links still hang together, as matrices and labels can. It
/// asks the path search about pairs of routers, and searches again only if a failure breaks every path it knows.
/// </summary>
internal sealed class PairCuts
{
    private readonly SearchMemory _memory;
    private readonly ILookup<Topology.Wire, Pair> _byWire;
    private readonly ILookup<uint, Pair> _byRouter;

    /// <param name="planes">The planes of one OSPF version and layer.</param>
    /// <param name="routers">The pairs to watch, each in one direction.</param>
    /// <param name="cancel">Stops a search.</param>
    public PairCuts(
        List<AdmissionControl> planes,
        IEnumerable<(TeNode From, TeNode To)> routers,
        CancellationToken cancel
    )
    {
        _memory = new SearchMemory(planes[0].Graph);
        var pairs = routers.Select(each => new Pair(
            each.From,
            each.To,
            [.. QueriesFor(planes, each.From, each.To, cancel)]
        ));
        var connected = pairs.Where(pair => FindPath(pair, _ => false)).ToList();
        var steps = connected.SelectMany(pair => pair.Paths[0], (pair, edge) => (Pair: pair, Edge: edge)).ToList();
        _byWire = steps.ToLookup(step => step.Edge.Link.Wire, step => step.Pair);
        _byRouter = steps.ToLookup(step => step.Edge.Link.From.Id, step => step.Pair);
    }

    /// <summary>The fewest routers that it can find whose loss leaves no two others parted.</summary>
    /// <param name="failure">The failure.</param>
    /// <param name="cutOff">The routers that are known to be cut off already.</param>
    public List<TeNode> CutOffBy(FailureCase failure, IEnumerable<TeNode> cutOff)
    {
        var wires = new HashSet<Topology.Wire>(failure.BrokenWires);
        var failed = new HashSet<uint>(failure.Routers.Select(router => router.Id));
        var gone = new HashSet<uint>(failed.Concat(cutOff.Select(router => router.Id)));
        var touched = wires.SelectMany(wire => _byWire[wire]).Union(failed.SelectMany(router => _byRouter[router]));
        var parted = touched.Where(pair =>
            !gone.Contains(pair.From.Id) && !gone.Contains(pair.To.Id) && !HasPath(pair, IsBroken)
        );
        return OutsideLargestPart([.. parted]);

        bool IsBroken(Edge edge) => wires.Contains(edge.Link.Wire) || failed.Contains(edge.Link.From.Id);
    }

    private static IEnumerable<PathQuery> QueriesFor(
        List<AdmissionControl> planes,
        TeNode from,
        TeNode to,
        CancellationToken cancel
    )
    {
        foreach (var plane in planes)
        {
            if (NodeIn(plane, from) is { } start && NodeIn(plane, to) is { } end)
            {
                var request = new PathRequest(from.RouterId, to.RouterId) { Constraints = plane.Constraints };
                yield return new PathQuery(plane, request, new PathEnds(plane.Plane, start, end), cancel);
            }
        }
    }

    private static TeNode? NodeIn(AdmissionControl plane, TeNode router) =>
        plane.Network.Routers.WithId(router.Id).FirstOrDefault(node => node.Database == plane.Plane.Database);

    // The routers that have lost the fewest others stay, and of equal ones the lowest router ID.
    private static List<TeNode> OutsideLargestPart(List<Pair> parted)
    {
        var lostBy = parted
            .SelectMany(pair => new[] { (Router: pair.From, Lost: pair.To), (Router: pair.To, Lost: pair.From) })
            .Distinct()
            .ToLookup(each => each.Router, each => each.Lost);
        var staying = new HashSet<TeNode>();
        var outside = new List<TeNode>();
        foreach (var router in lostBy.OrderBy(lost => lost.Count()).ThenBy(lost => lost.Key.Id))
        {
            if (router.Any(staying.Contains))
            {
                outside.Add(router.Key);
            }
            else
            {
                staying.Add(router.Key);
            }
        }

        return outside;
    }

    private bool HasPath(Pair pair, Func<Edge, bool> isBroken) =>
        pair.Paths.Exists(path => !path.Any(isBroken)) || FindPath(pair, isBroken);

    private bool FindPath(Pair pair, Func<Edge, bool> isBroken)
    {
        if (FoundPath.BestOf(pair.Queries, query => _memory.Best(query, isBroken)) is not { } found)
        {
            return false;
        }

        pair.Paths.Add(found.Walk.Edges());
        return true;
    }

    private sealed class Pair(TeNode from, TeNode to, List<PathQuery> queries)
    {
        public TeNode From => from;

        public TeNode To => to;

        public List<PathQuery> Queries => queries;

        /// <summary>The paths that were found so far. The first is that of the whole network.</summary>
        public List<Edge[]> Paths { get; } = [];
    }
}

using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// The parts into which each area falls once some vertices are lost. A part is known by its lowest point. Virtual
/// links join the parts of area 0 for as long as their transit areas carry them, RFC 2328 section 15.
/// </summary>
internal sealed class AreaPartition
{
    private readonly AreaGraph _graph;
    private readonly bool[] _isLost;
    private readonly List<int> _left;

    // The routers that have a neighbor in area 0, which RFC 3509 calls an active backbone connection.
    private readonly HashSet<uint> _onBackbone;
    private DisjointSets _sets;

    public AreaPartition(AreaGraph graph, IEnumerable<int> lost)
    {
        _graph = graph;
        _isLost = new bool[graph.Incidence.VertexCount];
        foreach (var vertex in lost)
        {
            _isLost[vertex] = true;
        }

        _left = [.. Enumerable.Range(0, graph.Points.Count).Where(point => !_isLost[point])];
        _sets = JoinedWith([]);
        var virtualLinks = graph.VirtualLinks.Where(link => Works(link, AreConnected)).ToList();
        virtualLinks.ForEach(link => Join(_sets, link));
        _onBackbone = RoutersWithBackboneNeighbor();
        BorderPoints = _left.FindAll(IsBorderPoint);

        // Giving up one virtual link can leave a border router in the way of another.
        while (virtualLinks.RemoveAll(link => !Works(link, IsClear)) > 0)
        {
            _sets = JoinedWith(virtualLinks);
        }

        Points = _left.ToLookup(PartOf);
    }

    /// <summary>The points that are left, by their part.</summary>
    public ILookup<int, int> Points { get; }

    /// <summary>The points outside area 0 of the routers that have a neighbor in it.</summary>
    public List<int> BorderPoints { get; }

    public int PartOf(int point) => _sets.Find(point);

    /// <summary>Such a router takes routes between areas from area 0 alone, RFC 3509 section 2.2.</summary>
    public bool HasBackboneNeighbor(uint router) => _onBackbone.Contains(router);

    /// <summary>The part of area 0 for which a router passes routes between its areas, or null if it passes none.</summary>
    public int? BackboneOf(uint router)
    {
        if (_graph.TransitPoint(router, AreaLayout.Backbone) is not { } point || _isLost[point])
        {
            return null;
        }

        return HasBackboneNeighbor(router) || _graph.Layout.StaysInBackbone(router) ? PartOf(point) : null;
    }

    /// <summary>The vertices next to one, in its own area.</summary>
    public IEnumerable<int> Neighbors(int vertex) =>
        _graph.Incidence.Neighbors(vertex).ToArray().Where(next => !_isLost[next]);

    private DisjointSets JoinedWith(List<VirtualLink> virtualLinks)
    {
        var sets = new DisjointSets(_isLost.Length);
        foreach (var point in _left)
        {
            foreach (var line in _graph.Incidence.Neighbors(point))
            {
                if (!_isLost[line])
                {
                    sets.Join(point, line);
                }
            }
        }

        virtualLinks.ForEach(link => Join(sets, link));
        return sets;
    }

    private void Join(DisjointSets sets, VirtualLink link) =>
        sets.Join(BackbonePoint(link.Near)!.Value, BackbonePoint(link.Far)!.Value);

    private HashSet<uint> RoutersWithBackboneNeighbor()
    {
        var parts = _left.Where(point => _graph.Points[point].IsInBackbone).GroupBy(PartOf);
        var points = parts.Where(part => part.Count() > 1).SelectMany(part => part);
        return [.. points.Select(point => _graph.Points[point].Router)];
    }

    private bool IsBorderPoint(int point) =>
        _graph.Points[point] is { IsInBackbone: false, AllowsTransit: true } own && HasBackboneNeighbor(own.Router);

    private int? BackbonePoint(uint router) => _graph.TransitPoint(router, AreaLayout.Backbone);

    /// <summary>Whether one of the links works, whichever of their possible areas they run through.</summary>
    private bool Works(VirtualLink link, Func<int, int, bool> carries)
    {
        if (BackbonePoint(link.Near) is null || BackbonePoint(link.Far) is null)
        {
            return false;
        }

        var carrying = link.Areas.Count(area =>
            _graph.TransitPoint(link.Near, area) is { } near
            && _graph.TransitPoint(link.Far, area) is { } far
            && carries(near, far)
        );
        return carrying > Math.Max(0, link.Areas.Count - link.Count);
    }

    // A lost point is a part by itself.
    private bool AreConnected(int near, int far) => PartOf(near) == PartOf(far);

    // A border router of another part of area 0 has no routes for what a virtual link sends through it. The link
    // then joins nothing, though its ends are still neighbors.
    private bool IsClear(int near, int far)
    {
        var backbone = BackboneOf(_graph.Points[near].Router);
        var paths = new LoopFreePaths(Neighbors, isEnd: vertex => vertex == far);
        return AreConnected(near, far)
            && !BorderPoints.Exists(border =>
                AreConnected(border, near)
                && BackboneOf(_graph.Points[border].Router) != backbone
                && paths.StartsThrough(border).Contains(near)
            );
    }
}

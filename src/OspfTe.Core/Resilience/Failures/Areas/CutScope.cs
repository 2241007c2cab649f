namespace OspfTe.Resilience;

/// <summary>
/// Routers that all have routes to each other: a part of one area, or a part of area 0 with the areas that touch it.
/// Domains can overlap, since a router in two areas need not pass routes between them.
/// </summary>
internal sealed class CutScope
{
    private readonly AreaGraph _graph;
    private readonly AreaPartition _parts;
    private readonly int _part;

    private CutScope(AreaGraph graph, AreaPartition parts, int part)
    {
        _graph = graph;
        _parts = parts;
        _part = part;
        Candidates = [.. RoutersIn(part)];
        if (IsBackbone)
        {
            var inAreas = AreasThatTouch().SelectMany(RoutersIn);
            Candidates.UnionWith(inAreas.Where(router => !parts.HasBackboneNeighbor(router)));
        }
    }

    public bool IsBackbone => _graph.Points[_part].IsInBackbone;

    /// <summary>The routers whose tables have the routes. They are quick to find, and include the members.</summary>
    public HashSet<uint> Candidates { get; }

    /// <summary>The routers whose packets are also sure to arrive.</summary>
    public HashSet<uint> Members => field ??= IsBackbone ? [.. Candidates.Except(Misled())] : Candidates;

    public static List<CutScope> AllOf(AreaGraph graph, AreaPartition parts) =>
        [.. parts.Points.Select(part => new CutScope(graph, parts, part.Key))];

    private IEnumerable<uint> RoutersIn(int part) => _parts.Points[part].Select(point => _graph.Points[point].Router);

    private List<int> AreasThatTouch()
    {
        var inOtherAreas = RoutersIn(_part).SelectMany(_graph.PointsOf).Where(IsOutsideBackbone);
        return [.. inOtherAreas.Where(point => BackboneAt(point) == _part).Select(_parts.PartOf).Distinct()];
    }

    /// <summary>
    /// The routers whose packets may meet a border router of another part of area 0, which has no route for them.
    /// Whether they do depends on OSPF costs, which TE LSAs lack, so any loop-free way counts.
    /// </summary>
    private IEnumerable<uint> Misled()
    {
        var foreign = _parts.BorderPoints.Where(border => BackboneAt(border) != _part);
        var misled = foreign.SelectMany(MisledBy).Where(_graph.Incidence.IsPoint);
        return misled.Select(point => _graph.Points[point].Router).Except(RoutersIn(_part));
    }

    private HashSet<int> MisledBy(int border)
    {
        var own = BackboneAt(border);
        var paths = new LoopFreePaths(NextHops, isEnd: vertex => BackboneAt(vertex) is { } other && other != own);

        // In a stub area its default route draws packets, even those that need not pass it.
        return _graph.Layout.IsStub(_graph.Points[border].Area) ? paths.Around(border) : paths.StartsThrough(border);
    }

    private IEnumerable<int> NextHops(int vertex)
    {
        if (BackboneAt(vertex) == _part)
        {
            return [];
        }

        if (TransitRouterAt(vertex) is not { } router || _parts.HasBackboneNeighbor(router))
        {
            return _parts.Neighbors(vertex);
        }

        // Without area 0, a router takes routes from all its areas.
        return _parts.Neighbors(vertex).Concat(_graph.PointsOf(router).Where(IsOutsideBackbone));
    }

    private bool IsOutsideBackbone(int point) => !_graph.Points[point].IsInBackbone;

    private int? BackboneAt(int vertex) => TransitRouterAt(vertex) is { } router ? _parts.BackboneOf(router) : null;

    private uint? TransitRouterAt(int vertex) =>
        _graph.Incidence.IsPoint(vertex) && _graph.Points[vertex] is { AllowsTransit: true } point
            ? point.Router
            : null;
}

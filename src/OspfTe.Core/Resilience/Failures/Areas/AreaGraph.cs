using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>A router in one area.</summary>
internal readonly record struct AreaPoint(uint Router, uint Area, bool AllowsTransit)
{
    public bool IsInBackbone => Area == AreaLayout.Backbone;
}

/// <summary>
/// The areas of one OSPF process, side by side. A router has a point in each of its areas, and a wire has a line in
/// each. A router that carries no transit traffic has a point for each port, so that it holds nothing together.
/// </summary>
internal sealed class AreaGraph
{
    private readonly List<AreaPoint> _points = [];
    private readonly Dictionary<(uint Router, uint Area), int> _transitPoints = [];
    private readonly Dictionary<uint, TeNode> _routers = [];
    private readonly ILookup<uint, int> _pointsOfRouters;
    private readonly ILookup<Topology.Wire, int> _linesOfWires;

    public AreaGraph(AreaLayout layout, IEnumerable<WirePort> ports)
    {
        Layout = layout;
        var wires = ports.GroupBy(port => (port.Link.Wire, port.Router.AreaId)).ToList();
        var lines = wires.ConvertAll(wire => wire.Select(PointOf).Distinct().ToArray());
        AddBorderRoutersWithoutBackboneLinks();
        Incidence = new Incidence(_points.Count, lines);
        VirtualLinks = [.. layout.VirtualLinks()];
        _pointsOfRouters = Enumerable.Range(0, _points.Count).ToLookup(point => _points[point].Router);
        _linesOfWires = Enumerable.Range(0, wires.Count).ToLookup(line => wires[line].Key.Wire, Incidence.VertexOfLine);
    }

    public AreaLayout Layout { get; }
    public Incidence Incidence { get; }
    public IReadOnlyList<AreaPoint> Points => _points;
    public IReadOnlyList<VirtualLink> VirtualLinks { get; }

    public TeNode NodeOf(uint router) => _routers[router];

    public IEnumerable<int> PointsOf(uint router) => _pointsOfRouters[router];

    /// <summary>Null unless the router carries traffic through that area.</summary>
    public int? TransitPoint(uint router, uint area) =>
        _transitPoints.TryGetValue((router, area), out var point) ? point : null;

    public List<int> VerticesOf(FailureCase failure)
    {
        var lines = failure.BrokenWires.SelectMany(wire => _linesOfWires[wire]);
        return [.. lines.Union(failure.Routers.SelectMany(router => PointsOf(router.Id)))];
    }

    private int PointOf(WirePort port)
    {
        var router = port.Router;
        if (!_routers.ContainsKey(router.Id))
        {
            _routers[router.Id] = router;
        }

        var known = port.AllowsTransit ? TransitPoint(router.Id, router.AreaId) : null;
        return known ?? Add(new AreaPoint(router.Id, router.AreaId, port.AllowsTransit));
    }

    // A loopback or a virtual link is enough to put a router in area 0.
    private void AddBorderRoutersWithoutBackboneLinks()
    {
        var inBackbone = _points.Where(point => point.IsInBackbone).Select(point => point.Router);
        var others = _points.Where(point => point.AllowsTransit).Select(point => point.Router).Except(inBackbone);
        foreach (var router in others.Where(Layout.IsInBackbone).ToList())
        {
            Add(new AreaPoint(router, AreaLayout.Backbone, AllowsTransit: true));
        }
    }

    private int Add(AreaPoint point)
    {
        if (point.AllowsTransit)
        {
            _transitPoints[(point.Router, point.Area)] = _points.Count;
        }

        _points.Add(point);
        return _points.Count - 1;
    }
}

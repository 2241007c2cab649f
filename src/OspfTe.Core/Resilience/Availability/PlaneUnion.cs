namespace OspfTe.Resilience;

/// <summary>
/// The outage between two routers that may share several planes, such as two areas or both OSPF versions.
/// <para>
/// A path stays in one plane, so the planes are put side by side and meet only at the ends. That is exact unless one
/// wire is in two planes, where its copies would not fail independently. Then giving each such wire to just one plane
/// can only add to the outage, and letting paths change planes can only take from it. The two bounds meet in the usual
/// case, where one plane has every wire that the others have.
/// </para>
/// </summary>
internal sealed class PlaneUnion(List<RouteWires> planes, IReadOnlyList<Topology.Wire> wires)
{
    /// <summary>Whether some wire is, or may be, in two planes.</summary>
    public bool SharesWires { get; } = FindSharing(planes);

    public bool HasRoute(double bandwidth) =>
        planes.Exists(plane => SideBySide([plane], bandwidth).FindPointsOnRoutes()[Mesh.Target]);

    public PlaneMeshes MeshesFor(double bandwidth)
    {
        var fades = FadingWires(bandwidth);
        if (!SharesWires)
        {
            return new PlaneMeshes([SideBySide(planes, bandwidth)], AtBest: null, fades);
        }

        var atWorst = planes.ConvertAll(first =>
            SideBySide([first, .. planes.Where(each => each != first)], bandwidth)
        );
        return new PlaneMeshes(atWorst, Overlaid(bandwidth), fades);
    }

    private static bool FindSharing(List<RouteWires> planes)
    {
        var taken = new HashSet<Topology.Wire>();
        foreach (var plane in planes)
        {
            if (plane.Links.Exists(link => IsAmong(link.Wire, taken)))
            {
                return true;
            }

            taken.UnionWith(plane.Links.Select(link => link.Wire));
        }

        return false;
    }

    private static bool IsAmong(Topology.Wire wire, HashSet<Topology.Wire> taken) =>
        taken.Contains(wire) || wire.MayAlsoBe.Any(taken.Contains);

    private bool[] FadingWires(double bandwidth)
    {
        var fades = new bool[wires.Count];
        foreach (var plane in planes)
        {
            foreach (var link in plane.Links)
            {
                fades[link.Wire.Index] |= !plane.Offer.CarriesAsFixed(link, bandwidth);
            }
        }

        return fades;
    }

    /// <summary>A wire that is in several planes counts only in the first.</summary>
    private Mesh SideBySide(List<RouteWires> inOrder, double bandwidth)
    {
        var points = new PointNumbers(inOrder[0].Ends);
        var taken = new HashSet<Topology.Wire>();
        var connectors = new List<Connector>();
        foreach (var plane in inOrder)
        {
            points.StartNewPlane();
            var own = plane.Connectors(points, bandwidth).FindAll(connector => !IsAmong(wires[connector.Id], taken));
            connectors.AddRange(own);
            taken.UnionWith(own.Select(connector => wires[connector.Id]));
        }

        return new Mesh(points.Count, connectors);
    }

    /// <summary>
    /// Each router is one point, and each wire is one connector with the best attachments of any plane.
    /// </summary>
    private Mesh Overlaid(double bandwidth)
    {
        var points = new PointNumbers(planes[0].Ends);
        List<Connector> connectors =
        [
            .. planes
                .SelectMany(plane => plane.Connectors(points, bandwidth))
                .GroupBy(
                    copy => copy.Id,
                    (id, copies) => Connector.Of(id, copies.SelectMany(copy => copy.Attachments))!
                ),
        ];
        return new Mesh(points.Count, connectors);
    }
}

using OspfTe.Paths;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// The wires of one plane that lie on some route between two routers, as connectors for any bandwidth.
/// </summary>
internal sealed class RouteWires
{
    private readonly AdmissionControl _admission;
    private readonly Dictionary<TeLink, Edge> _edges;

    /// <param name="query">Admits a link only if it works both ways.</param>
    public RouteWires(PathQuery query)
    {
        _admission = query.Admission;
        Ends = query.Ends;
        var usable = _admission.AdmittedLinks().Where(edge => MayCross(edge.Link.From));
        _edges = usable.ToDictionary(edge => edge.Link);
        Links = OnRoutes([.. _edges.Keys]);
        WhyNotAllPaths = FindWhyNotAllPaths(query);
    }

    public PathEnds Ends { get; }
    public LinkOffer Offer => _admission.Offer;
    public List<TeLink> Links { get; }

    /// <inheritdoc cref="Chains.WhyNotAllPaths"/>
    public string? WhyNotAllPaths { get; }

    /// <summary>The level at which a link has the bandwidth, or 0 if it never has.</summary>
    [MethodImpl(Jit.Hot)]
    public double LevelOf(TeLink link, double bandwidth)
    {
        if (!Offer.Carries(link, bandwidth, _admission.Constraints.Availability))
        {
            return 0;
        }

        return Offer.AvailabilityFor(link, bandwidth) ?? 0;
    }

    /// <summary>The other direction of one of the links. Null on a LAN, and for a link that has only one.</summary>
    public TeLink? WayBack(TeLink link) => link.Segment is null ? _admission.Opposite(_edges[link])?.Link : null;

    /// <summary>A connector's ID is the index of its wire.</summary>
    public List<Connector> Connectors(PointNumbers points, double bandwidth) =>
        Connectors(Links, points, link => Uptime.Unavailability(LevelOf(link, bandwidth)));

    // Every link counts as perfect here. One whose availability is unknown thus stays, and the assumptions can name it.
    private List<TeLink> OnRoutes(List<TeLink> links)
    {
        var points = new PointNumbers(Ends);
        var connectors = Connectors(links, points, _ => 0);
        var isOnRoute = new Mesh(points.Count, connectors).FindPointsOnRoutes();
        var crossed = connectors.Where(connector => connector.Points.Count(point => isOnRoute[point]) >= 2);
        var wires = new HashSet<int>(crossed.Select(connector => connector.Id));
        return links.FindAll(link => wires.Contains(link.Wire.Index) && isOnRoute[points.Of(link.From)]);
    }

    private string? FindWhyNotAllPaths(PathQuery query)
    {
        if (Links.Count > 0 && (query.AddPort ?? query.DropPort) is not null)
        {
            return "the add and drop ports may reach only some of the links";
        }

        return Chains.WhyNotAllPaths(_admission, Links.ConvertAll(link => _edges[link]), router => !IsEnd(router));
    }

    private bool IsEnd(TeNode router) => router == Ends.From || router == Ends.To;

    private bool MayCross(TeNode router) => IsEnd(router) || _admission.AllowsTransit(router);

    [MethodImpl(Jit.Hot)]
    private List<Connector> Connectors(List<TeLink> links, PointNumbers points, Func<TeLink, double> outageOf)
    {
        var connectors = new List<Connector>();
        var attachments = new List<Attachment>();
        foreach (var wire in links.GroupBy(link => link.Wire))
        {
            attachments.Clear();
            foreach (var link in wire)
            {
                var outage = outageOf(link);
                attachments.Add(new Attachment(points.Of(link.From), outage));
                if (link.To is { } far && WayBack(link) is null && MayCross(far))
                {
                    attachments.Add(new Attachment(points.Of(far), outage));
                }
            }

            if (Connector.Of(wire.Key.Index, attachments) is { } connector)
            {
                connectors.Add(connector);
            }
        }

        return connectors;
    }
}

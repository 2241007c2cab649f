using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>A service on a path.</summary>
internal sealed class Lsp
{
    public Lsp(Service service, FoundPath path)
    {
        Service = service;
        Query = path.Query;
        Edges = path.Walk.Edges();
        Holding = new HoldingClass(service.Priority, service.Availability ?? 0, Layer == SwitchingLayers.Packet);
        Links = [.. Edges.SelectMany(Query.Admission.SendingLinks)];
    }

    public Service Service { get; }

    public PathQuery Query { get; }

    public Edge[] Edges { get; }

    /// <summary>The links that it sends on.</summary>
    public List<TeLink> Links { get; }

    public HoldingClass Holding { get; }

    /// <summary>Its position in the order in which LSPs were placed.</summary>
    public long PlacedAt { get; init; }

    private Lsa.TeSwitchingType Layer => Query.Ends.Plane.Layer;

    public bool IsSameWayAs(Lsp other) =>
        Layer == other.Layer && Edges.Length == other.Edges.Length && Links.SequenceEqual(other.Links);
}

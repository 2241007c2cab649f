using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>A service on a path.</summary>
internal sealed class Lsp
{
    [MethodImpl(Jit.Hot)]
    public Lsp(Service service, FoundPath path)
    {
        Service = service;
        Path = path;
        Label = path.LowestLabel();
        Edges = path.Walk.Edges();
        Holding = new HoldingClass(service.Priority, service.Availability ?? 0, Layer == SwitchingLayers.Packet);
        Links = Query.Admission.SendingLinks(Edges);
        Ports = Query.Admission.Labels is null ? [] : PortsWithChannel();
    }

    public Service Service { get; }

    public FoundPath Path { get; }

    public PathQuery Query => Path.Query;

    /// <summary>Null unless it is a lightpath whose ports name labels.</summary>
    public Label? Label { get; }

    public Edge[] Edges { get; }

    /// <summary>The links that it sends on.</summary>
    public List<TeLink> Links { get; }

    /// <summary>The ports on which it holds a channel. There are none unless it is a lightpath.</summary>
    public PortDirection[] Ports { get; }

    public HoldingClass Holding { get; }

    /// <summary>Its position in the order in which LSPs were placed.</summary>
    public long PlacedAt { get; init; }

    private TeSwitchingType Layer => Query.Ends.Plane.Layer;

    public bool IsSameWayAs(Lsp other) =>
        Layer == other.Layer
        && Label == other.Label
        && Edges.Length == other.Edges.Length
        && Links.SequenceEqual(other.Links);

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    // A study of failures makes millions, and the runtime is slow to give a new object a hash code.
    public override int GetHashCode() => Service.Index;

    private PortDirection[] PortsWithChannel()
    {
        var ports = Path.Ports;
        if (Layer != SwitchingLayers.Packet)
        {
            return [.. ports];
        }

        // Packets do not use up a label on a link that says nothing of labels.
        return [.. ports.Where(use => LinkLabels.HasAny(use.Port.Link, Layer))];
    }
}

using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>A service whose routers have been found.</summary>
internal sealed class Service(int index, string name, TeNode from, TeNode to)
{
    /// <summary>Its position in the input.</summary>
    public int Index => index;
    public string Name => name;
    public TeNode From => from;
    public TeNode To => to;

    /// <summary>In whole bits per second, so that adding and taking away leave no rounding error.</summary>
    public required double Bandwidth { get; init; }

    /// <summary>The level that it asks of each link.</summary>
    public required double? Availability { get; init; }

    public required int Priority { get; init; }

    /// <summary>Its routers in each plane that has both.</summary>
    public required IReadOnlyList<PathEnds> Ends { get; init; }

    /// <summary>Services are placed in order of priority, then of input.</summary>
    public static int InPlacingOrder(Service a, Service b) =>
        a.Priority != b.Priority ? a.Priority.CompareTo(b.Priority) : a.Index.CompareTo(b.Index);
}

/// <summary>The way that a service takes.</summary>
internal sealed class Route(Service service, PathEnds ends, Edge[] edges)
{
    public Service Service => service;
    public PathEnds Ends => ends;
    public Edge[] Edges => edges;
    public TeSwitchingType Layer => ends.Plane.Layer;

    /// <summary>Its position in the order in which routes were placed.</summary>
    public long PlacedAt { get; set; }

    /// <summary>The links that it sends on.</summary>
    public IEnumerable<TeLink> Links => edges.Where(edge => !edge.LeavesHub).Select(edge => edge.Link);

    /// <summary>
    /// In a fade, the lowest availability leaves first, then the lowest priority, then the last placed.
    /// </summary>
    public static IEnumerable<Route> InLeavingOrder(IEnumerable<Route> routes) =>
        routes
            .OrderBy(route => (float)(route.Service.Availability ?? 0))
            .ThenByDescending(route => route.Service.Priority)
            .ThenByDescending(route => route.PlacedAt);

    public bool IsSameWayAs(Route other) =>
        Layer == other.Layer && edges.Length == other.Edges.Length && Links.SequenceEqual(other.Links);
}

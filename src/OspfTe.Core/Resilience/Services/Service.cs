using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>A service whose routers have been found.</summary>
internal sealed class Service(int index, string name, TeNode from, TeNode to, LinkConstraints constraints)
{
    /// <summary>Its position in the input.</summary>
    public int Index => index;

    public string Name => name;

    public TeNode From => from;

    public TeNode To => to;

    /// <summary>The constraints of the plan, with the service's own values.</summary>
    public LinkConstraints Constraints => constraints;

    /// <summary>In whole bits per second, so that adding and taking away leave no rounding error.</summary>
    public double Bandwidth { get; } = constraints.Bandwidth ?? 0;

    /// <summary>The level that it asks of each link.</summary>
    public double? Availability => constraints.Availability;

    /// <summary>The availability that its whole path must have, or null.</summary>
    public double? EndToEndTarget => constraints is { EndToEnd: true, Availability: > 0 } ? Availability : null;

    public int Priority => constraints.Priority;

    /// <summary>The search for its path in each plane that has both its routers.</summary>
    public List<PathQuery> Queries { get; } = [];

    /// <summary>Services are placed in order of priority, then of input.</summary>
    public static int InPlacingOrder(Service a, Service b) =>
        a.Priority != b.Priority ? a.Priority.CompareTo(b.Priority) : a.Index.CompareTo(b.Index);
}

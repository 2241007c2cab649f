using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>A service as the user gave it. What it leaves out comes from the link constraints.</summary>
/// <param name="Name">Null names it after its routers.</param>
/// <param name="From">The first router, by ID, TE router address or name.</param>
/// <param name="To">The last router.</param>
public sealed record ServiceRequest(string? Name, string From, string To)
{
    /// <summary>Bits per second. Give 0 for a service that reserves nothing.</summary>
    public double? Bandwidth { get; init; }

    /// <summary>The level that it asks of each link, as a fraction.</summary>
    public double? Availability { get; init; }

    /// <summary>From 0, the highest, to 7.</summary>
    public int? Priority { get; init; }

    /// <inheritdoc cref="LinkConstraints.Bidirectional"/>
    public bool? Bidirectional { get; init; }

    /// <inheritdoc cref="LinkConstraints.SlotWidth"/>
    public double? SlotWidth { get; init; }

    /// <inheritdoc cref="LinkConstraints.FromPort"/>
    public string? FromPort { get; init; }

    /// <inheritdoc cref="LinkConstraints.ToPort"/>
    public string? ToPort { get; init; }
}

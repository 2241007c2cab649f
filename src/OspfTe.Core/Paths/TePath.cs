using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

public sealed class TePath
{
    internal TePath() { }

    public string? Area { get; internal init; }
    public TeList<string> Router { get; internal init; } = TeList<string>.Empty;

    /// <summary>The link by which the path leaves each router but the last.</summary>
    public TeList<TeLink> Link { get; internal init; } = TeList<TeLink>.Empty;

    /// <summary>In the metric that was asked for.</summary>
    public long Cost { get; internal init; }

    /// <summary>The most that it could carry at the priority and availability asked for; null if a link does not say.</summary>
    public double? Bandwidth { get; internal init; }

    /// <summary>The product of each link's highest level that offers the bandwidth asked for; null if unknown.</summary>
    public double? Availability { get; internal init; }

    /// <summary>The most that it could carry with that availability, which may be less than <see cref="Bandwidth"/>.</summary>
    public double? BandwidthAtAvailability { get; internal init; }

    /// <summary>Microseconds; null if a link does not say.</summary>
    public long? Delay { get; internal init; }

    /// <summary>The lowest label that is free and allowed from end to end, if label continuity was asked for.</summary>
    public string? Label { get; internal init; }

    /// <summary>Each guess that the result rests on.</summary>
    public TeList<string> Assumption { get; internal init; } = TeList<string>.Empty;

    /// <summary>Also the links by which it enters routers from multi-access networks.</summary>
    internal IReadOnlyList<TeLink> Attachments { get; init; } = [];

    public override string ToString() => string.Join(" -> ", Router);
}

/// <summary>A link that stands in the way of a path.</summary>
public sealed class BlockedLink
{
    internal BlockedLink(TeLink link, Constraint constraint, string wanted, string offered) =>
        (Link, Constraint, Wanted, Offered) = (link, constraint.ToString(), wanted, offered);

    public string AdvertisingRouter => Link.AdvertisingRouter;
    public string? Neighbor => Link.Neighbor;

    /// <summary>The parameter that it fails, or <c>OneWay</c> or <c>ConnectivityMatrix</c>.</summary>
    public string Constraint { get; }
    public string Wanted { get; }
    public string Offered { get; }
    public TeLink Link { get; }

    public override string ToString() => $"{Link}: {Constraint}: wanted {Wanted}, offered {Offered}";
}

/// <summary>No path meets the constraints.</summary>
public sealed class NoPathException : TeException
{
    internal NoPathException(string message, IEnumerable<BlockedLink> blocked, double? maxBandwidth)
        : base("NoPath", message) => (BlockedLink, MaxBandwidth) = (blocked.ToTeList(), maxBandwidth);

    public TeList<BlockedLink> BlockedLink { get; }

    /// <summary>The most that would get through under the other constraints; null if less bandwidth would not help.</summary>
    public double? MaxBandwidth { get; }
}

using OspfTe.Lsa;
using OspfTe.Paths;

namespace OspfTe.Topology;

/// <summary>A loop-free path from one router to another.</summary>
public sealed class TePath
{
    internal TePath() { }

    /// <summary>Null if no LSA says, or if the path crosses several areas. Each link then has its own.</summary>
    public string? Area { get; internal init; }

    /// <inheritdoc cref="TeLsa.Process"/>
    public string? Process { get; internal init; }

    /// <summary>The router IDs, from the first to the last.</summary>
    public TeList<string> Router { get; internal init; } = TeList<string>.Empty;

    /// <summary>The name of each of those routers, or its ID if it has none.</summary>
    public TeList<string> RouterName { get; internal init; } = TeList<string>.Empty;

    /// <summary>The link by which the path leaves each router but the last.</summary>
    public TeList<TeLink> Link { get; internal init; } = TeList<TeLink>.Empty;

    /// <summary>In the metric that was asked for. For the most available path it is the TE cost.</summary>
    public long Cost { get; internal init; }

    /// <summary>The most that it could carry at the priority and availability asked for; null if unknown.</summary>
    public double? Bandwidth { get; internal init; }

    /// <summary>
    /// The product of each link's highest level that offers the bandwidth asked for; null if unknown.
    /// </summary>
    public double? Availability { get; internal init; }

    /// <summary>1 less the availability, with all its digits.</summary>
    public double? Unavailability { get; internal init; }

    /// <summary>How long the bandwidth is not available in a year of 365 days.</summary>
    public TimeSpan? Downtime => Unavailability is { } share ? Uptime.Downtime(share) : null;

    /// <summary>The availability if all links with levels fade together; null if unknown.</summary>
    public double? StormAvailability => (double?)Levels?.InStorm;

    /// <summary>The rest of the time, in a year of 365 days.</summary>
    public TimeSpan? StormDowntime => Levels is null ? null : Uptime.Downtime((double)(1 - Levels.InStorm));

    /// <summary>
    /// The most that it could carry with its own availability. It may be below <see cref="Bandwidth"/>.
    /// </summary>
    public double? BandwidthAtAvailability { get; internal init; }

    /// <summary>Microseconds; null if a link does not say.</summary>
    public long? Delay { get; internal init; }

    /// <summary>The lowest label that is free and allowed from end to end; null if no port of the path names one.</summary>
    public string? Label { get; internal init; }

    /// <summary>The shortest list of SIDs that pins the path. Empty unless segment routing was asked for, and if there is no such list.</summary>
    public TeList<TeSid> Segment { get; internal init; } = TeList<TeSid>.Empty;

    /// <summary>The labels that the first router pushes for those segments, the top one first.</summary>
    public TeList<int> LabelStack { get; internal init; } = TeList<int>.Empty;

    /// <summary>Each guess that the result rests on.</summary>
    public TeList<string> Assumption { get; internal init; } = TeList<string>.Empty;

    /// <summary>The level of each hop; null if unknown.</summary>
    internal SeriesLevels? Levels { get; init; }

    /// <summary>Its links, and also those by which it enters routers from LANs.</summary>
    internal IReadOnlyList<TeLink> Attachments { get; init; } = [];

    /// <summary>Those of the assumptions that may make the path unusable. Each deserves a warning.</summary>
    internal IReadOnlyList<string> Doubts { get; init; } = [];

    /// <summary>A warning that the whole path is less available than what was asked of each link; or null.</summary>
    internal string? Shortfall { get; init; }

    /// <summary>What was asked for.</summary>
    internal PathRequest Request { get; init; } = null!;

    internal TeNetwork? Network { get; init; }

    public override string ToString() => string.Join(" -> ", RouterName);
}

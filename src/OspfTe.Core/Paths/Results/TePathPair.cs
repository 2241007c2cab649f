using OspfTe.Lsa;
using OspfTe.Paths;

namespace OspfTe.Topology;

/// <summary>Two disjoint paths between the same routers.</summary>
public sealed class TePathPair
{
    internal TePathPair(TePath primary, TePath backup)
    {
        Primary = primary;
        Backup = backup;
    }

    /// <summary>The better of the two paths.</summary>
    public TePath Primary { get; }

    public TePath Backup { get; }

    /// <summary>The sum of both paths' costs.</summary>
    public long Cost => Primary.Cost + Backup.Cost;

    /// <summary>The most that each of the paths could carry; null if unknown.</summary>
    public double? Bandwidth => Lower(Primary.Bandwidth, Backup.Bandwidth);

    /// <summary>
    /// The chance that at least one path has the bandwidth, if they fade independently; null if unknown.
    /// </summary>
    public double? Availability => 1 - Unavailability;

    /// <summary>The product of both paths' unavailabilities.</summary>
    public double? Unavailability => Primary.Unavailability * Backup.Unavailability;

    /// <summary>How long neither path has the bandwidth in a year of 365 days.</summary>
    public TimeSpan? Downtime => Unavailability is { } share ? Uptime.Downtime(share) : null;

    /// <summary>The availability if all links with levels fade together; null if unknown.</summary>
    public double? StormAvailability => (double?)(1 - StormOutage);

    /// <summary>The rest of the time, in a year of 365 days.</summary>
    public TimeSpan? StormDowntime => StormOutage is { } share ? Uptime.Downtime((double)share) : null;

    /// <summary>The most that the pair could carry with its own availability.</summary>
    public double? BandwidthAtAvailability => Lower(Primary.BandwidthAtAvailability, Backup.BandwidthAtAvailability);

    public TeDisjointness DisjointBy { get; internal init; }

    /// <summary>False if the search reached its limit. The paths are disjoint, but a cheaper pair may exist.</summary>
    public bool IsExact { get; internal init; }

    /// <summary>Each guess that the result rests on, those of both paths included.</summary>
    public TeList<string> Assumption { get; internal init; } = TeList<string>.Empty;

    /// <inheritdoc cref="TePath.Doubts"/>
    internal IReadOnlyList<string> Doubts { get; init; } = [];

    private decimal? StormOutage =>
        Primary.Levels is { } first && Backup.Levels is { } second ? SeriesLevels.BothDownInStorm(first, second) : null;

    public override string ToString() => $"{Primary}; {Backup}";

    private static double? Lower(double? a, double? b) => a is null || b is null ? null : Math.Min(a.Value, b.Value);
}

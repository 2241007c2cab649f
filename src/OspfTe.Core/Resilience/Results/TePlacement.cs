using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

public enum TePlacementStatus
{
    Placed,
    NoPath,
}

/// <summary>A service, and the path that it was placed on or the reason why it has none.</summary>
public sealed class TePlacement
{
    internal TePlacement(Service service)
    {
        Name = service.Name;
        From = service.From.RouterId;
        To = service.To.RouterId;
        Bandwidth = service.Bandwidth;
        Availability = service.Availability;
        Priority = service.Priority;
        Ends = (service.From, service.To);
    }

    public string Name { get; }

    /// <summary>The router ID.</summary>
    public string From { get; }

    /// <inheritdoc cref="From"/>
    public string To { get; }

    /// <summary>Bits per second.</summary>
    public double Bandwidth { get; }

    /// <summary>The level that the service asks of each link, or null.</summary>
    public double? Availability { get; }

    public int Priority { get; }

    public TePlacementStatus Status => Path is null ? TePlacementStatus.NoPath : TePlacementStatus.Placed;

    public TePath? Path { get; internal init; }

    public long? Cost => Path?.Cost;

    /// <summary>The wavelength or other label of a lightpath.</summary>
    public string? Label => Path?.Label;

    /// <summary>Why there is no path.</summary>
    public string? Reason { get; internal init; }

    /// <summary>The routers of the path, or else the reason.</summary>
    public string Detail => Path?.ToString() ?? Reason ?? "";

    /// <summary>
    /// The share of the time for which the service keeps its bandwidth on its path, beside the other services there.
    /// Null if no link of the path has levels, and no availability was asked for or assumed.
    /// </summary>
    public double? EndToEndAvailability => (double?)Levels?.Independent;

    /// <summary>The rest of the time, in a year of 365 days.</summary>
    public TimeSpan? Downtime => Levels is null ? null : Uptime.Downtime((double)(1 - Levels.Independent));

    /// <summary>The availability from end to end if all links with levels fade together.</summary>
    public double? StormAvailability => (double?)Levels?.InStorm;

    /// <summary>The rest of the time, in a year of 365 days.</summary>
    public TimeSpan? StormDowntime => Levels is null ? null : Uptime.Downtime((double)(1 - Levels.InStorm));

    /// <summary>What <see cref="Verdict"/> asks from end to end, which is the service's <see cref="Availability"/>.</summary>
    public double? Target => Availability;

    /// <summary>Null unless it is placed and has a target. An availability that is not known misses it.</summary>
    public TeVerdict? Verdict => Path is not null && Target is { } target ? Verdicts.Of(target, Levels) : null;

    /// <summary>
    /// The links of its path that have nothing left at its level, or else those that had no room for it.
    /// </summary>
    public TeList<TeLink> FullLink { get; internal init; } = TeList<TeLink>.Empty;

    /// <summary>Each guess that the result rests on.</summary>
    public TeList<string> Assumption { get; internal init; } = TeList<string>.Empty;

    /// <summary>The level that it keeps on each hop.</summary>
    internal SeriesLevels? Levels { get; init; }

    internal (TeNode From, TeNode To) Ends { get; }

    public override string ToString() => Name;
}

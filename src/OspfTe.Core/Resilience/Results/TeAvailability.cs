using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// The chance that some path between two routers has a bandwidth. Links fade independently, unless a correlation is
/// given.
/// </summary>
public sealed class TeAvailability
{
    internal TeAvailability() { }

    /// <summary>The router ID.</summary>
    public string From { get; internal init; } = "";

    /// <inheritdoc cref="From"/>
    public string To { get; internal init; } = "";

    /// <summary>The router's name, else its ID.</summary>
    public string FromName { get; internal init; } = "";

    /// <inheritdoc cref="FromName"/>
    public string ToName { get; internal init; } = "";

    /// <summary>Bits per second. Null where any path counts, whatever its bandwidth.</summary>
    public double? Bandwidth { get; internal init; }

    /// <summary>Where the result is not exact, the true value is at least this.</summary>
    public double Availability => Complement(Unavailability);

    /// <summary>
    /// It is summed directly, so it keeps its digits. Where the result is not exact, it is the upper bound.
    /// </summary>
    public double Unavailability { get; internal init; }

    /// <summary>The unavailability in a year of 365 days.</summary>
    public TimeSpan Downtime => Uptime.Downtime(Unavailability);

    public bool IsExact { get; internal init; }

    /// <summary>The true availability is at most this.</summary>
    public double MaxAvailability => Complement(MinUnavailability);

    /// <summary>The true unavailability is at least this.</summary>
    public double MinUnavailability { get; internal init; }

    /// <summary>The availability if all links with levels fade together. Where it is not exact, it is a lower bound.</summary>
    public double StormAvailability => Complement(StormUnavailability);

    /// <summary>1 less <see cref="StormAvailability"/>, with all its digits.</summary>
    public double StormUnavailability { get; internal init; }

    /// <summary>The downtime in a year of 365 days if all links with levels fade together.</summary>
    public TimeSpan StormDowntime => Uptime.Downtime(StormUnavailability);

    public bool IsStormExact { get; internal init; }

    /// <summary>The correlation that <see cref="Availability"/> is for. Null if none was given.</summary>
    public double? FadeCorrelation { get; internal init; }

    /// <summary>The availability that was asked for, or null.</summary>
    public double? Target { get; internal init; }

    /// <summary>Null without a target. A figure that is not exact is judged at its worst.</summary>
    public TeVerdict? Verdict { get; internal init; }

    /// <summary>The most available single path; null if there is none.</summary>
    public TePath? BestPath { get; internal init; }

    /// <summary>The links whose upgrade would gain most, best first. If the verdict is AtRisk, that is in one storm.</summary>
    public TeList<TeWeakLink> Weakest { get; internal init; } = TeList<TeWeakLink>.Empty;

    /// <summary>Why the availability is 0, or null.</summary>
    public string? Reason { get; internal init; }

    /// <summary>Each guess that the result rests on.</summary>
    public TeList<string> Assumption { get; internal init; } = TeList<string>.Empty;

    /// <summary>A warning without which the figure would mislead, or null.</summary>
    internal string? Warning { get; init; }

    internal TeNetwork? Network { get; init; }

    public override string ToString() => Units.Percent(Availability);

    // In decimal, so that one link of 0.9999 gives just that.
    private static double Complement(double chance) => (double)(1 - (decimal)chance);
}

/// <summary>A link, and what would be gained if it always had the bandwidth.</summary>
public sealed class TeWeakLink
{
    internal TeWeakLink(TeLink link) => Link = link;

    /// <summary>Its routers, such as <c>hub - ridge</c>.</summary>
    public string Name { get; internal init; } = "";

    /// <inheritdoc cref="TeFailure.Element"/>
    public string Element { get; internal init; } = "";

    /// <summary>Its worse direction.</summary>
    public TeLink Link { get; }

    public string AdvertisingRouter => Link.AdvertisingRouter;

    public string? Neighbor => Link.Neighbor;

    /// <inheritdoc cref="TeAvailability.Bandwidth"/>
    public double? Bandwidth { get; internal init; }

    /// <summary>The highest level at which it offers the bandwidth.</summary>
    public double Availability { get; internal init; }

    /// <summary>What the availability between the two routers would rise by.</summary>
    public double Gain { get; internal init; }

    /// <summary>The gain in a year of 365 days.</summary>
    public TimeSpan DowntimeSaved => Uptime.Downtime(Gain);

    public override string ToString() => Name;
}

using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// A limit on something that adds up along a path. The search and the reasons for no path treat all limits alike, so
/// a new one is a subclass and a line in <see cref="Of"/>.
/// </summary>
/// <param name="kind">The constraint that it enforces.</param>
/// <param name="measure">What it adds up.</param>
/// <param name="most">The highest sum that is allowed.</param>
internal abstract class PathLimit(Constraint kind, TePathMetric measure, long most)
{
    public Constraint Kind => kind;
    public TePathMetric Measure => measure;
    public long Most => most;

    /// <summary>The limit in words, such as <c>at most 5 ms in all</c>.</summary>
    public abstract string Wanted { get; }

    public static List<PathLimit> Of(PathRequest request)
    {
        var limits = new List<PathLimit>();
        if (request.MaxDelay is { } delay)
        {
            limits.Add(new DelayLimit(delay));
        }

        if (request.MaxHops is { } hops)
        {
            limits.Add(new HopLimit(hops));
        }

        if (request.EndToEndAvailability is { } availability and > 0)
        {
            limits.Add(new AvailabilityLimit(availability));
        }

        return limits;
    }

    /// <summary>In words, the sum at the link where a path goes past the limit.</summary>
    public abstract string Reached(long sum);

    /// <summary>A sentence that gives the least sum of any path.</summary>
    public abstract string BestPossible(long sum);
}

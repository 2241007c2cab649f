using OspfTe.Lsa;

namespace OspfTe.Paths;

/// <summary>The arithmetic of availability. It is done in decimal, so that 0.999 twice is 0.998001.</summary>
internal static class Uptime
{
    // A weight is the negative logarithm in these units: a millionth of the step between two float32 levels.
    private const double WeightsInOne = 1e13;
    private const long TicksInYear = 365 * TimeSpan.TicksPerDay;

    /// <summary>1 less a level, with no loss of digits.</summary>
    public static double Unavailability(double level) => (double)(1 - (decimal)level);

    /// <summary>In a year of 365 days. Only what never fails has none.</summary>
    public static TimeSpan Downtime(double unavailability) =>
        new(Math.Max((long)Math.Round(unavailability * TicksInYear), unavailability > 0 ? 1 : 0));

    /// <summary>The availability of links in a row that fade independently.</summary>
    public static decimal InSeries(IEnumerable<double> levels)
    {
        var product = 1m;
        foreach (var level in levels)
        {
            product *= (decimal)level;
        }

        return product;
    }

    /// <summary>
    /// A number that adds up where availabilities multiply, so that a shortest-path search can use it. It is rounded
    /// down. Null for a link that is never available, or whose availability is not known.
    /// </summary>
    public static long? Weight(double? availability) =>
        availability > 0 ? (long)(-Math.Log(availability.Value) * WeightsInOne) : null;

    /// <summary>
    /// The highest weight of a path with this availability. It is rounded up, so an exact match passes.
    /// </summary>
    public static long MostWeight(double availability) => (Weight(availability) ?? 0) + 1;

    public static double OfWeight(long weight) => Math.Exp(-weight / WeightsInOne);

    /// <summary>
    /// A percentage with four digits after its nines. It is rounded down, so that a request for it is sure to succeed.
    /// </summary>
    public static string Describe(double availability)
    {
        // Twelve places drop what rounding the weights has added.
        var unavailability = Math.Round(1 - (decimal)availability, 12);
        var scale = 1m;
        while (unavailability > 0 && unavailability * scale < 1000)
        {
            scale *= 10;
        }

        return Units.Percent((double)(1 - (Math.Ceiling(unavailability * scale) / scale)));
    }

    /// <summary>The time in a year that something with this availability is down, such as <c>158 minutes</c>.</summary>
    public static string DescribeDowntime(double availability)
    {
        var downtime = Downtime(Unavailability(availability));
        if (downtime.TotalMinutes < 2)
        {
            return Units.Count((long)Math.Round(downtime.TotalSeconds), "second");
        }

        if (downtime.TotalHours < 10)
        {
            return Units.Count((long)Math.Round(downtime.TotalMinutes), "minute");
        }

        return Units.Count((long)Math.Round(downtime.TotalHours), "hour");
    }

    public static string DescribeBest(double availability) =>
        $"The best availability from end to end is {Describe(availability)}, "
        + $"or {DescribeDowntime(availability)} of downtime a year.";

    /// <summary>
    /// The availability that an outage leaves. Levels are estimates, so it has three digits of the outage at most, and
    /// stops at six nines. Only what never fails is 100%.
    /// </summary>
    public static string AvailabilityWith(double outage)
    {
        const decimal Finest = 1e-6m;
        if (outage > 0 && (decimal)outage < Finest)
        {
            return $">{Units.Percent((double)(1 - Finest))}";
        }

        var step = Finest;
        while ((decimal)outage > 1000 * step)
        {
            step *= 10;
        }

        // The inner rounding drops the error of binary sums, which must not cost a whole step.
        var steps = Math.Ceiling(Math.Round((decimal)outage / step, 9));
        return Units.Percent((double)(1 - (steps * step)));
    }
}

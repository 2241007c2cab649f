namespace OspfTe.Routing;

/// <summary>Prefixes of one area that a border router advertises as one, RFC 2328 section 12.4.3.</summary>
/// <param name="Area">The area that they are in.</param>
/// <param name="Parts">The prefixes.</param>
/// <param name="Metric">What the router advertised.</param>
/// <param name="CostsBefore">What each part cost the router then.</param>
internal sealed record AreaRange(AreaGraph Area, Destination[] Parts, uint Metric, long[] CostsBefore)
{
    /// <summary>
    /// Its cost when the parts that can be reached have these; null if there are none. RFC 2328 takes the dearest part and
    /// RFC 1583 the cheapest. A metric that was neither is a configured one.
    /// </summary>
    public long? CostFrom(long[] costs)
    {
        if (costs.Length == 0)
        {
            return null;
        }

        if (CostsBefore.Length == 0 || Metric == CostsBefore.Max())
        {
            return costs.Max();
        }

        return Metric == CostsBefore.Min() ? costs.Min() : Metric;
    }
}

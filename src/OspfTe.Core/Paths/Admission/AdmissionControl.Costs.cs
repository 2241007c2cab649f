using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

// What an admitted edge costs.
internal sealed partial class AdmissionControl
{
    /// <summary>The cost of an edge, with what decides between paths of equal cost.</summary>
    [MethodImpl(Jit.Hot)]
    public PathCost RankedCost(in Edge edge)
    {
        var hops = edge.LeavesHub ? 0 : 1;
        var tie = Metric == TePathMetric.Availability ? Measure(edge, TePathMetric.Te) ?? 0 : hops;
        return new PathCost(Measure(edge, Metric) ?? 0, tie);
    }

    /// <summary>What an edge adds to a path in some metric; null if its link does not say.</summary>
    [MethodImpl(Jit.Hot)]
    public long? Measure(in Edge edge, TePathMetric metric)
    {
        if (metric == TePathMetric.Availability)
        {
            return Uptime.Weight(AvailabilityOf(edge, Wanted));
        }

        var link = edge.Link;
        if (edge.LeavesHub)
        {
            return metric == TePathMetric.Te ? link.NetworkMetric ?? 0 : 0;
        }

        return metric switch
        {
            TePathMetric.Te => Graph.TeMetricOf(edge) ?? link.IgpCostIn(Plane.Version) ?? 1,
            TePathMetric.Igp => link.IgpCostIn(Plane.Version),
            TePathMetric.Delay => link.Delay,
            _ => 1,
        };
    }

    /// <summary>The highest level at which an edge has a bandwidth in each direction that is used, or null.</summary>
    public double? AvailabilityOf(Edge edge, double bandwidth)
    {
        var lowest = 1.0;
        foreach (var link in SendingLinks(edge))
        {
            if (Offer.AvailabilityFor(link, bandwidth) is not { } level)
            {
                return null;
            }

            lowest = Math.Min(lowest, level);
        }

        return lowest;
    }

    /// <summary>The metric of the constraints, or else that of the search, if the edge has no value in it.</summary>
    public TePathMetric? MissingMetric(Edge edge, Constraint failed)
    {
        if (LacksMeasure(edge, Constraints.Metric, failed))
        {
            return Constraints.Metric;
        }

        return LacksMeasure(edge, Metric, failed) ? Metric : null;
    }

    /// <summary>
    /// Whether an edge has no value in a metric. It is false where the constraints in <paramref name="failed"/>
    /// already explain that, so that one fault is not reported twice.
    /// </summary>
    public bool LacksMeasure(Edge edge, TePathMetric metric, Constraint failed)
    {
        if (metric is TePathMetric.Te or TePathMetric.Hops)
        {
            return false;
        }

        if (metric != TePathMetric.Availability)
        {
            return Measure(edge, metric) is null;
        }

        // A link without the bandwidth has no availability for it either. The way back is judged by itself.
        var isExplained = edge.LeavesHub || failed.Has(Constraint.Bandwidth | Constraint.Availability);
        return !isExplained && Uptime.Weight(Offer.AvailabilityFor(edge.Link, Wanted)) is null;
    }
}

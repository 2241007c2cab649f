using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>The least availability of a whole path, as a limit on the sum of <see cref="Uptime.Weight"/>.</summary>
internal sealed class AvailabilityLimit(double availability)
    : PathLimit(Constraint.EndToEndAvailability, TePathMetric.Availability, Uptime.MostWeight(availability))
{
    public override string Wanted => $"{Units.Percent(availability)} from end to end";

    public override string Reached(long sum) => $"{Uptime.Describe(Uptime.OfWeight(sum))} by its far end";

    public override string BestPossible(long sum) => Uptime.DescribeBest(Uptime.OfWeight(sum));
}

using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

internal sealed class DelayLimit(long microseconds) : PathLimit(Constraint.MaxDelay, TePathMetric.Delay, microseconds)
{
    public override string Wanted => $"at most {Units.Delay(Most)} in all";

    public override string Reached(long sum) => $"{Units.Delay(sum)} by its far end";

    public override string BestPossible(long sum) => $"The least delay is {Units.Delay(sum)}.";
}

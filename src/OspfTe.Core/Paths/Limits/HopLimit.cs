using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

internal sealed class HopLimit(int hops) : PathLimit(Constraint.MaxHops, TePathMetric.Hops, hops)
{
    public override string Wanted => $"at most {Units.Count(Most, "hop")}";

    public override string Reached(long sum) => $"{Units.Count(sum, "hop")} by its far end";

    public override string BestPossible(long sum) => $"The shortest path has {Units.Count(sum, "hop")}.";
}

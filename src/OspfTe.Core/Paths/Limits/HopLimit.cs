using OspfTe.Lsa;

namespace OspfTe.Topology;

internal sealed class HopLimit(int hops) : PathLimit(Constraint.MaxHops, TePathMetric.Hops, hops)
{
    public override string Wanted => $"at most {Units.Count(Most, "hop")}";

    public override string Reached(long sum) => $"{Units.Count(sum, "hop")} by its far end";

    public override string BestPossible(long sum) => $"The shortest path has {Units.Count(sum, "hop")}.";
}

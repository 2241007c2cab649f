using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// Rows that were piped to New-TeLsa give ordinary LSAs, and two such networks are compared in full. Beside what
/// routers advertise, though, the rows are a plan, which says nothing of the fields that it has no column for.
/// </summary>
internal static class PipedPlan
{
    /// <summary>The network as it is to be compared with <paramref name="other"/>.</summary>
    public static TeNetwork Beside(TeNetwork other, TeNetwork network)
    {
        var isRows = network.Lsas.Count > 0 && network.Lsas.All(lsa => lsa.Origin.Batch?.Plan is not null);
        if (!isRows || !other.Lsas.Any(lsa => lsa.Origin.IsFromRouter))
        {
            return network;
        }

        return TeNetwork.Of(network.Lsas.Select(AsPlanned));
    }

    private static TeLsa AsPlanned(TeLsa lsa)
    {
        // The builder puts an LSA without an area in the backbone, but a plan without areas fits any area.
        var batch = lsa.Origin.Batch!;
        var isAreaAssumed = !batch.PlanNamesArea && lsa.Origin.Area == 0;
        var origin = lsa.Origin with { StandIn = batch.Plan, Area = isAreaAssumed ? null : lsa.Origin.Area };
        return lsa.From(origin);
    }
}

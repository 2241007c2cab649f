using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>The meshes of a <see cref="PlaneUnion"/> for one bandwidth, to be solved in any weather.</summary>
/// <param name="AtWorst">Each has at least the true outage.</param>
/// <param name="AtBest">It has at most the true outage. Null if the one other mesh is exact.</param>
/// <param name="Fades">For each wire, whether it has the bandwidth at a level, so that the weather decides.</param>
internal sealed record PlaneMeshes(List<Mesh> AtWorst, Mesh? AtBest, bool[] Fades)
{
    public MeshOutage Solve(Weather weather, WorkProgress progress)
    {
        if (AtBest is null)
        {
            return weather.Solve(AtWorst[0], Fades, progress);
        }

        var parts = AtWorst.Count + 1;
        var outages = AtWorst.Select((mesh, i) => weather.Solve(mesh, Fades, progress.Part(i, parts)));
        var atWorst = outages.OrderBy(outage => outage.Bounds.Most).First();
        var atBest = weather.Solve(AtBest, Fades, progress.Part(AtWorst.Count, parts));
        var bounds = new OutageBounds(0, atWorst.Bounds.Most).And(new OutageBounds(atBest.Bounds.Least, 1));
        return atWorst with { Bounds = bounds, AreGainsEstimated = atWorst.AreGainsEstimated || !bounds.IsExact };
    }
}

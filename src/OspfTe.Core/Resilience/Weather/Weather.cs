using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>How the fades of different links go together. Links without levels always fail independently.</summary>
internal abstract class Weather
{
    public static Weather Independent { get; } = new IndependentFades();

    public static Weather Storm { get; } = new OneStorm();

    /// <param name="correlation">From 0 to 1.</param>
    public static Weather WithCorrelation(double correlation) =>
        correlation switch
        {
            0 => Independent,
            1 => Storm,
            _ => new CorrelatedFades(correlation),
        };

    /// <param name="mesh">The mesh.</param>
    /// <param name="fades">For each connector ID, whether the weather decides when it is out.</param>
    /// <param name="progress">Told of the work.</param>
    public abstract MeshOutage Solve(Mesh mesh, bool[] fades, WorkProgress progress);

    private sealed class IndependentFades : Weather
    {
        public override MeshOutage Solve(Mesh mesh, bool[] fades, WorkProgress progress) =>
            new MeshSolver(progress).Solve(mesh, fades.Length);
    }
}

using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>The chance that the ends of a mesh are apart.</summary>
/// <param name="Bounds">The chance itself, where the two bounds are equal.</param>
/// <param name="Gains">For each connector ID, the part of it that would go if that connector never failed.</param>
/// <param name="AreGainsEstimated">The gains leave out cases that may matter.</param>
internal sealed record MeshOutage(OutageBounds Bounds, double[] Gains, bool AreGainsEstimated)
{
    /// <summary>
    /// The IDs of the connectors that set the outage in one storm. Where several in a row are equally poor, none gains
    /// anything by itself.
    /// </summary>
    public HashSet<int> Bottlenecks { get; init; } = [];

    public bool DependsOn(int id) => Gains[id] > 0 || Bottlenecks.Contains(id);
}

/// <summary>
/// Works out the outage of a mesh. <see cref="Reduction"/> shrinks the mesh, and <see cref="FrontierSweep"/> works
/// through what is left. If that is too wide to sweep, a <see cref="Corridor"/> through it gives bounds.
/// </summary>
internal sealed class MeshSolver(WorkProgress progress)
{
    private const int MostRoutes = 16;

    /// <summary>The partitions that a recorded sweep may look at. Each takes 16 bytes.</summary>
    public long RecordedBudget { get; init; } = 1_000_000;

    /// <summary>The partitions that a sweep for the outage alone may look at, which is some seconds of work.</summary>
    public long Budget { get; init; } = 200_000_000;

    /// <param name="mesh">The mesh.</param>
    /// <param name="idCount">The IDs of its connectors are below this.</param>
    public MeshOutage Solve(Mesh mesh, int idCount)
    {
        var reduction = new Reduction(mesh, idCount);
        var outage = Sweep(reduction, Budget) ?? BoundByCorridor(reduction.Result, reduction.IdCount);
        return outage with { Gains = reduction.GainsOfOriginals(outage.Gains) };
    }

    /// <summary>
    /// For solving one mesh in many weathers. The result takes a change of each connector's outages, which must keep
    /// their order, and keep 0 and 1 as they are.
    /// </summary>
    public Func<Func<Connector, Connector>, MeshOutage> Prepare(Mesh mesh, int idCount)
    {
        var reduction = new Reduction(mesh, idCount);
        if (reduction.Result.IsCertain)
        {
            var certain = Solve(mesh, idCount);
            return _ => certain;
        }

        if (RecordWhole(reduction.Result) is { } diagram)
        {
            return change => Replay(reduction.With(change), diagram);
        }

        // Hundreds of full sweeps would take an hour, so each has the smaller budget.
        var hurried = new MeshSolver(progress) { RecordedBudget = RecordedBudget, Budget = RecordedBudget };
        return change => hurried.Solve(new Mesh(mesh.PointCount, [.. mesh.Connectors.Select(change)]), idCount);
    }

    private static MeshOutage Replay(Reduction reduction, SweepDiagram diagram)
    {
        var outage = diagram.Read(reduction.Result.Connectors, reduction.IdCount);
        return outage with { Gains = reduction.GainsOfOriginals(outage.Gains) };
    }

    /// <summary>Null if the mesh has too many cases to record them all.</summary>
    private SweepDiagram? RecordWhole(Mesh mesh)
    {
        if (SweepPlan.For(mesh, progress.Cancel) is not { } plan)
        {
            return null;
        }

        var diagram = new SweepDiagram();
        FrontierSweep.Run(plan, RecordedBudget, diagram, progress);
        return diagram.IsComplete ? diagram : null;
    }

    /// <summary>Null if the mesh is too wide.</summary>
    private MeshOutage? Sweep(Reduction reduction, long budget)
    {
        const double FewerDigitsThanAreShown = 1e-6;
        var mesh = reduction.Result;
        if (mesh.IsCertain)
        {
            var certain = mesh == Mesh.Perfect ? 0 : 1;
            return new MeshOutage(
                new OutageBounds(certain, certain),
                new double[reduction.IdCount],
                AreGainsEstimated: false
            );
        }

        if (SweepPlan.For(mesh, progress.Cancel) is not { } plan)
        {
            return null;
        }

        // The gains need a record of the sweep, which takes memory. So the first sweep has the smaller budget, and a
        // second one runs without a record only if that was not enough.
        var diagram = new SweepDiagram();
        var bounds = FrontierSweep.Run(plan, RecordedBudget, diagram, progress.Paused);
        var outage = new MeshOutage(
            bounds,
            diagram.Read(mesh.Connectors, reduction.IdCount).Gains,
            AreGainsEstimated: !bounds.IsWithin(FewerDigitsThanAreShown)
        );
        if (bounds.IsExact || budget <= RecordedBudget)
        {
            return outage;
        }

        return outage with
        {
            Bounds = FrontierSweep.Run(plan, budget, diagram: null, progress),
        };
    }

    private MeshOutage BoundByCorridor(Mesh mesh, int idCount)
    {
        var outage = new MeshOutage(new OutageBounds(0, 1), new double[idCount], AreGainsEstimated: true);
        var corridor = new Corridor(mesh);
        for (var routes = 1; routes <= MostRoutes && !outage.Bounds.IsExact; routes++)
        {
            progress.Report(routes - 1, MostRoutes);
            corridor.AddRoute();
            var narrowed = new Reduction(corridor.AtWorst(), idCount);
            if (Sweep(narrowed, RecordedBudget) is not { } worst)
            {
                break;
            }

            if (worst.Bounds.Most < outage.Bounds.Most)
            {
                outage = outage with { Gains = narrowed.GainsOfOriginals(worst.Gains) };
            }

            var best = Sweep(new Reduction(corridor.AtBest(), idCount), RecordedBudget);
            var bounds = new OutageBounds(best?.Bounds.Least ?? 0, worst.Bounds.Most);
            outage = outage with { Bounds = outage.Bounds.And(bounds) };
        }

        return outage;
    }
}

using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// The chance that the ends are apart is at least <paramref name="Least"/> and at most <paramref name="Most"/>.
/// </summary>
internal readonly record struct OutageBounds(double Least, double Most)
{
    /// <summary>Whether the two differ by no more than rounding does.</summary>
    public bool IsExact => IsWithin(1e-12);

    public bool IsWithin(double share) => Most - Least <= share * Most;

    /// <summary>The tighter bounds that follow when both pairs of bounds hold.</summary>
    public OutageBounds And(OutageBounds other)
    {
        var most = Math.Min(Most, other.Most);
        return new OutageBounds(Math.Min(Math.Max(Least, other.Least), most), most);
    }
}

/// <summary>
/// The frontier method (Sekine, Imai and Tani, 1995). It decides the connectors one at a time. The frontier is the
/// points that have both decided and undecided connectors. All that matters of the decisions so far is which frontier
/// points they join, so cases with the same partition are merged and their chances added. A case ends when the ends are
/// joined, or when one of them can reach no undecided connector. The chances of the latter add up to the outage.
/// <para>
/// Past the budget, the least likely cases are dropped. Each might have ended either way, which gives true bounds.
/// </para>
/// </summary>
internal sealed class FrontierSweep
{
    /// <summary>In place of a partition's number: the ends are joined.</summary>
    public const int Joined = -1;

    /// <summary>In place of a partition's number: the ends will never be joined.</summary>
    public const int Apart = -2;

    // The tables then take about 100 MB.
    private const int MostPartitions = 1_000_000;
    private const int FewestPartitions = 64;

    private readonly SweepDiagram? _diagram;
    private PartitionTable _current = new();
    private PartitionTable _next = new();
    private double _apart;
    private double _dropped;

    private FrontierSweep(SweepDiagram? diagram) => _diagram = diagram;

    /// <param name="plan">The steps.</param>
    /// <param name="budget">About how many partitions to look at in all.</param>
    /// <param name="diagram">Records the way that each case went, if given.</param>
    /// <param name="progress">Told of each step.</param>
    public static OutageBounds Run(SweepPlan plan, long budget, SweepDiagram? diagram, WorkProgress progress)
    {
        var sweep = new FrontierSweep(diagram);
        sweep._current.Add(Partition.NothingJoined, 1);
        for (var i = 0; i < plan.Steps.Count; i++)
        {
            progress.Report(i, plan.Steps.Count);

            // A step may take twice its even share, as the frontier is narrow for much of the way.
            var share = 2 * budget / (plan.Steps.Count - i);
            budget -= sweep._current.Count;
            sweep.Decide(plan.Steps[i], (int)Math.Max(FewestPartitions, Math.Min(share, MostPartitions)));
        }

        return new OutageBounds(Math.Min(sweep._apart, 1), Math.Min(sweep._apart + sweep._dropped, 1));
    }

    [MethodImpl(Jit.Hot)]
    private void Decide(SweepStep step, int allowed)
    {
        var leastChance = _current.LeastChanceOfLikeliest(allowed);
        var layer = _diagram?.AddLayer(step, _current.Count);
        for (var number = 0; number < _current.Count; number++)
        {
            var chance = _current.ChanceAt(number);
            if (chance < leastChance || allowed == 0)
            {
                _dropped += chance;
                continue;
            }

            allowed--;
            for (var state = 0; state < step.States.Length; state++)
            {
                var successor = Follow(step, step.States[state], _current.PartitionAt(number), chance);
                layer?.Record(number, state, successor);
            }
        }

        var emptied = _current;
        emptied.Clear();
        _current = _next;
        _next = emptied;
    }

    /// <summary>Returns the number of the partition that the case leads to, or how it ends.</summary>
    [MethodImpl(Jit.Hot)]
    private int Follow(SweepStep step, ConnectorState state, Partition partition, double chance)
    {
        for (var i = 1; i < state.Joined; i++)
        {
            partition = partition.Join(step.Slots[0], step.Slots[i]);
        }

        if (partition.JoinsEnds)
        {
            return Joined;
        }

        foreach (var slot in step.Freed)
        {
            partition = partition.Free(slot);
        }

        foreach (var end in step.FinishedEnds)
        {
            if (partition.IsAlone(end))
            {
                _apart += chance * state.Chance;
                return Apart;
            }
        }

        return _next.Add(partition, chance * state.Chance);
    }
}

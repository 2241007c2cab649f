using OspfTe.Database;

namespace OspfTe.Paths;

/// <summary>
/// Finds the best pair where a flow cannot, as with SRLGs. The problem is NP-hard, so the work is capped.
/// <para>
/// Each of the two paths has its own set of risks to avoid, and is the best path that does so. Where the two still
/// share a risk, one or the other must avoid it, which gives two new trials. Every disjoint pair fits one of them, and
/// costs at least as much. Trials are taken cheapest first, so the first without a shared risk is the best pair.
/// </para>
/// </summary>
/// <param name="layer">The planes to search. They have at least one path.</param>
/// <param name="leastCost">No pair costs less than this.</param>
/// <param name="mostWork">The cap, in walks and comparisons.</param>
internal sealed class ConflictSearch(LayerSearch layer, long leastCost, long mostWork)
{
    private readonly MinHeap<Trial> _open = new();
    private readonly HashSet<Trial> _seen = [];
    private FoundPair? _best;
    private long _comparisons;

    private bool IsOutOfWork => layer.Work + _comparisons > mostWork;

    /// <param name="known">A disjoint pair that is already known, or null.</param>
    public PairOutcome Run(FoundPair? known)
    {
        _best = known;
        var free = NewSide([], layer.Shortest!);
        Enqueue(new Trial(free, free));
        while (_open.Count > 0)
        {
            layer.Queries[0].Cancel.ThrowIfCancellationRequested();
            var trial = _open.Pop().Item;
            if (!CanImproveOn(Math.Max(trial.Cost.Main, leastCost)))
            {
                break;
            }

            if (IsOutOfWork)
            {
                return new PairOutcome(_best, IsExact: false);
            }

            Expand(trial);
        }

        return new PairOutcome(_best, IsExact: true);
    }

    private static long LeastCostOf(List<Trial> trials) =>
        trials.Count == 0 ? long.MaxValue : trials.Min(trial => trial.Cost.Main);

    private bool CanImproveOn(long cost) => _best is null || cost < _best.Cost.Main;

    private void Enqueue(Trial trial)
    {
        if (CanImproveOn(trial.Cost.Main) && !_seen.Contains(new Trial(trial.B, trial.A)) && _seen.Add(trial))
        {
            _open.Push(trial.Cost.Main, trial.Cost.Tie, trial);
        }
    }

    private void Keep(FoundPair pair)
    {
        if (pair.IsBetterThan(_best))
        {
            _best = pair;
        }
    }

    private void Expand(Trial trial)
    {
        _comparisons += trial.A.Risks.Count;
        var shared = trial.A.Risks.Where(trial.B.Risks.Contains).ToList();
        if (shared.Count == 0)
        {
            Keep(FoundPair.Of(trial.A.Path, trial.B.Path));
            return;
        }

        TryWithBestBackup(trial.A);
        TryWithBestBackup(trial.B);
        foreach (var branch in HardestBranches(trial, shared))
        {
            Enqueue(branch);
        }
    }

    /// <summary>A pair that is found early rules out dearer trials, and is the answer if the work runs out.</summary>
    private void TryWithBestBackup(Side side)
    {
        if (!side.HasTriedBackup && layer.BestWithout(side.Risks) is { } backup)
        {
            Keep(FoundPair.Of(side.Path, backup));
        }

        side.HasTriedBackup = true;
    }

    /// <summary>Splitting on any shared risk is correct, but the dearest to avoid leaves the fewest trials.</summary>
    private List<Trial> HardestBranches(Trial trial, List<Risk> shared)
    {
        var hardest = Branches(trial, shared[0]);
        for (var i = 1; i < shared.Count && hardest.Count > 0 && !IsOutOfWork; i++)
        {
            var branches = Branches(trial, shared[i]);
            if (LeastCostOf(branches) > LeastCostOf(hardest))
            {
                hardest = branches;
            }
        }

        return hardest;
    }

    private List<Trial> Branches(Trial trial, Risk risk)
    {
        var branches = new List<Trial>(2);
        if (AlsoAvoiding(trial.A, risk) is { } a)
        {
            branches.Add(new Trial(a, trial.B));
        }

        if (AlsoAvoiding(trial.B, risk) is { } b)
        {
            branches.Add(new Trial(trial.A, b));
        }

        return branches;
    }

    /// <summary>Null if no path can avoid that much.</summary>
    private Side? AlsoAvoiding(Side side, Risk risk)
    {
        if (!side.Next.TryGetValue(risk, out var next))
        {
            HashSet<Risk> avoided = [.. side.Avoided, risk];
            next = layer.BestWithout(avoided) is { } path ? NewSide([.. avoided], path) : null;
            side.Next[risk] = next;
        }

        return next;
    }

    private Side NewSide(Risk[] avoided, FoundPath path) => new(avoided, path, layer.Risks);

    /// <summary>
    /// One path of a trial: some risks to avoid, and the best path that does. Trials share their sides.
    /// </summary>
    private sealed class Side(Risk[] avoided, FoundPath path, EdgeRisks risks)
    {
        public Risk[] Avoided => avoided;
        public FoundPath Path => path;
        public HashSet<Risk> Risks => field ??= [.. risks.Along(path.Walk)];

        /// <summary>The sides that avoid one more risk.</summary>
        public Dictionary<Risk, Side?> Next => field ??= [];

        public bool HasTriedBackup { get; set; }
    }

    private readonly record struct Trial(Side A, Side B)
    {
        public PathCost Cost => A.Path.Cost + B.Path.Cost;
    }
}

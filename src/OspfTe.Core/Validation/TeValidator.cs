using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Splitting;
using OspfTe.Topology;

namespace OspfTe.Validation;

/// <summary>Tests LSAs against the rules of <see cref="TeRule.All"/>. Several threads may share one.</summary>
public sealed class TeValidator
{
    // Enough work to be worth a thread, and few enough findings to hold back.
    private const int BatchSize = 1024;
    private const int BatchesAtOnce = 16;

    private readonly TeRule[] _lsaRules;
    private readonly TeRule[] _networkRules;

    public TeValidator()
        : this(_ => true) { }

    /// <param name="isWanted">Picks the rules to apply. The others cost no time.</param>
    public TeValidator(Func<TeRule, bool> isWanted)
    {
        var rules = TeRule.All.Where(isWanted).ToLookup(rule => rule.IsNetwork);
        _lsaRules = [.. rules[false]];
        _networkRules = [.. rules[true]];
    }

    /// <summary>If given, each LSA must fit one packet.</summary>
    public PacketBudget? Budget { get; init; }

    /// <summary>Whether any of its rules needs every copy of the LSAs.</summary>
    internal bool LooksAtTiming => _networkRules.Any(rule => rule.NeedsHistory);

    /// <summary>The findings about one LSA by itself, in order of offset.</summary>
    public IReadOnlyList<TeFinding> Test(TeLsa lsa) => Test(lsa, lsa.Companions as CurrentLsas);

    /// <summary>The findings across LSAs. Give every captured copy for the rules about timing.</summary>
    public IEnumerable<TeFinding> TestNetwork(IEnumerable<TeLsa> copies)
    {
        var history = new LsaHistory();
        foreach (var copy in copies)
        {
            history.Add(new LsaCopy(copy));
        }

        return TestNetwork(new NetworkSubject(TeNetwork.Of(history.Snapshot()), history));
    }

    internal IEnumerable<TeFinding> TestNetwork(NetworkSubject subject) =>
        from rule in _networkRules
        from hit in rule.OnNetwork!(subject)
        select new TeFinding(rule, hit, hit.Lsa!, subject.Te.Current) { Network = subject.Te };

    /// <summary>The findings about each LSA by itself. All cores share the work, and the order is kept.</summary>
    internal IEnumerable<TeFinding> TestEach(IReadOnlyList<TeLsa> lsas, CurrentLsas among, CancellationToken cancel)
    {
        if (lsas.Count <= BatchSize)
        {
            return TestBatch(lsas, start: 0, among);
        }

        return TestInParallel(lsas, among, cancel).SelectMany(batch => batch);
    }

    private IEnumerable<List<TeFinding>> TestInParallel(
        IReadOnlyList<TeLsa> lsas,
        CurrentLsas among,
        CancellationToken cancel
    )
    {
        var options = new ParallelOptions
        {
            CancellationToken = cancel,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        for (var start = 0; start < lsas.Count; start += BatchesAtOnce * BatchSize)
        {
            var batches = new List<TeFinding>[BatchesAtOnce];
            Parallel.For(0, BatchesAtOnce, options, i => batches[i] = TestBatch(lsas, start + (i * BatchSize), among));
            foreach (var batch in batches)
            {
                yield return batch;
            }
        }
    }

    private List<TeFinding> TestBatch(IReadOnlyList<TeLsa> lsas, int start, CurrentLsas among)
    {
        var findings = new List<TeFinding>();
        var end = Math.Min(lsas.Count, start + BatchSize);
        for (var i = start; i < end; i++)
        {
            findings.AddRange(Test(lsas[i], among));
        }

        return findings;
    }

    private TeFinding[] Test(TeLsa lsa, CurrentLsas? among)
    {
        if (_lsaRules.Length == 0)
        {
            return [];
        }

        var subject = new Subject(lsa, Budget);
        var evidence = lsa.EvidenceShown();
        List<TeFinding>? findings = null;
        foreach (var rule in _lsaRules)
        {
            if (rule.Needs > evidence)
            {
                continue;
            }

            foreach (var hit in rule.OnLsa!(subject))
            {
                findings ??= [];
                findings.Add(new TeFinding(rule, hit, lsa, among));
            }
        }

        return findings is null ? [] : [.. findings.OrderBy(finding => finding.Offset)];
    }
}

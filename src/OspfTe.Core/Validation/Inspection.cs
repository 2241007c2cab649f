using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Validation;

/// <summary>
/// One run of a validator over a whole input: which copies are tested, and in what order findings come.
/// </summary>
/// <param name="validator">The rules to apply.</param>
/// <param name="processes">The OSPF processes to test, or none for all.</param>
internal sealed class Inspection(TeValidator validator, string[] processes)
{
    private readonly ProcessChoice _processes = new(processes);

    /// <summary>Whether the rules across LSAs will be applied.</summary>
    public bool IncludesNetwork { get; init; }

    /// <summary>Whether instances that were replaced or withdrawn are tested too.</summary>
    public bool IncludesPast { get; init; }

    /// <inheritdoc cref="NetworkSubject.IncludesIgp"/>
    public bool IncludesIgp { get; init; }

    /// <summary>A what-if for the rules of the network, or null.</summary>
    public TeScenario? Scenario { get; init; }

    /// <summary>
    /// Whether any TE LSA has been tested, or with <see cref="IncludesIgp"/> any router. If not, the lack of findings
    /// means nothing.
    /// </summary>
    public bool HasTested { get; private set; }

    /// <summary>A store for the input, which keeps every copy only if some rule will look at them.</summary>
    public ILsaStore NewStore()
    {
        var needsHistory = IncludesPast || (IncludesNetwork && validator.LooksAtTiming);
        return needsHistory ? new LsaHistory() : new DamageLog();
    }

    /// <summary>Tests an input whose store is a history, or came from <see cref="NewStore"/>.</summary>
    public IEnumerable<TeFinding> Test(NetworkInput input, CancellationToken cancel) =>
        IncludesNetwork ? TestNetworkAndLsas(input, cancel) : TestLsas(input, cancel);

    /// <summary>Tests an LSA at once, without waiting for the rest of the input.</summary>
    public IEnumerable<TeFinding> TestNow(TeLsa lsa)
    {
        if (!_processes.Admits(lsa.Origin.Process))
        {
            return [];
        }

        HasTested = true;
        return validator.Test(lsa);
    }

    private IEnumerable<TeFinding> TestLsas(NetworkInput input, CancellationToken cancel)
    {
        var lsas = Choose(input);
        return validator.TestEach(lsas, input.Store.Snapshot(), cancel);
    }

    /// <summary>
    /// Tests the network and each LSA. Faults of the network come first, because they usually explain the rest. Faults
    /// in single LSAs follow, and Information comes last.
    /// </summary>
    private IEnumerable<TeFinding> TestNetworkAndLsas(NetworkInput input, CancellationToken cancel)
    {
        // The LSAs are immutable, so they can be tested while the network is built.
        var ofEachLsa = TestLsas(input, cancel);
        var ofLsas = Task.Run(ofEachLsa.ToList, cancel);

        var network = input.Network(processes);
        var subject = new NetworkSubject(
            Scenario is null ? network : network.Under(Scenario),
            input.Store as LsaHistory
        )
        {
            IncludesIgp = IncludesIgp,
        };
        HasTested |= IncludesIgp && subject.Whole.Nodes.Count > 0;
        var ofNetwork = new List<TeFinding>();
        foreach (var finding in validator.TestNetwork(subject))
        {
            cancel.ThrowIfCancellationRequested();
            ofNetwork.Add(finding);
        }

        return ofNetwork
            .OrderByDescending(finding => finding.Severity)
            .Concat(ofLsas.GetAwaiter().GetResult())
            .OrderBy(finding => finding.Severity == TeSeverity.Information);
    }

    // The checksum stands for the content of an LSA, unless it is a bad one.
    private static (LsaKey Key, int Sequence, int Checksum, string? DamagedBody) InstanceOf(TeLsa lsa) =>
        (LsaKey.Of(lsa), lsa.Sequence, lsa.Checksum, lsa.ChecksumValid == false ? HexText.Encode(lsa.Body) : null);

    // A damaged copy is tested even if a good one has replaced it, because reading has warned of it.
    private IEnumerable<TeLsa> PastIn(ILsaStore store) =>
        store is LsaHistory history ? history.Past(damagedOnly: !IncludesPast) : ((DamageLog)store).Damaged;

    /// <summary>The LSAs to test: those that were given, and each earlier instance of interest once.</summary>
    private List<TeLsa> Choose(NetworkInput input)
    {
        var lsas = input.AsGiven.ToList();
        var past = PastIn(input.Store).ToList();
        if (past.Count > 0)
        {
            var chosen = new HashSet<(LsaKey, int, int, string?)>(lsas.Select(InstanceOf));
            lsas.AddRange(past.Where(lsa => chosen.Add(InstanceOf(lsa))));
        }

        var isWanted = _processes.DatabasesIn(input.Store.Snapshot());
        lsas.RemoveAll(lsa => !isWanted(DatabaseId.Of(lsa.Origin)));
        HasTested |= lsas.Count > 0;
        return lsas;
    }
}

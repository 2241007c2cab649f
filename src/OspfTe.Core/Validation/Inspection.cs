using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Validation;

/// <summary>One run of a validator over a whole input: which copies are tested, and in what order findings come.</summary>
/// <param name="validator">The rules to apply.</param>
/// <param name="processes">The OSPF processes to test, or none for all.</param>
internal sealed class Inspection(TeValidator validator, string[] processes)
{
    private readonly ProcessChoice _processes = new(processes);

    /// <summary>Whether instances that were replaced or withdrawn are tested too.</summary>
    public bool IncludesPast { get; init; }

    /// <inheritdoc cref="NetworkSubject.IncludesIgp"/>
    public bool IncludesIgp { get; init; }

    /// <summary>Whether any TE LSA has been tested. If not, the lack of findings means nothing.</summary>
    public bool HasTested { get; private set; }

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

    /// <summary>Tests each LSA by itself. The store of the input must be a history.</summary>
    public IEnumerable<TeFinding> TestLsas(NetworkInput input, CancellationToken cancel)
    {
        var lsas = Choose(input);
        return validator.TestEach(lsas, input.Store.Snapshot(), cancel);
    }

    /// <summary>
    /// Tests the network and each LSA. Faults of the network come first, because they usually explain the rest. Faults
    /// in single LSAs follow, and Information comes last.
    /// </summary>
    public IEnumerable<TeFinding> TestNetworkAndLsas(NetworkInput input, CancellationToken cancel)
    {
        // The LSAs are immutable, so they can be tested while the network is built.
        var ofEachLsa = TestLsas(input, cancel);
        var ofLsas = Task.Run(ofEachLsa.ToList, cancel);

        var subject = new NetworkSubject(input.Network(processes), (LsaHistory)input.Store)
        {
            IncludesIgp = IncludesIgp,
        };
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

    private static (LsaKey Key, int Sequence, int Checksum, bool IsDamaged) InstanceOf(TeLsa lsa) =>
        (LsaKey.Of(lsa), lsa.Sequence, lsa.Checksum, lsa.ChecksumValid == false);

    private List<TeLsa> Choose(NetworkInput input)
    {
        var lsas = input.AsGiven.ToList();
        var history = (LsaHistory)input.Store;

        // A damaged copy is tested even if a good one has replaced it, because reading has warned of it.
        var past = history.Past(damagedOnly: !IncludesPast).ToList();
        if (past.Count > 0)
        {
            var chosen = new HashSet<(LsaKey, int, int, bool)>(lsas.Select(InstanceOf));
            lsas.AddRange(past.Where(lsa => !chosen.Contains(InstanceOf(lsa))));
        }

        var isWanted = _processes.DatabasesIn(history.Snapshot());
        lsas.RemoveAll(lsa => !isWanted(DatabaseId.Of(lsa.Origin)));
        HasTested |= lsas.Count > 0;
        return lsas;
    }
}

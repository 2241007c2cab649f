using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Splitting;
using OspfTe.Topology;

namespace OspfTe.Validation;

/// <summary>Holds LSAs to the rules of <see cref="TeRule.All"/>.</summary>
public sealed class TeValidator
{
    private readonly TeRule[] _rules;

    public TeValidator()
        : this(_ => true) { }

    public TeValidator(Func<TeRule, bool> isWanted) => _rules = [.. TeRule.All.Where(isWanted)];

    /// <summary>If given, each LSA must fit one packet.</summary>
    public PacketBudget? Budget { get; init; }

    /// <summary>The findings about one LSA by itself, in order of offset.</summary>
    public IReadOnlyList<TeFinding> Test(TeLsa lsa)
    {
        var (subject, findings) = (new Subject(lsa, Budget), new List<TeFinding>());
        foreach (var rule in _rules.Where(rule => rule.OnLsa is not null && rule.Needs <= lsa.Shows()))
        {
            foreach (var hit in rule.OnLsa!(subject))
            {
                findings.Add(new TeFinding(rule, hit, lsa));
            }
        }

        return findings.Count > 1 ? [.. findings.OrderBy(finding => finding.Offset)] : findings;
    }

    /// <summary>The findings across LSAs. Give every captured copy for the rules about timing.</summary>
    public IEnumerable<TeFinding> TestNetwork(IEnumerable<TeLsa> copies)
    {
        var history = new LsaHistory();
        foreach (var copy in copies)
        {
            history.Add(new LsaCopy(copy));
        }

        return TestNetwork(history);
    }

    internal IEnumerable<TeFinding> TestNetwork(LsaHistory history)
    {
        var subject = new NetworkSubject(history);
        return _rules
            .Where(rule => rule.OnNetwork is not null)
            .SelectMany(rule => rule.OnNetwork!(subject), (rule, hit) => new TeFinding(rule, hit, hit.Lsa!));
    }
}

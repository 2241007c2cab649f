using OspfTe.Lsa;

namespace OspfTe.Validation;

/// <summary>All the findings of one rule, or of all the rules about harmless habits of vendors.</summary>
public sealed class TeFindingSummary
{
    /// <summary>The <see cref="Rule"/> of the row that folds several habits.</summary>
    internal const string VendorHabits = nameof(VendorHabits);

    private readonly List<TeRule> _rules;

    private TeFindingSummary(IEnumerable<TeFinding> findings)
    {
        Finding = findings.ToTeList();
        _rules = [.. Finding.Select(finding => finding.Source).Distinct().OrderBy(rule => rule.Position)];
    }

    public TeSeverity Severity => First.Severity;
    public string Rule => IsFolded ? VendorHabits : First.Rule;
    public int Count => Finding.Count;

    /// <summary>What the first finding found, and where. For the habits, the names of their rules.</summary>
    public string Example
    {
        get
        {
            if (IsFolded)
            {
                return $"Harmless: {Words.List(_rules.Select(rule => rule.Name))}.";
            }

            return First.Source.IsNetwork ? First.Found : $"{First.Location}: {First.Found}";
        }
    }

    public string Reference => string.Join(", ", _rules.Select(rule => rule.Reference).Distinct());
    public TeList<TeFinding> Finding { get; }

    private TeFinding First => Finding[0];

    private bool IsFolded => _rules.Count > 1;

    /// <summary>
    /// One summary for each rule. What is down, lost or drained comes first, then the rest from the worst down, and
    /// the habits last. Within a severity, faults of the network come first.
    /// </summary>
    public static IReadOnlyList<TeFindingSummary> Of(IEnumerable<TeFinding> findings) =>
        [
            .. findings
                .GroupBy(finding => finding.Source.IsHabit ? VendorHabits : finding.Rule)
                .Select(same => new TeFindingSummary(same))
                .OrderByDescending(row => row.First.Source.IsOutage)
                .ThenBy(row => row.First.Source.IsHabit)
                .ThenByDescending(row => row.Severity)
                .ThenByDescending(row => row.First.Source.IsNetwork)
                .ThenBy(row => row.First.Source.Position),
        ];

    public override string ToString() => $"{Severity} {Rule}: {Units.Count(Count, "finding")}";
}

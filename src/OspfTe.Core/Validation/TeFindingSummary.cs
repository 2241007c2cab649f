using OspfTe.Lsa;

namespace OspfTe.Validation;

/// <summary>All the findings of one rule.</summary>
public sealed class TeFindingSummary
{
    private TeFindingSummary(TeList<TeFinding> findings) => Finding = findings;

    public TeSeverity Severity => First.Severity;
    public string Rule => First.Rule;
    public int Count => Finding.Count;

    /// <summary>What the first finding found, and where.</summary>
    public string Example => First.Source.IsNetwork ? First.Found : $"{First.Location}: {First.Found}";
    public string Reference => First.Reference;
    public TeList<TeFinding> Finding { get; }

    private TeFinding First => Finding[0];

    /// <summary>One summary for each rule, worst first. Within a severity, faults of the network come first.</summary>
    public static IReadOnlyList<TeFindingSummary> Of(IEnumerable<TeFinding> findings) =>
        [
            .. findings
                .GroupBy(finding => finding.Source)
                .OrderByDescending(same => same.Key.Severity)
                .ThenByDescending(same => same.Key.IsNetwork)
                .ThenBy(same => same.Key.Position)
                .Select(same => new TeFindingSummary(same.ToTeList())),
        ];

    public override string ToString() => $"{Severity} {Rule}: {Units.Count(Count, "finding")}";
}

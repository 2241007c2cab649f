using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Validation;

namespace OspfTe.Output;

/// <param name="rules">The findings by rule, the most urgent first.</param>
/// <param name="tested">The network, if the report itself tested it. Only then does no finding mean no fault.</param>
internal sealed class FindingChapter(IReadOnlyList<TeFindingSummary> rules, TeNetwork? tested = null)
    : Chapter<TeFinding>(rules.SelectMany(rule => rule.Finding))
{
    public override string Title => "Findings";

    public override string Introduction => "Faults of the network, and places where an LSA breaks a rule.";

    public override string[] Columns => ["Severity", "Rule", "Where", "What was found"];

    public override TeNetwork? Network => tested ?? base.Network;

    public override IEnumerable<string> Actions() =>
        rules
            .Select(rule => (First: rule.Finding[0], Routers: RoutersOf(rule)))
            .Where(each => ToneOf(each.First) > Tone.Note)
            .Take(MostActions)
            .Select(each =>
                $"Check {Names(each.Routers)} ({each.First.Rule}). {each.First.Source.Description} {each.First.Source.Effect}"
            );

    protected override IEnumerable<Statement> Judge()
    {
        var outages = rules.Where(rule => rule.Finding[0].Source.IsOutage);
        foreach (var rule in outages.Take(MostActions))
        {
            var more = rule.Count > 1 ? $" The table has {rule.Count - 1} more like it." : "";
            yield return new(ToneOf(rule.Finding[0]), rule.Finding[0].Found + more);
        }

        var counts = All.GroupBy(finding => finding.Severity)
            .OrderByDescending(same => same.Key)
            .Select(CountOf)
            .ToList();
        var worst = All.Select(ToneOf).DefaultIfEmpty().Max();
        if (worst == Tone.Note && tested is not null)
        {
            yield return new(
                Tone.Good,
                "The check found no error and no warning. It does not judge capacity or availability."
            );
        }

        if (counts.Count > 0)
        {
            yield return new(worst, $"The check of the routers' advertisements found {Names(counts)}.");
        }
    }

    protected override ReportRow RowOf(TeFinding finding)
    {
        string[] cells =
        [
            $"{finding.Severity}",
            $"{finding.Rule}\n{finding.Reference}",
            finding.Location,
            finding.Found,
        ];
        return new ReportRow(finding, ToneOf(finding), $"{finding.Rule} at {RouterOf(finding)}", cells);
    }

    private static string RouterOf(TeFinding finding) => finding.RouterName ?? finding.AdvertisingRouter;

    private static List<string> RoutersOf(TeFindingSummary rule) => [.. rule.Finding.Select(RouterOf).Distinct()];

    private static string CountOf(IGrouping<TeSeverity, TeFinding> same) =>
        Units.Count(same.Count(), same.Key == TeSeverity.Information ? "remark" : $"{same.Key}".ToLowerInvariant());

    private static Tone ToneOf(TeFinding finding) =>
        finding.Severity switch
        {
            TeSeverity.Error => Tone.Bad,
            TeSeverity.Warning => finding.Source.IsOutage ? Tone.Bad : Tone.Doubt,
            _ => finding.Source.IsOutage ? Tone.Doubt : Tone.Note,
        };
}

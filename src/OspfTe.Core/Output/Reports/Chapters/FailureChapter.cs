using OspfTe.Lsa;
using OspfTe.Resilience;
using OspfTe.Topology;

namespace OspfTe.Output;

internal sealed class FailureChapter(IEnumerable<TeFailure> results)
    : Chapter<TeFailure>(
        results
            .OrderByDescending(failure => failure.Harm.Lost.Count)
            .ThenByDescending(failure => failure.CutOffNodes.Count)
            .ThenByDescending(failure => failure.Harm.Rerouted.Count)
    )
{
    public override string Title => "Failures";

    public override string Introduction =>
        "Each row was tried alone. Failures that do no harm are listed only if they were asked for.";

    public override string[] Columns => ["Outcome", "What fails", "Sites cut off", "Services lost", "Services moved"];

    public override string OverviewTitle => $"The worst failure: {NameOf(All[0])}";

    public override IEnumerable<string> Actions() => All.Where(CausesLoss).Take(MostActions).Select(AdviceOn);

    public override IEnumerable<string> Assumptions() => All.SelectMany(failure => failure.Assumption);

    // Drawn together, they would look like one failure.
    public override Highlights Overview(List<ReportRow> rows) => Highlights.Of([rows[0].Result]);

    protected override IEnumerable<Statement> Judge()
    {
        var losses = All.Count(CausesLoss);
        if (losses > 0)
        {
            var lead =
                losses == 1 ? "One failure causes an outage:" : $"{losses} failures each cause an outage. The worst is";
            yield return new(Tone.Bad, $"{lead} {NameOf(All[0])}, which {HarmOf(All[0])}.");
        }

        var moves = All.Count(failure => failure.DoesHarm && !CausesLoss(failure));
        if (moves > 0)
        {
            var subject = moves == 1 ? "One failure only moves" : $"{moves} failures only move";
            yield return new(Tone.Note, $"{subject} services to another path, whose availability is not judged here.");
        }

        if (losses == 0)
        {
            var subject =
                All.Count == 1
                    ? $"The failure of {NameOf(All[0])} causes no"
                    : $"None of the {All.Count} failures that are listed causes an";
            yield return new(Tone.Good, $"{subject} outage.");
        }

        if (All.SelectMany(failure => failure.Unplaced).Distinct().ToList() is [_, ..] unplaced)
        {
            var subject = Units.Count(unplaced.Count, "service has", "services have");
            yield return new(Tone.Bad, $"{subject} no path even while nothing fails: {Names(unplaced)}.");
        }
    }

    protected override ReportRow RowOf(TeFailure failure)
    {
        var (tone, word) = failure switch
        {
            _ when CausesLoss(failure) => (Tone.Bad, "Outage"),
            { DoesHarm: true } => (Tone.Note, "Moved"),
            _ => (Tone.Good, "No harm"),
        };
        string[] cells =
        [
            word,
            NameOf(failure),
            Names(failure.CutOffName),
            Names(failure.Lost),
            Names(failure.Rerouted),
        ];
        return new ReportRow(failure, tone, $"Failure: {NameOf(failure)}", cells);
    }

    private static bool CausesLoss(TeFailure failure) => failure.CutOffNodes.Count + failure.Harm.Lost.Count > 0;

    private static string NameOf(TeFailure failure) =>
        failure.Kind switch
        {
            TeFailureKind.Link => $"link {failure.Name}",
            TeFailureKind.Router => $"router {failure.Name}",
            TeFailureKind.Fade => $"a fade of {failure.Name}",
            _ => failure.Name,
        };

    private static string HarmOf(TeFailure failure)
    {
        var harms = new List<string>();
        if (failure.CutOffNodes.Count > 0)
        {
            harms.Add($"cuts off {Units.Count(failure.CutOffNodes.Count, "site")}");
        }

        if (failure.Harm.Lost.Count > 0)
        {
            harms.Add($"stops {Units.Count(failure.Harm.Lost.Count, "service")}");
        }

        return string.Join(" and ", harms);
    }

    private static string AdviceOn(TeFailure failure)
    {
        if (failure.CutOffNodes.Count > 0)
        {
            return $"Give {Names(failure.CutOffName)} a way that does not depend on {NameOf(failure)}.";
        }

        var full = failure
            .Service.Where(service => service.Path is null)
            .SelectMany(service => service.FullLink)
            .Distinct()
            .ToList();
        var remedy = full.Count > 0 ? $"Add capacity on {Names(full, Wording.NameOf)}" : "Plan a backup";
        var cause = failure.Kind == TeFailureKind.Fade ? NameOf(failure) : $"a failure of {NameOf(failure)}";
        return $"{remedy}. As it is, {cause} stops {Names(failure.Lost)}.";
    }
}

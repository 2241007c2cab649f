using OspfTe.Lsa;
using OspfTe.Resilience;

namespace OspfTe.Output;

internal sealed class AvailabilityChapter(IEnumerable<TeAvailability> results)
    : Chapter<TeAvailability>(
        results.OrderByDescending(ToneOf).ThenByDescending(WorseOutage).ThenByDescending(row => row.Unavailability)
    )
{
    public override string Title => "Availability";

    public override string Introduction =>
        "The share of the time for which some path has the bandwidth, and the time in a year for which none has. "
        + "\"In one storm\" is the figure if all radio links fade together.";

    public override string[] Columns => ["Verdict", "Site", "Asked", "Availability", "In one storm", "Weakest link"];

    private List<string> Sources => field ??= [.. All.Select(row => row.From).Distinct()];

    private bool HasOneSource => Sources.Count == 1;

    /// <summary>Several rows for one site, such as one for each bandwidth, are not several sites.</summary>
    private string Noun =>
        field ??= HasOneSource && All.Select(row => row.To).Distinct().Count() == All.Count ? "site" : "result";

    public override IEnumerable<string> Actions()
    {
        if (All.FindAll(HasNoPath) is [var first, ..] cutOff)
        {
            yield return $"Provide a path to {Names(cutOff, NameOf)}. {first.Reason}";
        }

        foreach (var rows in Upgrades())
        {
            yield return $"Upgrade the link {rows[0].Weakest[0].Name}, or add a way around it. It is the weakest link "
                + $"for {Names(rows, NameOf)}.";
        }

        if (Upgrades().Count > 0)
        {
            yield return "Measure again after each upgrade, because another link may then be the weakest.";
        }
    }

    public override IEnumerable<string> Assumptions() => All.SelectMany(row => row.Assumption);

    // The paths to all sites would cover the whole picture.
    public override Highlights Overview(List<ReportRow> rows)
    {
        if (rows.Count == 1)
        {
            return base.Overview(rows);
        }

        var results = rows.ConvertAll(row => (TeAvailability)row.Result);

        var highlights = new Highlights();
        var marks = new ResultMarks(highlights);
        results.ForEach(marks.AddEnds);
        var upgrades = Upgrades().Select(same => same[0]).Where(results.Contains);
        highlights.Add(upgrades.Select(row => row.Weakest[0].Link), Mark.Upgrade);
        return highlights;
    }

    protected override IEnumerable<Statement> Judge() => AgainstTarget().Concat(AboutFigures());

    protected override ReportRow RowOf(TeAvailability row)
    {
        var bandwidth = row.Bandwidth is null ? "any bandwidth" : Figures.Bandwidth(row.Bandwidth);
        string[] cells =
        [
            WordOf(row),
            HasOneSource ? row.ToName : $"{row.ToName}\nfrom {row.FromName}",
            row.Target is { } target ? $"{bandwidth}\nat {Units.Percent(target)}" : bandwidth,
            Figures.Outage(row.Unavailability, row.IsExact)
                + (row.FadeCorrelation is { } fades ? $"\nat correlation {Units.Number(fades)}" : ""),
            Figures.Outage(row.StormUnavailability, row.IsStormExact),
            row.Reason ?? row.Weakest.FirstOrDefault()?.Name ?? "",
        ];
        return new ReportRow(row, ToneOf(row), $"From {row.FromName} to {row.ToName}, {bandwidth}", cells);
    }

    // For links in a row, independent fades are worse than one storm.
    private static double WorseOutage(TeAvailability row) => Math.Max(row.Unavailability, row.StormUnavailability);

    private static bool HasNoPath(TeAvailability row) => row.MinUnavailability >= 1;

    /// <summary>Only the lower bound misses the target.</summary>
    private static bool IsUnproven(TeAvailability row) =>
        row is { Verdict: TeVerdict.Misses, Target: { } target }
        && Verdicts.Of(target, row.MinUnavailability) == TeVerdict.Meets;

    private static Tone ToneOf(TeAvailability row) => HasNoPath(row) ? Tone.Bad : Figures.ToneOf(row.Verdict);

    private static string WordOf(TeAvailability row) =>
        row.Verdict switch
        {
            _ when HasNoPath(row) => "No path",
            _ when IsUnproven(row) => "May miss",
            { } verdict => Figures.Word(verdict),
            null => "No target",
        };

    private string NameOf(TeAvailability row)
    {
        if (Noun == "site")
        {
            return row.ToName;
        }

        var bandwidth = row.Bandwidth is null ? "" : $" at {Figures.Bandwidth(row.Bandwidth)}";
        return $"{row.FromName} to {row.ToName}{bandwidth}";
    }

    private IEnumerable<Statement> AgainstTarget()
    {
        var judged = All.FindAll(row => row.Verdict is not null);
        var target = TargetOf(judged);
        var misses = judged.FindAll(row => row.Verdict == TeVerdict.Misses && !IsUnproven(row));
        if (misses.Count > 0)
        {
            yield return new(Tone.Bad, $"{Of(misses, "misses", "miss")} {target}: {Names(misses, NameOf)}.");
        }

        if (judged.FindAll(IsUnproven) is [_, ..] unproven)
        {
            var verb = Of(unproven, "is", "are");
            yield return new(Tone.Bad, $"{verb} not shown to meet {target}: {Names(unproven, NameOf)}.");
        }

        if (judged.FindAll(row => row.Verdict == TeVerdict.AtRisk) is [_, ..] atRisk)
        {
            var text = $"{Of(atRisk, "is", "are")} at risk of missing {target}, if one storm covers all radio links";
            yield return new(Tone.Doubt, $"{text}: {Names(atRisk, NameOf)}.");
        }

        if (judged.FindAll(row => row.Verdict == TeVerdict.Meets) is [_, ..] meets)
        {
            var fail = meets.Count(row => Verdicts.Of(row.Target!.Value, row.StormUnavailability) != TeVerdict.Meets);
            var storm =
                fail == 0
                    ? ", even in one storm."
                    : $" in the weather that was assumed. In one storm, {fail} would not.";
            yield return new(fail == 0 ? Tone.Good : Tone.Doubt, $"{Of(meets, "meets", "meet")} {target}{storm}");
        }

        string Of(List<TeAvailability> some, string singular, string plural) =>
            Share(some.Count, judged.Count, Noun, singular, plural);
    }

    private IEnumerable<Statement> AboutFigures()
    {
        if (All.FindAll(HasNoPath) is [_, ..] cutOff)
        {
            var subject = Share(cutOff.Count, All.Count, Noun, "has", "have");
            yield return new(Tone.Bad, $"{subject} no path with the bandwidth at all: {Names(cutOff, NameOf)}.");
        }

        var fading = All.Where(row => !HasNoPath(row) && WorseOutage(row) > 0);
        if (fading.OrderByDescending(WorseOutage).FirstOrDefault() is { } worst)
        {
            var which = All.Exists(HasNoPath) ? "Of the others, the worst" : "The worst";
            var subject = All.Count == 1 ? NameOf(worst) : $"{which} is {NameOf(worst)}, which";
            var lacks = worst.Bandwidth is null ? "has no path" : "lacks the bandwidth";
            var noTarget = worst.Target is null ? " No target was set." : "";
            yield return new(
                Tone.Note,
                $"{subject} {lacks} for {(worst.IsExact && worst.IsStormExact ? "" : "at most ")}{Figures.Downtime(WorseOutage(worst))} a year.{noTarget}"
            );
        }

        if (All.Count(row => !row.IsExact || !row.IsStormExact) is > 0 and var bounded)
        {
            var subject = Share(bounded, All.Count, Noun, "has", "have");
            yield return new(Tone.Doubt, $"{subject} only a lower bound, and no exact figure.");
        }

        if (All.Count(row => row.Unavailability == 0) is > 0 and var perfect)
        {
            var subject = Share(perfect, All.Count, Noun, "shows", "show");
            yield return new(perfect == All.Count ? Tone.Doubt : Tone.Note, $"{subject} {NeverFails}");
        }
    }

    private string TargetOf(List<TeAvailability> rows)
    {
        if (rows.Select(row => row.Target).Distinct().ToList() is not [{ } target])
        {
            return "the target";
        }

        var bandwidths = rows.Select(row => row.Bandwidth).Distinct().ToList();
        var bandwidth = bandwidths is [{ } only] ? $" for {Figures.Bandwidth(only)}" : "";
        return $"the target of {Units.Percent(target)}{bandwidth}{(HasOneSource ? $" from {All[0].FromName}" : "")}";
    }

    /// <summary>The results that fall short, by their weakest link. The links that hold back the most come first.</summary>
    private List<List<TeAvailability>> Upgrades() =>
        [
            .. All.Where(row => row.Verdict is TeVerdict.Misses or TeVerdict.AtRisk && row.Weakest.Count > 0)
                .GroupBy(row => row.Weakest[0].Name)
                .OrderByDescending(rows => rows.Count(row => row.Verdict == TeVerdict.Misses))
                .ThenByDescending(rows => rows.Count())
                .Take(MostActions)
                .Select(rows => rows.ToList()),
        ];
}

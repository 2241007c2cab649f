using OspfTe.Lsa;
using OspfTe.Resilience;
using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>The links that carry anything. The idle ones still tell what became of the demands.</summary>
internal sealed class LoadChapter(IReadOnlyList<TeLinkLoad> results)
    : Chapter<TeLinkLoad>(
        results
            .Where(load => LoadText.MarkOf(load) is not null)
            .OrderByDescending(ToneOf)
            .ThenByDescending(load => load.WorstUtilization ?? load.Utilization)
    )
{
    private readonly List<Delivery> _deliveries = [.. results.Select(load => load.Delivery).Distinct()];

    public override string Title => "Load";

    public override string Introduction =>
        "The traffic that OSPF's routes put on each direction of a link. Directions that carry nothing are left out.";

    public override string[] Columns => ["Verdict", "Link", "Capacity", "Load", "After the worst failure", "Demands"];

    public override TeNetwork? Network => Results.NetworkOf(results[0]);

    private List<string> Undelivered => [.. _deliveries.SelectMany(delivery => delivery.Undelivered)];

    private List<TeLinkLoad> Unrated => All.FindAll(load => load.Capacity is null);

    public override IEnumerable<string> Actions()
    {
        if (Undelivered.Count > 0)
        {
            yield return $"Find out where the traffic of {Names(Undelivered)} stops. Trace-TeRoute shows its way.";
        }

        foreach (var load in All.Where(load => ToneOf(load) == Tone.Bad).Take(MostActions))
        {
            var when = load.WorstFailure is null ? "" : $" when {FailureOf(load)}";
            yield return $"Add capacity on {load.Name}, or move traffic off it. It gets "
                + $"{Figures.Bandwidth(load.WorstLoad ?? load.Load)}{when}, and has room for "
                + $"{Figures.Bandwidth(load.WorstCapacity ?? load.Capacity)}.";
        }

        if (Unrated.Count > 0)
        {
            yield return $"Find out the capacity of {Names(Unrated, NameOf)}, and measure again.";
        }
    }

    public override IEnumerable<string> Assumptions() =>
        ["Traffic follows OSPF's routes and is split equally at each hop. A link's capacity is that in clear weather."];

    protected override IEnumerable<Statement> Judge() => AboutDemands().Concat(AboutLinks());

    protected override ReportRow RowOf(TeLinkLoad load)
    {
        var word = ToneOf(load) switch
        {
            Tone.Bad => LoadText.Overflows(load.Utilization) ? "Overloaded" : "Overloaded by a failure",
            Tone.Doubt => load.Capacity is null ? "Not known" : "Nearly full",
            _ => "Fits",
        };
        var worst = load switch
        {
            { WorstLoad: null } => "not tried",
            { WorstFailure: null } => "no fuller",
            _ => $"{LoadText.Of(load.WorstLoad.Value, load.WorstUtilization)}\n{FailureOf(load)}",
        };
        string[] cells =
        [
            word,
            load.Name,
            Figures.Bandwidth(load.Capacity),
            LoadText.Of(load.Load, load.Utilization),
            worst,
            Names(load.Demand),
        ];
        return new ReportRow(load, ToneOf(load), $"Load on {load.Name}", cells);
    }

    private static string NameOf(TeLinkLoad load) => load.Name;

    private static string FailureOf(TeLinkLoad load) =>
        $"{load.WorstFailure} {(load.WorstFailureKind == TeFailureKind.Fade ? "fades" : "fails")}";

    private static Tone ToneOf(TeLinkLoad load)
    {
        var mark = LoadText.MarkOf(load);
        if (mark == Mark.Overloaded)
        {
            return Tone.Bad;
        }

        return mark == Mark.Loaded ? Tone.Good : Tone.Doubt;
    }

    private IEnumerable<Statement> AboutDemands()
    {
        if (Undelivered is [_, ..] lost)
        {
            var subject = Share(lost.Count, _deliveries.Sum(delivery => delivery.DemandCount), "demand", "is", "are");
            yield return new(Tone.Bad, $"{subject} not known to arrive, so the loads are too low: {Names(lost)}.");
        }

        if (_deliveries.SelectMany(delivery => delivery.LosingFailures).Distinct().ToList() is [_, ..] failures)
        {
            var subject = Units.Count(failures.Count, "failure stops", "failures stop");
            yield return new(Tone.Bad, $"{subject} some traffic from arriving at all: {Names(failures)}.");
        }
    }

    private IEnumerable<Statement> AboutLinks()
    {
        var overloaded = All.FindAll(load => LoadText.Overflows(load.Utilization));
        if (overloaded.Count > 0)
        {
            yield return new(
                Tone.Bad,
                $"{Are(overloaded)} overloaded while nothing fails: {Names(overloaded, NameOf)}."
            );
        }

        if (All.Where(load => ToneOf(load) == Tone.Bad).Except(overloaded).ToList() is [_, ..] afterFailure)
        {
            yield return new(
                Tone.Bad,
                $"{Are(afterFailure)} overloaded after a failure: {Names(afterFailure, NameOf)}."
            );
        }

        if (All.FindAll(load => LoadText.MarkOf(load) == Mark.NearlyFull) is [_, ..] nearlyFull)
        {
            yield return new(Tone.Doubt, $"{Are(nearlyFull)} at least 80% full at worst: {Names(nearlyFull, NameOf)}.");
        }

        if (Unrated is [_, ..] unrated)
        {
            yield return new(
                Tone.Doubt,
                $"{Are(unrated)} of unknown capacity, and may be overloaded: {Names(unrated, NameOf)}."
            );
        }

        if (All.Count == 0)
        {
            yield return new(Tone.Doubt, "None of the links in this report carries any of the traffic.");
        }
        else if (All.TrueForAll(load => ToneOf(load) == Tone.Good) && Undelivered.Count == 0)
        {
            var fullest =
                $"{All[0].Name}, at {LoadText.Percent((All[0].WorstUtilization ?? All[0].Utilization)!.Value)}";
            var failures = All.Exists(load => load.WorstLoad is null) ? " Failures were not tried." : "";
            yield return new(Tone.Good, $"No link is overloaded. The fullest is {fullest}.{failures}");
        }

        static string Are(List<TeLinkLoad> some) => Units.Count(some.Count, "link is", "links are");
    }
}

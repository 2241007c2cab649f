using OspfTe.Lsa;
using OspfTe.Resilience;
using OspfTe.Routing;
using OspfTe.Topology;
using OspfTe.Validation;

namespace OspfTe.Output;

/// <summary>The results for a report, and all that is known of how complete they are.</summary>
internal sealed class ReportInput
{
    public List<object> Results { get; } = [];

    /// <summary>What went wrong in the commands that gave the results.</summary>
    public List<string> Errors { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>Sentences about results that did not reach the report.</summary>
    public List<string> Gaps { get; } = [];

    /// <summary>A network that was tested for the report, with its findings.</summary>
    public (TeNetwork Network, List<TeFinding> Findings)? Check { get; set; }
}

/// <summary>What a report says, before it has a page.</summary>
internal sealed class Report
{
    public const string NoResults =
        "No results reached this report. That does not show that the network is sound: a command may have failed, a "
        + "filter may have removed everything, or a test may have found nothing to list.";

    private readonly ReportInput _input;

    public Report(ReportInput input)
    {
        _input = input;
        Errors = [.. input.Errors.Distinct()];
        Warnings = [.. input.Warnings.Distinct()];
        Chapters = [.. ChaptersOf(input).OrderByDescending(chapter => chapter.Tone)];
        Caveats = [.. FindCaveats()];
    }

    /// <summary>The most urgent first.</summary>
    public List<Chapter> Chapters { get; }

    public List<string> Errors { get; }
    public List<string> Warnings { get; }

    /// <summary>Why the results may not be the whole truth.</summary>
    public List<Statement> Caveats { get; }

    public Statement Headline
    {
        get
        {
            var tone = Chapters.Select(chapter => chapter.Tone).DefaultIfEmpty().Max();
            return tone switch
            {
                _ when Chapters.Count == 0 => new(Tone.Bad, "There are no results"),
                Tone.Bad when Errors.Count > 0 => new(tone, "Problems were found, and the results are incomplete"),
                Tone.Bad => new(tone, "Problems were found"),
                _ when Errors.Count > 0 => new(Tone.Bad, "The results are incomplete"),
                _ when tone == Tone.Doubt || Caveats.Count > 0 => new(Tone.Doubt, "Some results need a closer look"),
                Tone.Good => new(tone, "No problem was found in what was tested"),
                _ => new(tone, "These results give no verdict"),
            };
        }
    }

    /// <summary>The names of the files that the networks were read from, without their folders.</summary>
    public List<string> Sources =>
        [
            .. Chapters
                .Select(chapter => chapter.Network)
                .OfType<TeNetwork>()
                .Distinct()
                .SelectMany(network =>
                    network.Lsas.Select(lsa => lsa.Source).Concat(network.Current.Igp.Select(lsa => lsa.Origin.Source))
                )
                .OfType<string>()
                .Distinct()
                .Select(source => source.Substring(source.LastIndexOfAny(['/', '\\']) + 1)),
        ];

    private static IEnumerable<Chapter> ChaptersOf(ReportInput input)
    {
        if (input.Check is var (network, findings))
        {
            yield return new FindingChapter(TeFindingSummary.Of(findings), network);
        }

        var results = input.Results.SelectMany(result =>
            result is TeFindingSummary rule ? rule.Finding : new[] { result }.AsEnumerable()
        );
        var byNetwork = results.Distinct().GroupBy(Results.NetworkOf);
        foreach (var scenario in byNetwork.GroupBy(same => Results.ScenarioOf(same.Key)))
        {
            foreach (var chapter in ChaptersOf([.. scenario.SelectMany(same => same)]))
            {
                chapter.Scenario = scenario.Key;
                yield return chapter;
            }
        }
    }

    private static IEnumerable<Chapter> ChaptersOf(List<object> results)
    {
        Chapter?[] chapters =
        [
            For<TeAvailability>(some => new AvailabilityChapter(some)),
            For<TePlacement>(some => new ServiceChapter(some)),
            For<TeFailure>(some => new FailureChapter(some)),
            For<TeLinkLoad>(some => new LoadChapter(some)),
            For<TeTrace>(some => new TraceChapter(some)),
            For<TeRouteChange>(some => new RouteChangeChapter(some)),
            For<TeFinding>(some => new FindingChapter(TeFindingSummary.Of(some))),
            For<TeChange>(some => new ChangeChapter(some)),
            results.FindAll(result => result is TePath or TePathPair) is [_, ..] paths ? new PathChapter(paths) : null,
            For<TeRoute>(some => new RouteChapter(some)),
        ];
        return chapters.OfType<Chapter>();

        Chapter? For<T>(Func<List<T>, Chapter> make) =>
            results.OfType<T>().ToList() is [_, ..] some ? make(some) : null;
    }

    private IEnumerable<Statement> FindCaveats()
    {
        if (Chapters.Count == 0)
        {
            yield return new(Tone.Bad, NoResults);
        }

        if (Errors.Count > 0)
        {
            var count = Units.Count(Errors.Count, "error");
            yield return new(
                Tone.Bad,
                $"The commands gave {count}, listed below. What failed is missing from this report."
            );
        }

        foreach (var gap in _input.Gaps.Distinct().Where(_ => Chapters.Count > 0))
        {
            yield return new(Tone.Doubt, gap);
        }

        if (Warnings.Count > 0)
        {
            var count = Units.Count(Warnings.Count, "warning");
            yield return new(Tone.Doubt, $"The commands gave {count}, listed below.");
        }
    }
}

using OspfTe.Lsa;
using OspfTe.Resilience;
using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "TeAvailability")]
[OutputType(typeof(TeAvailability))]
public sealed class MeasureTeAvailabilityCommand : BetweenRoutersCmdlet
{
    private LinkConstraints _constraints = null!;

    private AvailabilityTerms _terms = null!;

    // It hides the single router of the base class, which released versions derive from.
    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(RouterCompleter))]
    public new string[] To { get; set; } = ["*"];

    [Parameter, ValidateNotNullOrEmpty]
    public object? Target { get; set; }

    [Parameter]
    public double FadeCorrelation { get; set; }

    private protected override void Begin()
    {
        _constraints = ReadConstraints();
        _terms = new AvailabilityTerms
        {
            Target = Arguments.Read(Target, nameof(Target), Quantity.Fraction),
            FadeCorrelation = IsBound(nameof(FadeCorrelation)) ? FadeCorrelation : null,
        };
        _terms.Check();
    }

    private protected override void Finish()
    {
        if (ReadNetworkIfAny() is not { } network)
        {
            return;
        }

        var isOneSite = To is [var only] && !SiteSurvey.IsPattern(network, only);
        Func<WorkProgress, List<TeAvailability>> measure = isOneSite
            ? new AvailabilityStudy(network, From, To[0], _constraints, _terms).Measure
            : SurveyOf(network).Measure;
        var rows = new ProgressBar(this, "Working through the ways that links can fade").During(measure);
        foreach (var row in rows)
        {
            Warn(row.Warning);
        }

        var view = AvailabilityViews.For(rows);
        WriteObject(rows.Select(view.Mark), enumerateCollection: true);
    }

    private SiteSurvey SurveyOf(TeNetwork network)
    {
        var survey = new SiteSurvey(network, From, _constraints, _terms);
        foreach (var site in To)
        {
            if (SiteSurvey.IsPattern(network, site))
            {
                Try(() => survey.AddMatching(site, Wildcards.WithoutRanges(site).IsMatch), site);
            }
            else
            {
                Try(() => survey.Add(site), site);
            }
        }

        return survey;
    }
}

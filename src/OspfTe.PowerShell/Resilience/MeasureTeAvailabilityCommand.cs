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

        var study = new AvailabilityStudy(network, From, To, _constraints, _terms);
        var rows = new ProgressBar(this, "Working through the ways that links can fade").During(study.Measure);
        foreach (var row in rows)
        {
            Warn(row.Warning);
        }

        WriteObject(rows, enumerateCollection: true);
    }
}

using OspfTe.Resilience;

namespace OspfTe.Commands;

[Cmdlet(VerbsDiagnostic.Test, "TeService")]
[OutputType(typeof(TePlacement))]
public sealed class TestTeServiceCommand : ServiceCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [SupportsWildcards]
    public override object[] Service { get; set; } = [];

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override string[] Path { get; set; } = [];

    private protected override void Answer(ServicePlan plan)
    {
        var placements = new ProgressBar(this, "Placing services").During(plan.PlaceAndDescribe);

        Warn(ServiceWarnings.OfShortfalls(placements));
        Warn(ServiceWarnings.OfDoubts(plan.Lsps));
        new TableWriter(ResilienceViews.Placements, WriteObject).WriteAll(placements);
    }
}

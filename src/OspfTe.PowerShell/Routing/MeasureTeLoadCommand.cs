using OspfTe.Resilience;
using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "TeLoad")]
[OutputType(typeof(TeLinkLoad))]
public sealed class MeasureTeLoadCommand : RouteCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [SupportsWildcards]
    public object[] Demand { get; set; } = [];

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override string[] Path { get; set; } = [];

    [Parameter, ValidateSet("Link", "Router", "Srlg", "Fade")]
    public TeFailureKind[] EachFailure { get; set; } = [];

    [Parameter]
    public SwitchParameter Bidirectional { get; set; }

    private protected override void Finish()
    {
        if (ReadWholeOspf() is not { } network)
        {
            return;
        }

        var study = new LoadStudy(RoutesOf(network, Scenario), text => Warn(text));
        var common = new LinkConstraints { Bidirectional = Bidirectional };
        new ServiceSource(this, nameof(Demand), common, demand =>
            study.Add(demand with { Bidirectional = demand.Bidirectional ?? Bidirectional })
        ).AddAll(Demand);

        // With every demand refused, idle links would look like good news.
        if (study.HasDemands)
        {
            var loads = new ProgressBar(this, "Sending demands").During(progress =>
                study.Measure(EachFailure, progress)
            );
            var view = EachFailure.Length > 0 ? RouteViews.WorstLoads : RouteViews.Loads;
            WriteObject(loads.Select(view.Mark), enumerateCollection: true);
        }
    }
}

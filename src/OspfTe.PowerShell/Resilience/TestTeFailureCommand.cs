using OspfTe.Resilience;
using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsDiagnostic.Test, "TeFailure")]
[OutputType(typeof(TeFailure))]
public sealed class TestTeFailureCommand : ServiceCmdlet
{
    private List<object> _down = [];

    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override string[] Path { get; set; } = [];

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override object[] Service { get; set; } = [];

    [Parameter, ValidateSet("Link", "Router", "Srlg", "Fade")]
    public TeFailureKind[] Kind { get; set; } = [.. FailureStudy.SingleKinds];

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(RouterCompleter))]
    public object[] Down { get; set; } = [];

    [Parameter]
    public SwitchParameter All { get; set; }

    [Parameter]
    public SwitchParameter Preempt { get; set; }

    private protected override LinkConstraints ReadServiceConstraints() =>
        base.ReadServiceConstraints() with
        {
            Preempt = Preempt,
        };

    private protected override void Begin()
    {
        base.Begin();
        _down = Arguments.ReadAll(Down, nameof(Down), element => element);
        if (IsBound(nameof(Down)) && _down.Count == 0)
        {
            throw NamedFailures.NothingNamed();
        }

        if (IsBound(nameof(Down)) && IsBound(nameof(Kind)))
        {
            Warn("-Kind has no effect with -Down, which names the failure itself.");
        }
    }

    private protected override void Answer(ServicePlan plan)
    {
        PlaceServices(plan);
        var study = new FailureStudy(plan);
        Warn(study.Warnings);
        if (!study.Single.HasLinks)
        {
            var advice = plan.Network.LacksIgpOnlyParts
                ? "-IncludeIgp adds the links that are in OSPF but not in TE."
                : "A link is used if it is up, both its ends advertise it, and it meets the constraints.";
            Warn($"The network has no usable link, so there is nothing to fail. {advice}");
        }

        var failures = new ProgressBar(this, "Trying failures").During(progress => TryFailures(plan, study, progress));
        Warn(study.BorderRouterWarning());
        if (_down.Count > 0)
        {
            WriteNamed(failures[0]);
        }
        else
        {
            new TableWriter(ResilienceViews.Failures, WriteObject).WriteAll(failures);
        }
    }

    private void WriteNamed(TeFailure failure)
    {
        if (failure.HasPacketServices && failure.Rerouted.Count > 0)
        {
            Warn(TeFailure.PlacedAsTunnels);
        }

        var view = failure.DoesHarm ? ResilienceViews.Failures.BestFor([failure]) : ResilienceViews.HarmlessFailure;
        WriteObject(view.Mark(failure));
    }

    private void PlaceServices(ServicePlan plan)
    {
        var unplaced = new List<Service>();
        new ProgressBar(this, "Placing services").During(progress => plan.PlaceAll(progress, unplaced.Add));
        Warn(ServiceWarnings.OfUnplaced(unplaced));
        Warn(ServiceWarnings.OfDoubts(plan.Lsps));
    }

    private List<TeFailure> TryFailures(ServicePlan plan, FailureStudy study, WorkProgress progress)
    {
        if (_down.Count > 0)
        {
            var named = new NamedFailures(plan.Network);
            var failure = named.Together(_down);
            Warn(named.Warnings);
            return study.TryAll([failure], progress);
        }

        var kinds = Kind.Distinct().OrderBy(kind => kind).ToList();
        if (IsBound(nameof(Kind)))
        {
            Warn(kinds.Select(study.Single.WhyNone).OfType<string>());
        }

        return All
            ? study.TryAll(kinds.SelectMany(study.Cases), progress)
            : study.FindHarmful(kinds.SelectMany(study.Suspects), progress);
    }
}

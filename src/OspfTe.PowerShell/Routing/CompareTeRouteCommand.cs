using OspfTe.Routing;
using OspfTe.Wire;

namespace OspfTe.Commands;

[Cmdlet(VerbsData.Compare, "TeRoute")]
[OutputType(typeof(TeRouteChange))]
public sealed class CompareTeRouteCommand : RouteCmdlet
{
    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public object[]? Reference { get; set; }

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public object[]? Difference { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(RouterCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] From { get; set; } = [];

    [Parameter]
    [ArgumentCompleter(typeof(RouterCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] To { get; set; } = [];

    // With only a reference and a scenario, the scenario is tried on the reference.
    private protected override bool UsesWorkingDatabase =>
        base.UsesWorkingDatabase && Difference is null && (Reference is null || Scenario is null);

    private bool HasLaterState =>
        UsesWorkingDatabase
        || Difference is not null
        || GivenPaths.Any()
        || MyInvocation.ExpectingInput
        || IsBound(nameof(InputObject));

    private protected override void Begin()
    {
        if (Reference is null && Scenario is null)
        {
            throw new TeValueException(
                "There is nothing to compare. Give -Scenario for a what-if, or -Reference for an earlier state."
            );
        }

        Source.Add(HasLaterState ? Difference : Reference);
    }

    private protected override void Finish()
    {
        var later = ReadNetworkAsGiven(Process);
        var earlier = Reference is not null && HasLaterState ? LsaSource.Network(this, Reference, Process) : later;

        // A file that could not be read must not look like routes that have vanished.
        if (HasFailed)
        {
            return;
        }

        var comparison = new RouteComparison(RoutesOf(earlier, scenario: null), RoutesOf(later, Scenario))
        {
            From = From,
            To = To,
        };
        new ProgressBar(this, "Comparing routes").During(progress => Write(comparison.Changes(progress)));
    }

    private void Write(IEnumerable<TeRouteChange> changes)
    {
        foreach (var change in changes)
        {
            Warn(change.After?.Entry.Assumption);
            WriteObject(change);
        }
    }
}

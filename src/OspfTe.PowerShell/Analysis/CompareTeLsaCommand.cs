using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Commands;

[Cmdlet(VerbsData.Compare, "TeLsa", DefaultParameterSetName = Pair)]
[OutputType(typeof(TeChange))]
public sealed class CompareTeLsaCommand : LsaPathCmdlet
{
    internal const string TimelineVariant = "#Timeline";

    private const string Pair = nameof(Pair);

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = Pair)]
    [Parameter(Position = 0, ParameterSetName = nameof(Timeline))]
    [AllowEmptyCollection]
    public object[]? Reference { get; set; }

    [Parameter(Position = 1, ParameterSetName = Pair)]
    public object[]? Difference { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Timeline))]
    public SwitchParameter Timeline { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override string[] Path { get; set; } = [];

    [Parameter]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] Property { get; set; } = [];

    private protected override bool KeepsHistory => Timeline;

    private protected override bool UsesWorkingDatabase =>
        base.UsesWorkingDatabase && !IsBound(Timeline ? nameof(Reference) : nameof(Difference));

    private protected override void Begin() => Source.Add(Timeline ? Reference : Difference);

    private protected override void Finish()
    {
        var fields = Arguments.ReadAll(Property, nameof(Property), name =>
            TeField.Find(ValueReader.Text(name))
            ?? throw new TeValueException(
                $"{SafeText.Quote(ValueReader.Text(name))} is not a property of a link or router."
            )
        );
        var changes = Timeline
            ? OspfTe.Topology.Timeline.Of(History)
            : Compare(LsaSource.Network(this, Reference ?? []), Topology);
        foreach (
            var change in changes
                .Where(change => fields.Count == 0 || change.Field is null || fields.Contains(change.Field))
                .Select(PSObject.AsPSObject)
        )
        {
            if (Timeline)
            {
                change.TypeNames.Insert(0, typeof(TeChange).FullName + TimelineVariant);
            }

            WriteObject(change);
        }
    }

    // A file that could not be read must not look like a network that has vanished.
    private IEnumerable<TeChange> Compare(TeNetwork reference, TeNetwork difference) =>
        HasFailed ? [] : NetworkComparison.Compare(reference, difference);
}

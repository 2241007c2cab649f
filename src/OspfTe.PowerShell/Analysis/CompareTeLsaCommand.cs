using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Commands;

[Cmdlet(VerbsData.Compare, "TeLsa", DefaultParameterSetName = Pair)]
[OutputType(typeof(TeChange))]
public sealed class CompareTeLsaCommand : NetworkCmdlet
{
    private const string Pair = nameof(Pair);

    private ChangeFilter _filter = null!;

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

    private protected override bool UsesWorkingDatabase =>
        base.UsesWorkingDatabase && !IsBound(Timeline ? nameof(Reference) : nameof(Difference));

    private protected override ILsaStore NewStore() => Timeline ? new LsaHistory() : new LsaDatabase();

    private protected override void Begin()
    {
        _filter = new ChangeFilter(Arguments.ReadAll(Property, nameof(Property), ValueReader.Text));
        if ((Timeline ? Reference : Difference) is { } input)
        {
            Source.Add(input);
        }
    }

    private protected override void Finish()
    {
        if (Timeline)
        {
            WriteTimeline();
        }
        else
        {
            WriteComparison();
        }
    }

    private void WriteTimeline()
    {
        if (Scenario is not null)
        {
            throw new TeValueException(
                "a timeline shows what really happened, so it takes no scenario.",
                nameof(Scenario)
            );
        }
        var links = new LinkChoice { HasAllIgp = IncludeIgp };
        var history = ReadHistory();
        var processes = new ProcessChoice(Process);
        Warn(processes.WarningFor(history.Snapshot()));
        var changes = Topology.Timeline.Of(history, links, processes, WriteWarning, Cancel);
        foreach (var change in changes.Where(_filter.Admits))
        {
            WriteObject(ChangeViews.Timeline.Mark(change));
        }
    }

    private void WriteComparison()
    {
        var reference = LsaSource.Network(this, Reference ?? [], Process);
        var difference = ReadNetwork();

        // A file that could not be read must not look like a network that has vanished.
        if (HasFailed)
        {
            return;
        }

        if (IncludeIgp)
        {
            reference = reference.IncludingIgp;
            WarnIfWithoutRouterLsas(reference, "earlier");
            WarnIfWithoutRouterLsas(difference, "later");
        }

        Warn(NetworkComparison.Warnings(reference, difference));
        var changes = NetworkComparison.Compare(reference, difference);
        if (IncludeIgp)
        {
            changes = changes.Concat(PrefixComparison.Compare(reference, difference));
        }
        var segments = new SegmentComparison(reference, difference);
        Warn(segments.Warning);
        changes = changes.Concat(segments.Changes);
        WriteObject(changes.Where(_filter.Admits), enumerateCollection: true);
    }

    private void WarnIfWithoutRouterLsas(TeNetwork network, string side)
    {
        if (NetworkComparison.LacksRouterLsas(network))
        {
            Warn($"The {side} state has no Router-LSAs, so the links that are only in OSPF are not compared.");
        }
    }
}

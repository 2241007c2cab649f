using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Find, "TePath")]
[OutputType(typeof(TePath))]
public sealed class FindTePathCommand : NetworkCmdlet
{
    private PathRequest _request = null!;

    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(RouterCompleter))]
    public string From { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1)]
    [ArgumentCompleter(typeof(RouterCompleter))]
    public string To { get; set; } = "";

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override string[] Path { get; set; } = [];

    [Parameter, ArgumentCompleter(typeof(AreaCompleter))]
    public string? Area { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? Bandwidth { get; set; }

    [Parameter, ValidateRange(0, 7)]
    public int Priority { get; set; } = 7;

    [Parameter, ValidateNotNullOrEmpty]
    public object? Availability { get; set; }

    [Parameter]
    public SwitchParameter AdditiveLevels { get; set; }

    [Parameter]
    public object? IncludeAny { get; set; }

    [Parameter]
    public object? IncludeAll { get; set; }

    [Parameter]
    public object? ExcludeAny { get; set; }

    [Parameter]
    public object? ExcludeSrlg { get; set; }

    [Parameter, ArgumentCompleter(typeof(RouterCompleter))]
    public string[]? ExcludeRouter { get; set; }

    [Parameter, ArgumentCompleter(typeof(LinkCompleter))]
    public object? ExcludeLink { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? MaxDelay { get; set; }

    [Parameter, ValidateRange(0, int.MaxValue)]
    public int MaxHops { get; set; }

    [Parameter]
    public TePathMetric Metric { get; set; }

    [Parameter, ValidateRange(1, int.MaxValue)]
    public int Count { get; set; } = 1;

    [Parameter, ValidateNotNull]
    public TePath[] DisjointFrom { get; set; } = [];

    [Parameter, Alias("Disjoint")]
    public TeDisjointness DisjointBy { get; set; }

    [Parameter]
    public SwitchParameter LabelContinuity { get; set; }

    [Parameter]
    public object? Label { get; set; }

    [Parameter]
    public SwitchParameter AllowOneWay { get; set; }

    private protected override void Begin()
    {
        Warn(Arguments.BandwidthWarnings(Bandwidth));
        Warn(
            IsBound(nameof(DisjointBy)) && DisjointFrom.Length == 0
                ? "-DisjointBy has no effect without -DisjointFrom."
                : null
        );
        _request = new PathRequest(From, To)
        {
            Area = Arguments.Read(Area, nameof(Area), ValueReader.Area),
            Bandwidth = Arguments.Read(Bandwidth, nameof(Bandwidth), Quantity.Bandwidth),
            Priority = Priority,
            Availability = Arguments.Read(Availability, nameof(Availability), Quantity.Fraction),
            AdditiveLevels = AdditiveLevels,
            IncludeAny = Arguments.Mask(IncludeAny, nameof(IncludeAny)),
            IncludeAll = Arguments.Mask(IncludeAll, nameof(IncludeAll)),
            ExcludeAny = Arguments.Mask(ExcludeAny, nameof(ExcludeAny)),
            ExcludeSrlg = Arguments.ReadAll(ExcludeSrlg, nameof(ExcludeSrlg), ValueReader.UInt32),
            ExcludeRouter = ExcludeRouter ?? [],
            ExcludeLink = Arguments.ReadAll(ExcludeLink, nameof(ExcludeLink), link => link),
            MaxDelay = Arguments.Read(MaxDelay, nameof(MaxDelay), delay => Quantity.Microseconds(delay, uint.MaxValue)),
            MaxHops = IsBound(nameof(MaxHops)) ? MaxHops : null,
            Metric = Metric,
            Count = Count,
            DisjointFrom = DisjointFrom,
            DisjointBy = DisjointBy,
            LabelContinuity = LabelContinuity,
            Label = Arguments.ReadAll(Label, nameof(Label), ValueReader.Text),
            AllowOneWay = AllowOneWay,
        };
    }

    private protected override void Finish()
    {
        if (ReadNetwork() is var network && !(HasFailed && network.Nodes.Count == 0))
        {
            WriteObject(network.FindPaths(_request, Cancel), enumerateCollection: true);
        }
    }
}

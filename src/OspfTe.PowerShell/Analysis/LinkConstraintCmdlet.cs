using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Commands;

/// <summary>A cmdlet that routes over the links which meet some constraints.</summary>
public abstract class LinkConstraintCmdlet : NetworkCmdlet
{
    private protected LinkConstraintCmdlet() { }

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

    [Parameter, ValidateRange(0, 7)]
    public int TeClass { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? Availability { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? FixedAvailability { get; set; }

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

    [Parameter]
    public TePathMetric Metric { get; set; }

    [Parameter]
    public SwitchParameter AllowOneWay { get; set; }

    [Parameter]
    public SwitchParameter IgnoreAdjacency { get; set; }

    [Parameter]
    public SwitchParameter IgnoreLabel { get; set; }

    [Parameter]
    public SwitchParameter Bidirectional { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? SlotWidth { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? FromPort { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? ToPort { get; set; }

    /// <summary>Call it before any input is read, so that a bad argument is refused at once.</summary>
    private protected LinkConstraints ReadConstraints()
    {
        Warn(Arguments.BandwidthWarnings(Bandwidth));
        var constraints = new LinkConstraints
        {
            Area = Arguments.Read(Area, nameof(Area), ValueReader.Area),
            Bandwidth = Arguments.Read(Bandwidth, nameof(Bandwidth), Quantity.Bandwidth),
            Priority = Priority,
            TeClass = IsBound(nameof(TeClass)) ? TeClass : null,
            Availability = Arguments.Read(Availability, nameof(Availability), Quantity.Fraction),
            FixedAvailability = Arguments.Read(FixedAvailability, nameof(FixedAvailability), Quantity.Fraction),
            AdditiveLevels = AdditiveLevels,
            IncludeAny = Arguments.Mask(IncludeAny, nameof(IncludeAny)),
            IncludeAll = Arguments.Mask(IncludeAll, nameof(IncludeAll)),
            ExcludeAny = Arguments.Mask(ExcludeAny, nameof(ExcludeAny)),
            ExcludeSrlg = Arguments.ReadAll(ExcludeSrlg, nameof(ExcludeSrlg), ValueReader.UInt32),
            ExcludeRouter = ExcludeRouter ?? [],
            ExcludeLink = Arguments.ReadAll(ExcludeLink, nameof(ExcludeLink), link => link),
            Metric = Metric,
            AllowOneWay = AllowOneWay,
            IgnoreAdjacency = IgnoreAdjacency,
            IgnoreLabel = IgnoreLabel,
            Bidirectional = Bidirectional,
            SlotWidth = Arguments.Read(SlotWidth, nameof(SlotWidth), LabelParser.SlotGigahertz),
            FromPort = Arguments.Read(FromPort, nameof(FromPort), Port.Parse)?.ToString(),
            ToPort = Arguments.Read(ToPort, nameof(ToPort), Port.Parse)?.ToString(),
        };
        constraints.Check();
        Warn(TypedValue.Warning(nameof(Bandwidth), ValueKind.Bandwidth, Arguments.Plain(Bandwidth)));
        return constraints;
    }

    /// <summary>
    /// Null if reading failed and left nothing. An error about an unknown router would only distract.
    /// </summary>
    private protected TeNetwork? ReadNetworkIfAny()
    {
        var network = ReadNetwork();
        return HasFailed && network.Nodes.Count == 0 ? null : network;
    }
}

/// <summary>A cmdlet that answers a question about the way from one router to another.</summary>
public abstract class BetweenRoutersCmdlet : LinkConstraintCmdlet
{
    private protected BetweenRoutersCmdlet() { }

    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(RouterCompleter))]
    public string From { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1)]
    [ArgumentCompleter(typeof(RouterCompleter))]
    public string To { get; set; } = "";
}

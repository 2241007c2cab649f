using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Commands;

/// <summary>A cmdlet that finds paths, with limits on each whole path besides the constraints on its links.</summary>
public abstract class PathRequestCmdlet : BetweenRoutersCmdlet
{
    private protected PathRequestCmdlet() { }

    [Parameter, ValidateNotNullOrEmpty]
    public object? MaxDelay { get; set; }

    [Parameter, ValidateRange(0, int.MaxValue)]
    public int MaxHops { get; set; }

    [Parameter, Alias("Disjoint")]
    public TeDisjointness DisjointBy { get; set; }

    [Parameter]
    public SwitchParameter LabelContinuity { get; set; }

    [Parameter]
    public object? Label { get; set; }

    [Parameter]
    public SwitchParameter SegmentRouting { get; set; }

    internal override bool ReadsWholeOspf => base.ReadsWholeOspf || SegmentRouting;

    private protected PathRequest ReadRequest() =>
        new(From, To)
        {
            Constraints = ReadConstraints(),
            MaxDelay = Arguments.Read(MaxDelay, nameof(MaxDelay), delay => Quantity.Microseconds(delay, uint.MaxValue)),
            MaxHops = IsBound(nameof(MaxHops)) ? MaxHops : null,
            DisjointBy = DisjointBy,
            LabelContinuity = LabelContinuity,
            SegmentRouting = SegmentRouting,
            Label = Arguments.ReadAll(Label, nameof(Label), ValueReader.Text),
        };
}

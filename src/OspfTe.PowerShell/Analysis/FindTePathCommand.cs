using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Find, "TePath")]
[OutputType(typeof(TePath))]
public sealed class FindTePathCommand : PathRequestCmdlet
{
    private PathRequest _request = null!;

    [Parameter, ValidateNotNullOrEmpty]
    public object? EndToEndAvailability { get; set; }

    [Parameter, ValidateNotNull, ArgumentCompleter(typeof(RouterCompleter))]
    public string[] Via { get; set; } = [];

    [Parameter]
    public SwitchParameter InterArea { get; set; }

    [Parameter, ValidateRange(1, int.MaxValue)]
    public int Count { get; set; } = 1;

    [Parameter, ValidateNotNull]
    public TePath[] DisjointFrom { get; set; } = [];

    private protected override void Begin()
    {
        if (IsBound(nameof(DisjointBy)) && DisjointFrom.Length == 0)
        {
            Warn("-DisjointBy has no effect without -DisjointFrom. Find-TePathPair finds two disjoint paths at once.");
        }

        _request = ReadRequest() with
        {
            EndToEndAvailability = Arguments.Read(
                EndToEndAvailability,
                nameof(EndToEndAvailability),
                Quantity.Fraction
            ),
            Via = Via,
            InterArea = InterArea,
            Count = Count,
            DisjointFrom = DisjointFrom,
        };
    }

    private protected override void Finish()
    {
        if (ReadNetworkIfAny() is not { } network)
        {
            return;
        }

        var paths = network.FindPaths(_request, Cancel);

        // One warning makes the point, however many of the paths fall short.
        Warn(paths.FirstOrDefault(path => path.Shortfall is not null)?.Shortfall);
        Warn(paths.SelectMany(path => SegmentRouting || path == paths[0] ? path.Doubts : []));
        WriteObject(paths, enumerateCollection: true);
    }
}

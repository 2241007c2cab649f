using OspfTe.Output;
using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsData.Export, "TeTopology", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FileInfo))]
public sealed class ExportTeTopologyCommand : ExportCmdlet
{
    private TePictureFormat _format;

    [Parameter]
    [ValidateNotNull]
    public TePath[] Highlight { get; set; } = [];

    [Parameter]
    [ArgumentCompleter(typeof(RouterCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] Around { get; set; } = [];

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int Depth { get; set; } = 1;

    [Parameter]
    public TeColoring ColorBy { get; set; }

    [Parameter]
    public string? Title { get; set; }

    private protected override void Begin()
    {
        _format = FormatOf(
            (".svg", TePictureFormat.Svg),
            (".html", TePictureFormat.Html),
            (".htm", TePictureFormat.Html),
            (".dot", TePictureFormat.Dot),
            (".gv", TePictureFormat.Dot),
            (".mmd", TePictureFormat.Mermaid)
        );
        Warn(IsBound(nameof(Depth)) && Around.Length == 0 ? "-Depth has no effect without -Around." : null);
    }

    private protected override void Finish()
    {
        var network = ReadNetwork(includeIgp: false, processes: []);
        Export(network.Nodes.Count == 0, "a picture", path =>
            AtomicFile.Write(
                path,
                new Picture(network, Highlight, Around, Depth, IsBound(nameof(ColorBy)) ? ColorBy : null, Title).Render(
                    _format,
                    Cancel
                ),
                Cancel
            )
        );
    }
}

using OspfTe.Output;
using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsData.Export, "TeTopology", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FileInfo))]
public sealed class ExportTeTopologyCommand : ExportCmdlet
{
    private Highlights _highlights = new();
    private PictureFormat _format;

    [Parameter]
    [ValidateNotNull]
    public object[] Highlight { get; set; } = [];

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

    [Parameter]
    public SwitchParameter IncludeIgp { get; set; }

    [Parameter, ValidateNotNull]
    public TeScenario? Scenario { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(ProcessCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] Process { get; set; } = [];

    internal override bool ReadsWholeOspf => base.ReadsWholeOspf || new HighlightedNetwork(_highlights).NeedsIgp;

    private protected override void Begin()
    {
        _format = FormatOf(
            (".svg", PictureFormat.Svg),
            (".html", PictureFormat.Html),
            (".htm", PictureFormat.Html),
            (".dot", PictureFormat.Dot),
            (".gv", PictureFormat.Dot),
            (".mmd", PictureFormat.Mermaid)
        );
        _highlights = Highlights.Of(Arguments.Flatten(Highlight));
        if (IsBound(nameof(Depth)) && Around.Length == 0)
        {
            Warn("-Depth has no effect without -Around.");
        }
    }

    private protected override void Finish()
    {
        var origin = new HighlightedNetwork(_highlights);
        var read = ReadNetwork(IncludeIgp, Process, Scenario);
        var network = origin.Adapt(origin.NeedsIgp ? read.IncludingIgp : read, text => Warn(text));
        Export(network.Nodes.Count == 0, "a picture", path => Draw(network, path));
    }

    private void Draw(TeNetwork network, string path)
    {
        var request = new PictureRequest
        {
            Highlights = _highlights,
            Around = Around,
            Depth = Depth,
            Coloring = IsBound(nameof(ColorBy)) ? ColorBy : null,
            Title = Title,
        };
        var picture = new Picture(network, request).Render(_format, Cancel);
        AtomicFile.Write(path, picture.Text, Cancel);
        foreach (var warning in picture.Warnings)
        {
            Warn(warning);
        }
    }
}

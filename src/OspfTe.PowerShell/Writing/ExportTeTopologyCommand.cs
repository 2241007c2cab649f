using OspfTe.Output;
using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsData.Export, "TeTopology", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FileInfo))]
public sealed class ExportTeTopologyCommand : ExportCmdlet
{
    private readonly Highlights _highlights = new();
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
        AddHighlights(Highlight);
        if (IsBound(nameof(Depth)) && Around.Length == 0)
        {
            Warn("-Depth has no effect without -Around.");
        }
    }

    private protected override void Finish()
    {
        var network = ReadNetwork(IncludeIgp, Process, Scenario);
        Export(network.Nodes.Count == 0, "a picture", path => Draw(network, path));
    }

    // Results that are joined with a comma arrive as lists within the list.
    private void AddHighlights(object?[] results)
    {
        foreach (var given in results)
        {
            var result = given is PSObject wrapped ? wrapped.BaseObject : given;
            if (result is object?[] several)
            {
                AddHighlights(several);
            }
            else
            {
                _highlights.Add(result);
            }
        }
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

using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Get, "TeLink")]
[OutputType(typeof(TeLink))]
public sealed class GetTeLinkCommand : FilterCmdlet
{
    [Parameter]
    [ArgumentCompleter(typeof(RouterCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] Neighbor { get; set; } = [];

    [Parameter]
    public SwitchParameter IncludeIgp { get; set; }

    [Parameter, ValidateNotNull]
    public TeScenario? Scenario { get; set; }

    private protected override void Finish()
    {
        var neighbors = Arguments.ReadAll(Neighbor, nameof(Neighbor), ValueReader.Text);
        var filter = new LsaFilter(Criteria with { Neighbor = neighbors });
        var links = new NetworkFilter(ReadNetwork(IncludeIgp, Process, Scenario), filter).Links;
        new TableWriter(NetworkViews.LinkTables, WriteObject).WriteAll(links);
    }
}

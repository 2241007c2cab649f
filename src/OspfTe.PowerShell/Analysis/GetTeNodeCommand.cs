using OspfTe.Database;
using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Get, "TeNode")]
[OutputType(typeof(TeNode))]
public sealed class GetTeNodeCommand : FilterCmdlet
{
    [Parameter]
    public SwitchParameter IncludeIgp { get; set; }

    [Parameter, ValidateNotNull]
    public TeScenario? Scenario { get; set; }

    private protected override void Finish()
    {
        var filter = new LsaFilter(Criteria);
        var nodes = new NetworkFilter(ReadNetwork(IncludeIgp, Process, Scenario), filter).Nodes;
        new TableWriter(NetworkViews.NodeTables, WriteObject).WriteAll(nodes);
    }
}

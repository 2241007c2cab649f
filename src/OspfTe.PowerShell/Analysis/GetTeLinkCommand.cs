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

    private protected override void Finish()
    {
        var (filter, network) = (NewFilter(Neighbor, []), Topology);
        Teach(filter, network.Lsas);
        WriteObject(
            network.Links.Where(link => filter.Admits(link.From) && filter.Matches(link)),
            enumerateCollection: true
        );
    }
}

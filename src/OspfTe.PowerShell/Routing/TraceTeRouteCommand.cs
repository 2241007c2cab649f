using OspfTe.Routing;

namespace OspfTe.Commands;

[Cmdlet(VerbsDiagnostic.Trace, "TeRoute")]
[OutputType(typeof(TeTrace))]
public sealed class TraceTeRouteCommand : RouteCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(RouterCompleter))]
    public string From { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1)]
    [ArgumentCompleter(typeof(RouterCompleter))]
    public string To { get; set; } = "";

    private protected override void Finish()
    {
        if (ReadWholeOspf() is { } network)
        {
            WriteObject(RoutesOf(network, Scenario).Trace(From, To, Cancel), enumerateCollection: true);
        }
    }
}

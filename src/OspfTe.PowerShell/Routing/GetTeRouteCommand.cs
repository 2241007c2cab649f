using OspfTe.Routing;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Get, "TeRoute")]
[OutputType(typeof(TeRoute))]
public sealed class GetTeRouteCommand : RouteCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(RouterCompleter))]
    public string[] From { get; set; } = [];

    [Parameter(Position = 1)]
    [ArgumentCompleter(typeof(RouterCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] To { get; set; } = [];

    private protected override void Finish()
    {
        if (ReadWholeOspf() is not { } network)
        {
            return;
        }

        var routes = RoutesOf(network, Scenario);
        foreach (var router in From)
        {
            if (To.Length == 0)
            {
                Try(() => Write(routes.TableOf(router, Cancel)), router);
            }

            foreach (var target in To)
            {
                Try(() => Write([routes.RouteTo(router, target)]), target);
            }
        }
    }

    private void Write(IEnumerable<TeRoute> routes)
    {
        foreach (var route in routes)
        {
            Warn(route.Entry.Assumption);
            WriteObject(route);
        }
    }
}

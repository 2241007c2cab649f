using OspfTe.Lsa;
using OspfTe.Routing;

namespace OspfTe.Output;

internal sealed class RouteChapter(IEnumerable<TeRoute> results) : Chapter<TeRoute>(results)
{
    public override string Title => "Routes";

    public override string Introduction => "Entries of OSPF's routing tables. The picture shows only the next hop.";

    public override string[] Columns => ["Type", "Router", "Prefix", "Cost", "Next hop"];

    public override IEnumerable<string> Assumptions() => All.SelectMany(route => route.Assumption);

    protected override IEnumerable<Statement> Judge()
    {
        var routers = Names([.. All.Select(route => route.RouterName).Distinct()]);
        yield return new(
            Tone.Note,
            $"The report lists {Units.Count(All.Count, "route")} of {routers}. A route does not prove that packets arrive."
        );
    }

    protected override ReportRow RowOf(TeRoute route)
    {
        string[] cells =
        [
            $"{route.Type}",
            route.RouterName,
            route.Prefix,
            route.ExternalCost is { } external ? $"{route.Cost}\nexternal {external}" : $"{route.Cost}",
            route.Via.Count == 0 ? "attached" : string.Join(", ", route.Via),
        ];
        return new ReportRow(route, Tone.Note, $"Route of {route.RouterName} to {route.Prefix}", cells);
    }
}

using OspfTe.Lsa;
using OspfTe.Routing;

namespace OspfTe.Output;

internal sealed class RouteChangeChapter(IEnumerable<TeRouteChange> results)
    : Chapter<TeRouteChange>(results.OrderByDescending(ToneOf).ThenByDescending(change => change.IsNextHopChanged))
{
    public override string Title => "Route changes";

    public override string Introduction => "The routes that differ between the two states of the network.";

    public override string[] Columns => ["Change", "Router", "Prefix", "Before", "After"];

    private List<TeRouteChange> Lost => All.FindAll(change => change.After is null);

    private List<string> LostPrefixes => [.. Lost.Select(change => change.Prefix).Distinct()];

    public override IEnumerable<string> Actions() =>
        Lost.Count == 0 ? [] : [$"Check that nothing needs the lost routes to {Names(LostPrefixes)}."];

    public override IEnumerable<string> Assumptions() =>
        All.Select(change => change.After).OfType<TeRoute>().SelectMany(route => route.Assumption);

    protected override IEnumerable<Statement> Judge()
    {
        if (Lost is [_, ..] lost)
        {
            var routers = Units.Count(lost.Select(change => change.Router).Distinct().Count(), "router");
            yield return new(
                Tone.Bad,
                $"{Units.Count(lost.Count, "route is", "routes are")} lost, on {routers}. They led to {Names(LostPrefixes)}."
            );
        }

        foreach (var same in All.Where(change => change.After is not null).GroupBy(WordOf))
        {
            var subject = Units.Count(same.Count(), "route is", "routes are");
            var what = same.Key == "Changed" ? "changed only in cost or type" : same.Key.ToLowerInvariant();
            yield return new(Tone.Note, $"{subject} {what}.");
        }
    }

    protected override ReportRow RowOf(TeRouteChange change)
    {
        string[] cells = [WordOf(change), change.RouterName, change.Prefix, $"{change.Before}", $"{change.After}"];
        return new ReportRow(change, ToneOf(change), $"Route of {change.RouterName} to {change.Prefix}", cells);
    }

    private static Tone ToneOf(TeRouteChange change) => change.After is null ? Tone.Bad : Tone.Note;

    private static string WordOf(TeRouteChange change) =>
        change switch
        {
            { After: null } => "Lost",
            { Before: null } => "Added",
            { IsNextHopChanged: true } => "Moved",
            _ => "Changed",
        };
}

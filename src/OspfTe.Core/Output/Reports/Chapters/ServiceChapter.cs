using OspfTe.Lsa;
using OspfTe.Resilience;
using OspfTe.Topology;

namespace OspfTe.Output;

internal sealed class ServiceChapter(IEnumerable<TePlacement> results)
    : Chapter<TePlacement>(results.OrderByDescending(ToneOf).ThenBy(service => service.Path is not null))
{
    public override string Title => "Services";

    public override string Introduction =>
        "Each service is placed on a path that has room for it. Its availability is that of the whole path.";

    public override string[] Columns => ["Verdict", "Service", "Asked", "Availability", "In one storm", "Path"];

    private List<TePlacement> Unplaced => All.FindAll(service => service.Path is null);

    public override IEnumerable<string> Actions()
    {
        var blocked = Unplaced
            .Where(service => service.FullLink.Count > 0)
            .GroupBy(service => Names(service.FullLink, Wording.NameOf), NameOf)
            .OrderByDescending(services => services.Count());
        foreach (var links in blocked.Take(MostActions))
        {
            yield return $"Add capacity for {Names([.. links])}. There is no room on {links.Key}.";
        }

        foreach (var service in Unplaced.Where(service => service.FullLink.Count == 0).Take(MostActions))
        {
            yield return $"Provide a path for {service.Name}. {service.Reason}";
        }

        if (All.FindAll(service => service.Verdict is TeVerdict.Misses or TeVerdict.AtRisk) is [_, ..] poor)
        {
            yield return $"Find a more available path for {Names(poor, NameOf)}, or upgrade the links on the way.";
        }
    }

    public override IEnumerable<string> Assumptions() => All.SelectMany(service => service.Assumption);

    protected override IEnumerable<Statement> Judge()
    {
        if (Unplaced is [_, ..] unplaced)
        {
            yield return new(Tone.Bad, $"{Of(unplaced, "has", "have")} no path: {Names(unplaced, NameOf)}.");
        }

        if (All.FindAll(service => service.Verdict == TeVerdict.Misses) is [_, ..] misses)
        {
            var text = $"{Of(misses, "has", "have")} a path, but not the availability that was asked for";
            yield return new(Tone.Bad, $"{text}: {Names(misses, NameOf)}.");
        }

        if (All.FindAll(service => service.Verdict == TeVerdict.AtRisk) is [_, ..] atRisk)
        {
            var text = $"{Of(atRisk, "misses", "miss")} the availability that was asked for in one storm";
            yield return new(Tone.Doubt, $"{text}: {Names(atRisk, NameOf)}.");
        }

        if (All.FindAll(service => ToneOf(service) == Tone.Good) is [_, ..] placed)
        {
            yield return new(Tone.Good, $"{Of(placed, "fits", "fit")} as asked, while nothing fails.");
        }

        if (All.FindAll(service => service is { Target: not null, EndToEndAvailability: 1 }) is [_, ..] perfect)
        {
            yield return new(
                perfect.Count == All.Count ? Tone.Doubt : Tone.Note,
                $"{Of(perfect, "shows", "show")} {NeverFails}"
            );
        }
    }

    protected override ReportRow RowOf(TePlacement service)
    {
        var isPlaced = service.Path is not null;
        var bandwidth = Figures.Bandwidth(service.Bandwidth);
        string[] cells =
        [
            service.Verdict is { } verdict ? Figures.Word(verdict) : StatusOf(service),
            $"{service.Name}\n{service.Ends.From.Label} to {service.Ends.To.Label}",
            service.Target is { } target ? $"{bandwidth}\nat {Units.Percent(target)}" : bandwidth,
            isPlaced ? Figures.Availability(service.EndToEndAvailability) : "",
            isPlaced ? Figures.Availability(service.StormAvailability) : "",
            service.Label is { } label ? $"{service.Detail}\n{label}" : service.Detail,
        ];
        return new ReportRow(service, ToneOf(service), $"Service {service.Name}", cells);
    }

    private static string StatusOf(TePlacement service) => service.Path is null ? "No path" : "Placed";

    private static string NameOf(TePlacement service) => service.Name;

    private static Tone ToneOf(TePlacement service) =>
        service.Path is null ? Tone.Bad : Figures.ToneOf(service.Verdict ?? TeVerdict.Meets);

    private string Of(List<TePlacement> some, string singular, string plural) =>
        Share(some.Count, All.Count, "service", singular, plural);
}

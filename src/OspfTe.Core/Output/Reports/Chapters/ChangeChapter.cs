using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>Nothing says whether a change was meant, so none is good news.</summary>
internal sealed class ChangeChapter(IEnumerable<TeChange> results)
    : Chapter<TeChange>(results.OrderByDescending(ToneOf))
{
    public override string Title => "Changes";

    public override string Introduction =>
        "What differs between two states of the network, or changed during a capture.";

    public override string[] Columns => ["Change", "Where", "What", "Before", "After"];

    public override IEnumerable<string> Actions()
    {
        if (PlacesOf(All.Where(change => change.Change == TeChangeKind.Removed)) is [_, ..] removed)
        {
            yield return $"Confirm that the removal was intended: {Names(removed)}.";
        }

        if (PlacesOf(All.Where(change => change.Change != TeChangeKind.Removed)) is [_, ..] others)
        {
            yield return $"Confirm that the changes were intended: {Names(others)}.";
        }
    }

    protected override IEnumerable<Statement> Judge() =>
        All.GroupBy(change => change.Change)
            .Select(same =>
            {
                var noun = same.Key switch
                {
                    TeChangeKind.Removed => "removal",
                    TeChangeKind.Added => "addition",
                    _ => "changed value",
                };
                return new Statement(
                    ToneOf(same.First()),
                    $"The comparison found {Units.Count(same.Count(), noun)}: {Names(PlacesOf(same))}."
                );
            });

    protected override ReportRow RowOf(TeChange change)
    {
        string?[] what = [change.Property ?? "link", change.Prefix, change.Reason];
        string[] cells =
        [
            $"{change.Change}",
            change.Time is { } time ? $"{PlaceOf(change)}\n{Units.Time(time)}" : PlaceOf(change),
            string.Join("\n", what.OfType<string>()),
            change.Show(isAfter: false),
            change.Show(isAfter: true),
        ];
        return new ReportRow(change, ToneOf(change), $"{change.Change}: {PlaceOf(change)}", cells);
    }

    private static Tone ToneOf(TeChange change) => change.Change == TeChangeKind.Removed ? Tone.Bad : Tone.Doubt;

    private static string PlaceOf(TeChange change) =>
        change.Link is { } link ? Wording.NameOf(link) : change.Node.Label;

    private static List<string> PlacesOf(IEnumerable<TeChange> changes) =>
        [
            .. changes
                .Select(change => change.Prefix is null ? PlaceOf(change) : $"{change.Prefix} at {PlaceOf(change)}")
                .Distinct(),
        ];
}

using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>Writes a report as one self-contained page.</summary>
internal sealed class ReportPage(Report report, CancellationToken cancel)
{
    private const int MostListed = 50;
    private const int MostSources = 5;

    private readonly ReportPictures _pictures = new(report, cancel);

    /// <summary>Why some results have no picture. It is known once the page is written.</summary>
    public IEnumerable<string> Warnings => _pictures.Remarks;

    public string Write(string title, DateTime utcNow)
    {
        // The tables come first, because each row adds to the drawings.
        var tables = string.Concat(report.Chapters.Select(Table));
        var sources = report.Sources is [_, ..] names ? $" from {Wording.List(names, name => name, MostSources)}" : "";
        var parts = new Dictionary<string, string>
        {
            ["title"] = Html.Text(title),
            ["origin"] = Html.Text($"Made by OspfTe{sources}, {Units.Time(utcNow)}"),
            ["verdict"] = Verdict(),
            ["actions"] = Section("actions", "What to do", "ol", report.Chapters.SelectMany(ActionsOf)),
            ["errors"] = Section("errors", "Errors", "ul", report.Errors),
            ["warnings"] = Section("warnings", "Warnings", "ul", report.Warnings.Concat(_pictures.Remarks)),
            ["drawings"] = _pictures.Markup(),
            ["tables"] = tables,
            ["assumptions"] = Section(
                "assumptions",
                "Assumptions",
                "ul",
                report.Chapters.SelectMany(chapter => chapter.Assumptions())
            ),
            ["drawingStyle"] = SvgParts.Style,
            ["style"] = PageTemplate.Read("Map.css") + PageTemplate.Read("Report.css"),
            ["script"] = PageTemplate.Read("Map.js") + PageTemplate.Read("Report.js"),
        };
        return PageTemplate.Fill("Report.html", parts);
    }

    private static string HeadingOf(Chapter chapter) =>
        chapter.Scenario.Length == 0 ? chapter.Title : $"{chapter.Title} (what if: {chapter.Scenario})";

    private static IEnumerable<string> ActionsOf(Chapter chapter) =>
        chapter
            .Actions()
            .Select(action => chapter.Scenario.Length == 0 ? action : $"{action} (What if: {chapter.Scenario}.)");

    private static string Section(string id, string heading, string list, IEnumerable<string> texts)
    {
        var items = Html.Items(texts, MostListed);
        return items.Length == 0 ? "" : $"<section id=\"{id}\"><h2>{heading}</h2><{list}>\n{items}</{list}></section>";
    }

    private static string Statements(string heading, List<Statement> statements)
    {
        var items = statements.Select(each => $"<li {Html.ClassOf(each.Tone)}>{Html.Prose(each.Text)}</li>\n");
        return statements.Count == 0 ? "" : $"<h3>{Html.Prose(heading)}</h3><ul>\n{string.Concat(items)}</ul>\n";
    }

    private string Verdict()
    {
        var headline = $"<h2 {Html.ClassOf(report.Headline.Tone)}>{Html.Text(report.Headline.Text)}</h2>\n";
        var caveats = report.Caveats.ToLookup(caveat => caveat.Tone == Tone.Bad);
        var chapters = report.Chapters.Select(chapter => Statements(HeadingOf(chapter), chapter.Verdict));
        return headline
            + Statements("Missing results", [.. caveats[true]])
            + string.Concat(chapters)
            + Statements("Keep in mind", [.. caveats[false]]);
    }

    private string Table(Chapter chapter)
    {
        var overview = _pictures.ViewOf(chapter);
        var button = overview.Length == 0 ? "" : $"<button{overview}>Show on the picture</button>";
        if (chapter.RowCount == 0)
        {
            return $"<div class=\"off\">{button}</div>";
        }

        var cut =
            chapter.RowCount > chapter.Rows.Count
                ? $" <b>The table has the first {chapter.Rows.Count} of {chapter.RowCount} rows. The verdict counts them all.</b>"
                : "";
        return $"""
            <section class="chapter"><h2>{Html.Prose(HeadingOf(chapter))}</h2>{button}
            <p>{Html.Text(chapter.Introduction)}{cut}</p>
            <table><thead><tr>{string.Concat(
                chapter.Columns.Select(column => $"<th>{column}</th>")
            )}</tr></thead><tbody>
            {string.Join("\n", chapter.Rows.Select(Row))}
            </tbody></table></section>

            """;
    }

    private string Row(ReportRow row)
    {
        var view = _pictures.ViewOf(row);
        var outcome = $"<td><span {Html.ClassOf(row.Tone)}>{Html.Text(row.Cells[0])}</span></td>";
        var cells = row.Cells.Skip(1).Select(cell => $"<td>{Html.Cell(cell)}</td>");
        return $"<tr{view}{(view.Length == 0 ? "" : " tabindex=\"0\"")}>{outcome}{string.Concat(cells)}</tr>";
    }
}

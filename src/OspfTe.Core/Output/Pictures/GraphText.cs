using static System.FormattableString;

namespace OspfTe.Output;

/// <summary>The picture in the languages of tools that do their own layout.</summary>
internal static class GraphText
{
    public static string Dot(Picture picture) =>
        Join([
            "graph te {",
            $"  graph [layout=sfdp, overlap=prism, outputorder=edgesfirst, fontname=sans, label={Quoted($"{picture.Title}\n{Legend(picture)}")}];",
            "  node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=sans];",
            "  edge [fontname=sans, fontsize=10];",
            .. picture.Places.Select(place =>
                $"  n{place.Index} [label={Quoted(place.Name)}"
                + place.Kind switch
                {
                    PlaceKind.Network => ", shape=ellipse",
                    PlaceKind.Silent or PlaceKind.OtherAs => ", style=\"dashed,filled\"",
                    _ => "",
                }
                + (place.IsHighlighted ? $", fillcolor=\"{PictureStyle.Highlight}\"];" : "];")
            ),
            .. picture.Lines.Select(line =>
                Invariant(
                    $"  n{line.From.Index} -- n{line.To.Index} [label={Quoted(Caption(picture, line))}, color=\"{picture.Style.Color(line.Link)};0.5:{picture.Style.Color(line.Back ?? line.Link)}\", penwidth={Width(picture, line):0.#}{(line.IsOneWay ? ", style=dashed, dir=forward" : "")}];"
                )
            ),
            "}",
        ]);

    public static string Mermaid(Picture picture) =>
        Join([
            "graph LR",
            $"  %% {Entities(picture.Title)}. {Legend(picture)}",
            .. picture.Places.Select(place =>
                place.Kind == PlaceKind.Network
                    ? $"  n{place.Index}([\"{Entities(place.Name)}\"])"
                    : $"  n{place.Index}[\"{Entities(place.Name)}\"]"
            ),
            .. picture.Lines.Select(line =>
                $"  n{line.From.Index} {(line.IsOneWay ? "-.->" : "---")}{(Caption(picture, line) is { Length: > 0 } caption ? $"|\"{Entities(caption)}\"|" : "")} n{line.To.Index}"
            ),
            .. picture.Lines.Select(
                (line, index) =>
                    Invariant(
                        $"  linkStyle {index} stroke:{picture.Style.Color(line.Link)},stroke-width:{Width(picture, line):0.#}px"
                    )
            ),
            .. picture
                .Places.Where(place => place.IsHighlighted)
                .Select(place => $"  style n{place.Index} fill:{PictureStyle.Highlight}"),
        ]);

    private static string Join(string[] lines) => string.Join("\n", lines) + "\n";

    private static string Legend(Picture picture) =>
        $"{picture.Style.LegendTitle}: {string.Join(", ", picture.Style.ColorLegend.Zip<(string Color, string Meaning), string, string>(["dark blue", "light blue", "orange", "red", "gray"], (entry, name) => $"{name} {entry.Meaning}"))}";

    private static double Width(Picture picture, Line line) =>
        picture.Style.Width(line.Link) + (line.IsHighlighted ? 4 : 0);

    private static string Caption(Picture picture, Line line) =>
        string.Join(
            " ",
            new[]
            {
                line.Link.Interface is { } name ? Wire.SafeText.Escape(name) : "",
                string.Join(
                    " / ",
                    new[] { line.Link, line.Back ?? line.Link }.Select(picture.Style.Caption).Distinct()
                ),
                line.IsHighlighted ? "(path)" : "",
            }.Where(part => part.Length > 0)
        );

    // Graphviz reads entities even in plain labels.
    private static string Quoted(string text) =>
        $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;").Replace("\n", "\\n")}\"";

    private static string Entities(string text) =>
        string.Concat(
            text.Select(
                (c, i) =>
                    (c < 128 && char.IsLetterOrDigit(c))
                    || c is ' ' or '.' or ',' or '/' or '-'
                    || (c == '%' && i > 0 && char.IsDigit(text[i - 1]))
                        ? c.ToString()
                    : char.IsLowSurrogate(c) ? ""
                    : $"#{(char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text, i) : c)};"
            )
        );
}

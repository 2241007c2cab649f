using System.Text;

namespace OspfTe.Output;

/// <summary>Writes a picture as a Mermaid flowchart.</summary>
internal static class MermaidPicture
{
    // Mermaid's defaults for maxEdges and maxTextSize. A diagram cannot raise them itself.
    private const int MostLinks = 500;
    private const int MostCharacters = 50_000;

    public static string Write(Picture picture)
    {
        string[] lines =
        [
            "graph LR",
            $"  %% {Escape(picture.Title)}. {GraphText.Legend(picture)}",
            .. picture.Places.Select(Node),
            .. picture.Lines.Select(line => Edge(picture, line)),
            .. LinkStyles(picture),
            .. NodeStyles(picture),
        ];
        return string.Join("\n", lines) + "\n";
    }

    public static IEnumerable<string> Warnings(Picture picture, string text)
    {
        const string Advice = "Cut out a part with -Around, or export to .html or .dot.";
        if (picture.Lines.Count > MostLinks)
        {
            yield return $"By default Mermaid draws at most {MostLinks} links, and this picture has "
                + $"{picture.Lines.Count}. {Advice}";
        }
        else if (text.Length > MostCharacters)
        {
            yield return $"By default Mermaid reads at most {MostCharacters} characters, and this picture has "
                + $"{text.Length}. {Advice}";
        }
    }

    private static string Node(Place place)
    {
        var label = $"[\"{string.Join("<br>", place.Label.Select(Escape))}\"]";
        return place.Kind == PlaceKind.Network ? $"  n{place.Index}({label})" : $"  n{place.Index}{label}";
    }

    private static string Edge(Picture picture, Line line)
    {
        var caption = GraphText.Caption(picture, line);
        var label = caption.Length == 0 ? "" : $"|\"{Escape(caption)}\"|";
        return $"  n{line.From.Index} {(line.IsOneWay ? "-.->" : "---")}{label} n{line.To.Index}";
    }

    // Links that look the same share one statement, which keeps the text short.
    private static IEnumerable<string> LinkStyles(Picture picture) =>
        Enumerable
            .Range(0, picture.Lines.Count)
            .GroupBy(index => LinkStyle(picture, picture.Lines[index]))
            .Select(links => $"  linkStyle {string.Join(",", links)} {links.Key}");

    private static string LinkStyle(Picture picture, Line line)
    {
        var stroke = GraphText.StrokeOf(picture.Style, line, line.Link);
        var dashes = stroke.Dashes is null ? "" : $",stroke-dasharray:{stroke.Dashes}";
        var opacity = picture.IsDimmed(line) ? ",stroke-opacity:0.7" : "";
        return $"stroke:{stroke.Color},stroke-width:{Svg.Number(stroke.Width)}px{dashes}{opacity}";
    }

    private static IEnumerable<string> NodeStyles(Picture picture)
    {
        foreach (var place in picture.Places.Where(place => place.Fill is not null))
        {
            yield return $"  style n{place.Index} fill:{place.Fill}";
        }

        var dimmed = picture.Places.Where(picture.IsDimmed).Select(place => $"n{place.Index}").ToList();
        if (dimmed.Count > 0)
        {
            yield return "  classDef dim opacity:0.75";
            yield return $"  class {string.Join(",", dimmed)} dim";
        }
    }

    /// <summary>
    /// Writes each character that Mermaid could take for syntax or markup as an entity, such as <c>#34;</c>.
    /// </summary>
    private static string Escape(string text)
    {
        var escaped = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            if (IsPlain(text, i))
            {
                escaped.Append(text[i]);
            }
            else if (!char.IsLowSurrogate(text[i]))
            {
                var code = char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text, i) : text[i];
                escaped.Append('#').Append(code).Append(';');
            }
        }

        return escaped.ToString();
    }

    private static bool IsPlain(string text, int index) =>
        text[index] switch
        {
            ' ' or '.' or ',' or '/' or '-' or '(' or ')' => true,

            // Two percent signs start a comment or a directive, and this lets only one through.
            '%' => index > 0 && char.IsDigit(text[index - 1]),
            _ => char.IsLetterOrDigit(text[index]),
        };
}

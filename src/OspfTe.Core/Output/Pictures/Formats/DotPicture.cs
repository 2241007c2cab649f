namespace OspfTe.Output;

/// <summary>Writes a picture in the DOT language of Graphviz.</summary>
internal static class DotPicture
{
    // The opacity of what is dimmed, as the last two digits of a colour.
    private const string Faint = "b3";
    private const string FaintText = "#59636e";

    public static string Write(Picture picture)
    {
        var heading = Quoted($"{picture.Title}\n{GraphText.Legend(picture)}");
        string[] lines =
        [
            "graph te {",
            "  graph [layout=sfdp, overlap=prism, sep=\"+40\", outputorder=edgesfirst];",
            $"  graph [fontname=sans, label={heading}];",
            "  node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=sans];",
            "  edge [fontname=sans, fontsize=10];",
            .. picture.Places.Select(place => Node(picture, place)),
            .. picture.Lines.Select(line => Edge(picture, line)),
            "}",
        ];
        return string.Join("\n", lines) + "\n";
    }

    private static string Node(Picture picture, Place place)
    {
        List<string> attributes = [$"label={Quoted(string.Join("\n", place.Label))}"];
        if (place.Kind == PlaceKind.Network)
        {
            attributes.Add("shape=ellipse");
        }

        if (place.Kind is PlaceKind.Silent or PlaceKind.OtherAs)
        {
            attributes.Add("style=\"dashed,filled\"");
        }

        if (place.Fill is { } fill)
        {
            attributes.Add($"fillcolor=\"{fill}\"");
        }

        if (picture.IsDimmed(place))
        {
            attributes.Add($"color=\"{FaintText}\", fontcolor=\"{FaintText}\"");
        }

        return $"  n{place.Index} [{string.Join(", ", attributes)}];";
    }

    private static string Edge(Picture picture, Line line)
    {
        var near = GraphText.StrokeOf(picture.Style, line, line.Link);
        var far = GraphText.StrokeOf(picture.Style, line, line.Back);
        var opacity = picture.IsDimmed(line) ? Faint : "";
        List<string> attributes =
        [
            $"label={Quoted(GraphText.Caption(picture, line))}",
            $"color=\"{near.Color}{opacity};0.5:{far.Color}{opacity}\"",
            $"penwidth={Svg.Number(near.Width)}",
        ];
        if (line.IsOneWay)
        {
            attributes.Add("dir=forward");
        }

        if (line.IsOneWay || near.Dashes is not null)
        {
            attributes.Add("style=dashed");
        }

        if (picture.IsDimmed(line))
        {
            attributes.Add($"fontcolor=\"{FaintText}\"");
        }

        return $"  n{line.From.Index} -- n{line.To.Index} [{string.Join(", ", attributes)}];";
    }

    // Graphviz reads entities even in plain labels.
    private static string Quoted(string text)
    {
        var escaped = text.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;").Replace("\n", "\\n");
        return $"\"{escaped}\"";
    }
}

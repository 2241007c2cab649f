using System.Text;
using static OspfTe.Output.Svg;

namespace OspfTe.Output;

/// <summary>
/// Draws single lines, captions and boxes, as the picture marks them now. Each half of a line has the colour and width
/// of the direction that starts at that end.
/// </summary>
internal sealed class SvgParts(Picture picture, Layout layout)
{
    public const string Style = """
        <style>
        text { font: 13px system-ui, sans-serif; fill: #1b1f23 }
        .heading, .title text { font-weight: 600 }
        .place text, .caption text { text-anchor: middle }
        .place rect { fill: #fff; stroke: #30363d; stroke-width: 1.3 }
        .place .note { font-size: 12px; font-weight: 600 }
        .Silent rect { stroke-dasharray: 4 3 }
        .Network rect, .OtherAs rect { fill: #eceff2; stroke: #8b949e }
        .link path, .halo { fill: none; stroke-linejoin: round }
        .halo { stroke-linecap: round }
        .caption { pointer-events: none }
        .caption text { font-size: 12px }
        .caption rect { fill: #fff; fill-opacity: .9 }
        .link.dim { opacity: .7 }
        .place.dim rect { stroke: #8b949e }
        .dim text { fill: #59636e }
        </style>
        """;

    private const double BandWidth = 20;
    private const double CrossSize = 16;

    // Where text collides in a page, the higher rank stays. Map.js knows the ranks 200 and 300 too.
    private const int RankOfPlace = 100;
    private const int RankOfHighlight = 200;
    private const int RankOfMarkedPlace = 300;
    private const int RankPerGravity = 20;
    private const int MostRankForLines = 15;

    private readonly ILookup<Place, Line> _linesAt = picture
        .Lines.SelectMany(line => new[] { line.From, line.To }, (line, end) => (Line: line, End: end))
        .ToLookup(each => each.End, each => each.Line);

    /// <summary>
    /// A band behind the line for each mark. Each is narrower than the one below it, so that all can be seen.
    /// </summary>
    public IEnumerable<string> Halos(Line line)
    {
        for (var i = 0; i < line.Marks.Count; i++)
        {
            var width = BandWidth * (1 + (0.5 * (line.Marks.Count - 1 - i)));
            yield return Path(layout.Routes[line], new Stroke(line.Marks[i].Tint, width), "halo");
        }
    }

    public string Draw(Line line)
    {
        var route = layout.Routes[line];
        var farStroke = line.IsOneWay ? Stroke.Missing : picture.Style.StrokeOf(line.Back);
        var markup = new StringBuilder($"<g class=\"link{DimIf(picture.IsDimmed(line))}\">");
        markup.Append("<title>").Append(Escape(HoverText.Of(line))).Append("</title>");
        markup.Append(Path(route.Until(0.5), picture.Style.StrokeOf(line.Link)));
        markup.Append(Path(route.Reversed().Until(0.5), farStroke));
        if (line.IsCrossedOut)
        {
            markup.Append(Cross(route.At(0.5), CrossSize));
        }

        return markup.Append("</g>").ToString();
    }

    /// <summary>One caption in the middle, or one on each half where the directions differ.</summary>
    public IEnumerable<string> Captions(Line line)
    {
        var route = layout.Routes[line];
        if (line.IsCrossedOut)
        {
            var belowCross = route.At(0.5) + new Point(0, 18);
            return [Caption(line, [line.IsDown ? "down" : Mark.Failed.Word], belowCross)];
        }

        var notes = line.Marks.Where(mark => mark.IsWritten).Select(mark => mark.Word).ToList();
        List<string> forth = [.. picture.CaptionOf(line.Link), .. notes];
        List<string> back = [.. picture.CaptionOf(line.Back), .. notes];
        string[] captions = forth.SequenceEqual(back)
            ? [Caption(line, forth, route.At(0.5))]
            : [Caption(line, forth, route.At(0.32)), Caption(line, back, route.At(0.68))];
        return captions.Where(caption => caption.Length > 0);
    }

    public string Draw(Place place)
    {
        var label = place.Label;
        var size = Layout.SizeOf(label);
        var box = Box.At(layout.Boxes[place.Index].Centre, size.Width, size.Height);
        var states = (place.Fill is null ? "" : " tinted") + (place.Marks.Count == 0 ? "" : " marked");
        var markup = new StringBuilder($"<g class=\"place {place.Kind}{states}{DimIf(picture.IsDimmed(place))}\"");
        markup.Append($" data-place=\"{place.Index}\" data-rank=\"{RankOf(place)}\" data-dot=\"{DotColor(place)}\">");
        markup.Append("<title>").Append(Escape(HoverText.Of(place))).Append("</title>");
        markup.Append(Rectangle(box, place.Kind == PlaceKind.Network ? 13 : 4, place.Fill));
        markup.Append(string.Concat(AreaStripes(place, box)));
        for (var i = 0; i < label.Count; i++)
        {
            markup.Append(Text(label[i], Baseline(box.Centre, i, label.Count), i == 0 ? null : "note"));
        }

        return markup.Append("</g>").ToString();
    }

    private static string DimIf(bool isDimmed) => isDimmed ? " dim" : "";

    /// <summary>The baseline of one of several lines of text that are centred on a point.</summary>
    private static Point Baseline(Point centre, int index, int count) =>
        centre + new Point(0, 4.5 + ((index - ((count - 1) / 2.0)) * Layout.TextLineHeight));

    private static int RankOf(List<Mark> marks) => RankPerGravity * Math.Max(0, Mark.Strongest(marks)?.Gravity ?? 0);

    private int RankOf(Place place)
    {
        var forLines = Math.Min(MostRankForLines, _linesAt[place].Count());
        if (place.Marks.Exists(mark => mark.Gravity > 0) || place.IsTroubled)
        {
            return RankOfMarkedPlace + RankOf(place.Marks) + forLines;
        }

        // The ends of a highlighted link come before its caption.
        var marks = _linesAt[place].SelectMany(line => line.Marks).ToList();
        return (marks.Count > 0 ? RankOfHighlight + RankOf(marks) : RankOfPlace) + forLines;
    }

    private string DotColor(Place place)
    {
        if (Mark.Strongest(place.Marks) is { } mark)
        {
            return mark.Ink;
        }

        if (place.IsTroubled)
        {
            return Stroke.Down.Color;
        }

        return picture.Style.Areas.Of(place) is [var only] ? only.Color : "#30363d";
    }

    /// <summary>The foot of the box has the colour of each of the router's areas.</summary>
    private IEnumerable<string> AreaStripes(Place place, Box box)
    {
        var areas = picture.Style.Areas.Of(place);
        for (var i = 0; i < areas.Count; i++)
        {
            var step = new Point(box.Width / areas.Count, 0);
            var start = new Point(box.Left, box.Bottom) + (step * i);
            yield return Path(new Route([start, start + step]), new Stroke(areas[i].Color, 5), "area");
        }
    }

    private string Caption(Line line, List<string> texts, Point centre)
    {
        if (texts.Count == 0)
        {
            return "";
        }

        var size = Box.At(centre, Layout.WidthOfCaption(texts), Layout.TextLineHeight * texts.Count);
        var backing = Rectangle(size.Grown(1), 3, fill: null);
        var markup = texts.Select((text, index) => Text(text, Baseline(centre, index, texts.Count))).Prepend(backing);
        var rank = line.Marks.Count == 0 ? 0 : RankOfHighlight + RankOf(line.Marks);
        var data = $"data-line=\"{line.Link.Index}\" data-rank=\"{rank}\"";
        return $"<g class=\"caption{DimIf(picture.IsDimmed(line))}\" {data}>{string.Concat(markup)}</g>";
    }
}

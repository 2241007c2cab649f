using System.Text;
using static OspfTe.Output.Svg;

namespace OspfTe.Output;

/// <summary>
/// Draws a picture. Each half of a line has the colour and width of the direction that starts at that end.
/// </summary>
internal sealed class SvgPicture
{
    private const double Margin = 50;
    private const double CaptionLetterWidth = 6.6;

    // A larger drawing is shrunk to about this size when it is shown whole.
    private const double WindowWidth = 1400;
    private const double WindowHeight = 1000;

    private const string Css = """
        text { font: 13px system-ui, sans-serif; fill: #1b1f23 }
        .heading, .title text { font-weight: 600 }
        .place text, .caption text { text-anchor: middle }
        .place rect { fill: #fff; stroke: #30363d; stroke-width: 1.3 }
        .place .note { font-size: 11px; font-weight: 600 }
        .Silent rect { stroke-dasharray: 4 3 }
        .Network rect, .OtherAs rect { fill: #eceff2; stroke: #8b949e }
        .link path, .halo { fill: none; stroke-linejoin: round }
        .halo { stroke-linecap: round }
        .caption { pointer-events: none }
        .caption text { font-size: 11px }
        .caption rect { fill: #fff; fill-opacity: .9 }
        .link.dim { opacity: .3 }
        .place.dim rect { stroke-opacity: .3 }
        .dim text { fill-opacity: .4 }
        """;

    private readonly Picture _picture;
    private readonly Layout _layout;

    // How much the legend and the marks are enlarged, so that they can still be seen when the drawing is shrunk.
    private readonly double _scale;

    public SvgPicture(Picture picture, Layout layout)
    {
        _picture = picture;
        _layout = layout;
        Area = layout.Bounds.Grown(Margin);
        Legend = new SvgLegend(picture);
        _scale = Math.Max(1, Math.Round(Math.Max(Area.Width / WindowWidth, Area.Height / WindowHeight), 1));
    }

    /// <summary>The drawing and its margin.</summary>
    public Box Area { get; }

    public SvgLegend Legend { get; }

    public static string ViewBox(Box box) =>
        $"{Number(box.Left)} {Number(box.Top)} {Number(box.Width)} {Number(box.Height)}";

    /// <summary>A whole file: the title, and below it the drawing with the legend on its right.</summary>
    public string Document()
    {
        var page = new Box(
            Area.Left,
            Area.Top - (_scale * 30),
            Area.Right + (_scale * SvgLegend.Width),
            Math.Max(Area.Bottom, Area.Top + (_scale * Legend.Height))
        );
        var size = $"width=\"{Number(page.Width / _scale)}\" height=\"{Number(page.Height / _scale)}\"";
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="{ViewBox(page)}" {size} role="img">
            <title>{Escape(_picture.Title)}</title>
            {Rectangle(page, 0, "#fff")}
            {Drawing()}{Enlarged(Legend.Markup, "legend", new Point(Area.Right, Area.Top))}
            {Enlarged(Text(_picture.Title, new Point(12, 20)), "title", new Point(page.Left, page.Top))}
            </svg>

            """;
    }

    /// <summary>The lines and boxes, without title or legend. In SVG, what is written later lies on top.</summary>
    public string Drawing()
    {
        var lines = _picture.Lines.OrderByDescending(_picture.IsDimmed).ToList();
        string[] elements =
        [
            $"<style>\n{Css}\n</style>",
            .. lines.SelectMany(Halos),
            .. lines.Select(DrawLine),
            .. lines.SelectMany(Captions),
            .. _picture.Places.Select(DrawPlace),
        ];
        return string.Join("\n", elements.Where(element => element.Length > 0)) + "\n";
    }

    private static string DimIf(bool isDimmed) => isDimmed ? " dim" : "";

    /// <summary>The baseline of one of several lines of text that are centred on a point.</summary>
    private static Point Baseline(Point centre, int index, int count) =>
        centre + new Point(0, 4.5 + ((index - ((count - 1) / 2.0)) * Layout.TextLineHeight));

    private string Enlarged(string markup, string cssClass, Point origin)
    {
        var transform = $"translate({Number(origin.X)} {Number(origin.Y)}) scale({Number(_scale)})";
        return $"<g class=\"{cssClass}\" transform=\"{transform}\">{markup}</g>";
    }

    /// <summary>
    /// A band behind the line for each mark. Each is narrower than the one below it, so that all can be seen.
    /// </summary>
    private IEnumerable<string> Halos(Line line)
    {
        for (var i = 0; i < line.Marks.Count; i++)
        {
            var width = Math.Max(20, 12 * _scale) * (1 + (0.5 * (line.Marks.Count - 1 - i)));
            yield return Path(_layout.Routes[line], new Stroke(line.Marks[i].Tint, width), "halo");
        }
    }

    private string DrawLine(Line line)
    {
        var route = _layout.Routes[line];
        var farStroke = line.IsOneWay ? Stroke.Missing : _picture.Style.StrokeOf(line.Back);
        var markup = new StringBuilder($"<g class=\"link{DimIf(_picture.IsDimmed(line))}\">");
        markup.Append("<title>").Append(Escape(HoverText.Of(line))).Append("</title>");
        markup.Append(Path(route.Until(0.5), _picture.Style.StrokeOf(line.Link)));
        markup.Append(Path(route.Reversed().Until(0.5), farStroke));
        if (line.IsDown || line.Marks.Contains(Mark.Failed))
        {
            markup.Append(Cross(route.At(0.5), Math.Max(16, 10 * _scale)));
        }

        return markup.Append("</g>").ToString();
    }

    /// <summary>One caption in the middle, or one on each half where the directions differ.</summary>
    private IEnumerable<string> Captions(Line line)
    {
        if (!_layout.HasCaptions)
        {
            return [];
        }

        var route = _layout.Routes[line];
        if (line.IsDown || line.Marks.Contains(Mark.Failed))
        {
            var belowCross = route.At(0.5) + new Point(0, 18);
            return [Caption(line, [line.IsDown ? "down" : Mark.Failed.Word], belowCross)];
        }

        var trouble = line.Marks.Where(mark => mark.IsTrouble).Select(mark => mark.Word).ToList();
        List<string> forth = [.. _picture.Style.Caption(line.Link), .. trouble];
        List<string> back = [.. _picture.Style.Caption(line.Back), .. trouble];
        return forth.SequenceEqual(back)
            ? [Caption(line, forth, route.At(0.5))]
            : [Caption(line, forth, route.At(0.32)), Caption(line, back, route.At(0.68))];
    }

    private string Caption(Line line, List<string> texts, Point centre)
    {
        if (texts.Count == 0)
        {
            return "";
        }

        var width = CaptionLetterWidth * texts.Max(text => text.Length);
        var backing = Rectangle(Box.At(centre, width, Layout.TextLineHeight * texts.Count).Grown(1), 3, fill: null);
        var markup = texts.Select((text, index) => Text(text, Baseline(centre, index, texts.Count))).Prepend(backing);
        return $"<g class=\"caption{DimIf(_picture.IsDimmed(line))}\">{string.Concat(markup)}</g>";
    }

    private string DrawPlace(Place place)
    {
        var box = _layout.Boxes[place.Index];
        var label = place.Label;
        var markup = new StringBuilder($"<g class=\"place {place.Kind}{DimIf(_picture.IsDimmed(place))}\">");
        markup.Append("<title>").Append(Escape(HoverText.Of(place))).Append("</title>");
        markup.Append(Rectangle(box, place.Kind == PlaceKind.Network ? 13 : 4, place.Fill));
        for (var i = 0; i < label.Count; i++)
        {
            markup.Append(Text(label[i], Baseline(box.Centre, i, label.Count), i == 0 ? null : "note"));
        }

        return markup.Append("</g>").ToString();
    }
}

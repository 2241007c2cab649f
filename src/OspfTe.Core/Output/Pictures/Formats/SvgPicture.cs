using static OspfTe.Output.Svg;

namespace OspfTe.Output;

/// <summary>Puts the parts of a drawing together. In SVG, what is written later lies on top.</summary>
internal sealed class SvgPicture(Picture picture, Layout layout)
{
    private const double Margin = 50;
    private const double TitleHeight = 30;

    private readonly SvgParts _parts = new(picture, layout);
    private readonly List<Line> _lines = [.. picture.Lines.OrderByDescending(picture.IsDimmed)];

    /// <summary>The drawing and its margin.</summary>
    public Box Area { get; } = layout.Bounds.Grown(Margin);

    public SvgLegend Legend { get; } = new(picture);

    public static string ViewBox(Box box) =>
        $"{Number(box.Left)} {Number(box.Top)} {Number(box.Width)} {Number(box.Height)}";

    /// <summary>
    /// A whole file. It opens at full size, so that its text can be read, and has its title and legend at the top left,
    /// where a viewer starts.
    /// </summary>
    public string Document()
    {
        var page = new Box(
            Area.Left - Legend.Width,
            Area.Top - TitleHeight,
            Area.Right,
            Math.Max(Area.Bottom, Area.Top + Legend.Height)
        );
        var size = $"width=\"{Number(page.Width)}\" height=\"{Number(page.Height)}\"";
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="{ViewBox(page)}" {size} role="img">
            <title>{Escape(picture.Title)}</title>
            {Rectangle(page, 0, "#fff")}
            {Lines()}
            {Labels(_lines.Where(line => layout.HasCaptions || line.Marks.Count > 0))}
            {Moved(Legend.Markup, "legend", new Point(page.Left, Area.Top))}
            {Moved(Text(picture.Title, new Point(8, 20)), "title", new Point(page.Left, page.Top))}
            </svg>

            """;
    }

    /// <summary>For a page. Every line has its captions, and the page shows those that have room.</summary>
    public string Drawing() => $"{Lines()}\n<g class=\"labels\">\n{Labels(_lines)}\n</g>\n";

    private static string Moved(string markup, string cssClass, Point origin) =>
        $"<g class=\"{cssClass}\" transform=\"translate({Number(origin.X)} {Number(origin.Y)})\">{markup}</g>";

    private string Lines() =>
        string.Join("\n", [SvgParts.Style, .. _lines.SelectMany(_parts.Halos), .. _lines.Select(_parts.Draw)]);

    private string Labels(IEnumerable<Line> captioned) =>
        string.Join("\n", captioned.SelectMany(_parts.Captions).Concat(picture.Places.Select(_parts.Draw)));
}

using System.Text;
using OspfTe.Topology;
using static System.FormattableString;

namespace OspfTe.Output;

/// <summary>Draws a picture. Each half of a line has the colour and width of the direction that starts at that end.</summary>
internal sealed class SvgPicture
{
    private const double Margin = 40,
        BoxHeight = 26,
        LetterWidth = 7.4,
        ParallelGap = 34,
        LegendWidth = 170,
        LegendRow = 20;
    private const int MostCaptions = 40;

    private const string Css =
        "text{font:13px system-ui,sans-serif;fill:#1b1f23}.place text,.caption{text-anchor:middle}.place rect{fill:#fff;stroke:#30363d;stroke-width:1.3}"
        + ".Silent rect{stroke-dasharray:4 3}.Network rect,.OtherAs rect{fill:#eceff2;stroke:#8b949e}.place.marked rect{fill:#fcf8c0;stroke-width:2.5}"
        + ".link path{fill:none}.caption{font-size:11px;paint-order:stroke;stroke:#fff;stroke-width:7;stroke-linejoin:round}.heading{font-weight:600}";

    private readonly Picture _picture;
    private readonly (double X, double Y)[] _centres;
    private readonly bool _hasCaptions;

    public SvgPicture(Picture picture, CancellationToken cancel)
    {
        (_picture, _hasCaptions) = (picture, picture.Lines.Count <= MostCaptions);
        var centres = PictureLayout.Arrange(
            picture,
            place => (BoxWidth(place), BoxHeight),
            _hasCaptions ? 260 : 170,
            cancel
        );
        var (left, top) = (
            picture.Places.Select(place => centres[place.Index].X - (BoxWidth(place) / 2)).DefaultIfEmpty().Min(),
            centres.Select(at => at.Y).DefaultIfEmpty().Min()
        );
        _centres = [.. centres.Select(at => (at.X - left + Margin, at.Y - top + (2 * Margin)))];
        Width =
            picture.Places.Select(place => _centres[place.Index].X + (BoxWidth(place) / 2)).DefaultIfEmpty().Max()
            + Margin;
        Height = _centres.Select(at => at.Y).DefaultIfEmpty().Max() + (2 * Margin);
    }

    public double Width { get; }
    public double Height { get; }

    /// <summary>Text as XML character data or an attribute value.</summary>
    public static string Escape(string text) =>
        string.Concat(
            text.Select(
                (c, i) =>
                    c switch
                    {
                        '&' or '<' or '>' or '"' or '\'' or '{' => $"&#{(int)c};",
                        '\uFFFE' or '\uFFFF' => "\uFFFD",
                        _ => char.IsSurrogate(c)
                        && !char.IsSurrogatePair(text, i)
                        && !(i > 0 && char.IsSurrogatePair(text, i - 1))
                            ? "\uFFFD"
                            : c.ToString(),
                    }
            )
        );

    public string Document()
    {
        // The legend grows with the picture, so that it can still be read when the whole is fitted to a window.
        var (legend, legendHeight) = Legend();
        var scale = Math.Max(1, Math.Max(Width / 1400, Height / 1000));
        var (width, height) = (Width + (scale * LegendWidth), Math.Max(Height, scale * (legendHeight + Margin)));
        return Invariant(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:0} {height:0}" width="{width
                / scale:0}" height="{height / scale:0}" role="img">
            <title>{Escape(_picture.Title)}</title>
            <rect width="{width:0}" height="{height:0}" fill="#fff"/>
            {Drawing()}<g transform="translate({Width:0} {scale * 12:0}) scale({scale:0.##})">{legend}</g>
            <text class="heading" transform="scale({scale:0.##})" x="12" y="20">{Escape(_picture.Title)}</text>
            </svg>

            """
        );
    }

    public string Drawing()
    {
        var (markup, captions) = (new StringBuilder($"<style>{Css}</style>\n"), new StringBuilder());
        foreach (
            var parallel in _picture.Lines.GroupBy(line =>
                (Math.Min(line.From.Index, line.To.Index), Math.Max(line.From.Index, line.To.Index))
            )
        )
        {
            var (count, index) = (parallel.Count(), 0);
            foreach (var line in parallel)
            {
                DrawLine(
                    line,
                    (index++ - ((count - 1) / 2.0))
                        * Math.Min(ParallelGap, 160.0 / count)
                        * (line.From.Index < line.To.Index ? 1 : -1),
                    markup,
                    captions
                );
            }
        }

        markup.Append(captions);
        foreach (var place in _picture.Places)
        {
            var ((x, y), width) = (_centres[place.Index], BoxWidth(place));
            markup
                .Append(
                    Invariant(
                        $"<g class=\"place {place.Kind}{(place.IsHighlighted ? " marked" : "")}\"><title>{Escape(place.Details)}</title>"
                    )
                )
                .Append(
                    Invariant(
                        $"<rect x=\"{x - (width / 2):0.#}\" y=\"{y - (BoxHeight / 2):0.#}\" width=\"{width:0.#}\" height=\"{BoxHeight}\" rx=\"{(place.Kind == PlaceKind.Network ? 13 : 4)}\"/>"
                    )
                )
                .Append(Invariant($"<text x=\"{x:0.#}\" y=\"{y + 4.5:0.#}\">{Escape(place.Name)}</text></g>\n"));
        }

        return markup.ToString();
    }

    public (string Markup, double Height) Legend()
    {
        var (style, markup, y) = (_picture.Style, new StringBuilder(), 0.0);
        Section(style.LegendTitle, style.ColorLegend.Select(entry => (Stroke(entry.Color, 5), entry.Meaning)));
        Section("Bandwidth", style.WidthLegend.Select(entry => (Stroke("#57606a", entry.Width), entry.Meaning)));
        Section(
            "Links",
            [
                .. _picture.Lines.Exists(line => line.IsOneWay) ? [(Missing, "one-way")] : ((string, string)[])[],
                .. _picture.Lines.Exists(line => line.IsHighlighted)
                    ? [(Stroke(PictureStyle.Highlight, 14), "path")]
                    : ((string, string)[])[],
            ]
        );
        return (markup.ToString(), y);

        void Section(string heading, IEnumerable<(string Stroke, string Meaning)> rows)
        {
            if (rows.Any())
            {
                markup.Append(Invariant($"<text class=\"heading\" x=\"8\" y=\"{y += LegendRow}\">{heading}</text>"));
                markup.Append(
                    string.Concat(
                        rows.Select(row =>
                            Invariant(
                                $"<path d=\"M8 {(y += LegendRow) - 4}h28\" {row.Stroke}/><text x=\"44\" y=\"{y}\">{row.Meaning}</text>"
                            )
                        )
                    )
                );
                y += LegendRow / 2;
            }
        }
    }

    private static string Missing => Stroke("#57606a", 1.5) + " stroke-dasharray=\"4 4\"";

    private static double BoxWidth(Place place) => 16 + (LetterWidth * place.Name.Length);

    private static string Stroke(string color, double width) =>
        Invariant($"stroke=\"{color}\" stroke-width=\"{width:0.#}\"");

    // A straight line under another router's box would seem to end there, so it bends away.
    private double Detour(Line line, double alongX, double alongY, double length) =>
        (
            from place in _picture.Places
            let x = _centres[place.Index].X - _centres[line.From.Index].X
            let y = _centres[place.Index].Y - _centres[line.From.Index].Y
            let share = ((x * alongX) + (y * alongY)) / length
            let aside = (y * alongX) - (x * alongY)
            let reach = ((BoxWidth(place) * Math.Abs(alongY)) + (BoxHeight * Math.Abs(alongX))) / 2
            where share is > 0.15 and < 0.85 && Math.Abs(aside) < reach
            select (aside < 0 ? 1 : -1) * (reach + 8 - Math.Abs(aside)) / (4 * share * (1 - share))
        ).FirstOrDefault();

    private void DrawLine(Line line, double bend, StringBuilder markup, StringBuilder captions)
    {
        var (style, a, b) = (_picture.Style, _centres[line.From.Index], _centres[line.To.Index]);
        var (dx, dy) = line.From == line.To ? (90, 0) : (b.X - a.X, b.Y - a.Y);
        var length = Math.Max(1, Math.Sqrt((dx * dx) + (dy * dy)));
        bend =
            line.From == line.To ? bend - 40
            : bend == 0 ? Detour(line, dx / length, dy / length, length)
            : bend;
        var middle = (X: ((a.X + b.X) / 2) - (bend * dy / length), Y: ((a.Y + b.Y) / 2) + (bend * dx / length));
        var (near, far) = (Half(a, -1), Half(b, 1));
        markup
            .Append("<g class=\"link\"><title>")
            .Append(Escape(line.Details))
            .Append("</title>")
            .Append(
                line.IsHighlighted
                    ? $"<path class=\"halo\" d=\"{near}{far}\" {Stroke(PictureStyle.Highlight, Math.Max(20, Width / 100))}/>"
                    : ""
            )
            .Append(
                Invariant(
                    $"<path d=\"{near}\" {StrokeOf(line.Link)}/><path d=\"{far}\" {(line.IsOneWay ? Missing : StrokeOf(line.Back ?? line.Link))}/></g>\n"
                )
            );

        var (forth, back) = (style.Caption(line.Link), style.Caption(line.Back ?? line.Link));
        var apart = Math.Abs(dy) > 0.25 * length ? (X: 0.1 * dx, Y: 0.1 * dy) : (X: 0.12 * dx, Y: dy < 0 ? -9 : 9);
        foreach (
            var (text, side) in !_hasCaptions ? []
            : forth == back ? [(forth, 0)]
            : new[] { (forth, -1), (back, 1) }
        )
        {
            captions.Append(
                text.Length == 0
                    ? ""
                    : Invariant(
                        $"<text class=\"caption\" pointer-events=\"none\" x=\"{middle.X + (side * apart.X):0.#}\" y=\"{middle.Y + (side * apart.Y) + 4:0.#}\">{text}</text>\n"
                    )
            );
        }

        string Half((double X, double Y) end, int side) =>
            Invariant(
                $"M{end.X:0.#} {end.Y:0.#}Q{middle.X + (side * dx / 4):0.#} {middle.Y + (side * dy / 4):0.#} {middle.X:0.#} {middle.Y:0.#}"
            );

        string StrokeOf(TeLink link) => Stroke(style.Color(link), style.Width(link));
    }
}

using System.Globalization;
using System.Text;

namespace OspfTe.Output;

/// <summary>Small pieces of SVG markup.</summary>
internal static class Svg
{
    private const char Replacement = '\uFFFD';

    // Adding 0 turns the -0 that rounding can give into 0.
    public static string Number(double value) =>
        (Math.Round(value, 1) + 0.0).ToString("0.#", CultureInfo.InvariantCulture);

    /// <summary>Text as character data or an attribute value. What XML cannot hold is replaced.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            var letter = text[i];
            if (char.IsSurrogatePair(text, i))
            {
                escaped.Append(text, i, 2);
                i++;
            }
            else if (letter is '&' or '<' or '>' or '"' or '\'' or '{')
            {
                escaped.Append("&#").Append((int)letter).Append(';');
            }
            else
            {
                escaped.Append(char.IsSurrogate(letter) || letter >= '\uFFFE' ? Replacement : letter);
            }
        }

        return escaped.ToString();
    }

    public static string Path(Route route, Stroke stroke, string? cssClass = null)
    {
        var points = route.Points.Select(point => $"{Number(point.X)} {Number(point.Y)}");
        var dashes = stroke.Dashes is null ? "" : $" stroke-dasharray=\"{stroke.Dashes}\"";
        var paint = $"stroke=\"{stroke.Color}\" stroke-width=\"{Number(stroke.Width)}\"{dashes}";
        return $"<path{Class(cssClass)} d=\"M{string.Join("L", points)}\" {paint}/>";
    }

    public static string Rectangle(Box box, double cornerRadius, string? fill)
    {
        var size = $"width=\"{Number(box.Width)}\" height=\"{Number(box.Height)}\" rx=\"{Number(cornerRadius)}\"";
        var style = fill is null ? "" : $" style=\"fill:{fill}\"";
        return $"<rect x=\"{Number(box.Left)}\" y=\"{Number(box.Top)}\" {size}{style}/>";
    }

    public static string Text(string text, Point baseline, string? cssClass = null) =>
        $"<text{Class(cssClass)} x=\"{Number(baseline.X)}\" y=\"{Number(baseline.Y)}\">{Escape(text)}</text>";

    /// <summary>The cross on a link that is down or has failed.</summary>
    public static string Cross(Point at, double size)
    {
        var stroke = new Stroke(Stroke.Down.Color, size / 4);
        var corners = Box.At(at, size, size).Corners;
        return Path(new Route([corners[0], corners[2]]), stroke, "cross")
            + Path(new Route([corners[1], corners[3]]), stroke, "cross");
    }

    private static string Class(string? cssClass) => cssClass is null ? "" : $" class=\"{cssClass}\"";
}

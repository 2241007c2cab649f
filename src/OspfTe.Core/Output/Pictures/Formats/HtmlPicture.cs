using System.Text.RegularExpressions;

namespace OspfTe.Output;

/// <summary>Puts the drawing into one self-contained page.</summary>
internal static class HtmlPicture
{
    public static string Page(Picture picture, SvgPicture svg)
    {
        var legendSize = $"width=\"{Svg.Number(SvgLegend.Width)}\" height=\"{Svg.Number(svg.Legend.Height)}\"";
        var parts = new Dictionary<string, string>
        {
            ["title"] = Svg.Escape(picture.Title),
            ["box"] = SvgPicture.ViewBox(svg.Area),
            ["drawing"] = svg.Drawing(),
            ["legend"] = $"<svg {legendSize}>{svg.Legend.Markup}</svg>",
        };

        // All in one pass, so that text from the input is never taken for a placeholder.
        using var template = new StreamReader(typeof(HtmlPicture).Assembly.GetManifestResourceStream("Picture.html"));
        return Regex.Replace(template.ReadToEnd(), @"\{\{(\w+)\}\}", placeholder => parts[placeholder.Groups[1].Value]);
    }
}

namespace OspfTe.Output;

/// <summary>Puts the drawing into one self-contained page.</summary>
internal static class HtmlPicture
{
    public static string Page(Picture picture, SvgPicture svg)
    {
        var legendSize = $"width=\"{Svg.Number(svg.Legend.Width)}\" height=\"{Svg.Number(svg.Legend.Height)}\"";
        var parts = new Dictionary<string, string>
        {
            ["title"] = Svg.Escape(picture.Title),
            ["box"] = SvgPicture.ViewBox(svg.Area),
            ["drawing"] = svg.Drawing(),
            ["legend"] = $"<svg {legendSize}>{svg.Legend.Markup}</svg>",
            ["mapStyle"] = PageTemplate.Read("Map.css"),
            ["mapScript"] = PageTemplate.Read("Map.js"),
        };
        return PageTemplate.Fill("Picture.html", parts);
    }
}

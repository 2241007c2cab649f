using OspfTe.Lsa;

namespace OspfTe.Output;

/// <param name="Sample">Null for a remark that has no sample.</param>
/// <param name="Meaning">What it stands for.</param>
internal sealed record LegendRow(Stroke? Sample, string Meaning);

internal sealed record LegendSection(string Heading, List<LegendRow> Rows);

/// <summary>What a drawn picture explains. It explains only what the picture has.</summary>
internal static class Legend
{
    private const double BandWidth = 14;
    private const double ColorWidth = 5;

    public static IEnumerable<LegendSection> Of(Picture picture)
    {
        var style = picture.Style;
        LegendSection[] sections =
        [
            new(style.ColorTitle, [.. style.Shades.Where(_ => style.HasColors).Select(RowOf)]),
            new("Maximum bandwidth", [.. style.SampleBandwidths.Select(bits => WidthRow(style, bits))]),
            new("Links", [.. LinkRows(picture)]),
            new(
                "Areas of routers",
                [.. style.Areas.Shades.Where(_ => style.Coloring != TeColoring.Area).Select(RowOf)]
            ),
            new("Sites", [.. SiteRows(picture)]),
            .. OfHighlight(picture),
        ];
        return sections.Where(section => section.Rows.Count > 0);
    }

    /// <summary>The part that changes with what is highlighted.</summary>
    public static IEnumerable<LegendSection> OfHighlight(Picture picture)
    {
        if (picture.Topic?.Meaning is { } meaning)
        {
            yield return new LegendSection("Captions", [new LegendRow(null, meaning)]);
        }

        if (picture.Marks.Count > 0)
        {
            yield return new LegendSection("Highlighted", [.. picture.Marks.Select(RowOf)]);
        }
    }

    private static LegendRow RowOf(Mark mark) => new(new Stroke(mark.Tint, BandWidth), mark.Word);

    private static LegendRow RowOf(Shade shade) => new(new Stroke(shade.Color, ColorWidth), shade.Meaning);

    private static LegendRow WidthRow(PictureStyle style, double bits) =>
        new(new Stroke("#57606a", style.WidthOf(bits)), Units.BriefBandwidth(bits));

    private static IEnumerable<LegendRow> LinkRows(Picture picture)
    {
        if (picture.Lines.Exists(line => line.IsDown))
        {
            yield return new LegendRow(Stroke.Down, "down");
        }

        if (picture.Lines.Exists(line => line.IsOneWay))
        {
            yield return new LegendRow(Stroke.Missing, "missing direction");
        }

        var hasLinksWithoutTe = picture.Lines.SelectMany(line => line.Directions).Any(link => !link.IsTe);
        if (hasLinksWithoutTe)
        {
            yield return new LegendRow(Stroke.NotTe, "in OSPF, not in TE");
        }
    }

    private static IEnumerable<LegendRow> SiteRows(Picture picture)
    {
        if (!picture.IsMap)
        {
            yield break;
        }

        yield return new LegendRow(null, "by coordinates, north is up");
        var unplaced = picture.Places.Count(place => place.Nodes.Count > 0 && place.Position is null);
        if (unplaced > 0)
        {
            yield return new LegendRow(null, $"{unplaced} without coordinates");
        }
    }
}

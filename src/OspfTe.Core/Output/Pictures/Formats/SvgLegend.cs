using System.Text;
using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>The legend of a drawn picture. It explains only what the picture has.</summary>
internal sealed class SvgLegend
{
    public const double Width = 180;

    private const double RowHeight = 20;
    private const double BandWidth = 14;

    private readonly StringBuilder _markup = new();

    public SvgLegend(Picture picture)
    {
        var style = picture.Style;
        if (style.HasColors)
        {
            AddSection(
                style.ColorTitle,
                style.Shades.Select(shade => new Row(new Stroke(shade.Color, 5), shade.Meaning))
            );
        }

        AddSection("Maximum bandwidth", style.SampleBandwidths.Select(bits => WidthRow(style, bits)));
        AddSection("Links", LinkRows(picture));
        AddSection("Highlighted", picture.Marks.Select(mark => new Row(new Stroke(mark.Tint, BandWidth), mark.Word)));
    }

    public string Markup => _markup.ToString();

    public double Height { get; private set; }

    private static Row WidthRow(PictureStyle style, double bits) =>
        new(new Stroke("#57606a", style.WidthOf(bits)), Units.BriefBandwidth(bits));

    private static IEnumerable<Row> LinkRows(Picture picture)
    {
        if (picture.Lines.Exists(line => line.IsDown))
        {
            yield return new Row(Stroke.Down, "down");
        }

        if (picture.Lines.Exists(line => line.IsOneWay))
        {
            yield return new Row(Stroke.Missing, "missing direction");
        }

        if (picture.Lines.SelectMany(line => line.Directions).Any(link => !link.IsTe))
        {
            yield return new Row(Stroke.NotTe, "in OSPF, not in TE");
        }
    }

    private void AddSection(string heading, IEnumerable<Row> content)
    {
        var rows = content.ToList();
        if (rows.Count == 0)
        {
            return;
        }

        Height += RowHeight;
        _markup.Append(Svg.Text(heading, new Point(8, Height), "heading"));
        foreach (var row in rows)
        {
            Height += RowHeight;
            var sample = new Route([new Point(8, Height - 4), new Point(36, Height - 4)]);
            _markup.Append(Svg.Path(sample, row.Stroke));
            _markup.Append(Svg.Text(row.Meaning, new Point(44, Height)));
        }

        Height += RowHeight / 2;
    }

    private sealed record Row(Stroke Stroke, string Meaning);
}

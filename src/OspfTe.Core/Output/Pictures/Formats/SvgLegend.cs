using System.Text;

namespace OspfTe.Output;

/// <summary>Draws the legend as a column.</summary>
internal sealed class SvgLegend
{
    private const double RowHeight = 20;
    private const double LetterWidth = 7.2;

    private readonly StringBuilder _markup = new();

    public SvgLegend(Picture picture)
    {
        foreach (var section in Legend.Of(picture))
        {
            AddText(section.Heading, 8, "heading");
            section.Rows.ForEach(AddRow);
            Height += RowHeight / 2;
        }
    }

    public string Markup => _markup.ToString();

    public double Width { get; private set; } = 180;

    public double Height { get; private set; }

    private void AddRow(LegendRow row)
    {
        AddText(row.Meaning, row.Sample is null ? 8 : 44, cssClass: null);
        if (row.Sample is { } sample)
        {
            _markup.Append(Svg.Path(new Route([new Point(8, Height - 4), new Point(36, Height - 4)]), sample));
        }
    }

    private void AddText(string text, double left, string? cssClass)
    {
        Height += RowHeight;
        Width = Math.Max(Width, left + (LetterWidth * text.Length));
        _markup.Append(Svg.Text(text, new Point(left, Height), cssClass));
    }
}

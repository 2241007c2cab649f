using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>
/// One network, drawn once without marks. Each way of highlighting it is a list of parts that the page lays on top. A
/// part that many rows share is written only once.
/// </summary>
internal sealed class ReportDrawing
{
    private readonly Picture _picture;
    private readonly Layout _layout;
    private readonly SvgParts _parts;
    private readonly Dictionary<string, int> _pool = [];
    private readonly Dictionary<string, int> _keys = [];

    /// <param name="network">It must have no more routers than a layout takes.</param>
    /// <param name="first">The layout leaves room for the text of these highlights.</param>
    /// <param name="cancel">Stops the layout.</param>
    public ReportDrawing(TeNetwork network, Highlights first, CancellationToken cancel)
    {
        _picture = new Picture(network, new PictureRequest { Highlights = first });
        _layout = Layout.Of(_picture, cancel);
        _parts = new SvgParts(_picture, _layout);
    }

    /// <summary>The attributes with which an element of the page asks for these highlights.</summary>
    public string AddView(Highlights highlights)
    {
        _picture.Highlight(highlights);
        var marked = _picture.Lines.FindAll(line => line.Marks.Count > 0);
        string[] parts =
        [
            .. marked.SelectMany(_parts.Halos),
            .. marked.Select(_parts.Draw),
            .. (_layout.HasCaptions ? _picture.Lines : marked).SelectMany(_parts.Captions),
            .. _picture
                .Places.Where(place => _picture.Marks.Count > 0 && !_picture.IsDimmed(place))
                .Select(_parts.Draw),
        ];
        var numbers = string.Join(" ", parts.Select(part => NumberOf(part, _pool)));
        return $"data-parts=\"{numbers}\" data-key=\"{NumberOf(Key(Legend.OfHighlight(_picture)), _keys)}\"";
    }

    /// <summary>Call it after the last <see cref="AddView"/>.</summary>
    public string Markup()
    {
        _picture.Highlight(new Highlights());
        var keys = InOrder(_keys).Select(key => $"<div class=\"key off\">{key}</div>");
        return $"""
            <div class="drawing">
            <svg class="map" viewBox="{SvgPicture.ViewBox(
                _layout.Bounds.Grown(50)
            )}" role="img" aria-label="{Svg.Escape(_picture.Title)}">
            <g class="plain">{string.Join("\n", _picture.Lines.Select(_parts.Draw))}</g>
            <g class="marked-lines"></g>
            <g class="labels plain">{string.Join("\n", _picture.Places.Select(_parts.Draw))}</g>
            <g class="marked-labels"></g>
            </svg>
            <template><svg>{string.Join("\n", InOrder(_pool))}</svg></template>
            <div class="legend">{string.Concat(keys)}{Key(Legend.Of(_picture))}</div>
            </div>
            """;
    }

    private static int NumberOf(string markup, Dictionary<string, int> known)
    {
        if (!known.TryGetValue(markup, out var number))
        {
            number = known.Count;
            known[markup] = number;
        }

        return number;
    }

    private static IEnumerable<string> InOrder(Dictionary<string, int> known) =>
        known.OrderBy(each => each.Value).Select(each => each.Key);

    private static string Key(IEnumerable<LegendSection> sections) =>
        string.Concat(
            sections.Select(section =>
                $"<p><b>{Svg.Escape(section.Heading)}</b> {string.Join(" ", section.Rows.Select(Entry))}</p>"
            )
        );

    private static string Entry(LegendRow row)
    {
        var line = new Route([new Point(0, 6), new Point(18, 6)]);
        var sample = row.Sample is null ? "" : $"<svg width=\"18\" height=\"12\">{Svg.Path(line, row.Sample)}</svg>";
        return $"<span>{sample}{Svg.Escape(row.Meaning)}</span>";
    }
}

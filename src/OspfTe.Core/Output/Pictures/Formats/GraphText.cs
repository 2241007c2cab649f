using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>
/// What the Graphviz and Mermaid formats have in common. They say in words what they cannot draw.
/// </summary>
internal static class GraphText
{
    private const double ExtraWidthOfMark = 4;

    /// <summary>What the colours and captions mean. Empty if there is nothing to explain.</summary>
    public static string Legend(Picture picture)
    {
        var style = picture.Style;
        var shades = style.Shades.Select(shade => $"{shade.Name} {shade.Meaning}");
        var colors = style.HasColors ? $"{style.ColorTitle}: {string.Join(", ", shades)}" : null;
        var captions = picture.Topic?.Meaning is { } meaning ? $"Captions: {meaning}" : null;
        return string.Join(". ", new[] { colors, captions }.OfType<string>());
    }

    /// <summary>
    /// These formats have no band behind a line, so a marked line is wider and has the colour of its mark.
    /// </summary>
    public static Stroke StrokeOf(PictureStyle style, Line line, TeLink direction)
    {
        var plain = line.IsDown ? Stroke.Down : style.StrokeOf(direction);
        if (Mark.Strongest(line.Marks) is not { } mark)
        {
            return plain;
        }

        return plain with
        {
            Color = mark.Ink,
            Width = plain.Width + ExtraWidthOfMark,
        };
    }

    /// <summary>
    /// Such as <c>eth0 400 Mbps, 100 Mbps at 99.999% (primary)</c>. If the directions differ, it has both.
    /// </summary>
    public static string Caption(Picture picture, Line line)
    {
        var directions = line.Directions.Select(link => string.Join(", ", picture.CaptionOf(link)));
        List<string> parts =
        [
            SafeText.Escape(line.Link.Interface ?? ""),
            string.Join(" / ", directions.Where(text => text.Length > 0).Distinct()),
            .. States(line).Select(word => $"({word})"),
        ];
        return string.Join(" ", parts.Where(part => part.Length > 0));
    }

    private static IEnumerable<string> States(Line line)
    {
        if (line.IsDown)
        {
            yield return "down";
        }

        if (line.Directions.Any(link => !link.IsTe))
        {
            yield return "not TE";
        }

        foreach (var mark in line.Marks)
        {
            yield return mark.Word;
        }
    }
}

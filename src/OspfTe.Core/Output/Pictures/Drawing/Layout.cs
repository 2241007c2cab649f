namespace OspfTe.Output;

/// <summary>Where the boxes of a picture are, and which ways its lines take.</summary>
/// <param name="Boxes">In the order of <see cref="Picture.Places"/>.</param>
/// <param name="Routes">Each runs from the centre of its line's first box to that of the other.</param>
/// <param name="HasCaptions">Whether the lines are few and long enough for captions.</param>
internal sealed record Layout(Box[] Boxes, Dictionary<Line, Route> Routes, bool HasCaptions)
{
    public const double TextLineHeight = 14;

    private const int MostCaptions = 40;
    private const double LetterWidth = 7.6;
    private const double CaptionLetterWidth = 7;
    private const double ShortestGap = 90;
    private const double LongestGap = 230;

    /// <summary>The least rectangle that holds all boxes and lines.</summary>
    public Box Bounds =>
        Box.Around([.. Boxes.SelectMany(box => box.Corners), .. Routes.Values.SelectMany(route => route.Points)]);

    public static Layout Of(Picture picture, CancellationToken cancel)
    {
        var hasCaptions = picture.Lines.Count <= MostCaptions;
        var sizes = picture.Places.ConvertAll(place => SizeOf(place.Label));

        // A line must be long enough for its caption, and must not vanish between two boxes with long names.
        var usualWidth = sizes.Select(box => box.Width).DefaultIfEmpty().Average();
        var captions = picture
            .Lines.Where(line => hasCaptions || line.Marks.Count > 0)
            .Select(line => RoomFor(picture, line));
        var lineLength = usualWidth + Math.Min(LongestGap, captions.Append(ShortestGap).Max());
        var boxes = picture.IsMap
            ? BoxPlacer.Separate(MapProjection.Place(picture, sizes, lineLength))
            : BoxPlacer.Place(sizes, picture.Lines.Select(line => line.Ends), lineLength, cancel);
        return new Layout(boxes, new LineRouter(picture, boxes, cancel).RouteAll(), hasCaptions);
    }

    public static double WidthOfCaption(List<string> texts) =>
        CaptionLetterWidth * texts.Select(text => text.Length).DefaultIfEmpty().Max();

    public static Box SizeOf(List<string> label)
    {
        var width = 16 + (LetterWidth * label.Max(line => line.Sum(WidthInLetters)));
        return Box.At(default, width, 12 + (TextLineHeight * label.Count));
    }

    /// <summary>The length that a line needs between its two boxes. Directions that differ have a caption each.</summary>
    private static double RoomFor(Picture picture, Line line)
    {
        var forth = picture.CaptionOf(line.Link);
        var back = picture.CaptionOf(line.Back);
        return 50 + WidthOfCaption(forth) + (forth.SequenceEqual(back) ? 0 : WidthOfCaption(back));
    }

    // The reader's font is unknown, so this is an estimate.
    private static double WidthInLetters(char letter) =>
        letter switch
        {
            >= '\u1100' => 1.8,
            'M' or 'W' or 'm' or 'w' => 1.6,
            >= 'A' and <= 'Z' => 1.25,
            _ => 1,
        };
}

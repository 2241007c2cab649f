namespace OspfTe.Input;

/// <summary>
/// Finds a banner or a heading that a terminal broke at its edge. Its first part alone may name no area, or the wrong
/// one. <see cref="RecordReader"/> does the same for the lines of a record.
/// </summary>
internal sealed class WrappedTitle
{
    private readonly Scanner _scanner = new();
    private int _widest = RecordReader.NarrowestTerminal;

    // The line before, if no line so far was wider.
    private CleanLine? _start;

    /// <summary>
    /// Takes each line. Returns the whole title, with the number of its first line, if this one ends it.
    /// </summary>
    public CleanLine? Join(in CleanLine line)
    {
        var start = _start;
        var mayBeWrapped = line.Width >= _widest && line.Width < RouterText.LongestTitle;
        _start = mayBeWrapped ? line.WithText(line.ToString()) : null;
        _widest = Math.Max(_widest, line.Width);
        if (start is not { } first || line.Width > first.Width)
        {
            return null;
        }

        string[] joinings = [$"{first}{line}", $"{first} {line}"];
        return Array.Find(joinings, IsWholeTitle) is { } title ? first.WithText(title) : null;
    }

    // A title that may end in any words would swallow the line after it.
    private bool IsWholeTitle(string text) => TitleFills(text) && !TitleFills($"{text} ?");

    private bool TitleFills(string text)
    {
        _scanner.Start(new ArraySegment<char>(text.ToCharArray()), RateStyle.WithUnit);
        var role = Landmarks.Find(_scanner, likely: null)?.Role;
        return role is LineRole.Banner or LineRole.Heading && _scanner.IsAtEnd;
    }
}

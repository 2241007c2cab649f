namespace OspfTe.Input;

/// <summary>
/// The place where two piped strings meet. Each string ends a line. That is right for lines and for whole outputs, but
/// not for the chunks in which a program reads a connection.
/// </summary>
internal static class TextSeam
{
    private static readonly char[] LineEnds = ['\r', '\n'];

    /// <summary>Whether the last line of one string may go on in the next.</summary>
    public static bool MayCutLine(string before, string after)
    {
        var lastEnd = before.LastIndexOfAny(LineEnds);
        if (lastEnd < 0)
        {
            return false;
        }

        var last = before.Substring(lastEnd + 1).Trim();
        var first = after.Split(LineEnds, 2)[0].Trim();
        if (last.Length == 0 || first.Length == 0)
        {
            return false;
        }

        return Prompt.Read(last.AsSpan()) is null && !BeginsOutput(first);
    }

    private static bool BeginsOutput(string line)
    {
        var scanner = new Scanner();
        scanner.Start(new ArraySegment<char>(line.ToCharArray()), RateStyle.WithUnit);
        return Landmarks.Find(scanner, likely: null) is not null || Prompt.Read(line.AsSpan()) is not null;
    }
}

namespace OspfTe.Commands;

/// <summary>Breaks the text of a cell into lines.</summary>
internal static class Lines
{
    // An address, a name or a list with no spaces is still easy to read when a line ends with one of these.
    private static readonly char[] Punctuation = [':', '-', '.', ',', ';', '_', '/'];

    public static string Join(IEnumerable<string> lines) => string.Join("\n", lines.Where(line => line.Length > 0));

    /// <summary>
    /// Breaks at spaces where it can, else after punctuation, else anywhere. No character but a space is lost.
    /// </summary>
    public static string Wrap(string text, int width) =>
        text.Length <= width ? text : Join(text.Split('\n').SelectMany(line => Break(line, width)));

    /// <summary>Wraps the text, and starts each line with the prefix. The width includes the prefix.</summary>
    public static string Indent(string text, string prefix, int width) =>
        Join(Wrap(text, width - prefix.Length).Split('\n').Select(line => prefix + line));

    private static IEnumerable<string> Break(string line, int width)
    {
        var start = 0;
        while (line.Length - start > width)
        {
            var length = FirstLineLength(line.Substring(start, width + 1));
            yield return line.Substring(start, length).TrimEnd();

            start += length;
            while (start < line.Length && line[start] == ' ')
            {
                start++;
            }
        }

        yield return line.Substring(start);
    }

    /// <summary>Where to break text that is one character too long for its line.</summary>
    private static int FirstLineLength(string text)
    {
        var width = text.Length - 1;
        var indent = text.Length - text.TrimStart().Length;
        var space = text.LastIndexOf(' ');
        if (space > indent)
        {
            return space;
        }

        var mark = text.LastIndexOfAny(Punctuation, width - 1);
        if (mark > indent)
        {
            return mark + 1;
        }

        return char.IsHighSurrogate(text[width - 1]) ? width - 1 : width;
    }
}

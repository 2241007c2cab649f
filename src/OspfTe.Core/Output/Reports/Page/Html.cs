using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>Small pieces of a page. All text passes through here, so that it stays text.</summary>
internal static class Html
{
    private const int LongestText = 2000;

    public static string Text(string text) =>
        Svg.Escape(SafeText.Escape(text.Length > LongestText ? text.Substring(0, LongestText) + "..." : text));

    /// <summary>Running text. No line breaks before an arrow or a unit, or between "at" and a number.</summary>
    public static string Prose(string text) =>
        Regex.Replace(
            Text(text).Replace(" -&#62; ", " \u2192 "),
            @" (?=\u2192|[kMGT]?bps\b)|(?<=\bat) (?=\d)",
            "\u00a0"
        );

    /// <summary>The lines after the first are details, in smaller type.</summary>
    public static string Cell(string text) =>
        string.Concat(text.Split('\n').Select((line, i) => i == 0 ? Prose(line) : $"<small>{Prose(line)}</small>"));

    public static string ClassOf(Tone tone) => $"class=\"{$"{tone}".ToLowerInvariant()}\"";

    /// <summary>The first so many items of a list, and how many more there are.</summary>
    public static string Items(IEnumerable<string> texts, int most)
    {
        var all = texts.Distinct().ToList();
        var more = all.Count > most ? $"<li>There are {all.Count - most} more, which are not shown.</li>" : "";
        return string.Concat(all.Take(most).Select(text => $"<li>{Prose(text)}</li>\n")) + more;
    }
}

using System.Globalization;
using System.Text;

namespace OspfTe.Wire;

/// <summary>Makes text from input fit for a message: no control character may reach a terminal.</summary>
internal static class SafeText
{
    private const int LongestQuote = 80;

    public static string Quote(string text)
    {
        var shown = text.Length > LongestQuote ? text.Substring(0, LongestQuote) + "..." : text;
        return $"'{Escape(shown)}'";
    }

    public static string Escape(string text)
    {
        if (!text.Any(IsUnprintable))
        {
            return text;
        }

        var safe = new StringBuilder();
        foreach (var c in text)
        {
            safe.Append(IsUnprintable(c) ? $"<U+{(int)c:X4}>" : c.ToString());
        }

        return safe.ToString();
    }

    public static bool IsUnprintable(char c) =>
        char.GetUnicodeCategory(c)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator;
}

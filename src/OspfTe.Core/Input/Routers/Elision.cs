using System.Text.RegularExpressions;

namespace OspfTe.Input;

/// <summary>The line with which a manual or a bug report says that it leaves lines out, such as [snip].</summary>
internal static class Elision
{
    private const int Longest = 40;

    public static bool IsMark(ReadOnlySpan<char> line)
    {
        // This spares the lines of an output the pattern: those that begin with a bracket have a number.
        var mayBeMark = line[0] is '.' or '[' or '<' or '(' or '\u2026' && line.IndexOfAny("0123456789".AsSpan()) < 0;
        return mayBeMark && line.Length <= Longest && Forms.Pattern.IsMatch(line.ToString());
    }

    // A class of its own, so that the pattern is built only for a text that needs it.
    private static class Forms
    {
        public static readonly Regex Pattern = new(
            @"^[\[<(]?[. \u2026]+[\]>)]?$|\b(?:snip|snipped|cut|omitted|truncated)\b\W*$",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );
    }
}

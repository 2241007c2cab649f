using System.Text;
using System.Text.RegularExpressions;

namespace OspfTe.Input;

/// <summary>A line of hex without an offset: digits with any separators, or a line of a C array or string.</summary>
internal static class HexList
{
    private const string Separators = " ,:-;\"'\\{}[]()";

    /// <summary>The digits alone. Null for any other line, with the column that spoils it, counted from 1.</summary>
    public static string? DigitsOf(string line, out int badColumn)
    {
        badColumn = 0;
        var text = HexLine.IsPlain(line) ? line : SourceCode.BlankAllButData(line);
        var digits = new StringBuilder();
        for (var at = 0; at < text.Length; )
        {
            var end = StartsWithMark(text, at) ? AppendMarked(text, at + 2, digits) : AppendUnmarked(text, at, digits);
            if (end is null)
            {
                badColumn = at + 1;
                return null;
            }

            at = end.Value;
        }

        return digits.ToString();
    }

    // The marks are 0x and \x.
    private static bool StartsWithMark(string text, int at) =>
        at + 2 < text.Length && text[at] is '0' or '\\' && text[at + 1] is 'x' or 'X' && HexLine.IsDigit(text[at + 2]);

    /// <summary>Returns where the group ends, or null if it is not whole octets.</summary>
    private static int? AppendMarked(string text, int start, StringBuilder digits)
    {
        var end = HexLine.EndOfRun(text, start);

        // In 0x010x02, the second 0 belongs to the next mark.
        if (end - start > 1 && end < text.Length && text[end] is 'x' or 'X' && text[end - 1] == '0')
        {
            end--;
        }

        if (end - start == 1)
        {
            digits.Append('0');
        }
        else if ((end - start) % 2 != 0)
        {
            return null;
        }

        digits.Append(text, start, end - start);
        return end;
    }

    /// <summary>Returns where the group or the separator ends, or null if it is neither.</summary>
    private static int? AppendUnmarked(string text, int start, StringBuilder digits)
    {
        var end = HexLine.EndOfRun(text, start);
        if (end == start)
        {
            return Separators.IndexOf(text[start]) >= 0 ? start + 1 : null;
        }

        // A line may be wrapped in the middle of an octet.
        var isAtEdge = start == 0 || end == text.Length;
        if ((end - start) % 2 != 0 && !isAtEdge)
        {
            return null;
        }

        digits.Append(text, start, end - start);
        return end;
    }

    /// <summary>A class of its own, so that plain hex does not pay for making the pattern.</summary>
    private static class SourceCode
    {
        private const string Comment = @"/\*.*?(?:\*/|$)|//.*|^#.*";
        private const string LengthFromXxd = @"^unsigned int \w+ = [0-9]+;";
        private const string Assignment = @"^[\w $\[\]*]{1,80}= *@?";
        private const string PythonBytes = @"^b(?=['""])";

        private static readonly Regex NotData = new($"{Comment}|{LengthFromXxd}|{Assignment}|{PythonBytes}");

        /// <summary>Turns comments and a declaration into spaces, so that the columns stay.</summary>
        public static string BlankAllButData(string line) =>
            NotData.Replace(line, match => new string(' ', match.Length));
    }
}

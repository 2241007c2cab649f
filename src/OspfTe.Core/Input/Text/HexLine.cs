using System.Text;
using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The hex digits on one line, and for a line of a dump its offset.</summary>
internal readonly record struct HexLine(string Digits, long? Offset = null)
{
    private const int DumpWidth = 16;

    public static bool IsPlain(string line) => line.All(c => c == ' ' || HexText.Digit(c) >= 0);

    /// <summary>A line of a dump: an offset, groups of digits, and perhaps the same bytes as text. Null for any other line.</summary>
    /// <param name="line">Without indentation.</param>
    /// <param name="next">The offset that would continue the dump being read, if any is.</param>
    public static HexLine? FromDump(string line, long? next)
    {
        var start = line.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? 2 : 0;
        var at = RunEnd(line, start);
        var hasColon = at < line.Length && line[at] == ':';
        if (
            at - start is < 4 or > 16
            || line.Substring(start, at - start).TrimStart('0') is not { Length: <= 8 } number
            || (at += hasColon ? 1 : 0) < line.Length && line[at] != ' '
        )
        {
            return null;
        }

        var (offset, digits, group) = (
            number.Aggregate(0L, (value, digit) => (16 * value) + HexText.Digit(digit)),
            new StringBuilder(),
            0
        );
        while (at < line.Length && digits.Length <= 8 * DumpWidth)
        {
            var from = at + (line.Length - at - line.AsSpan(at).TrimStart(' ').Length);
            var (end, count) = (RunEnd(line, from), digits.Length / 2);
            var isGap = count > 0 && from - at > (group == 2 && count % DumpWidth == 8 ? 2 : 1);
            if (
                isGap
                || end == from
                || (end - from) % 2 != 0
                || (end < line.Length && line[end] != ' ')
                || (group > 0 && end - from > group)
                || IsTextOf(digits, line, from)
            )
            {
                break;
            }

            group = group == 0 ? end - from : group;
            digits.Append(line, from, end - from);
            at = end;
        }

        // Without a colon, only its place in a dump tells an offset from data.
        var isDump =
            hasColon ? digits.Length > 0 || next is not null
            : next is not null ? group == 2 || (group == 0 && at == line.Length)
            : group == 2
                && offset % DumpWidth == 0
                && digits.Length >= 2 * (offset == 0 ? 8 : DumpWidth)
                && (at == line.Length || digits.Length % DumpWidth == 0);
        return isDump ? new HexLine(digits.ToString(), offset) : null;
    }

    /// <summary>Digits with any separators, or a line of a C array or string. Null, with the column that spoils it, for any other line.</summary>
    public static HexLine? FromList(string line, out int badColumn)
    {
        badColumn = 0;
        line = IsPlain(line) ? line : Code.Blank(line);
        var digits = new StringBuilder();
        for (var at = 0; at < line.Length; )
        {
            var isMarked =
                at + 2 < line.Length
                && line[at] is '0' or '\\'
                && line[at + 1] is 'x' or 'X'
                && HexText.Digit(line[at + 2]) >= 0;
            var from = isMarked ? at + 2 : at;
            var end = RunEnd(line, from);

            // In 0x010x02 the second 0 belongs to the next mark.
            end -=
                isMarked && end - from > 1 && end < line.Length && line[end] is 'x' or 'X' && line[end - 1] == '0'
                    ? 1
                    : 0;
            var isOdd = (end - from) % 2 != 0;
            if (
                end == from
                    ? line[at]
                        is not (
                            ' '
                            or ','
                            or ':'
                            or '-'
                            or ';'
                            or '"'
                            or '\''
                            or '\\'
                            or '{'
                            or '}'
                            or '['
                            or ']'
                            or '('
                            or ')'
                        )
                    : isOdd && !(isMarked ? end - from == 1 : from == 0 || end == line.Length)
            )
            {
                badColumn = at + 1;
                return null;
            }

            digits.Append(isMarked && isOdd ? "0" : "").Append(line, from, end - from);
            at = Math.Max(end, at + 1);
        }

        return new HexLine(digits.ToString());
    }

    /// <summary>Whether a line that did not parse was meant as hex, so that passing over it would lose data.</summary>
    /// <remarks>Among a router's output it must also have what looks like a sequence number.</remarks>
    public static bool Resembles(string line, bool isInLog)
    {
        var (digits, others) = (
            line.Count(c => HexText.Digit(c) >= 0),
            line.Count(c => HexText.Digit(c) < 0 && c is not (' ' or ',' or ':' or '-' or 'x' or '\\'))
        );
        return isInLog
            ? digits >= 48 && others * 8 <= digits && line.Contains("8000")
            : (digits >= 16 && others * 8 <= digits) || LongestRun(line).Length >= 48;
    }

    public static string LongestRun(string line)
    {
        var (start, length) = (0, 0);
        for (var at = 0; at < line.Length; at++)
        {
            var end = RunEnd(line, at);
            (start, length, at) = end - at > length ? (at, end - at, end) : (start, length, end);
        }

        return line.Substring(start, length);
    }

    private static int RunEnd(string line, int at)
    {
        while (at < line.Length && HexText.Digit(line[at]) >= 0)
        {
            at++;
        }

        return at;
    }

    // The text column of a dump may itself look like hex.
    private static bool IsTextOf(StringBuilder digits, string line, int from)
    {
        var count = digits.Length / 2;
        return count > 0
            && (line.Length - from == count || (count == DumpWidth && line.Length - from < count))
            && HexText
                .TryDecode(digits.ToString())!
                .Select(octet => (char)octet)
                .Where(IsAlphanumeric)
                .SequenceEqual(line.Substring(from).Where(IsAlphanumeric));

        static bool IsAlphanumeric(char c) => c < 128 && char.IsLetterOrDigit(c);
    }

    private static class Code
    {
        private static readonly Regex NotData = new(
            @"/\*.*|//.*|^#.*|^unsigned int \w+ = [0-9]+;|^[\w $\[\]*]{1,80}= *@?|^b(?=['""])"
        );

        /// <summary>Comments and a declaration turned to spaces, so that columns stay.</summary>
        public static string Blank(string line) =>
            NotData.Replace(line, match =>
                match.Value.StartsWith("/*", StringComparison.Ordinal)
                && !match.Value.EndsWith("*/", StringComparison.Ordinal)
                && match.Value.IndexOf("*/", StringComparison.Ordinal) is > 0 and var end
                    ? new string(' ', end + 2) + match.Value.Substring(end + 2)
                    : new string(' ', match.Length)
            );
    }
}

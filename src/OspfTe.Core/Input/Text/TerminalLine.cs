using System.Text;
using System.Text.RegularExpressions;

namespace OspfTe.Input;

/// <summary>Takes out of a logged line what the terminal, its pager, the logger and mail put in.</summary>
internal sealed class TerminalLine
{
    private const string Escape = @"\e(?:\[[0-9;?]{0,32}[@-~]|\][^\a\e]{0,256}(?:\a|\e\\)|[()][0-9A-B]|[=>78])";
    private const string Date =
        @"(?:[0-9]{1,4}[-/.](?:[0-9]{1,2}|\p{L}{3})[-/.][0-9]{2,4}|[0-9]{8}|(?:\p{L}[\p{L} ]\p{L}{0,2}\.? +){1,2}[0-9]{1,2}(?: [0-9]{4})?)";
    private const string Clock =
        @"[0-9]{1,2}:[0-9]{2}:[0-9]{2}(?:[.,][0-9]{1,9}|:[0-9]{3})?(?: ?(?:[AP]M|Z|UTC|GMT|[+-][0-9]{2}:?[0-9]{2}))?";

    private static readonly Regex Escapes = new(Escape);
    private static readonly Regex Pager = new(
        @"<?-{2,4} ?\(?(?:[Mm]ore|MORE)(?: [0-9]{1,3}%)?\)? ?-{2,4}>?(?:\([0-9]{1,3}%\))?(?:(?:[ \x08]|\^H){0,400}(?:\x08|\^H))?"
    );
    private static readonly Regex Stamp = new(
        $@"^(?:[\[(][^\])]{{0,30}}[0-9]:[0-9]{{2}}:[0-9]{{2}}[^\])]{{0,20}}[\])]:?|\[ *[0-9]+\.[0-9]+\]|(?:[0-9]{{10}}\.[0-9]+|[*.]?(?:{Date}[ T_,-]{{1,3}})?{Clock})(?::| ?[|>]| -)?(?= |$))"
    );

    private bool _wasOctets;

    public string Clean(string line)
    {
        line = line.IndexOf('\u001b') < 0 ? line : Escapes.Replace(line, "");
        line = line.IndexOf("--", StringComparison.Ordinal) < 0 ? line : Pager.Replace(line, "");
        line = AsShown(line).Trim();
        line = line.StartsWith(">", StringComparison.Ordinal) ? line.TrimStart('>', ' ') : line;

        // After a line of octets and colons, 00:01:02 is more of them.
        var isOctets = line.IndexOf(':') >= 0 && line.All(c => c == ':' || Wire.HexText.Digit(c) >= 0);
        var stamp = isOctets && _wasOctets ? Match.Empty : Stamp.Match(line);
        _wasOctets = isOctets && !stamp.Success;
        return line.Substring(stamp.Length).TrimStart();
    }

    // Backspaces overwrite, every kind of space is a space, and what has no width is dropped.
    private static string AsShown(string line)
    {
        if (line.All(c => c is >= ' ' and <= '~'))
        {
            return line;
        }

        var (shown, cursor) = (new StringBuilder(line.Length), 0);
        foreach (var c in line)
        {
            if (c == '\b')
            {
                cursor = Math.Max(0, cursor - 1);
            }
            else if (c is not ('\0' or '\a' or '\u001a' or '\u00AD' or (>= '\u200B' and <= '\u200F') or '\uFEFF'))
            {
                shown.Length = Math.Max(shown.Length, cursor + 1);
                shown[cursor++] =
                    char.IsWhiteSpace(c) ? ' '
                    : c is >= '\u2010' and <= '\u2015' or '\u2212' ? '-'
                    : c;
            }
        }

        return shown.ToString();
    }
}

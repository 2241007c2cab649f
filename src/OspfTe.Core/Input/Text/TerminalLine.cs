using System.Text;
using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// A line as the router printed it, without indentation. Its characters last only until the next line.
/// </summary>
/// <param name="Text">The characters.</param>
/// <param name="Number">The line number in the input.</param>
/// <param name="Width">The length before it was cleaned, which shows whether the terminal wrapped it.</param>
internal readonly record struct CleanLine(ArraySegment<char> Text, int Number, int Width)
{
    public ReadOnlySpan<char> Span => new(Text.Array, Text.Offset, Text.Count);

    public CleanLine WithText(string text) => this with { Text = new ArraySegment<char>(text.ToCharArray()) };

    public override string ToString() => Span.ToString();
}

/// <summary>Takes out of a logged line what the terminal, its pager, the logger and mail put in.</summary>
internal sealed class TerminalLine
{
    private bool _wasOctets;

    public CleanLine Clean(ArraySegment<char> raw, int number)
    {
        var whole = new CleanLine(raw, number, raw.Count);
        var line = Trimmed(whole, from: QuotingLength(whole.Span));
        if (IsPlain(line.Span))
        {
            _wasOctets = false;
            return line;
        }

        if (!IsPrintable(line.Span) || MayHavePager(line.Span))
        {
            line = whole.WithText(AsShown(whole.ToString()));
            line = Trimmed(line, from: QuotingLength(line.Span));
        }

        // After a line of octets and colons, 00:01:02 is more of them and not a time.
        var isOctets = IsOctets(line.Span);
        var mayHaveStamp = !(isOctets && _wasOctets) && MayHaveStamp(line.Span);
        var stampLength = mayHaveStamp ? Stamps.Pattern.Match(line.ToString()).Length : 0;
        _wasOctets = isOctets && stampLength == 0;
        return stampLength == 0 ? line : Trimmed(line, from: stampLength);
    }

    /// <summary>
    /// Shows in one pass, for nearly every line, that there is no control code, pager, time or list of octets.
    /// </summary>
    private static bool IsPlain(ReadOnlySpan<char> line)
    {
        for (var i = 0; i < line.Length; i++)
        {
            var c = line[i];
            if (IsUnprintable(c))
            {
                return false;
            }

            if (c is ':' or '-' && i + 1 < line.Length)
            {
                var isSuspect = c == '-' ? line[i + 1] == '-' : HexText.Digit(line[i + 1]) >= 0;
                if (isSuspect)
                {
                    return false;
                }
            }
        }

        return !StartsWithSeconds(line);
    }

    private static bool IsUnprintable(char c) => c is (< ' ' or > '~') and not '\t';

    private static bool IsPrintable(ReadOnlySpan<char> line)
    {
        foreach (var c in line)
        {
            if (IsUnprintable(c))
            {
                return false;
            }
        }

        return true;
    }

    private static bool MayHavePager(ReadOnlySpan<char> line) =>
        line.IndexOf("--".AsSpan()) >= 0
        && (
            line.IndexOf("ore".AsSpan()) >= 0
            || line.IndexOf("ORE".AsSpan()) >= 0
            || line.IndexOf("[Q quit".AsSpan()) >= 0
        );

    /// <summary>Whether there is a colon between two digits, or the line starts as a count of seconds does.</summary>
    private static bool MayHaveStamp(ReadOnlySpan<char> line)
    {
        for (var i = 1; i < line.Length - 1; i++)
        {
            if (line[i] == ':' && Notations.IsDigit(line[i - 1]) && Notations.IsDigit(line[i + 1]))
            {
                return true;
            }
        }

        return StartsWithSeconds(line);
    }

    private static bool StartsWithSeconds(ReadOnlySpan<char> line)
    {
        var seconds = line is ['[', ..] ? line.Slice(1).TrimStart(' ') : line;
        var digits = 0;
        while (digits < seconds.Length && Notations.IsDigit(seconds[digits]))
        {
            digits++;
        }

        return digits > 0 && digits < seconds.Length && seconds[digits] == '.' && (line[0] == '[' || digits == 10);
    }

    private static bool IsOctets(ReadOnlySpan<char> line)
    {
        foreach (var c in line)
        {
            if (c != ':' && HexText.Digit(c) < 0)
            {
                return false;
            }
        }

        return line.IndexOf(':') >= 0;
    }

    /// <summary>The length of the indentation, with the marks by which mail quotes a line.</summary>
    private static int QuotingLength(ReadOnlySpan<char> line)
    {
        var length = 0;
        while (length < line.Length && line[length] is ' ' or '\t' or '>')
        {
            length++;
        }

        return length;
    }

    private static CleanLine Trimmed(in CleanLine line, int from)
    {
        var text = line.Span;
        var end = text.Length;
        while (from < end && Scanner.IsSpace(text[from]))
        {
            from++;
        }

        while (end > from && Scanner.IsSpace(text[end - 1]))
        {
            end--;
        }

        return line with
        {
            Text = new ArraySegment<char>(line.Text.Array!, line.Text.Offset + from, end - from),
        };
    }

    /// <summary>What the screen showed: no escape codes and no pager, and backspaces overwrite.</summary>
    private static string AsShown(string line)
    {
        var shown = new StringBuilder(line.Length);
        var cursor = 0;
        foreach (var c in Controls.Pager.Replace(Controls.Escape.Replace(line, ""), ""))
        {
            if (c == '\b')
            {
                cursor = Math.Max(0, cursor - 1);
            }
            else if (!HasNoWidth(c))
            {
                shown.Length = Math.Max(shown.Length, cursor + 1);
                shown[cursor] = Plain(c);
                cursor++;
            }
        }

        return shown.ToString();
    }

    private static bool HasNoWidth(char c) =>
        c is '\0' or '\a' or '\u001a' or '\u00AD' or (>= '\u200B' and <= '\u200F') or '\uFEFF';

    // Word processors and web pages have many kinds of space and dash.
    private static char Plain(char c) =>
        c switch
        {
            (>= '\u2010' and <= '\u2015') or '\u2212' => '-',
            _ when char.IsWhiteSpace(c) => ' ',
            _ => c,
        };

    // The patterns are in classes of their own, so that they are built only for a text that needs them.
    private static class Controls
    {
        public static readonly Regex Escape = new(
            """
            \e (?: \[ [0-9;?]{0,32} [@-~]               # colours and cursor movement
                 | \] [^\a\e]{0,256} (?: \a | \e\\ )    # the window's title
                 | [()] [0-9A-B]                        # the character set
                 | [=>78] )
            """,
            RegexOptions.IgnorePatternWhitespace
        );

        public static readonly Regex Pager = new(
            """
            (?: <? -{2,4} [ ]? \(? (?: [Mm]ore | MORE ) (?: [ ] [0-9]{1,3}% )? \)? [ ]? -{2,4} >?
              | -- [ ] \[ Q [ ] quit [^\]]{0,60} \] )             # RouterOS
            (?: \( [0-9]{1,3}% \) )?
            (?: (?: [ \x08] | \^H ){0,400} (?: \x08 | \^H ) )?    # how the pager wipes itself out
            """,
            RegexOptions.IgnorePatternWhitespace
        );
    }

    private static class Stamps
    {
        private const string Date = """
            (?: [0-9]{1,4} [-/.] (?: [0-9]{1,2} | \p{L}{3} ) [-/.] [0-9]{2,4}
              | [0-9]{8}
              | (?: \p{L} [\p{L} ] \p{L}{0,2} \.? [ ]+ ){1,2} [0-9]{1,2} (?: [ ] [0-9]{4} )? )
            """;

        private const string Clock = """
            [0-9]{1,2} : [0-9]{2} : [0-9]{2} (?: [.,] [0-9]{1,9} | : [0-9]{3} )?
            (?: [ ]? (?: [AP]M | Z | UTC | GMT | [+-] [0-9]{2} :? [0-9]{2} ) )?
            """;

        public static readonly Regex Pattern = new(
            $$"""
            ^(?: [\[(] [^\])]{0,30} [0-9] : [0-9]{2} : [0-9]{2} [^\])]{0,20} [\])] :?    # any time in brackets
               | \[ [ ]* [0-9]+ \. [0-9]+ \]                                             # seconds in brackets
               | (?: [0-9]{10} \. [0-9]+ | [*.]? (?: {{Date}} [ \tT_,-]{1,3} )? {{Clock}} )
                 (?: : | [ ]? [|>] | [ ] - )? (?= [ \t] | $ ) )
            """,
            RegexOptions.IgnorePatternWhitespace
        );
    }
}

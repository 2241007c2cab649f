using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>What the hex digits on a line of text say about that line.</summary>
internal static class HexLine
{
    /// <summary>Whether it has nothing but digits and spaces.</summary>
    public static bool IsPlain(string line)
    {
        foreach (var c in line)
        {
            if (c != ' ' && !IsDigit(c))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a line that did not parse was meant as hex, so that passing over it would lose data.</summary>
    public static bool Resembles(string line) => IsMostlyDigits(line, leastDigits: 16) || LongestRun(line).Length >= 48;

    /// <summary>What stands in the places of digits: all but the separators and the marks 0x and \x.</summary>
    public static string WithoutSeparators(string line) =>
        string.Concat(line.Replace("0x", "").Where(c => !IsSeparator(c)));

    public static string LongestRun(string line)
    {
        var start = 0;
        var length = 0;
        for (var at = 0; at < line.Length; at++)
        {
            var end = EndOfRun(line, at);
            if (end - at > length)
            {
                start = at;
                length = end - at;
            }

            at = end;
        }

        return line.Substring(start, length);
    }

    /// <summary>The index of the first character from <paramref name="at"/> on that is no digit.</summary>
    public static int EndOfRun(string line, int at)
    {
        while (at < line.Length && IsDigit(line[at]))
        {
            at++;
        }

        return at;
    }

    public static bool IsDigit(char c) => HexText.Digit(c) >= 0;

    private static bool IsSeparator(char c) => c is ' ' or ',' or ':' or '-' or 'x' or '\\';

    private static bool IsMostlyDigits(string line, int leastDigits)
    {
        var digits = line.Count(IsDigit);
        var others = line.Count(c => !IsDigit(c) && !IsSeparator(c));
        return digits >= leastDigits && 8 * others <= digits;
    }
}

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

    /// <summary>
    /// Router output has many numbers. There a line must be long and have what looks like a sequence number.
    /// </summary>
    public static bool ResemblesInLog(string line) => IsMostlyDigits(line, leastDigits: 48) && line.Contains("8000");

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

    private static bool IsMostlyDigits(string line, int leastDigits)
    {
        var digits = line.Count(IsDigit);
        var others = line.Count(c => !IsDigit(c) && c is not (' ' or ',' or ':' or '-' or 'x' or '\\'));
        return digits >= leastDigits && 8 * others <= digits;
    }
}

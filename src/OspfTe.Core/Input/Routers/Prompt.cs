using System.Text.RegularExpressions;

namespace OspfTe.Input;

/// <summary>A router's or a shell's prompt, or another line that a terminal puts between two outputs.</summary>
/// <param name="Host">The prompt itself. It is empty where only the command was kept.</param>
/// <param name="Command">What was typed, perhaps nothing.</param>
internal sealed record Prompt(string Host, string Command)
{
    private const int LongestRead = 400;

    public static Prompt? Read(ReadOnlySpan<char> line)
    {
        if (!MayBeOne(line))
        {
            return null;
        }

        var match = Forms.Pattern.Match(line.Slice(0, Math.Min(line.Length, LongestRead)).ToString());
        return match.Success ? new Prompt(match.Groups["host"].Value, match.Groups["command"].Value.Trim()) : null;
    }

    // Spares nearly every line of an output the pattern.
    private static bool MayBeOne(ReadOnlySpan<char> line)
    {
        if (line[0] is '<' or '{' or '=')
        {
            return true;
        }

        if (line[0] == '[')
        {
            return line.Length > 1 && !Notations.IsDigit(line[1]);
        }

        var end = 1;
        for (; end < line.Length && line[end] != ' '; end++)
        {
            if (line[end] is '#' or '>' or '$' or '%' or '@')
            {
                return line.Slice(0, end) is not "seq";
            }
        }

        return line.Slice(0, end) is "show" or "display" or "PS" or "Connection" or "Script";
    }

    private static class Forms
    {
        public static readonly Regex Pattern = new(
            """
            ^(?:
                (?<host> [\w.@:/~()\[\]-]+ [\#>$%] ) (?= $ | \s?[a-z|!] )     # r1#  RP/0/RP0/CPU0:r1#  noc@r1>
              | (?<host> \S+@\S+ \s \S+? \]? [\#$] )                          # [noc@jump ~]$
              | (?<host> \[ [^\s@]+ @ [^\]]+ \] ) \s (?: / [\w/ -]* )? >      # [admin@r1] /routing>
              | (?<host> <[\w.-]+> )                                          # <r1>
              | (?<host> \[ [~*]? [\w.-]+ \] ) (?= $ | \s?[a-z] )             # [~r1]
              | (?<host> PS \s [^>]* > )                                      # PS C:\>
              | \{ (?:master|backup|primary) \S* \}                           # Junos, above its prompt
              | =~=~= .* | Connection\sto\s .* | Script\s(?:started|done) .*  # PuTTY, ssh and script
              | (?= (?:show|display) \s )
            ) (?<command> .* )
            """,
            RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );
    }
}

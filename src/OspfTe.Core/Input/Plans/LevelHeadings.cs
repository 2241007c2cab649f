using System.Text.RegularExpressions;

namespace OspfTe.Input;

/// <summary>Finds the part of a heading that says which level of a radio hop its column is for.</summary>
internal static class LevelHeadings
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string Lead = "(?:(?<![a-z])(?:at|for)|@)?[ _]*";

    private static readonly Regex RatePattern = new(
        Lead
            + @"(?<![0-9.,'] ?)(?<number>[0-9][0-9.,]*)[ _]?(?<unit>[kmg](?:bps|bits?(?:/s(?:ec)?)?|b/s|(?-i:b))|(?-i:[MG]))(?![a-z])",
        AnyCase
    );

    private static readonly Regex ModulationPattern = new(
        Lead
            + @"(?<name>(?:[BQ]PSK|[0-9]+[ _-]?(?:QAM|A?PSK)|QAM[ _-]?[0-9]+|(?:MCS|ACM|Mode|Profile|Modulation)[ _-]?[0-9]+)"
            + "(?:[ _-]?(?:strong|light))?)",
        AnyCase
    );

    private static readonly Regex AvailabilityPattern = new(
        @"avail(?!able)|uptime|downtime|outage|reliab|verf.{1,2}gbar|disponib|(?<![0-9])99[.,][0-9]|(?<![0-9])99 ?%",
        AnyCase
    );

    private static readonly Regex NinesPattern = new(@"^(?:99[.,]9|0[.,]999|99[.,][0-9]+ ?%)");

    /// <summary>Takes <c>100 Mbit/s</c> out of <c>Availability at 100 Mbit/s</c>. Null if there is no such rate.</summary>
    public static (string Rate, Heading Remainder)? SplitRate(Heading heading)
    {
        var match = RatePattern.Match(heading.Text);
        if (!match.Success || WrittenNumber.Parse(match.Groups["number"].Value) is not { IsAmbiguous: false } number)
        {
            return null;
        }

        var unit = match.Groups["unit"].Value;
        return ($"{number.ToPlain(number.OwnMark)}{char.ToUpperInvariant(unit[0])}", Without(heading, match));
    }

    /// <summary>Takes <c>16QAM</c> out of <c>16QAM capacity (Mbit/s)</c>. Null if there is no modulation.</summary>
    public static (string Modulation, Heading Remainder)? SplitModulation(Heading heading)
    {
        var match = ModulationPattern.Match(heading.Text);
        return match.Success ? (Heading.KeyOf(match.Groups["name"].Value), Without(heading, match)) : null;
    }

    public static bool NamesModulation(string text) => ModulationPattern.IsMatch(text);

    /// <summary>The first heading of a column that seems to say how often a link is up or down, or null.</summary>
    public static string? FindAvailability(IEnumerable<(string Heading, string Value)> columns) =>
        columns
            .Where(column => AvailabilityPattern.IsMatch(column.Heading) || NinesPattern.IsMatch(column.Value))
            .Select(column => column.Heading)
            .FirstOrDefault();

    private static Heading Without(Heading heading, Match part) =>
        Heading.Parse(heading.Text.Remove(part.Index, part.Length).Insert(part.Index, " ")) with
        {
            Text = heading.Text,
        };
}

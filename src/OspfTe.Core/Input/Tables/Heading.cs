using System.Text.RegularExpressions;

namespace OspfTe.Input;

/// <summary>A column heading, taken apart. <c>Capacity (Mbit/s) at 99.99%</c> has all three parts.</summary>
/// <param name="Text">As it was written.</param>
/// <param name="Key">The remaining letters and digits, in upper case: <c>CAPACITY</c>.</param>
/// <param name="Unit">The unit: <c>Mbit/s</c>.</param>
/// <param name="Level">The availability level: <c>99.99%</c>.</param>
internal sealed record Heading(string Text, string Key, string? Unit, string? Level)
{
    private const int Longest = 100;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex LevelPattern = new(
        @"(?:(?<![a-z])at|@)?[ _]*(?<![0-9.,])"
            + @"(?:(?<percent>[0-9]{2}(?:[.,][0-9]+)?) ?%|(?<percent>9[0-9][.,][0-9]+)|(?<fraction>0[.,]9[0-9]*))",
        AnyCase
    );

    // A unit is a word of its own, or the last word of CamelCase. One letter counts only alone in brackets.
    private static readonly Regex UnitPattern = new(
        @"(?:(?<![a-z])in )?(?:(?<![a-z])|(?-i:(?<=[a-z]{2})(?=[A-Z])))"
            + @"(?<unit>[kmgt]?(?:bps|bits?/s(?:ec)?|b/s)|[kmgt](?:bits?|b)"
            + @"|[mnu\u00B5\u03BC]s(?:ecs?)?|(?:milli|micro|nano)?seconds?|percent|%)(?![a-z])"
            + @"|[(\[](?<unit>[kmgts]|sec)[)\]]",
        AnyCase
    );

    private static readonly Regex SeparatorPattern = new(@"\w[""\s]*[,;|][""\s]*\w");

    public static Heading Parse(string text)
    {
        var rest = text.Length > Longest ? "" : Cell.OfText(text).Text;
        var level = LevelPattern.Match(rest);
        rest = rest.Remove(level.Index, level.Length);
        var unit = UnitPattern.Match(rest);
        rest = rest.Remove(unit.Index, unit.Length);

        // A whole line that was cut at the wrong separator must match no key.
        var key = text.IndexOf('\t') > 0 || SeparatorPattern.IsMatch(rest) ? text : KeyOf(rest);
        return new Heading(text, key, unit.Success ? unit.Groups["unit"].Value : null, LevelOf(level));
    }

    /// <summary>Headings that differ only in case, spaces and punctuation have one key.</summary>
    public static string KeyOf(string text) => new([.. text.Where(char.IsLetterOrDigit).Select(char.ToUpperInvariant)]);

    /// <summary>
    /// Whether cells below the headings are a row of units: at least one is a unit, and none is a number.
    /// </summary>
    public static bool AreUnits(IReadOnlyCollection<Cell> cells)
    {
        if (cells.Any(cell => cell.Text.Length > 0 && char.IsDigit(cell.Text[0])))
        {
            return false;
        }

        return cells.Any(cell => Parse(cell.Text) is { Key: "", Unit: not null });
    }

    /// <summary>The same heading, with its cell from a row of units.</summary>
    public Heading WithUnit(Cell cell)
    {
        if (cell.IsBlank || Unit is not null)
        {
            return this;
        }

        return this with
        {
            Unit = Parse(cell.Text).Unit ?? cell.Text.Trim('(', ')', '[', ']'),
        };
    }

    private static string? LevelOf(Match level)
    {
        if (!level.Success)
        {
            return null;
        }

        var percent = level.Groups["percent"];
        return percent.Success ? percent.Value + "%" : level.Groups["fraction"].Value;
    }
}

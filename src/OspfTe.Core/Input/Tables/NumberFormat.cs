using System.Globalization;
using System.Text.RegularExpressions;
using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// What the number format of a workbook's cell adds to the meaning of its number. A planner who sees 150 ms in a cell
/// may have typed only 150, with the unit in the format <c>0 "ms"</c>. ECMA-376 part 1, section 18.8.31.
/// </summary>
internal static class NumberFormat
{
    private const string Literal = @"""[^""]*""|\\.";

    // Brackets hold a colour, a locale or a condition. An underscore or a star pads with the character after it.
    private const string Decoration = @"\[[^\]]*\]|[_*].";

    private static readonly Regex Section = new($"(?:{Literal}|{Decoration}|[^;])+");
    private static readonly Regex Condition = new(@"\[(?<sign>[<>=]{1,2})(?<limit>-?[0-9]+(?:\.[0-9]+)?)\]");

    private static readonly Regex Token = new(
        $@"(?<literal>{Literal})|{Decoration}|(?<digits>(?i:General)|@|[#0?.][#0?.,]*(?:[eE][-+][0#]+)?)|(?<percent>%)|(?<literal>.)"
    );

    /// <summary>All digits of the number, scaled and labelled as its format shows them.</summary>
    public static Cell Show(double number, string? format)
    {
        if (format is null or "General")
        {
            return new Cell(Units.Number(number), IsNumber: true);
        }

        var tokens = Token.Matches(SectionFor(number, format)).Cast<Match>().ToList();
        if (tokens.Exists(token => token.Groups["percent"].Success))
        {
            return new Cell(Units.Percent(number), IsNumber: true);
        }

        var digits = tokens.FindAll(token => token.Groups["digits"].Success);
        if (digits.Count == 0)
        {
            return new Cell(Units.Number(number), IsNumber: true);
        }

        // Each comma after the last digit divides the number by 1,000. One between digits groups the thousands.
        var last = digits[digits.Count - 1].Value;
        var shown = number / Math.Pow(1000, last.Length - last.TrimEnd(',').Length);
        var isGrouped = Math.Abs(shown) >= 1000 && digits[0].Value.TrimEnd(',').Contains(',');
        var before = LabelOf(tokens.Take(tokens.IndexOf(digits[0])));
        var after = LabelOf(tokens.Skip(tokens.IndexOf(digits[digits.Count - 1])));
        return new Cell(before + Units.Number(shown) + after, IsNumber: true)
        {
            Grouped = isGrouped ? shown.ToString("#,##0.########", CultureInfo.InvariantCulture) : null,
        };
    }

    // Without conditions, the later sections are for negative numbers and zero, which have the same unit.
    private static string SectionFor(double number, string format)
    {
        var sections = Section.Matches(format).Cast<Match>().Select(section => section.Value);
        return sections.FirstOrDefault(section => Holds(Condition.Match(section), number)) ?? "";
    }

    private static bool Holds(Match condition, double number)
    {
        if (!condition.Success)
        {
            return true;
        }

        var limit = double.Parse(condition.Groups["limit"].Value, CultureInfo.InvariantCulture);
        var sign = condition.Groups["sign"].Value;
        return (number < limit && sign.Contains('<'))
            || (number > limit && sign.Contains('>'))
            || (number == limit && sign.Contains('='));
    }

    // A label that is no unit stays in the text, so that the cell is refused where a number is needed.
    private static string LabelOf(IEnumerable<Match> tokens)
    {
        var parts = tokens.Select(token => token.Groups["literal"].Value.TrimStart('\\').Trim('"'));
        var label = Cell.OfText(string.Concat(parts)).Text;
        return Heading.Parse(label) is { Key: "", Unit: { } unit } ? unit : label;
    }
}

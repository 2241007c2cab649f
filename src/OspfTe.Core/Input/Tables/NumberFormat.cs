using System.Text.RegularExpressions;
using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// What the number format of a workbook's cell adds to the meaning of its number. A planner who sees 150 ms in a cell
/// may have typed only 150, with the unit in the format <c>0 "ms"</c>.
/// </summary>
internal static class NumberFormat
{
    // Digits, and then a label in quotes or with a backslash before each character. A comma after the last digit
    // would divide the number by 1,000 before it is shown. The label is then not its unit, so that does not match.
    private static readonly Regex DigitsAndLabel = new(
        @"^(?:General|[#0?,.]*[#0?])(?<label>(?: |\\.|""[^""]*"")+)(?:;|\z)"
    );

    /// <summary>All digits of the number, with the percent sign or the unit that its format shows.</summary>
    public static string Show(double number, string? format)
    {
        format ??= "";
        return IsPercent(format) ? Units.Percent(number) : Units.Number(number) + UnitOf(format);
    }

    // A percent sign in quotes or after a backslash is only a label, and does not scale the value.
    private static bool IsPercent(string format)
    {
        var outsideQuotes = format.Replace("\\%", "").Split('"').Where((_, index) => index % 2 == 0);
        return outsideQuotes.Any(part => part.IndexOf('%') >= 0);
    }

    private static string? UnitOf(string format)
    {
        var match = DigitsAndLabel.Match(format);
        if (!match.Success)
        {
            return null;
        }

        var label = Heading.Parse(match.Groups["label"].Value.Replace("\\", "").Replace("\"", ""));
        return label.Key.Length == 0 ? label.Unit : null;
    }
}

using System.Text.RegularExpressions;

namespace OspfTe.Input;

/// <summary>The decimal marks that some numbers are known to use.</summary>
[Flags]
internal enum DecimalMarks
{
    None = 0,
    Point = 1,
    Comma = 2,
}

/// <summary>
/// A number as a cell shows it, in any country's style. Most numbers show their decimal mark themselves: 362,5 and
/// 0,250 and 1.250,5 and 1.250.000 can only have a decimal comma. Only one shape is ambiguous: one to three
/// digits, a mark, and three more digits, as in 1.250.
/// </summary>
/// <param name="Digits">The digits with their marks.</param>
/// <param name="Exponent">Such as <c>E+09</c>, or empty.</param>
/// <param name="Unit">What follows the number, or empty.</param>
internal sealed record WrittenNumber(string Digits, string Exponent, string Unit)
{
    private static readonly Regex Pattern = new(
        @"^\+?(?<digits>[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+"
            + @"|[1-9][0-9]{0,2}(?:[ '\u2019][0-9]{3})+(?:[.,][0-9]+)?"
            + @"|[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?"
            + @"|[1-9][0-9]{0,2}(?:\.[0-9]{3})+(?:,[0-9]+)?)"
            + @"(?<exponent>[eE][-+]?[0-9]{1,3})? *(?<unit>[\p{L}%][\p{L}/]*)?\z"
    );

    /// <summary>Whether its one mark could stand for decimals or for thousands.</summary>
    public bool IsAmbiguous
    {
        get
        {
            var mark = Digits.AsSpan().IndexOfAny('.', ',');
            var hasThreeAfter = Digits.Length == mark + 4;
            return mark is >= 1 and <= 3 && hasThreeAfter && Digits[0] != '0' && Exponent.Length == 0;
        }
    }

    /// <summary>The decimal mark that its own shape suggests. For an ambiguous number, it is its one mark.</summary>
    public DecimalMarks OwnMark
    {
        get
        {
            var last = Digits.AsSpan().LastIndexOfAny('.', ',');
            if (last < 0)
            {
                return DecimalMarks.None;
            }

            var isPoint = Digits[last] == '.';
            var marksThousands = Digits.IndexOf(Digits[last]) != last;
            return isPoint != marksThousands ? DecimalMarks.Point : DecimalMarks.Comma;
        }
    }

    /// <summary>Null for text that is no number.</summary>
    public static WrittenNumber? Parse(string text)
    {
        var match = Pattern.Match(text);
        if (!match.Success)
        {
            return null;
        }

        return new WrittenNumber(
            match.Groups["digits"].Value,
            match.Groups["exponent"].Value,
            match.Groups["unit"].Value
        );
    }

    /// <summary>The number with a decimal point, and without grouping, needless zeros or unit.</summary>
    public string ToPlain(DecimalMarks mark)
    {
        var decimalMark = mark == DecimalMarks.Comma ? ',' : '.';
        var plain = new string([.. Digits.Where(c => char.IsDigit(c) || c == decimalMark)]).Replace(',', '.');
        if (plain.IndexOf('.') >= 0)
        {
            plain = plain.TrimEnd('0').TrimEnd('.');
        }

        return (plain.Length == 0 ? "0" : plain) + Exponent;
    }
}

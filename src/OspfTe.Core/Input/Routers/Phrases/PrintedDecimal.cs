namespace OspfTe.Input;

/// <summary>
/// A decimal number as printed. 622.08 has the digits 62208, of which there are five, and the exponent -2.
/// </summary>
internal readonly record struct PrintedDecimal(double Digits, int DigitCount, int Exponent)
{
    private const int MostDigits = 60;

    public double Value => Scale(Digits, Exponent);

    /// <summary>What the last printed digit is worth.</summary>
    public double LastPlace => Scale(1, Exponent);

    /// <summary>How far a number that was rounded to six digits, as C's %g does, may be from the truth.</summary>
    public double SixDigitRounding => DigitCount == 0 ? 0 : Scale(0.5, DigitCount + Exponent - 6);

    public PrintedDecimal TimesTenTo(int power) => this with { Exponent = Exponent + power };

    /// <summary>Reads 12, 622.08, 1.25e+08, inf or nan, with or without a minus sign.</summary>
    public static PrintedDecimal? Read(Scanner text)
    {
        text.SkipSpace();
        var sign = text.TryTake("-") ? -1 : 1;
        if (!Notations.IsDigit(text.Current))
        {
            return ReadName(text, sign);
        }

        var start = text.At;
        var number = default(PrintedDecimal).WithDigitsFrom(text);
        if (text.Current == '.' && Notations.IsDigit(text.Next))
        {
            text.At++;
            var point = text.At;
            number = number.WithDigitsFrom(text).TimesTenTo(point - text.At);
        }

        if (text.At - start > MostDigits)
        {
            return null;
        }

        return (number with { Digits = sign * number.Digits }).TimesTenTo(ReadExponent(text));
    }

    private static PrintedDecimal? ReadName(Scanner text, int sign)
    {
        if (text.TryTake("inf"))
        {
            return new PrintedDecimal(sign * double.PositiveInfinity, 0, 0);
        }

        return text.TryTake("nan") ? new PrintedDecimal(double.NaN, 0, 0) : null;
    }

    private static int ReadExponent(Scanner text)
    {
        var hasExponent = text.Current is 'e' or 'E' && (text.Next is '+' or '-' || Notations.IsDigit(text.Next));
        if (!hasExponent)
        {
            return 0;
        }

        var start = text.At;
        var sign = text.Next == '-' ? -1 : 1;
        text.At += Notations.IsDigit(text.Next) ? 1 : 2;
        var first = text.At;
        var power = default(PrintedDecimal).WithDigitsFrom(text);

        // C prints two digits after a sign. With only one, the text was cut.
        var hasSign = first - start == 2;
        var digitCount = text.At - first;
        if (digitCount > 2 || digitCount < (hasSign ? 2 : 1))
        {
            text.At = start;
            return 0;
        }

        return sign * (int)power.Digits;
    }

    // Dividing by an exact power of ten rounds once, where multiplying by its inverse would round twice.
    private static double Scale(double value, int exponent) =>
        exponent >= 0 ? value * Math.Pow(10, exponent) : value / Math.Pow(10, -exponent);

    private PrintedDecimal WithDigitsFrom(Scanner text)
    {
        var digits = Digits;
        var count = DigitCount;
        for (; Notations.IsDigit(text.Current); text.At++)
        {
            digits = (digits * 10) + (text.Current - '0');
            if (digits > 0)
            {
                count++;
            }
        }

        return new PrintedDecimal(digits, count, Exponent);
    }
}

using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The ways in which routers write a value. Bandwidths are in <see cref="RateStyle"/>.</summary>
internal static class Notations
{
    private const int LongestBracket = 200;

    public static bool Nothing(Scanner text, PrintedValue value) => true;

    public static bool LineEnd(Scanner text, PrintedValue value)
    {
        text.SkipBlanks();
        return text.Current == '\n';
    }

    /// <summary>32 bits, in decimal or after 0x. Some routers print an unsigned field as a negative number.</summary>
    public static bool Bits32(Scanner text, PrintedValue value)
    {
        text.SkipSpace();
        if (text.Current == '0' && text.Next is 'x' or 'X')
        {
            return Hex(text, value);
        }

        var isNegative = text.Current == '-';
        if (isNegative)
        {
            text.At++;
        }

        if (!TryReadDigits(text, out var number) || (isNegative && number > 0x8000_0000))
        {
            return false;
        }

        value.Number = isNegative ? unchecked(0 - number) : number;
        return true;
    }

    public static Notation UpTo(uint highest) => (text, value) => Bits32(text, value) && value.Number <= highest;

    /// <summary>Up to eight hex digits, with or without 0x.</summary>
    public static bool Hex(Scanner text, PrintedValue value)
    {
        text.SkipSpace();
        if (text.Current == '0' && text.Next is 'x' or 'X')
        {
            text.At += 2;
            text.SkipBlanks();
        }

        var start = text.At;
        value.Number = 0;
        for (; HexText.Digit(text.Current) >= 0; text.At++)
        {
            value.Number = (value.Number << 4) | (uint)HexText.Digit(text.Current);
        }

        return text.At - start is >= 1 and <= 8;
    }

    public static bool Hex16(Scanner text, PrintedValue value) => Hex(text, value) && value.Number <= ushort.MaxValue;

    /// <summary>Hex after 0x, or one digit. A longer number without 0x could be decimal or hex.</summary>
    public static bool BitMask(Scanner text, PrintedValue value)
    {
        text.SkipSpace();
        var isMarked = text.Next is 'x' or 'X';
        return Bits32(text, value) && (isMarked || value.Number < 10);
    }

    /// <summary>An IPv4 address or a router ID.</summary>
    public static bool Dotted(Scanner text, PrintedValue value)
    {
        text.SkipSpace();
        value.Number = 0;
        for (var part = 0; part < 4; part++)
        {
            if (part > 0)
            {
                if (text.Current != '.')
                {
                    return false;
                }

                text.At++;
            }

            var hasLeadingZero = text.Current == '0' && IsDigit(text.Next);
            if (hasLeadingZero || !TryReadDigits(text, out var octet) || octet > byte.MaxValue)
            {
                return false;
            }

            value.Number = (value.Number << 8) | octet;
        }

        return true;
    }

    /// <summary>An area or an interface ID, which may be printed either way.</summary>
    public static bool DottedOrNumber(Scanner text, PrintedValue value)
    {
        var start = text.At;
        if (Dotted(text, value))
        {
            return true;
        }

        text.At = start;
        return Bits32(text, value);
    }

    public static bool IPv6(Scanner text, PrintedValue value) =>
        Word(text, value) && IpText.IsV6(value.Text) && TryParseAddress(value.Text, value);

    /// <summary>Puts the octets of an address of either family in the value.</summary>
    public static bool TryParseAddress(string address, PrintedValue value)
    {
        try
        {
            value.Octets = IpText.Parse(address);
            return true;
        }
        catch (TeValueException)
        {
            return false;
        }
    }

    /// <summary>Groups of hex digits, perhaps none. NX-OS wraps them even in the middle of an octet.</summary>
    public static bool Octets(Scanner text, PrintedValue value)
    {
        var start = text.At;
        while (TrySkipHexGroup(text)) { }

        value.Characters = text.From(start);
        var octets = HexText.TryDecode(value.Text.Replace("\n", "").Replace("\t", ""));
        value.Octets = octets ?? [];
        return octets is not null;
    }

    /// <summary>Anything up to a space, a comma or a bracket.</summary>
    public static bool Word(Scanner text, PrintedValue value)
    {
        text.SkipSpace();
        var start = text.At;
        while (!Scanner.IsSpace(text.Current) && text.Current is not (',' or '(' or ')'))
        {
            text.At++;
        }

        value.Characters = text.From(start);
        return text.At > start;
    }

    /// <summary>The rest of the line, perhaps nothing.</summary>
    public static bool RestOfLine(Scanner text, PrintedValue value)
    {
        var start = text.At;
        text.SkipLine();
        value.Characters = text.From(start);
        return true;
    }

    /// <summary>Anything up to a closing bracket, perhaps on the next line.</summary>
    public static bool UpToBracket(Scanner text, PrintedValue value)
    {
        var start = text.At;
        while (text.Current != ')' && !text.IsAtEnd && text.At - start < LongestBracket)
        {
            text.At++;
        }

        value.Characters = text.From(start);
        return text.Current == ')';
    }

    /// <summary>
    /// One of some names, each of which stands for a number. Put a name before any that it begins with.
    /// </summary>
    public static Notation OneOf(params (string Name, uint Number)[] choices)
    {
        var labels = Array.ConvertAll(choices, choice => Scanner.Label(choice.Name));
        return (text, value) =>
        {
            var start = text.At;
            for (var i = 0; i < labels.Length; i++)
            {
                if (text.TryTake(labels[i]) && !char.IsLetterOrDigit(text.Current))
                {
                    value.Number = choices[i].Number;
                    return true;
                }

                text.At = start;
            }

            return false;
        };
    }

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    private static bool TryReadDigits(Scanner text, out uint number)
    {
        var start = text.At;
        ulong sum = 0;
        for (; IsDigit(text.Current) && sum <= uint.MaxValue; text.At++)
        {
            sum = (sum * 10) + text.Current - '0';
        }

        number = (uint)sum;
        return text.At > start && sum <= uint.MaxValue;
    }

    private static bool TrySkipHexGroup(Scanner text)
    {
        var before = text.At;
        text.SkipSpace();
        var start = text.At;
        while (HexText.Digit(text.Current) >= 0)
        {
            text.At++;
        }

        if (text.At > start && Scanner.IsSpace(text.Current))
        {
            return true;
        }

        text.At = before;
        return false;
    }
}

using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Reads what users give, as typed values or text. What could mean two things is refused.</summary>
internal static class ValueReader
{
    /// <summary>Null, an empty cell or an empty list.</summary>
    public static bool IsBlank(object? value) =>
        value is null or ICollection { Count: 0 } || (value is string text && text.Trim().Length == 0);

    /// <summary>One value as trimmed text.</summary>
    public static string Text(object value) =>
        value switch
        {
            string text => text.Replace('\u00A0', ' ').Replace('\u202F', ' ').Trim(),
            IList { Count: 1 } list when list[0] is { } only => Text(only),
            IList list => throw new TeValueException(
                $"expected one value, but got {list.Count}: {SafeText.Quote(string.Join(",", list.Cast<object>().Select(Units.Plain)))}. Outside quotes a comma makes a list."
            ),
            _ => Units.Plain(value),
        };

    /// <summary>The items of a list, or of a cell that holds several.</summary>
    public static IEnumerable<object> Items(object? value, params char[] separators) =>
        value switch
        {
            null => [],
            string text => Text(text)
                .Split([';', .. separators])
                .Select(item => item.Trim())
                .Where(item => item.Length > 0),
            IDictionary map => map.Keys.Cast<object>().Select(key => (object)new DictionaryEntry(key, map[key])),
            IEnumerable list => list.Cast<object?>().SelectMany(item => Items(item, separators)),
            _ => [value],
        };

    /// <summary>The two sides of <c>key=value</c>, or of a hashtable entry.</summary>
    public static (object Key, object Value) Pair(object item, string example) =>
        item switch
        {
            DictionaryEntry { Value: { } value } entry => (entry.Key, value),
            _ when Text(item).Split('=') is [var key, var value] => (key, value),
            _ => throw Refuse(item, $"a pair such as {example}"),
        };

    public static long Integer(object value, long min, long max)
    {
        var text = Text(value);
        var isNumber = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase)
            ? long.TryParse(
                text.Substring(2),
                NumberStyles.AllowHexSpecifier,
                CultureInfo.InvariantCulture,
                out var number
            )
                && number >= 0
            : long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out number)
                || IsWholeDecimal(text, out number);
        return isNumber && number >= min && number <= max
            ? number
            : throw Refuse(
                value,
                FormattableString.Invariant($"a whole number from {min} to {max}")
                    + (
                        value is int and < 0 && max == uint.MaxValue
                            ? ". PowerShell makes hex from 0x80000000 negative, so put that in quotes"
                            : ""
                    )
            );
    }

    public static uint UInt32(object value) => (uint)Integer(value, 0, uint.MaxValue);

    /// <summary>32 bits, signed or not: PowerShell reads the literal 0x80000000 as a negative number.</summary>
    public static uint Bits32(object value) => unchecked((uint)Integer(value, int.MinValue, uint.MaxValue));

    public static bool Boolean(object value) =>
        Text(value).ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "1" => true,
            "FALSE" or "NO" or "0" => false,
            _ => throw Refuse(value, "True or False"),
        };

    public static uint Area(object value) =>
        Text(value) is var text && text.IndexOf('.') >= 0 ? IpText.ParseV4(text) : UInt32(value);

    /// <summary>A name in any case and with any hyphens, a list of names for flags, or an octet.</summary>
    public static T Named<T>(object value)
        where T : struct, Enum
    {
        var parts = Items(value, ',').Select(Text).ToList();
        if (parts.Count != 1 && !typeof(T).IsDefined(typeof(FlagsAttribute), false))
        {
            throw Refuse(value, Choices());
        }

        return (T)Enum.ToObject(typeof(T), parts.Aggregate(0L, (all, part) => all | One(part)));

        static string Choices() => "one of " + string.Join(", ", Enum.GetNames(typeof(T)));

        static long One(string text) =>
            char.IsDigit(text[0]) ? Integer(text, 0, 255)
            : Enum.TryParse<T>(new string([.. text.Where(char.IsLetterOrDigit)]), ignoreCase: true, out var known)
                ? Convert.ToInt64(known, CultureInfo.InvariantCulture)
            : throw Refuse(text, Choices());
    }

    public static byte[] Bytes(object value) =>
        value switch
        {
            byte[] bytes => bytes,
            string text => HexText.TryDecode(text.Trim()) ?? throw Refuse(value, "hex with two digits to an octet"),
            IEnumerable list => [.. list.Cast<object>().Select(item => (byte)Integer(item, 0, 255))],
            _ => throw Refuse(value, "bytes, or hex in quotes"),
        };

    public static TeValueException Refuse(object value, string expected) =>
        new($"{SafeText.Quote(Units.Plain(value))} is not {expected}.");

    // Spreadsheets write 10 as 10.0 or 1.00E+01. But 1.000 may be a thousand, and 1E3 may be hex.
    private static bool IsWholeDecimal(string text, out long number)
    {
        var isWhole =
            decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var exact)
            && exact % 1 == 0
            && Math.Abs(exact) <= uint.MaxValue
            && Regex.IsMatch(text, @"^[0-9]+(\.00?|(\.[0-9]+)?[eE]\+[0-9]+)\z");
        number = isWhole ? (long)exact : 0;
        return isWhole;
    }
}

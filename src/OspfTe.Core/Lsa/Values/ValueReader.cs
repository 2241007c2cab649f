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

    /// <summary>One value as trimmed text. The no-break spaces of spreadsheets become plain ones.</summary>
    public static string Text(object value) =>
        value switch
        {
            string text => text.Replace('\u00A0', ' ').Replace('\u202F', ' ').Trim(),
            IList { Count: 1 } list when list[0] is { } only => Text(only),
            IList list => throw NotOneValue(list),
            IDictionary => throw new TeValueException("One value is expected, not an object or a hashtable."),
            _ => Units.Plain(value),
        };

    /// <summary>
    /// The items of a list, the entries of a hashtable, or the parts of a cell between semicolons and any further
    /// separators.
    /// </summary>
    public static IEnumerable<object> Items(object? value, params char[] separators) =>
        value switch
        {
            null => [],
            string text => Split(text, [';', .. separators]),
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
        if (ParseInteger(Text(value)) is { } number && number >= min && number <= max)
        {
            return number;
        }

        throw Refuse(value, FormattableString.Invariant($"a whole number from {min} to {max}"));
    }

    /// <summary>
    /// An unsigned number. A negative <see cref="int"/> is taken for what PowerShell makes of hex from 0x80000000 in a
    /// list or a variable. A negative number of any other type, or in text, is refused.
    /// </summary>
    public static uint UInt32(object value) =>
        value is int bits ? unchecked((uint)bits) : (uint)Integer(value, 0, uint.MaxValue);

    /// <summary>A warning for each number that <see cref="UInt32"/> takes for hex, since it may be a mistake.</summary>
    public static IEnumerable<string> NegativeWarnings(object? numbers) =>
        Items(numbers).OfType<int>().Where(number => number < 0).Select(NegativeWarning);

    /// <summary>32 bits, signed or not: PowerShell reads the literal 0x80000000 as a negative number.</summary>
    public static uint Bits32(object value) => unchecked((uint)Integer(value, int.MinValue, uint.MaxValue));

    public static bool Boolean(object value) =>
        Text(value).ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "1" => true,
            "FALSE" or "NO" or "0" => false,
            _ => throw Refuse(value, "True or False"),
        };

    /// <summary>A name that will be shown as it is, so it must hold nothing that a terminal acts on or hides.</summary>
    public static string Printable(object value)
    {
        var text = Text(value);
        if (text.Any(SafeText.IsUnprintable))
        {
            throw new TeValueException(
                $"{SafeText.Quote(text)} has a control code or an invisible character. Type the name again without it."
            );
        }

        return text;
    }

    /// <summary>An area ID, dotted or as one number.</summary>
    public static uint Area(object value)
    {
        var text = Text(value);
        return text.IndexOf('.') >= 0 ? IpText.ParseV4(text) : UInt32(value);
    }

    /// <summary>A name in any case and with any hyphens, a list of names for flags, or an octet.</summary>
    public static T Named<T>(object value)
        where T : struct, Enum
    {
        var names = Items(value, ',').Select(Text).ToList();
        var isFlags = typeof(T).IsDefined(typeof(FlagsAttribute), inherit: false);
        if (names.Count != 1 && !isFlags)
        {
            throw RefuseName<T>(value);
        }

        var code = 0L;
        foreach (var name in names)
        {
            code |= CodeOf<T>(name);
        }

        return (T)Enum.ToObject(typeof(T), code);
    }

    public static byte[] Bytes(object value) =>
        value switch
        {
            byte[] bytes => bytes,
            string text => HexText.TryDecode(text.Trim()) ?? throw Refuse(value, "hex with two digits to an octet"),
            IEnumerable list => [.. list.Cast<object>().Select(item => (byte)Integer(item, 0, 255))],
            _ => throw Refuse(value, "bytes, or hex in quotes"),
        };

    /// <param name="value">What the user gave.</param>
    /// <param name="expected">The end of the sentence "The value is not ...".</param>
    public static TeValueException Refuse(object value, string expected) =>
        new($"{SafeText.Quote(Units.Plain(value))} is not {expected}.");

    public static TeValueException RefuseName<T>(object value)
        where T : struct, Enum => Refuse(value, "one of " + string.Join(", ", Enum.GetNames(typeof(T))));

    private static string NegativeWarning(int number) =>
        $"{Units.Number(number)} is used as {UInt32(number)}, because PowerShell makes a negative number of "
        + $"0x{number:X8}. To avoid this warning, put the hex in quotes.";

    private static IEnumerable<string> Split(string text, char[] separators) =>
        Text(text).Split(separators).Select(item => item.Trim()).Where(item => item.Length > 0);

    private static long CodeOf<T>(string name)
        where T : struct, Enum
    {
        if (char.IsDigit(name[0]))
        {
            return Integer(name, 0, 255);
        }

        var letters = new string([.. name.Where(char.IsLetterOrDigit)]);
        if (!Enum.TryParse<T>(letters, ignoreCase: true, out var known))
        {
            throw RefuseName<T>(name);
        }

        return Convert.ToInt64(known, CultureInfo.InvariantCulture);
    }

    private static long? ParseInteger(string text)
    {
        var invariant = CultureInfo.InvariantCulture;
        if (text.StartsWith("0x", StringComparison.OrdinalIgnoreCase))
        {
            var isHex = long.TryParse(text.Substring(2), NumberStyles.AllowHexSpecifier, invariant, out var hex);
            return isHex && hex >= 0 ? hex : null;
        }

        if (long.TryParse(text, NumberStyles.AllowLeadingSign, invariant, out var number))
        {
            return number;
        }

        return ParseSpreadsheetInteger(text);
    }

    // Spreadsheets write 10 as 10.0 or 1.00E+01. But 1.000 may be a thousand, and 1E3 may be hex.
    private static long? ParseSpreadsheetInteger(string text)
    {
        var isWhole =
            decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var exact)
            && exact % 1 == 0
            && Math.Abs(exact) <= uint.MaxValue
            && Regex.IsMatch(text, @"^[0-9]+(\.00?|(\.[0-9]+)?[eE]\+[0-9]+)\z");
        return isWhole ? (long)exact : null;
    }

    private static TeValueException NotOneValue(IList list)
    {
        var items = string.Join(",", list.Cast<object>().Select(Units.Plain));
        return new TeValueException(
            $"One value is expected, but there are {list.Count}: {SafeText.Quote(items)}. "
                + "Outside quotes, a comma makes a list."
        );
    }
}

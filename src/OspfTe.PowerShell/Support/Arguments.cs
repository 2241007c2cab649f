using System.Collections;
using System.Globalization;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>
/// Hands arguments to the core as plain values. Most parameters are typed <c>object</c>, because PowerShell's own
/// conversions guess: they make 10.0.0.1 of 10.1, 15 of '1,5' and 2 of 1.5.
/// </summary>
internal static class Arguments
{
    public static object? Plain(object? value) =>
        value switch
        {
            PSObject { BaseObject: PSCustomObject } custom => custom.ToString(),
            PSObject wrapped => Plain(wrapped.BaseObject),
            SwitchParameter flag => flag.IsPresent,
            IDictionary map => map
                .Keys.Cast<object>()
                .Aggregate(
                    new System.Collections.Specialized.OrderedDictionary(StringComparer.OrdinalIgnoreCase),
                    (plain, key) =>
                    {
                        plain[Plain(key)!] = Plain(map[key]);
                        return plain;
                    }
                ),
            IEnumerable items and not (string or byte[]) => items.Cast<object?>().Select(Plain).ToArray(),
            _ => value,
        };

    public static T? Read<T>(object? value, string name, Func<object, T> read)
        where T : struct => Setting.Read(Plain(value), name, read);

    public static List<T> ReadAll<T>(object? values, string name, Func<object, T> read) =>
        TeValueException.In(name, () => ValueReader.Items(Plain(values)).Select(read).ToList());

    public static List<string> Addresses(object? values, string name) =>
        ReadAll(values, name, value => IpText.Normalize(ValueReader.Text(value)));

    /// <summary>One mask, of any length in hex, as words from the lowest.</summary>
    public static uint[] Mask(object? value, string name) =>
        ValueReader.IsBlank(value = Plain(value)) ? [] : TeValueException.In(name, () =>
            {
                var text = ValueReader.Text(value!);
                if (
                    text.StartsWith("0x", StringComparison.OrdinalIgnoreCase)
                    && text.Length > 10
                    && text.Substring(2) is var digits
                    && digits.All(c => HexText.Digit(c) >= 0)
                )
                {
                    digits = digits.PadLeft((digits.Length + 7) / 8 * 8, '0');
                    return
                    [
                        .. Enumerable
                            .Range(0, digits.Length / 8)
                            .Reverse()
                            .Select(word =>
                                uint.Parse(
                                    digits.Substring(8 * word, 8),
                                    NumberStyles.AllowHexSpecifier,
                                    CultureInfo.InvariantCulture
                                )
                            ),
                    ];
                }

                return value is long wide and (> uint.MaxValue or < int.MinValue)
                    ? [(uint)wide, (uint)(wide >> 32)]
                    : new[] { ValueReader.Bits32(value!) };
            });

    public static IEnumerable<string> BandwidthWarnings(params object?[] values) =>
        values.SelectMany(value => Quantity.BinaryMultipleWarnings(Plain(value)));
}

using System.Collections;
using System.Collections.Specialized;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>
/// Hands arguments to the core as plain values. Most parameters are typed <c>object</c>, because PowerShell's own
/// conversions guess: they make 10.0.0.1 of 10.1, 15 of '1,5' and 2 of 1.5.
/// </summary>
internal static class Arguments
{
    // Far more than any value has. Only an object that holds itself gets here.
    private const int DeepestNesting = 64;

    /// <summary>
    /// The value without PowerShell's types: a list becomes an array, and a custom object a hashtable.
    /// </summary>
    public static object? Plain(object? value) => Unwrap(value, depth: 0);

    /// <summary>The items as they are. Those that were joined with a comma arrive as lists within the list.</summary>
    public static IEnumerable<object?> Flatten(object? given) => ItemsOf(Plain(given));

    /// <summary>
    /// The objects that one input stands for. An array arrives whole as an argument, and from ConvertFrom-Json in Windows
    /// PowerShell 5.1.
    /// </summary>
    public static IEnumerable<PSObject> Items(PSObject input)
    {
        if (input.BaseObject is IList several and not byte[])
        {
            return several.OfType<object>().Select(PSObject.AsPSObject);
        }

        return [input];
    }

    public static T? Read<T>(object? value, string name, Func<object, T> read)
        where T : struct => Setting.Read(Plain(value), name, read);

    public static List<T> ReadAll<T>(object? values, string name, Func<object, T> read) =>
        TeValueException.In(name, () => ValueReader.Items(Plain(values)).Select(read).ToList());

    public static List<string> Addresses(object? values, string name) =>
        ReadAll(values, name, value => IpText.Normalize(ValueReader.Text(value)));

    /// <inheritdoc cref="GroupMask.Read"/>
    public static uint[] Mask(object? value, string name)
    {
        var plain = Plain(value);
        if (ValueReader.IsBlank(plain))
        {
            return [];
        }

        return TeValueException.In(name, () => GroupMask.Read(plain!));
    }

    public static IEnumerable<string> BandwidthWarnings(params object?[] values) =>
        values.SelectMany(value => Quantity.BinaryMultipleWarnings(Plain(value)));

    private static IEnumerable<object?> ItemsOf(object? plain) =>
        plain is object?[] several ? several.SelectMany(ItemsOf) : [plain];

    private static object? Unwrap(object? value, int depth)
    {
        if (depth > DeepestNesting)
        {
            throw new TeValueException($"The value is nested more than {DeepestNesting} levels deep.");
        }

        return value switch
        {
            PSObject { BaseObject: int number and < 0 } typed when WasTypedInHex(typed) => unchecked((uint)number),
            PSObject { BaseObject: PSCustomObject } custom => UnwrapCustom(custom, depth),
            PSObject wrapped => Unwrap(wrapped.BaseObject, depth),
            SwitchParameter flag => flag.IsPresent,
            IDictionary map => UnwrapMap(map, depth),
            IEnumerable items and not (string or byte[]) => UnwrapList(items, depth),
            _ => value,
        };
    }

    // PowerShell makes 0xFFFFFFFF the number -1, but an argument that was typed by itself remembers its text.
    private static bool WasTypedInHex(PSObject number) =>
        number.ToString().StartsWith("0x", StringComparison.OrdinalIgnoreCase);

    private static object?[] UnwrapList(IEnumerable items, int depth) =>
        [.. items.Cast<object?>().Select(item => Unwrap(item, depth + 1))];

    private static OrderedDictionary UnwrapMap(IDictionary map, int depth)
    {
        var plain = new OrderedDictionary(StringComparer.OrdinalIgnoreCase);
        foreach (var key in map.Keys)
        {
            plain[Unwrap(key, depth + 1)!] = Unwrap(map[key], depth + 1);
        }

        return plain;
    }

    private static object UnwrapCustom(PSObject custom, int depth)
    {
        // An object that went through Export-Clixml keeps its text, which reads back.
        var type = custom.TypeNames.FirstOrDefault() ?? "";
        if (
            type.StartsWith("Deserialized.", StringComparison.Ordinal)
            && !type.EndsWith(nameof(PSCustomObject), StringComparison.Ordinal)
        )
        {
            return custom.ToString();
        }

        var plain = new OrderedDictionary(StringComparer.OrdinalIgnoreCase);
        foreach (var property in custom.Properties)
        {
            plain[property.Name] = Unwrap(property.Value, depth + 1);
        }

        return plain;
    }
}

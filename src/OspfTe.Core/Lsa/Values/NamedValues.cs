using System.Collections;
using System.Globalization;

namespace OspfTe.Lsa;

/// <summary>One of our objects as it comes back from JSON: the names and values of its properties.</summary>
internal sealed class NamedValues
{
    private readonly Dictionary<string, object?> _values = new(StringComparer.OrdinalIgnoreCase);

    private NamedValues(IDictionary map)
    {
        foreach (var key in map.Keys)
        {
            _values[Units.Plain(key)] = map[key];
        }
    }

    public object? this[string name] => _values.TryGetValue(name, out var value) ? value : null;

    /// <summary>
    /// As <see cref="ValueReader.Items"/>, but a hashtable that has the key <paramref name="mark"/> is one item.
    /// </summary>
    public static IEnumerable<object> Items(object? value, string mark)
    {
        if (value is IDictionary map)
        {
            var named = new NamedValues(map);
            return named._values.ContainsKey(mark) ? [named] : ValueReader.Items(map);
        }

        if (value is IList list)
        {
            return list.Cast<object?>().SelectMany(item => Items(item, mark));
        }

        return ValueReader.Items(value);
    }

    /// <summary>As <see cref="ValueReader.Pair"/>, or two named values.</summary>
    public static (object Key, object Value) Pair(object item, string keyName, string valueName, string example) =>
        item is NamedValues named
            ? (named.Require(keyName), named.Require(valueName))
            : ValueReader.Pair(item, example);

    public object Require(string name) =>
        this[name] ?? throw new Wire.TeValueException($"The object has no value for {name}.");

    /// <summary>The name of the first value that is not what <paramref name="actual"/> has, or null.</summary>
    public string? FirstDifferenceFrom(object actual)
    {
        foreach (var property in actual.GetType().GetProperties())
        {
            if (_values.TryGetValue(property.Name, out var given) && !Agrees(given, property.GetValue(actual)))
            {
                return property.Name;
            }
        }

        return null;
    }

    // JSON has an enum as a number or a name. Past its depth, it has an object as its text.
    private static bool Agrees(object? given, object? actual)
    {
        if (ValueReader.IsBlank(given) || ValueReader.IsBlank(actual))
        {
            return ValueReader.IsBlank(given) && ValueReader.IsBlank(actual);
        }

        var text = Units.Plain(given);
        return (given, actual) switch
        {
            (IDictionary map, _) => new NamedValues(map).FirstDifferenceFrom(actual!) is null,
            (_, IList items) => ListAgrees(given!, items),
            (_, double number) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var read)
                && read.Equals(number),
            (_, Enum code) => text == code.ToString() || text == code.ToString("D"),
            _ => text == Units.Plain(actual),
        };
    }

    // Past its depth, JSON has a list as its items between spaces.
    private static bool ListAgrees(object given, IList actual)
    {
        if (given is string joined && actual is not TeList<double>)
        {
            return joined == string.Join(" ", actual.Cast<object>().Select(Units.Plain));
        }

        var items = given as IList ?? Units.Plain(given).Split(' ');
        return items.Count == actual.Count && Enumerable.Range(0, items.Count).All(i => Agrees(items[i], actual[i]));
    }
}

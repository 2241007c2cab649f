using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>The names of administrative groups, or of SRLGs. No two numbers get the same name.</summary>
internal sealed class NumberNames
{
    // A name that a router printed is used on any platform, so it must fit the strictest limit, which is IOS XR's.
    private const int LongestSuggestion = 32;

    private readonly Dictionary<uint, string> _names = [];
    private readonly string _parameter;
    private readonly string _prefix;

    /// <param name="map">Numbers and their names, either way round.</param>
    /// <param name="parameter">The parameter that gave the map.</param>
    /// <param name="prefix">What the name of any other number starts with.</param>
    public NumberNames(object? map, string parameter, string prefix)
    {
        _parameter = parameter;
        _prefix = prefix;
        foreach (var pair in TeValueException.In(parameter, () => ConfigNames.ReadPairs(map, "0=gold")))
        {
            if (pair.Key.All(char.IsDigit))
            {
                Add(pair.Key, pair.Value);
            }
            else
            {
                Add(pair.Value, pair.Key);
            }
        }

        HasGivenNames = _names.Count > 0;
    }

    public bool HasGivenNames { get; }

    public string NameOf(uint number)
    {
        if (_names.TryGetValue(number, out var known))
        {
            return known;
        }

        var name = $"{_prefix}-{number}";
        while (_names.ContainsValue(name))
        {
            name += "_";
        }

        return name;
    }

    /// <summary>
    /// Uses a name that a router printed, unless the number or the name is taken, or the name is unsafe.
    /// </summary>
    public void Suggest(uint number, string name)
    {
        if (IsFree(number, name) && name.Length <= LongestSuggestion && NameRule.Plain.Allows(name))
        {
            _names[number] = name;
        }
    }

    public void CheckNumbers(uint least, uint most, TePlatform platform)
    {
        foreach (var number in _names.Keys)
        {
            if (number < least || number > most)
            {
                throw new TeValueException(
                    $"'{_names[number]}' is {number}, but {platform} takes only {least} to {most}.",
                    _parameter
                );
            }
        }
    }

    public void CheckLength(int longest, TePlatform platform)
    {
        if (_names.Values.FirstOrDefault(name => name.Length > longest) is { } tooLong)
        {
            throw new TeException(
                "InvalidName",
                $"{_parameter}: '{tooLong}' has {tooLong.Length} characters, but {platform} takes at most {longest}."
            );
        }
    }

    private bool IsFree(uint number, string name) => !_names.ContainsKey(number) && !_names.ContainsValue(name);

    private void Add(string numberText, string name)
    {
        var number = TeValueException.In(_parameter, () => ValueReader.UInt32(numberText));
        if (!IsFree(number, NameRule.Plain.Check(name, _parameter)))
        {
            throw new TeValueException($"gives the number {number} or the name '{name}' twice.", _parameter);
        }

        _names[number] = name;
    }
}

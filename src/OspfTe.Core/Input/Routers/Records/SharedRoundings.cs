using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>How far one printed value may be from the truth.</summary>
internal readonly record struct RoundedValue(TeField Field, int Index, double Rounding);

/// <summary>
/// Most links of an output are rounded alike. Their LSAs share one dictionary, which would otherwise take more memory
/// than the LSA itself.
/// </summary>
internal sealed class SharedRoundings
{
    private const int Remembered = 251;

    private readonly Entry?[] _recent = new Entry?[Remembered];

    public IReadOnlyDictionary<(TeField Field, int Index), double> For(List<RoundedValue> values)
    {
        var place = PlaceOf(values);
        if (_recent[place] is { } known && AreEqual(known.Values, values))
        {
            return known.ByField;
        }

        var byField = new Dictionary<(TeField, int), double>();
        foreach (var value in values)
        {
            byField[(value.Field, value.Index)] = value.Rounding;
        }

        _recent[place] = new Entry(values, byField);
        return byField;
    }

    private static uint PlaceOf(List<RoundedValue> values)
    {
        var hash = 0;
        foreach (var value in values)
        {
            hash = unchecked((31 * hash) + value.Rounding.GetHashCode());
        }

        return unchecked((uint)hash) % Remembered;
    }

    private static bool AreEqual(List<RoundedValue> first, List<RoundedValue> second)
    {
        if (first.Count != second.Count)
        {
            return false;
        }

        for (var i = 0; i < first.Count; i++)
        {
            if (first[i] != second[i])
            {
                return false;
            }
        }

        return true;
    }

    private sealed record Entry(List<RoundedValue> Values, Dictionary<(TeField, int), double> ByField);
}

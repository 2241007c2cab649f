using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>Puts values that hold for every row in place of the rows' own.</summary>
internal static class Overrides
{
    // An exported row says some things twice. A new value for one of the two replaces the other as well.
    private static readonly Dictionary<string, string[]> Twins = new()
    {
        [nameof(TeLsa.Format)] =
        [
            nameof(TeLsa.LinkStateId),
            nameof(TeLsa.Fragment),
            nameof(TeLsa.Options),
            nameof(TeLsa.AllocationMultiplier),
            nameof(TeLsa.ReservedBandwidth),
        ],
        [nameof(TeLsa.Instance)] = [nameof(TeLsa.LinkStateId)],
        [nameof(TeLsa.Fragment)] = [nameof(TeLsa.LinkStateId)],
        [nameof(TeLsa.LinkStateId)] = [nameof(TeLsa.Instance), nameof(TeLsa.Fragment)],
        [nameof(TeLsa.AvailabilityLevel)] = [nameof(TeLsa.Availability), nameof(TeLsa.SwitchingCapability)],
        [nameof(TeLsa.SwitchingCapability)] = [nameof(TeLsa.Availability), nameof(TeLsa.AvailabilityLevel)],
    };

    public static void Apply(LinkRow row, IReadOnlyDictionary<string, object?> given)
    {
        var own = row.Values();
        var isExported = own.ContainsKey(nameof(TeLsa.LinkStateId));
        if (isExported)
        {
            var changed = given.Where(value => Twins.ContainsKey(value.Key) && !Repeats(value, own));
            foreach (var twin in changed.SelectMany(value => Twins[value.Key]))
            {
                row.Remove(LinkColumn.OfProperty(twin));
            }
        }

        foreach (var value in given)
        {
            row.Replace(LinkColumn.OfProperty(value.Key), value.Value);
        }
    }

    private static bool Repeats(KeyValuePair<string, object?> given, Dictionary<string, RowValue> own) =>
        own.TryGetValue(given.Key, out var cell)
        && string.Equals(Units.Plain(cell.Value), Units.Plain(given.Value), StringComparison.OrdinalIgnoreCase);
}

using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Between the draft's multiplier and reserved bandwidth and RFC 3630's reservable and unreserved. A reserved value is what
/// is held at exactly that priority, and a new LSP can pre-empt only the priorities below its own.
/// </summary>
internal static class DraftBandwidth
{
    /// <summary>Adds reservable and unreserved bandwidth, as far as they follow. A missing multiplier counts as 100.</summary>
    public static void DeriveReservable(FieldValues values)
    {
        if (Reservable(values) is not { } reservable)
        {
            return;
        }

        var held = 0.0;
        values[TeField.MaxReservableBandwidth] = reservable;
        values[TeField.UnreservedBandwidth] = (values[TeField.ReservedBandwidth] as TeList<double>)
            ?.Select(reserved => Float32.RoundBandwidth(Math.Max(0, reservable - (held += reserved))))
            .ToTeList();
    }

    /// <summary>The nearest whole percentage; null if there is no maximum bandwidth to take it of.</summary>
    public static uint? Multiplier(FieldValues values, double reservable) =>
        values[TeField.MaxBandwidth] is double max
        && (max > 0 || reservable == max)
        && !double.IsNaN(reservable / Math.Max(max, 1))
            ? max == 0
                ? 100
                : (uint)Math.Max(0, Math.Min(ushort.MaxValue, Math.Round(reservable / max * 100)))
            : null;

    /// <summary>Successive differences; null if there is no maximum bandwidth to count down from.</summary>
    public static TeList<double>? Reserved(FieldValues values, TeList<double> unreserved) =>
        Reservable(values) is { } left
            ? unreserved
                .Select(next =>
                {
                    var held = Math.Max(0, left - next);
                    left -= held;
                    return held;
                })
                .ToTeList()
            : null;

    /// <summary>Equal but for the rounding of float32 sums of the size of <paramref name="scale"/>.</summary>
    public static bool AreClose(object? a, object? b, double? scale)
    {
        var (first, second) = (
            ValueReader.Items(a).Cast<double>().ToList(),
            ValueReader.Items(b).Cast<double>().ToList()
        );
        return first.Count == second.Count
            && first
                .Zip(second, (x, y) => x.Equals(y) || Math.Abs(x - y) <= 5e-7 * (scale ?? 0))
                .All(isClose => isClose);
    }

    private static double? Reservable(FieldValues values) =>
        values[TeField.MaxBandwidth] is double max
            ? Float32.RoundBandwidth(max * ((uint?)values[TeField.AllocationMultiplier] ?? 100) / 100)
            : null;
}

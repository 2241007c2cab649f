using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Converts between the draft's multiplier and reserved bandwidth, and RFC 3630's reservable and unreserved bandwidth.
/// A reserved value is what is held at exactly that priority. A new LSP can pre-empt only the priorities below its own,
/// so what is unreserved at a priority is the reservable bandwidth less all that is held at that priority or above.
/// </summary>
internal static class DraftBandwidth
{
    private const uint DefaultMultiplier = 100;

    /// <summary>Adds reservable and unreserved bandwidth, as far as they follow from the other values.</summary>
    public static void DeriveReservable(FieldValues values)
    {
        if (Reservable(values) is not { } reservable)
        {
            return;
        }

        values[TeField.MaxReservableBandwidth] = reservable;
        values[TeField.UnreservedBandwidth] = values[TeField.ReservedBandwidth] is TeList<double> reserved
            ? Unreserved(reservable, reserved)
            : null;
    }

    /// <summary>The nearest whole percentage; null if there is no maximum bandwidth to take it of.</summary>
    public static uint? Multiplier(FieldValues values, double reservable)
    {
        if (values[TeField.MaxBandwidth] is not double max)
        {
            return null;
        }

        if (max == 0 && reservable == 0)
        {
            return DefaultMultiplier;
        }

        var percent = Math.Round(reservable / max * 100);
        if (double.IsNaN(percent) || (max <= 0 && reservable != max))
        {
            return null;
        }

        return (uint)Math.Max(0, Math.Min(ushort.MaxValue, percent));
    }

    /// <summary>Successive differences; null if there is no maximum bandwidth to count down from.</summary>
    public static TeList<double>? Reserved(FieldValues values, TeList<double> unreserved)
    {
        if (Reservable(values) is not { } left)
        {
            return null;
        }

        var reserved = new double[unreserved.Count];
        for (var priority = 0; priority < reserved.Length; priority++)
        {
            reserved[priority] = Math.Max(0, left - unreserved[priority]);
            left -= reserved[priority];
        }

        return new TeList<double>(reserved);
    }

    /// <summary>Equal but for the rounding of float32 sums of the size of <paramref name="scale"/>.</summary>
    public static bool AreClose(object? a, object? b, double? scale)
    {
        var first = ValueReader.Items(a).Cast<double>().ToList();
        var second = ValueReader.Items(b).Cast<double>().ToList();
        var tolerance = 5e-7 * (scale ?? 0);

        bool IsClose(int i) => first[i].Equals(second[i]) || Math.Abs(first[i] - second[i]) <= tolerance;

        return first.Count == second.Count && Enumerable.Range(0, first.Count).All(IsClose);
    }

    private static double? Reservable(FieldValues values)
    {
        if (values[TeField.MaxBandwidth] is not double max)
        {
            return null;
        }

        var multiplier = (uint?)values[TeField.AllocationMultiplier] ?? DefaultMultiplier;
        return Float32.RoundBandwidth(max * multiplier / 100);
    }

    private static TeList<double> Unreserved(double reservable, TeList<double> reserved)
    {
        var unreserved = new double[reserved.Count];
        var held = 0.0;
        for (var priority = 0; priority < unreserved.Length; priority++)
        {
            held += reserved[priority];
            unreserved[priority] = Float32.RoundBandwidth(Math.Max(0, reservable - held));
        }

        return new TeList<double>(unreserved);
    }
}

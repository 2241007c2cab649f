using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>The whole numbers that a command takes. Each change to a value is given as a warning.</summary>
/// <param name="Least">The smallest number.</param>
/// <param name="Most">The largest number.</param>
/// <param name="Step">How much of the field's own unit 1 stands for.</param>
/// <param name="Unit">What follows the number in a message.</param>
internal sealed record VendorRange(long Least, long Most, double Step = 1, string Unit = "")
{
    // What differs only in the last digit of a float32 reaches the wire unchanged.
    private const double Float32Precision = 1.2e-7;

    public static VendorRange Kilobits(long least, long most) => new(least, most, 1000, " kbit/s");

    public static VendorRange PercentOf(double maxBandwidth, long least, long most) =>
        new(least, most, maxBandwidth / 100, "% of MaxBandwidth");

    /// <summary>Whether the value can be written with no more than rounding. Only 0 is ever written as 0.</summary>
    public bool Holds(double value)
    {
        var number = Math.Round(value / Step);
        return number >= Least && number <= Most && (number > 0 || value == 0);
    }

    /// <summary>The value if the range holds it, or else null.</summary>
    public long? Fit(ConfigScope scope, TeField field, double? value)
    {
        if (value is not { } wanted)
        {
            return null;
        }

        if (!Holds(wanted))
        {
            Warn(scope, field, wanted, $"is outside the range {this}, so the router keeps its value");
            return null;
        }

        var exact = wanted / Step;
        var number = (long)Math.Round(exact);
        if (Math.Abs(number - exact) > Float32Precision * exact)
        {
            Warn(scope, field, wanted, $"is rounded to {number}{Unit}");
        }

        return number;
    }

    /// <summary>
    /// Like <see cref="Fit"/>, but a value beyond the range becomes the nearest one within it, so that a link which was
    /// to be drained still is. Null only for no value, or for one that means nothing, such as a negative bandwidth.
    /// </summary>
    public long? Nearest(ConfigScope scope, TeField field, double? value)
    {
        if (value is not (>= 0 and < double.PositiveInfinity and double wanted) || Holds(wanted))
        {
            return Fit(scope, field, value);
        }

        var nearest = wanted / Step > Most ? Most : Math.Max(Least, 1);
        Warn(scope, field, wanted, $"cannot be set, so the nearest value is used: {nearest}{Unit}");
        return nearest;
    }

    public override string ToString() => $"{Least} to {Most}{Unit}";

    private static void Warn(ConfigScope scope, TeField field, double value, string reason)
    {
        if (field.Kind == ValueKind.Bandwidth)
        {
            scope.Cannot(field, value, reason);
        }
        else
        {
            scope.Cannot(field, (uint)value, reason);
        }
    }
}

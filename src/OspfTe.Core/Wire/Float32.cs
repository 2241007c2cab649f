using System.Globalization;
using System.Runtime.InteropServices;

namespace OspfTe.Wire;

/// <summary>
/// The float32 rule: a wire value is shown as the shortest decimal that rounds to it. Plain widening would turn
/// 0.999 into 0.99900001, which passes a test for "above 0.999".
/// </summary>
internal static class Float32
{
    private const int RecentBits = 10;
    private const uint HashFactor = 0x9E37_79B1;

    // Every power of ten that a double holds exactly.
    private static readonly double[] PowersOfTen =
    [
        1e0,
        1e1,
        1e2,
        1e3,
        1e4,
        1e5,
        1e6,
        1e7,
        1e8,
        1e9,
        1e10,
        1e11,
        1e12,
        1e13,
        1e14,
        1e15,
        1e16,
        1e17,
        1e18,
        1e19,
        1e20,
        1e21,
        1e22,
    ];

    // Recent results, by a hash of the float. A network has few distinct bandwidths and levels.
    private static readonly double[] Recent = new double[1 << RecentBits];

    public static float FromBits(uint bits) => new Overlay { Bits = bits }.Value;

    public static uint ToBits(float value) => new Overlay { Value = value }.Bits;

    public static float FromBandwidth(double bitsPerSecond) => (float)(bitsPerSecond / 8);

    /// <summary>Bytes per second to bits per second. Times 8 comes first, so that 100 Gbit/s is 1e11.</summary>
    public static double ToBandwidth(float bytesPerSecond)
    {
        var wouldOverflow = Math.Abs(bytesPerSecond) > float.MaxValue / 8;
        return wouldOverflow ? ToDouble(bytesPerSecond) * 8 : ToDouble(bytesPerSecond * 8);
    }

    /// <summary>A bandwidth as it will read after a trip over the wire.</summary>
    public static double RoundBandwidth(double bitsPerSecond) => ToBandwidth(FromBandwidth(bitsPerSecond));

    /// <summary>The double of the shortest decimal that rounds to the float.</summary>
    public static double ToDouble(float value)
    {
        if (value == 0 || float.IsNaN(value) || float.IsInfinity(value))
        {
            return value;
        }

        // A result rounds to its own float and to no other, so the table needs no keys and no lock.
        ref var slot = ref Recent[(ToBits(value) * HashFactor) >> (32 - RecentBits)];
        var recent = Volatile.Read(ref slot);
        if ((float)recent == value)
        {
            return recent;
        }

        var result = value < 0 ? -ShortestDecimal(-value) : ShortestDecimal(value);
        Volatile.Write(ref slot, result);
        return result;
    }

    // Tries one significant digit, then two, and so on. ToString("R") is not the shortest on .NET Framework.
    private static double ShortestDecimal(float value)
    {
        var magnitude = (int)Math.Floor(Math.Log10(value));
        for (var exponent = magnitude; exponent > magnitude - 10; exponent--)
        {
            var scaled = Scale(value, -exponent);
            var digits = Math.Round(scaled);
            var nearest = Scale(digits, exponent);
            if ((float)nearest == value)
            {
                return nearest;
            }

            // At a power of two the gap above is twice the gap below, so the farther decimal may still fit.
            if (digits < scaled)
            {
                var above = Scale(digits + 1, exponent);
                if ((float)above == value)
                {
                    return above;
                }
            }
        }

        return value;
    }

    private static double Scale(double value, int exponent) =>
        exponent switch
        {
            >= 0 and <= 22 => value * PowersOfTen[exponent],
            < 0 and >= -22 => value / PowersOfTen[-exponent],
            _ => ScaleFar(value, exponent),
        };

    // The power of ten is not exact here, so whole digits go through the parser, which rounds only once.
    private static double ScaleFar(double value, int exponent)
    {
        if (value != Math.Floor(value) || value >= 1e12)
        {
            return value * Math.Pow(10, exponent);
        }

        return double.Parse(FormattableString.Invariant($"{(long)value}e{exponent}"), CultureInfo.InvariantCulture);
    }

    [StructLayout(LayoutKind.Explicit)]
    private struct Overlay
    {
        [FieldOffset(0)]
        public uint Bits;

        [FieldOffset(0)]
        public float Value;
    }
}

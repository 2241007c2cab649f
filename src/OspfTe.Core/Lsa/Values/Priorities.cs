using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The eight bandwidths, one for each priority, that several sub-TLVs hold.</summary>
internal static class Priorities
{
    public const int Count = 8;

    /// <summary>The octets that the eight take.</summary>
    public const int Size = 4 * Count;

    /// <summary>What a user gave: eight bandwidths, or one for all.</summary>
    public static TeList<double> Read(object value)
    {
        var given = ValueReader.Items(value).Select(Quantity.Bandwidth).ToTeList();
        return given.Count switch
        {
            1 => Fill(given[0]),
            Count => given,
            _ => throw new TeValueException(
                $"There are {given.Count} values. Give one value for all priorities, or eight. "
                    + "Outside quotes, a comma makes a list."
            ),
        };
    }

    public static TeList<double> Fill(double bandwidth) => Enumerable.Repeat(bandwidth, Count).ToTeList();

    /// <summary>The bandwidths that fill the octets, however many they are.</summary>
    public static TeList<double> Decode(ReadOnlySpan<byte> octets)
    {
        var bandwidths = new double[octets.Length / 4];
        for (var i = 0; i < bandwidths.Length; i++)
        {
            bandwidths[i] = octets.BandwidthAt(4 * i);
        }

        return new TeList<double>(bandwidths);
    }

    /// <summary>Passes over the eight bandwidths, and names each if the reader has a trace.</summary>
    public static void Walk(WireReader reader, string name)
    {
        for (var priority = 0; priority < Count; priority++)
        {
            var octets = reader.ReadBytes(4);
            reader.Trace?.Field($"{name}, priority {priority}", Units.Bandwidth(octets.BandwidthAt(0)));
        }
    }

    public static WireWriter Bandwidths(this WireWriter writer, IEnumerable<double> values)
    {
        foreach (var value in values)
        {
            writer.Bandwidth(value);
        }

        return writer;
    }

    /// <summary>All eight between spaces, or only one if they are equal.</summary>
    public static string Describe(TeList<double> values)
    {
        var areEqual = values.All(values[0].Equals);
        return areEqual ? Units.ShortBandwidth(values[0]) : string.Join(" ", values.Select(Units.ShortBandwidth));
    }

    /// <summary>The bit of a priority in a PRI octet, in which 0x80 is priority 0 (RFC 7579 section 2.4).</summary>
    public static int FlagOf(int priority) => 0x80 >> priority;

    /// <summary>The priorities that a PRI octet names.</summary>
    public static TeList<int> FromFlags(int flags) =>
        Enumerable.Range(0, Count).Where(priority => (flags & FlagOf(priority)) != 0).ToTeList();
}

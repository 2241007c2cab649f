using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The eight bandwidths, one for each priority, that several sub-TLVs hold.</summary>
internal static class Priorities
{
    public const int Count = 8;

    public static TeList<double> Read(object value) =>
        ValueReader.Items(value).Select(Quantity.Bandwidth).ToArray() switch
        {
            [var all] => Fill(all),
            { Length: Count } each => each.ToTeList(),
            var other => throw new TeValueException(
                $"got {other.Length} values. Give one for all priorities, or eight; outside quotes a comma makes a list."
            ),
        };

    public static TeList<double> Fill(double bandwidth) => Enumerable.Repeat(bandwidth, Count).ToTeList();

    public static TeList<double> Read(WireReader reader, string name)
    {
        var values = new double[Count];
        for (var priority = 0; priority < Count; priority++)
        {
            values[priority] = Float32.ToBandwidth(reader.ReadSingle());
            reader.Trace?.Field($"{name}, priority {priority}", Units.Bandwidth(values[priority]));
        }

        return new TeList<double>(values);
    }

    public static WireWriter Bandwidths(this WireWriter writer, IEnumerable<double> values) =>
        values.Aggregate(writer, (into, value) => into.Bandwidth(value));

    public static string Describe(TeList<double> values) =>
        string.Join(" ", values.Take(values.All(values[0].Equals) ? 1 : Count).Select(Units.ShortBandwidth));

    /// <summary>The priorities named by a PRI octet, in which 0x80 is priority 0 (RFC 7579 section 2.4).</summary>
    public static TeList<int> FromFlags(int flags) =>
        Enumerable.Range(0, Count).Where(priority => (flags & (0x80 >> priority)) != 0).ToTeList();
}

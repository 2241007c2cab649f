using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>A bitmap of labels, in whole words. Position 0 is the top bit and stands for the base label.</summary>
internal static class LabelBitmap
{
    /// <summary>In octets.</summary>
    public static int SizeOf(int positions) => 4 * ((positions + 31) / 32);

    public static LabelRun[] Read(WireReader reader, Label first, int positions)
    {
        var bits = reader.ReadBytes(SizeOf(positions));
        var members = new List<Label>();
        for (var position = 0; position < bits.Length * 8; position++)
        {
            if ((bits[position / 8] & MaskOf(position)) == 0)
            {
                continue;
            }

            if (position >= positions)
            {
                reader.SawReservedBits = true;
            }
            else if (position == 0 || first.Family != LabelFamily.Opaque)
            {
                // A label of unknown layout has no next one.
                members.Add(first.Plus(position));
            }
        }

        var runs = LabelRun.Coalesce(members);
        reader.Trace?.Field("Bitmap", string.Join(" ", runs));
        return runs;
    }

    /// <summary>From the lowest index to the highest of sorted spans.</summary>
    public static long PositionsFor(List<Interval> spans) =>
        spans.Count == 0 ? 0 : spans[spans.Count - 1].Last - spans[0].First + 1;

    /// <summary>The bitmap of sorted spans, whose lowest index is the base.</summary>
    public static byte[] Write(List<Interval> spans)
    {
        var bits = new byte[SizeOf((int)PositionsFor(spans))];
        foreach (var index in spans.SelectMany(span => span.Members))
        {
            var position = (int)(index - spans[0].First);
            bits[position / 8] |= MaskOf(position);
        }

        return bits;
    }

    private static byte MaskOf(int position) => (byte)(0x80 >> (position % 8));
}

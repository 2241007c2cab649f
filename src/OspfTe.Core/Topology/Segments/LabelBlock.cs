using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Consecutive MPLS labels. Its text is <c>16000-23999</c>.</summary>
/// <param name="First">The lowest label.</param>
/// <param name="Size">How many there are.</param>
public sealed record TeLabelRange(long First, long Size)
{
    public long Last => First + Size - 1;

    public override string ToString() => $"{First}-{Last}";

    internal bool Contains(long label) => label >= First && label <= Last;
}

/// <summary>A router's SRGB or SRLB: its ranges, in the order in which it sent them, RFC 8665 section 3.2.</summary>
internal sealed class LabelBlock
{
    public static readonly LabelBlock None = new([]);

    private const long HighestReserved = 15;
    private const long HighestLabel = 0xF_FFFF;

    /// <param name="tlvs">The SID/Label Range TLVs, or the SR Local Block TLVs, of one LSA.</param>
    public LabelBlock(IReadOnlyList<Tlv> tlvs)
    {
        Ranges = tlvs.Select(RangeOf).OfType<TeLabelRange>().ToTeList();
        IgnoredRanges = tlvs.Count - Ranges.Count;
        Fault = FaultIn(Ranges);
    }

    public TeList<TeLabelRange> Ranges { get; }

    /// <summary>How many have size 0, or not exactly one first label.</summary>
    public int IgnoredRanges { get; }

    /// <summary>Why routers ignore the whole block, as the end of a sentence about it; or null. RFC 8660 section 2.3.</summary>
    public string? Fault { get; }

    /// <summary>0 for a block that is ignored.</summary>
    public long Size => Fault is null ? Ranges.Sum(range => range.Size) : 0;

    public bool Contains(long label) => Fault is null && Ranges.Any(range => range.Contains(label));

    /// <summary>Null if the index is not in the block.</summary>
    public int? LabelOf(uint index)
    {
        long rest = index;
        foreach (var range in Fault is null ? Ranges.AsSpan() : [])
        {
            if (rest < range.Size)
            {
                return (int)(range.First + rest);
            }

            rest -= range.Size;
        }

        return null;
    }

    private static TeLabelRange? RangeOf(Tlv tlv)
    {
        var size = ((LabelRangeTlv)tlv.Decoded!).Size;
        return size > 0 && tlv.SubTlv.Holding<SidValue>().ToList() is [var first]
            ? new TeLabelRange(first.Value, size)
            : null;
    }

    private static string? FaultIn(TeList<TeLabelRange> ranges)
    {
        var inOrder = ranges.OrderBy(range => range.First).ToList();
        if (inOrder.Find(range => range.First <= HighestReserved || range.Last > HighestLabel) is { } outside)
        {
            return $"has the range {outside}, but only the labels from {HighestReserved + 1} to {HighestLabel} can be used";
        }

        var overlaps = inOrder.Zip(inOrder.Skip(1), (low, high) =>
            high.First <= low.Last ? $"has the ranges {low} and {high}, which overlap" : null
        );
        return overlaps.FirstOrDefault(overlap => overlap is not null);
    }
}

using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// The flexi-grid restriction, RFC 8363 section 4.2: C.S. (4 bits), center granularity (8), width granularity (8),
/// reserved (12), minimum slot width (16), reserved (16). The center counts in C.S., the widths in twice that.
/// </summary>
internal readonly record struct SlotGrid(int SpacingCode, int Center, int Width, int MinWidth)
{
    public const int FlexSpacingCode = 5;

    public long CenterMegahertz => Center * Unit;

    public long WidthMegahertz => Width * 2 * Unit;

    public long MinWidthMegahertz => MinWidth * 2 * Unit;

    private long Unit => Label.SpacingOf(SpacingCode) ?? Label.FlexStep;

    public static SlotGrid Read(WireReader value)
    {
        var first = value.ReadUInt32();
        var second = value.ReadUInt32();
        value.NoteReserved((first & 0xFFF) | (second & 0xFFFF));
        var grid = new SlotGrid((int)(first >> 28), (byte)(first >> 20), (byte)(first >> 12), (int)(second >> 16));
        value.Trace?.Field("Center, width, least", grid.ToString());
        return grid;
    }

    public void Write(WireWriter writer) =>
        writer.UInt32((uint)((SpacingCode << 28) | (Center << 20) | (Width << 12))).UInt16(MinWidth).Zeros(2);

    public bool Allows(Label slot)
    {
        var width = (long)slot.Width * Label.FlexWidthUnit;
        var fitsWidth = width >= MinWidthMegahertz && (Width == 0 || width % WidthMegahertz == 0);
        var fitsCenter = Center == 0 || slot.Index * slot.Step % CenterMegahertz == 0;
        return slot.Family == LabelFamily.Flex && fitsWidth && fitsCenter;
    }

    public override string ToString() =>
        $"{Label.Gigahertz(CenterMegahertz)} {Label.Gigahertz(WidthMegahertz)} {Label.Gigahertz(MinWidthMegahertz)}";
}

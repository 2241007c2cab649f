namespace OspfTe.Lsa;

/// <summary>Where the instance lies in a Link State ID, and its highest value.</summary>
internal readonly record struct InstanceLayout(int Shift, uint Highest)
{
    public static InstanceLayout Of(TeFormat format) =>
        format switch
        {
            TeFormat.OspfV2 => new(Shift: 0, 0xFF_FFFF),
            TeFormat.Draft => new(Shift: 8, 0xFFFF),
            _ => new(Shift: 0, uint.MaxValue),
        };

    public uint InstanceIn(uint linkStateId) => (linkStateId >> Shift) & Highest;

    public uint Place(uint instance) => instance << Shift;
}

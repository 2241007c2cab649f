namespace OspfTe.Input;

/// <summary>An interface that a pcapng file captured on, with the clock of its time stamps.</summary>
internal sealed class PcapngInterface(int linkType, uint snapLength)
{
    private const double LastSecondOfYear9999 = 253_402_300_799;

    private ulong _unitsPerSecond = 1_000_000;

    public int LinkType => linkType;

    /// <summary>Added to every time stamp.</summary>
    public long OffsetSeconds { get; set; }

    /// <summary>How much was captured of a packet, for a block that does not say.</summary>
    public uint CapturedOf(uint originalLength) =>
        snapLength > 0 ? Math.Min(originalLength, snapLength) : originalLength;

    /// <summary>The option is a negative power of 10, or of 2 if its top bit is set.</summary>
    public void SetResolution(byte option)
    {
        var radix = option < 0x80 ? 10 : 2;
        _unitsPerSecond = (ulong)Math.Min(1e19, Math.Pow(radix, option & 0x7F));
    }

    /// <summary>0 for a time that no calendar holds.</summary>
    public long TicksOf(ulong units)
    {
        var seconds = (double)(units / _unitsPerSecond) + OffsetSeconds;
        if (seconds is < 0 or >= LastSecondOfYear9999)
        {
            return 0;
        }

        return CaptureFile.UnixEpochTicks + ((long)seconds * TimeSpan.TicksPerSecond) + FractionOf(units);
    }

    // Whole numbers are exact, but their product would overflow for a clock finer than picoseconds.
    private long FractionOf(ulong units)
    {
        var rest = units % _unitsPerSecond;
        if (_unitsPerSecond <= 1e12)
        {
            return (long)(rest * TimeSpan.TicksPerSecond / _unitsPerSecond);
        }

        return (long)((double)rest / _unitsPerSecond * TimeSpan.TicksPerSecond);
    }
}

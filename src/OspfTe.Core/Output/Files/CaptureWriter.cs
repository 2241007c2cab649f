using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>Writes Ethernet frames as a little-endian capture file.</summary>
/// <param name="file">Where to write.</param>
/// <param name="hasNanoseconds">
/// Some older programs read only microseconds, so these are used where they suffice.
/// </param>
internal abstract class CaptureWriter(BinaryWriter file, bool hasNanoseconds)
{
    protected BinaryWriter File => file;

    protected bool HasNanoseconds => hasNanoseconds;

    public abstract void WriteHeader();

    /// <exception cref="TeException">The time does not fit a capture.</exception>
    public void WriteFrame(long ticks, byte[] frame)
    {
        var sinceEpoch = ticks - CaptureFile.UnixEpochTicks;
        if (sinceEpoch < 0 || sinceEpoch / TimeSpan.TicksPerSecond > uint.MaxValue)
        {
            var time = Units.Time(new DateTime(ticks));
            throw new TeException("TooLarge", $"The time {time} does not fit a capture. Export to .hex instead.");
        }

        WriteRecord(hasNanoseconds ? 100 * sinceEpoch : sinceEpoch / 10, frame);
    }

    /// <param name="time">In microseconds or nanoseconds since 1970.</param>
    /// <param name="frame">The whole frame.</param>
    protected abstract void WriteRecord(long time, byte[] frame);

    protected void WriteWords(params ReadOnlySpan<long> words)
    {
        foreach (var word in words)
        {
            file.Write(unchecked((uint)word));
        }
    }
}

internal sealed class PcapWriter(BinaryWriter file, bool hasNanoseconds) : CaptureWriter(file, hasNanoseconds)
{
    public override void WriteHeader()
    {
        const int Version2Point4 = 0x0004_0002;
        const int Unused = 0;
        const int SnapLengthOfTcpdump = 262_144;
        var magic = HasNanoseconds ? PcapFile.Nanoseconds : PcapFile.Microseconds;
        WriteWords(magic, Version2Point4, Unused, Unused, SnapLengthOfTcpdump, LinkLayer.Ethernet);
    }

    protected override void WriteRecord(long time, byte[] frame)
    {
        var perSecond = HasNanoseconds ? 1_000_000_000 : 1_000_000;
        WriteWords(time / perSecond, time % perSecond, frame.Length, frame.Length);
        File.Write(frame);
    }
}

internal sealed class PcapngWriter(BinaryWriter file, bool hasNanoseconds) : CaptureWriter(file, hasNanoseconds)
{
    public override void WriteHeader()
    {
        const int Version1Point0 = 1;
        const int UnknownLength = -1;
        WriteBlock(
            PcapngFile.SectionBlock,
            [PcapngFile.ByteOrderMagic, Version1Point0, UnknownLength, UnknownLength],
            []
        );

        const int NoSnapLength = 0;
        const int ResolutionInOneOctet = (1 << 16) | PcapngFile.ResolutionOption;
        const int EndOfOptions = 0;
        var decimals = HasNanoseconds ? 9 : 6;
        WriteBlock(
            PcapngFile.InterfaceBlock,
            [LinkLayer.Ethernet, NoSnapLength, ResolutionInOneOctet, decimals, EndOfOptions],
            []
        );
    }

    protected override void WriteRecord(long time, byte[] frame)
    {
        const int OnlyInterface = 0;
        WriteBlock(
            PcapngFile.EnhancedPacketBlock,
            [OnlyInterface, time >> 32, time, frame.Length, frame.Length],
            frame
        );
    }

    private void WriteBlock(uint type, ReadOnlySpan<long> fields, byte[] data)
    {
        const int Framing = 12;
        var paddedLength = WireWriter.Aligned(data.Length);
        var length = Framing + (4 * fields.Length) + paddedLength;
        WriteWords(type, length);
        WriteWords(fields);
        File.Write(data);
        File.Write(new byte[paddedLength - data.Length]);
        WriteWords(length);
    }
}

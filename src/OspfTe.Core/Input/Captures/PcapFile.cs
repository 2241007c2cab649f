using System.Buffers.Binary;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// The pcap format: a 24-byte header, and then for each frame its seconds, fraction, captured length, original length
/// and data.
/// </summary>
internal sealed class PcapFile(ByteSource source, LsaIntake intake) : CaptureFile(source, intake)
{
    public const uint Microseconds = 0xA1B2_C3D4;
    public const uint Nanoseconds = 0xA1B2_3C4D;

    // Some embedded Linux systems write this variant, which has 8 more bytes before each frame.
    private const uint Modified = 0xA1B2_CD34;
    private const int FileHeaderLength = 24;

    private uint _magic;

    public static bool HasMagic(ReadOnlySpan<byte> head) =>
        head.Length >= 4 && (IsMagic(head.UInt32At(0)) || IsMagic(BinaryPrimitives.ReadUInt32LittleEndian(head)));

    protected override void ReadRecords()
    {
        if (!Holds(FileHeaderLength))
        {
            return;
        }

        IsBigEndian = IsMagic(Source.Buffered.UInt32At(0));
        _magic = UInt32At(Source.Buffered, 0);

        // The upper half of the field describes the frame check sequence.
        var linkType = (int)(UInt32At(Source.Buffered, 20) & 0xFFFF);
        Source.Skip(FileHeaderLength);
        ReadFrames(linkType, headerLength: _magic == Modified ? 24 : 16);
    }

    private static bool IsMagic(uint word) => word is Microseconds or Nanoseconds or Modified;

    private void ReadFrames(int linkType, int headerLength)
    {
        while (Holds(headerLength))
        {
            var ticks = TimeOf(Source.Buffered);
            long captured = UInt32At(Source.Buffered, 8);
            long original = UInt32At(Source.Buffered, 12);
            if (!Holds(headerLength + captured))
            {
                DecodeCutOffFrame(Source.Buffered.Slice(headerLength), linkType, ticks);
                return;
            }

            DecodeFrame(Source.Buffered.Slice(headerLength, (int)captured), original, linkType, ticks);
            Source.Skip(headerLength + (int)captured);
        }
    }

    private long TimeOf(ReadOnlySpan<byte> record)
    {
        long seconds = UInt32At(record, 0);
        long fraction = UInt32At(record, 4);
        var fractionTicks = _magic == Nanoseconds ? fraction / 100 : fraction * 10;
        return UnixEpochTicks + (seconds * TimeSpan.TicksPerSecond) + fractionTicks;
    }
}

using System.Buffers.Binary;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The pcap format: a 24-byte header, then records of seconds, fraction, captured length, original length and data.</summary>
internal sealed class PcapFile(ByteSource source, LsaIntake intake) : CaptureFile(source, intake)
{
    public const uint Microseconds = 0xA1B2_C3D4,
        Nanoseconds = 0xA1B2_3C4D;

    // Some embedded Linux systems write this variant, which has 8 more bytes before each frame.
    private const uint Modified = 0xA1B2_CD34;
    private const int HeaderLength = 24;

    public static bool Starts(ReadOnlySpan<byte> head) =>
        head.Length >= 4 && (IsMagic(head.UInt32At(0)) || IsMagic(BinaryPrimitives.ReadUInt32LittleEndian(head)));

    protected override void ReadRecords()
    {
        if (!Holds(HeaderLength))
        {
            return;
        }

        IsBigEndian = IsMagic(Source.Buffered.UInt32At(0));
        var (magic, linkType) = (UInt32At(Source.Buffered, 0), (int)(UInt32At(Source.Buffered, 20) & 0xFFFF));
        var before = magic == Modified ? 24 : 16;
        Source.Skip(HeaderLength);
        while (Holds(before))
        {
            var captured = UInt32At(Source.Buffered, 8);
            var isWhole = Holds(before + (long)captured);
            var record = Source.Buffered;
            long fraction = UInt32At(record, 4);
            var ticks =
                UnixEpochTicks
                + (UInt32At(record, 0) * TimeSpan.TicksPerSecond)
                + (magic == Nanoseconds ? fraction / 100 : fraction * 10);
            Frame(
                isWhole ? record.Slice(before, (int)captured) : record.Slice(before),
                linkType,
                ticks,
                isSnapped: captured < UInt32At(record, 12),
                isCutOff: !isWhole
            );
            if (!isWhole)
            {
                return;
            }

            Source.Skip(before + (int)captured);
        }
    }

    private static bool IsMagic(uint word) => word is Microseconds or Nanoseconds or Modified;
}

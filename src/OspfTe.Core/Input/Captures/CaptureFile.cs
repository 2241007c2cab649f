using System.Buffers.Binary;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>What pcap and pcapng have in common: a byte order, records with lengths, and ways to end badly.</summary>
internal abstract class CaptureFile(ByteSource source, LsaIntake intake)
{
    public const long UnixEpochTicks = 621_355_968_000_000_000;

    private const int LongestRecordHeader = 64;

    private readonly FrameDecoder _decoder = new(intake);

    // A capture with such line ends may still be sound. They explain a fault only once there is one.
    private readonly bool _looksConverted = ForeignFormats.HasOnlyCrLf(source.Buffered);
    private long _frames;

    protected ByteSource Source => source;

    protected bool IsBigEndian { get; set; }

    public static bool Starts(ReadOnlySpan<byte> head) => PcapFile.HasMagic(head) || PcapngFile.StartsSection(head);

    /// <summary>False, with nothing consumed, if the input is no capture.</summary>
    public static bool TryRead(ByteSource source, LsaIntake intake)
    {
        if (!Starts(source.Buffered))
        {
            return false;
        }

        CaptureFile file = PcapFile.HasMagic(source.Buffered)
            ? new PcapFile(source, intake)
            : new PcapngFile(source, intake);
        file.Read();
        return true;
    }

    /// <summary>Reads to the end, and leaves in the source what there is of a record that is cut off.</summary>
    protected abstract void ReadRecords();

    protected uint UInt32At(ReadOnlySpan<byte> bytes, int offset) =>
        IsBigEndian ? bytes.UInt32At(offset) : BinaryPrimitives.ReadUInt32LittleEndian(bytes.Slice(offset));

    protected ushort UInt16At(ReadOnlySpan<byte> bytes, int offset) =>
        IsBigEndian ? bytes.UInt16At(offset) : BinaryPrimitives.ReadUInt16LittleEndian(bytes.Slice(offset));

    /// <summary>Buffers the next <paramref name="length"/> bytes. False if the file ends first.</summary>
    protected bool Holds(long length)
    {
        if (length > ByteSource.RecordLimit + LongestRecordHeader)
        {
            throw RecordTooLarge(length);
        }

        return source.Has((int)length);
    }

    protected void DecodeFrame(ReadOnlySpan<byte> data, long originalLength, int linkType, long ticks)
    {
        _frames++;
        var origin = new LsaOrigin(intake.Report.Source, Frame: _frames, Ticks: ticks);
        _decoder.Begin(origin, data.Length < originalLength ? Shortfall.SnapLength : Shortfall.None);
        _decoder.Decode(data, linkType);
    }

    /// <summary>The file ends within this frame, which may still hold whole LSAs.</summary>
    protected void DecodeCutOffFrame(ReadOnlySpan<byte> data, int linkType, long ticks)
    {
        if (_looksConverted)
        {
            throw ForeignFormats.RuinedAsText(source.Position);
        }

        _decoder.Begin(new LsaOrigin(intake.Report.Source, Frame: _frames + 1, Ticks: ticks), Shortfall.Reported);
        _decoder.Decode(data, linkType);
    }

    protected OspfFormatException Corrupt(string problem)
    {
        if (_looksConverted)
        {
            return ForeignFormats.RuinedAsText(source.Position);
        }

        return new OspfFormatException(
            "CorruptCapture",
            source.Position,
            $"The block after frame {_frames}, at offset {source.Position}, {problem}. The frames before it were read."
        );
    }

    private OspfFormatException RecordTooLarge(long length)
    {
        if (_looksConverted)
        {
            return ForeignFormats.RuinedAsText(source.Position);
        }

        return ByteSource.TooLarge(
            source.Position,
            $"The record after frame {_frames}, at offset {source.Position}, claims {length} bytes, which",
            "The file is probably damaged there. The frames before it were read."
        );
    }

    private void Read()
    {
        try
        {
            ReadRecords();
            ReportCutOffEnd();
        }
        catch (OspfFormatException e)
        {
            intake.Report.Fail(e);
        }

        _decoder.Finish(_frames);
    }

    private void ReportCutOffEnd()
    {
        if (source.Buffered.IsEmpty)
        {
            return;
        }

        if (source.Position == 0)
        {
            intake.Report.Damaged("file header that is cut off", default, "offset 0");
            return;
        }

        intake.Report.Damaged(
            "record that is cut off, as when a capture is truncated or still being written",
            new LsaOrigin(Frame: _frames + 1),
            $"offset {source.Position}"
        );
    }
}

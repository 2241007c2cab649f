using System.Buffers.Binary;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>What pcap and pcapng have in common: a byte order, records with lengths, and ways to end badly.</summary>
internal abstract class CaptureFile(ByteSource source, LsaIntake intake)
{
    public const long UnixEpochTicks = 621_355_968_000_000_000;

    private readonly FrameDecoder _decoder = new(intake);
    private readonly bool _looksConverted = ForeignFormats.HasOnlyCrLf(source.Buffered);
    private long _frames;

    protected ByteSource Source => source;
    protected bool IsBigEndian { get; set; }

    /// <summary>False, with nothing consumed, if the input is no capture.</summary>
    public static bool TryRead(ByteSource source, LsaIntake intake)
    {
        CaptureFile? file =
            PcapFile.Starts(source.Buffered) ? new PcapFile(source, intake)
            : PcapngFile.Starts(source.Buffered) ? new PcapngFile(source, intake)
            : null;
        file?.Read();
        return file is not null;
    }

    protected abstract void ReadRecords();

    protected uint UInt32At(ReadOnlySpan<byte> bytes, int offset) =>
        IsBigEndian ? bytes.UInt32At(offset) : BinaryPrimitives.ReadUInt32LittleEndian(bytes.Slice(offset));

    protected ushort UInt16At(ReadOnlySpan<byte> bytes, int offset) =>
        IsBigEndian ? bytes.UInt16At(offset) : BinaryPrimitives.ReadUInt16LittleEndian(bytes.Slice(offset));

    /// <summary>Buffers the next <paramref name="length"/> bytes. False if the file ends first.</summary>
    protected bool Holds(long length) =>
        length <= ByteSource.RecordLimit + 64
            ? source.Has((int)length)
            : throw Ruined()
                ?? ByteSource.TooLarge(
                    source.Position,
                    $"The record after frame {_frames}, at offset {source.Position}, claims {length} bytes, which",
                    "The file is probably damaged there; the frames before it were read."
                );

    protected void Frame(ReadOnlySpan<byte> data, int linkType, long ticks, bool isSnapped, bool isCutOff)
    {
        if (isCutOff && Ruined() is { } ruined)
        {
            throw ruined;
        }

        _decoder.Begin(
            new LsaOrigin(intake.Report.Source, Frame: _frames + 1, Ticks: ticks),
            isCutOff ? Shortfall.Reported
                : isSnapped ? Shortfall.SnapLength
                : Shortfall.None
        );
        _decoder.Decode(data, linkType);
        _frames += isCutOff ? 0 : 1;
    }

    protected OspfFormatException Corrupt(string problem) =>
        Ruined()
        ?? new(
            "CorruptCapture",
            source.Position,
            $"The block after frame {_frames}, at offset {source.Position}, {problem}. The frames before it were read."
        );

    private OspfFormatException? Ruined() =>
        _looksConverted
            ? new(
                "CaptureRuinedAsText",
                source.Position,
                "This is a capture ruined by text redirection. " + ForeignFormats.RedirectionAdvice
            )
            : null;

    private void Read()
    {
        try
        {
            ReadRecords();
            if (!source.Buffered.IsEmpty)
            {
                intake.Report.Damaged(
                    source.Position == 0
                        ? "file header that is cut off"
                        : "record that is cut off, as when a capture is truncated or still being written",
                    new LsaOrigin(Frame: source.Position == 0 ? 0 : _frames + 1),
                    $"offset {source.Position}"
                );
            }
        }
        catch (OspfFormatException e)
        {
            intake.Report.Fail(e);
        }

        _decoder.Finish(_frames);
    }
}

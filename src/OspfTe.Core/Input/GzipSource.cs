using System.IO.Compression;

namespace OspfTe.Input;

/// <summary>Unpacks gzip, and notices a missing end, which <see cref="GZipStream"/> passes over in silence.</summary>
internal sealed class GzipSource : Stream
{
    private readonly ByteSource _packed;
    private readonly InputReport _report;
    private readonly GZipStream _unpacker;
    private uint _lastWord;
    private long _unpacked;
    private bool _hasEnded;

    public GzipSource(ByteSource packed, InputReport report) =>
        (_packed, _report, _unpacker) = (
            packed,
            report,
            new GZipStream(this, CompressionMode.Decompress, leaveOpen: true)
        );

    public override bool CanRead => true;
    public override bool CanSeek => false;
    public override bool CanWrite => false;
    public override long Length => throw new NotSupportedException();
    public override long Position
    {
        get => _packed.Position;
        set => throw new NotSupportedException();
    }

    public static bool Starts(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, 8, ..];

    public int Unpack(byte[] into, int offset, int count)
    {
        try
        {
            var arrived = _hasEnded ? 0 : _unpacker.Read(into, offset, count);
            _unpacked += arrived;

            // A whole file ends with the unpacked size of its last member, RFC 1952 section 2.3.1.
            return arrived > 0 || _hasEnded
                ? arrived
                : End(_lastWord > _unpacked ? "gzip stream that is cut off" : null);
        }
        catch (InvalidDataException)
        {
            return End("gzip stream that is corrupt");
        }
    }

    /// <summary>The packed bytes, for the unpacker.</summary>
    public override int Read(byte[] buffer, int offset, int count)
    {
        count = _packed.Read(buffer, offset, count);
        for (var i = Math.Max(0, count - 4); i < count; i++)
        {
            _lastWord = (_lastWord >> 8) | ((uint)buffer[offset + i] << 24);
        }

        return count;
    }

    public override void Flush() => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        _unpacker.Dispose();
        base.Dispose(disposing);
    }

    private int End(string? damage)
    {
        _hasEnded = true;
        if (damage is not null)
        {
            _report.Damaged(damage, default, $"after {_unpacked} unpacked bytes");
        }

        return 0;
    }
}

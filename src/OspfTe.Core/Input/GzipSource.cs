using System.IO.Compression;

namespace OspfTe.Input;

/// <summary>
/// Unpacks gzip, RFC 1952, and mends two habits of <see cref="GZipStream"/>. It passes over a missing end in silence.
/// And on .NET Framework it stops after the first member of a file, and drops whatever it had read beyond that. So it
/// is never given bytes past a place where a member might begin, and a new one takes over where it stops.
/// </summary>
internal sealed class GzipSource(ByteSource packed, InputReport report) : IDisposable
{
    public const int MagicLength = 3;

    private readonly PackedBytes _feed = new(packed);
    private GZipStream? _unpacker;
    private long _unpacked;
    private bool _hasEnded;

    private static ReadOnlySpan<byte> Magic => [0x1F, 0x8B, 8];

    public static bool Starts(ReadOnlySpan<byte> head) => head.StartsWith(Magic);

    /// <summary>Reads as <see cref="Stream.Read(byte[], int, int)"/> does.</summary>
    public int Unpack(byte[] into, int offset, int count)
    {
        while (!_hasEnded)
        {
            var arrived = ReadMember(into, offset, count);
            if (arrived > 0)
            {
                _unpacked += arrived;
                return arrived;
            }

            EndMember();
        }

        return 0;
    }

    public void Dispose()
    {
        _unpacker?.Dispose();
        _feed.Dispose();
    }

    private int ReadMember(byte[] into, int offset, int count)
    {
        try
        {
            _unpacker ??= new GZipStream(_feed, CompressionMode.Decompress, leaveOpen: true);
            return _unpacker.Read(into, offset, count);
        }
        catch (InvalidDataException)
        {
            EndWith("gzip stream that is corrupt");
            return 0;
        }
    }

    private void EndMember()
    {
        _unpacker?.Dispose();
        _unpacker = null;
        if (_hasEnded)
        {
            return;
        }

        // A whole member ends with its unpacked size, RFC 1952 section 2.3.1.
        if (_feed.LastWord > _unpacked)
        {
            EndWith("gzip stream that is cut off");
        }
        else if (!packed.Has(MagicLength) || !Starts(packed.Buffered))
        {
            _hasEnded = true;
        }
    }

    private void EndWith(string damage)
    {
        _hasEnded = true;
        report.Damaged(damage, default, $"after {_unpacked} unpacked bytes");
    }

    /// <summary>The packed bytes, in pieces that end wherever a member might begin.</summary>
    private sealed class PackedBytes(ByteSource source) : Stream
    {
        /// <summary>The last four bytes that were read, as a little-endian number.</summary>
        public uint LastWord { get; private set; }

        public override bool CanRead => true;
        public override bool CanSeek => false;
        public override bool CanWrite => false;
        public override long Length => throw new NotSupportedException();
        public override long Position
        {
            get => source.Position;
            set => throw new NotSupportedException();
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            if (!source.Has(1))
            {
                return 0;
            }

            var length = source.Read(buffer, offset, LengthOfPiece(source.Buffered, count));
            foreach (var octet in buffer.AsSpan(offset, length).Slice(Math.Max(0, length - 4)))
            {
                LastWord = (LastWord >> 8) | ((uint)octet << 24);
            }

            return length;
        }

        public override void Flush() => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        // The magic number may be cut in two by the end of the piece, so its first byte there ends the piece as well.
        private static int LengthOfPiece(ReadOnlySpan<byte> buffered, int most)
        {
            var piece = buffered.Slice(0, Math.Min(most, buffered.Length));
            var next = piece.Slice(1).IndexOf(Magic.Slice(0, 2));
            if (next >= 0)
            {
                return 1 + next;
            }

            var mayCutMagic = piece.Length > 1 && piece[piece.Length - 1] == Magic[0];
            return mayCutMagic ? piece.Length - 1 : piece.Length;
        }
    }
}

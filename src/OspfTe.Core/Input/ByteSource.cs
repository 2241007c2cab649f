using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>A window on a stream. It grows with the bytes that arrive, never by what a length field claims.</summary>
/// <param name="read">Reads as <see cref="Stream.Read(byte[], int, int)"/> does.</param>
internal sealed class ByteSource(Func<byte[], int, int, int> read)
{
    /// <summary>The longest capture record or text line.</summary>
    public const int RecordLimit = 16 << 20;

    private byte[] _buffer = new byte[1 << 16];
    private int _start;
    private int _end;

    /// <summary>The offset of <see cref="Buffered"/> in the input.</summary>
    public long Position { get; private set; }

    public ReadOnlySpan<byte> Buffered => new(_buffer, _start, _end - _start);

    /// <summary>A source that looks for a cancellation before each read.</summary>
    public static ByteSource Of(Func<byte[], int, int, int> read, CancellationToken cancel)
    {
        return new ByteSource(ReadUnlessCancelled);

        int ReadUnlessCancelled(byte[] into, int offset, int count)
        {
            cancel.ThrowIfCancellationRequested();
            return read(into, offset, count);
        }
    }

    public static OspfFormatException TooLarge(long offset, string what, string advice) =>
        new("RecordTooLarge", offset, $"{what} is past the limit of 16 MiB. {advice}");

    /// <summary>Waits for <paramref name="count"/> bytes. False if the input ends first.</summary>
    public bool Has(int count) => _end - _start >= count || Fill(count);

    public void Skip(int count)
    {
        _start += count;
        Position += count;
    }

    /// <summary>Reads as <see cref="Stream.Read(byte[], int, int)"/> does.</summary>
    public int Read(byte[] into, int offset, int count)
    {
        if (!Has(1))
        {
            return 0;
        }

        var available = Math.Min(count, _end - _start);
        Buffered.Slice(0, available).CopyTo(into.AsSpan(offset));
        Skip(available);
        return available;
    }

    /// <summary>All that is left. Null if that is more than <paramref name="most"/> bytes.</summary>
    public byte[]? ReadToEnd(int most)
    {
        using var all = new MemoryStream();
        while (Has(1))
        {
            var count = _end - _start;
            if (all.Length + count > most)
            {
                return null;
            }

            all.Write(_buffer, _start, count);
            Skip(count);
        }

        return all.ToArray();
    }

    private bool Fill(int count)
    {
        Buffered.CopyTo(_buffer);
        _end -= _start;
        _start = 0;
        while (_end < count)
        {
            if (_end == _buffer.Length)
            {
                Array.Resize(ref _buffer, 2 * _end);
            }

            var arrived = read(_buffer, _end, _buffer.Length - _end);
            if (arrived == 0)
            {
                return false;
            }

            _end += arrived;
        }

        return true;
    }
}

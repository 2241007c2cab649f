using System.Buffers.Binary;

namespace OspfTe.Wire;

/// <summary>Writes big-endian fields to a growing buffer.</summary>
internal sealed class WireWriter
{
    private byte[] _bytes = new byte[64];

    public int Length { get; private set; }

    public Span<byte> Written => _bytes.AsSpan(0, Length);

    public static int Aligned(int length) => (length + 3) & ~3;

    public WireWriter Byte(int value)
    {
        Grow(1)[0] = checked((byte)value);
        return this;
    }

    public WireWriter UInt16(int value)
    {
        BinaryPrimitives.WriteUInt16BigEndian(Grow(2), checked((ushort)value));
        return this;
    }

    public WireWriter UInt32(uint value)
    {
        BinaryPrimitives.WriteUInt32BigEndian(Grow(4), value);
        return this;
    }

    public WireWriter Single(float value) => UInt32(Float32.ToBits(value));

    public WireWriter Bandwidth(double bitsPerSecond) => Single(Float32.FromBandwidth(bitsPerSecond));

    /// <summary>Writes a 16-bit length, refusing content that has outgrown it.</summary>
    public WireWriter Length16(int length, string what)
    {
        if (length > ushort.MaxValue)
        {
            throw new TeException(
                "TooLarge",
                $"{what} would be {length} octets long, but its length field holds at most 65535. "
                    + "Divide the content among several."
            );
        }

        return UInt16(length);
    }

    public WireWriter Bytes(ReadOnlySpan<byte> value)
    {
        value.CopyTo(Grow(value.Length));
        return this;
    }

    public WireWriter Zeros(int count)
    {
        Grow(count);
        return this;
    }

    public WireWriter Pad() => Zeros(Aligned(Length) - Length);

    public byte[] ToArray() => Written.ToArray();

    private Span<byte> Grow(int count)
    {
        if (Length + count > _bytes.Length)
        {
            Array.Resize(ref _bytes, Math.Max(_bytes.Length * 2, Length + count));
        }

        Length += count;
        return _bytes.AsSpan(Length - count, count);
    }
}

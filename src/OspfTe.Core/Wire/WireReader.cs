using System.Buffers.Binary;

namespace OspfTe.Wire;

/// <summary>
/// Reads big-endian fields. No read passes the current limit: it raises <see cref="OspfFormatException"/> instead,
/// so a value decoder cannot reach its neighbor.
/// </summary>
internal sealed class WireReader(byte[] bytes, int offset = 0)
{
    private int _end = bytes.Length;

    public byte[] Buffer => bytes;

    public int Offset { get; private set; } = offset;

    public int Remaining => _end - Offset;

    /// <summary>
    /// Set only while dissecting. Write <c>Trace?.Field(...)</c>, so that plain decoding formats no text.
    /// </summary>
    public FieldTrace? Trace { get; set; }

    /// <summary>Whether a reserved bit was set in the value being read.</summary>
    public bool SawReservedBits { get; set; }

    public ReadOnlySpan<byte> Rest => bytes.AsSpan(Offset, Remaining);

    public ReadOnlySpan<byte> ReadBytes(int count)
    {
        Require(count);
        Offset += count;
        return bytes.AsSpan(Offset - count, count);
    }

    public byte ReadByte() => ReadBytes(1)[0];

    public ushort ReadUInt16() => BinaryPrimitives.ReadUInt16BigEndian(ReadBytes(2));

    public uint ReadUInt32() => BinaryPrimitives.ReadUInt32BigEndian(ReadBytes(4));

    public float ReadSingle() => Float32.FromBits(ReadUInt32());

    public void ReadReserved(int count)
    {
        foreach (var octet in ReadBytes(count))
        {
            NoteReserved(octet);
        }

        Trace?.Field("Reserved", "");
    }

    public void NoteReserved(uint bits) => SawReservedBits |= bits != 0;

    /// <summary>Confines reading to the next octets, and passes over what is left of them when disposed.</summary>
    public Scope Limit(int count)
    {
        Require(count);
        var scope = new Scope(this, _end);
        _end = Offset + count;
        return scope;
    }

    /// <summary>Refuses a value that goes on after its last part, which <paramref name="lastPart"/> names.</summary>
    public void RequireEnd(string lastPart)
    {
        if (Remaining > 0)
        {
            var octets = Remaining == 1 ? "1 octet" : $"{Remaining} octets";
            throw Malformed($"has {octets} left over after its {lastPart}");
        }
    }

    /// <param name="problem">The rest of a sentence whose subject is the TLV, such as "has length 3".</param>
    public OspfFormatException Malformed(string problem) => new("MalformedTlv", Offset, problem);

    private void Require(int count)
    {
        if (count < 0 || count > Remaining)
        {
            throw Malformed($"needs {count} octets at offset {Offset}, but {Remaining} remain");
        }
    }

    internal readonly struct Scope(WireReader reader, int outerEnd) : IDisposable
    {
        public void Dispose()
        {
            reader.Offset = reader._end;
            reader._end = outerEnd;
        }
    }
}

using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Steps through RFC 3630 TLVs without allocating. It stops at the first that does not fit.</summary>
internal ref struct TlvCursor(ReadOnlySpan<byte> tlvs)
{
    private ReadOnlySpan<byte> _rest = tlvs;

    public int Type { get; private set; }

    public ReadOnlySpan<byte> Value { get; private set; }

    public readonly bool IsAtEnd => _rest.IsEmpty;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (_rest.Length < 4)
        {
            return false;
        }

        var header = _rest.UInt32At(0);
        var length = (int)(header & 0xFFFF);
        if (length > _rest.Length - 4)
        {
            return false;
        }

        Type = (int)(header >> 16);
        Value = _rest.Slice(4, length);
        _rest = _rest.Slice(Math.Min(_rest.Length, WireWriter.Aligned(4 + length)));
        return true;
    }
}

using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>A repeatable TLV that is no field of a link or node. A function reads it, and leaves its result in the tree.</summary>
internal sealed class RecordCodec : TlvCodec
{
    private readonly Func<WireReader, object> _read;
    private readonly TlvTable? _children;

    /// <param name="type">The TLV type.</param>
    /// <param name="name">Its name.</param>
    /// <param name="reference">Where it is defined.</param>
    /// <param name="length">The lengths that its value may have.</param>
    /// <param name="read">Reads the value, or its fixed part.</param>
    /// <param name="children">The sub-TLVs that may follow that part.</param>
    public RecordCodec(
        int type,
        string name,
        string reference,
        LengthRule length,
        Func<WireReader, object> read,
        TlvTable? children = null
    )
        : base(type, name, reference, length)
    {
        _read = read;
        _children = children;
        Repeats = true;
    }

    public override void Walk(WireReader value, Tlv tlv)
    {
        tlv.Decoded = _read(value);
        tlv.SubTlv = _children?.Read(value) ?? TeList<Tlv>.Empty;
    }

    public override bool IsPlainlySound(ReadOnlySpan<byte> value) => false;
}

internal static class RecordTlvs
{
    /// <summary>What the sound TLVs of one kind hold, in the order in which they were sent.</summary>
    public static IEnumerable<T> Holding<T>(this TeList<Tlv> tlvs) =>
        tlvs.Where(tlv => tlv.IsUsed).Select(tlv => tlv.Decoded).OfType<T>();
}

using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>A TLV whose value is sub-TLVs.</summary>
internal sealed class ContainerCodec(int type, string name, string reference, TlvTable children)
    : TlvCodec(type, name, reference, LengthRule.AtLeast(0))
{
    public override void Read(WireReader value, Tlv tlv) => tlv.SubTlv = children.Read(value);

    public override bool IsPlainlySound(ReadOnlySpan<byte> value) => children.IsPlainlySound(value);
}

/// <summary>A TLV that is named but whose value is kept as bytes.</summary>
internal sealed class OpaqueCodec(int type, string name, string reference)
    : TlvCodec(type, name, reference, LengthRule.AtLeast(0))
{
    public override void Read(WireReader value, Tlv tlv)
    {
        // The reader's owner shows the bytes that are left unread.
    }
}

/// <summary>A repeatable TLV whose value is a class of its own, which reads itself and keeps its bytes.</summary>
internal class StructureCodec<T> : TlvCodec
    where T : WireValue
{
    private readonly Func<WireReader, T> _read;

    public StructureCodec(
        int type,
        string name,
        string reference,
        int leastLength,
        TeField field,
        Func<WireReader, T> read
    )
        : base(type, name, reference, LengthRule.AtLeast(leastLength), field) => (_read, Repeats) = (read, true);

    public override void Read(WireReader value, Tlv tlv) => tlv.Values[Fields[0]] = TeList.Of(_read(value));

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
        values.List<T>(Fields[0]).Select(item => item.Bytes);

    public override bool IsPlainlySound(ReadOnlySpan<byte> value) => false;
}

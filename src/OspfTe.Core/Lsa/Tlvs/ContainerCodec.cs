using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>A TLV whose value is sub-TLVs.</summary>
internal sealed class ContainerCodec(int type, string name, string reference, TlvTable children)
    : TlvCodec(type, name, reference, LengthRule.AtLeast(0))
{
    public override void Walk(WireReader value, Tlv tlv) => tlv.SubTlv = children.Read(value);

    public override bool IsPlainlySound(ReadOnlySpan<byte> value) => children.IsPlainlySound(value);
}

/// <summary>A TLV that is named but whose value is kept as bytes.</summary>
internal sealed class OpaqueCodec(int type, string name, string reference)
    : PlainCodec(type, name, reference, LengthRule.AtLeast(0))
{
    public override object? Read(ReadOnlySpan<byte> value, TeField field) => null;
}

/// <summary>A repeatable TLV whose value is a class of its own, which reads itself and keeps its bytes.</summary>
internal sealed class StructureCodec<T> : TlvCodec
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
        : base(type, name, reference, LengthRule.AtLeast(leastLength), field)
    {
        _read = read;
        Repeats = true;
    }

    public override void Walk(WireReader value, Tlv tlv) => tlv.Decoded = TeList.Of(_read(value));

    public override bool IsPlainlySound(ReadOnlySpan<byte> value) => false;

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
        values.List<T>(Fields[0]).Select(item => item.Bytes);
}

using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Link Protection Type: flags (8 bits, of which the top two are reserved), reserved (24).</summary>
internal sealed class ProtectionCodec()
    : PlainCodec(
        LinkSubTlvs.Protection,
        "Link Protection Type",
        "RFC 4203 section 1.2",
        LengthRule.Exactly(4),
        TeField.Protection
    )
{
    public override object Read(ReadOnlySpan<byte> value, TeField field) => (TeProtection)value[0];

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
    {
        if (values[TeField.Protection] is TeProtection flags)
        {
            yield return [(byte)flags, 0, 0, 0];
        }
    }

    protected override bool HasReservedBits(ReadOnlySpan<byte> value) => (value.UInt32At(0) & 0xC0FF_FFFF) != 0;
}

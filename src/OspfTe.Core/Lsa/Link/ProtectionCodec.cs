using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Link Protection Type: flags (8 bits), reserved (24).</summary>
internal sealed class ProtectionCodec()
    : TlvCodec(
        LinkSubTlvs.Protection,
        "Link Protection Type",
        "RFC 4203 section 1.2",
        LengthRule.Exactly(4),
        TeField.Protection
    )
{
    public override void Read(WireReader value, Tlv tlv)
    {
        var word = value.ReadUInt32();
        value.NoteReserved(word & 0xC0FF_FFFF);
        tlv.Values[TeField.Protection] = (TeProtection)(word >> 24);
    }

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
        values[TeField.Protection] is TeProtection flags
            ?
            [
                [(byte)flags, 0, 0, 0],
            ]
            : [];
}

using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The Link TLV, whose value is sub-TLVs.</summary>
internal sealed class LinkCodec : TlvCodec
{
    public LinkCodec()
        : base(TopLevelTlvs.Link, "Link", "RFC 3630 section 2.4.2", LengthRule.AtLeast(0)) => Repeats = true;

    public static TeList<Tlv> ReadSubTlvs(WireReader value)
    {
        var table = HuaweiSubTlvs.AreIn(value.Rest) ? HuaweiSubTlvs.Table : LinkSubTlvs.Table;
        return table.Read(value);
    }

    public override void Walk(WireReader value, Tlv tlv) => tlv.SubTlv = ReadSubTlvs(value);

    // Huawei's sub-TLV 10 always fails the first test, so other links pay nothing for the second.
    [MethodImpl(Jit.Hot)]
    public override bool IsPlainlySound(ReadOnlySpan<byte> value) =>
        LinkSubTlvs.Table.IsPlainlySound(value)
        || (HuaweiSubTlvs.AreIn(value) && HuaweiSubTlvs.Table.IsPlainlySound(value));
}

using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Cisco's IGP metric. The type is experimental, so another length is another vendor's use and stays raw.</summary>
internal sealed class IgpMetricCodec()
    : TlvCodec(
        LinkSubTlvs.IgpMetric,
        "IGP Metric",
        "Cisco, experimental range",
        LengthRule.AtLeast(0),
        TeField.IgpMetric
    )
{
    public override void Read(WireReader value, Tlv tlv) =>
        tlv.Values[TeField.IgpMetric] = value.Remaining == 4 ? value.ReadUInt32() : null;

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
        values[TeField.IgpMetric] is uint metric ? [new WireWriter().UInt32(metric).ToArray()] : [];
}

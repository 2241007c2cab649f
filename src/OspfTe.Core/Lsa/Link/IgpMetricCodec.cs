using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Cisco's IGP metric. The type is experimental, so another length is another vendor's use and stays raw.
/// </summary>
internal sealed class IgpMetricCodec()
    : PlainCodec(
        LinkSubTlvs.IgpMetric,
        "IGP Metric",
        "Cisco, experimental range",
        LengthRule.AtLeast(0),
        TeField.IgpMetric
    )
{
    public override object? Read(ReadOnlySpan<byte> value, TeField field) =>
        value.Length == 4 ? value.UInt32At(0) : null;

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
    {
        if (values[TeField.IgpMetric] is uint metric)
        {
            yield return new WireWriter().UInt32(metric).ToArray();
        }
    }
}

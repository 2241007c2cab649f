using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>A metric of a numbered type, RFC 9843 section 2.2. Its text is <c>type=value</c>.</summary>
public sealed record GenericMetric(byte MetricType, uint Value)
{
    public override string ToString() => $"{MetricType}={Value}";

    internal static GenericMetric From(object item)
    {
        var (type, value) = ValueReader.Pair(item, "128=100");
        return new GenericMetric((byte)ValueReader.Integer(type, 0, 255), ValueReader.UInt32(value));
    }
}

/// <summary>Generic Metric: metric type (8 bits), reserved (24), value (32).</summary>
internal sealed class GenericMetricCodec : TlvCodec
{
    public GenericMetricCodec()
        : base(
            LinkSubTlvs.GenericMetric,
            "Generic Metric",
            "RFC 9843 section 2.2",
            LengthRule.Exactly(8),
            TeField.GenericMetric
        ) => Repeats = true;

    public override void Read(WireReader value, Tlv tlv)
    {
        var word = value.ReadUInt32();
        value.NoteReserved(word & 0x00FF_FFFF);
        tlv.Values[TeField.GenericMetric] = TeList.Of(new GenericMetric((byte)(word >> 24), value.ReadUInt32()));
    }

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
        values
            .List<GenericMetric>(TeField.GenericMetric)
            .Select(metric => new WireWriter().Byte(metric.MetricType).Zeros(3).UInt32(metric.Value).ToArray());
}

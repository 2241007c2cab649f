using OspfTe.Wire;

namespace OspfTe.Lsa;

// Everything about one sub-TLV: its value, field, property and codec. To add another, copy this file, add the codec to
// the table in LinkSubTlvs, and give LsaPropertyCmdlet a parameter with the field's name.

/// <summary>A metric of a numbered type, RFC 9843 section 2.2. Its text is <c>type=value</c>.</summary>
public sealed record GenericMetric(byte MetricType, uint Value)
{
    public override string ToString() => $"{MetricType}={Value}";

    internal static TeList<GenericMetric> ListFrom(object value) =>
        NamedValues.Items(value, nameof(MetricType)).Select(From).ToTeList();

    private static GenericMetric From(object item)
    {
        var (type, value) = NamedValues.Pair(item, nameof(MetricType), nameof(Value), "128=100");
        return new GenericMetric((byte)ValueReader.Integer(type, 0, byte.MaxValue), ValueReader.UInt32(value));
    }
}

internal sealed partial class TeField
{
    public static readonly TeField GenericMetric = new(nameof(GenericMetric), ValueKind.Other, Shape.Gathered)
    {
        OwnReader = Lsa.GenericMetric.ListFrom,
    };
}

public abstract partial class LinkProperties
{
    public TeList<GenericMetric> GenericMetric => ReadList<GenericMetric>(TeField.GenericMetric);
}

/// <summary>Generic Metric: metric type (8 bits), reserved (24), value (32).</summary>
internal sealed class GenericMetricCodec : PlainCodec
{
    public GenericMetricCodec()
        : base(36, "Generic Metric", "RFC 9843 section 2.2", LengthRule.Exactly(8), TeField.GenericMetric) =>
        Repeats = true;

    public override object Read(ReadOnlySpan<byte> value, TeField field) =>
        TeList.Of(new GenericMetric(value[0], value.UInt32At(4)));

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
        values
            .List<GenericMetric>(TeField.GenericMetric)
            .Select(metric => new WireWriter().Byte(metric.MetricType).Zeros(3).UInt32(metric.Value).ToArray());

    protected override bool HasReservedBits(ReadOnlySpan<byte> value) => (value.UInt32At(0) & 0x00FF_FFFF) != 0;
}

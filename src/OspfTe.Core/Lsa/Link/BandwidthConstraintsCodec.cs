using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Bandwidth Constraints: model (8 bits), reserved (24), then up to eight bandwidths.</summary>
internal sealed class BandwidthConstraintsCodec()
    : PlainCodec(
        LinkSubTlvs.BandwidthConstraints,
        "Bandwidth Constraints",
        "RFC 4124 section 5.1",
        new LengthRule(4, 4, 36),
        TeField.BandwidthModel,
        TeField.BandwidthConstraint
    )
{
    public override object Read(ReadOnlySpan<byte> value, TeField field) =>
        field == TeField.BandwidthModel ? (uint)value[0] : Priorities.Decode(value.Slice(4));

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
    {
        if (!Fields.Any(values.Has))
        {
            return [];
        }

        var model = (uint?)values[TeField.BandwidthModel] ?? 0;
        var constraints = values.List<double>(TeField.BandwidthConstraint);
        return [new WireWriter().UInt32(model << 24).Bandwidths(constraints).ToArray()];
    }

    protected override bool HasReservedBits(ReadOnlySpan<byte> value) => (value.UInt32At(0) & 0x00FF_FFFF) != 0;

    protected override void Dissect(WireReader value, FieldTrace trace)
    {
        trace.Field("Model", NameOfModel(value.ReadByte()));
        value.ReadReserved(3);
        for (var i = 0; value.Remaining > 0; i++)
        {
            trace.Field($"BC{i}", Units.Bandwidth(Float32.ToBandwidth(value.ReadSingle())));
        }
    }

    private static string NameOfModel(int model) =>
        model switch
        {
            0 => "Russian Dolls",
            1 => "Maximum Allocation",
            2 => "Maximum Allocation with Reservation",
            _ => $"{model}",
        };
}

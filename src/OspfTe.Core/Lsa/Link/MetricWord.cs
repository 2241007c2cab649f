using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// The delay and loss sub-TLVs of RFC 7471: a word for each field, with the value in the low 24 bits.
/// The top bit of the first word is the A (anomalous) bit, where the sub-TLV has one.
/// </summary>
internal sealed class MetricWord(int type, string name, string reference, TeAnomaly anomaly, params TeField[] measures)
    : TlvCodec(
        type,
        name,
        reference,
        LengthRule.Exactly(4 * measures.Length),
        anomaly == TeAnomaly.None ? measures : [.. measures, TeField.Anomalous]
    )
{
    public const uint Max = 0x00FF_FFFF;

    /// <summary>The highest loss that is defined, in percent.</summary>
    public const double MaxLoss = 50.331642;

    private const uint AnomalousBit = 0x8000_0000;

    public static uint LossUnits(double percent) =>
        Math.Round(percent * 1e6 / 3) is var units && percent >= 0 && units <= Max
            ? (uint)units
            : throw new TeValueException(
                $"{Units.Number(percent)}% is outside the 0 to {Units.Number(MaxLoss)}% that the field holds.",
                TeField.Loss.Name
            );

    public override void Read(WireReader value, Tlv tlv)
    {
        foreach (var field in measures)
        {
            var word = value.ReadUInt32();
            var flag = FlagOf(field);
            value.NoteReserved(word & ~Max & ~flag);
            tlv.Values[field] = field == TeField.Loss ? (word & Max) * 3 / 1e6 : (object)(word & Max);
            value.Trace?.Field(field.Name, field.Show(tlv.Values[field]) + ((word & flag) != 0 ? ", anomalous" : ""));
            if ((word & flag) != 0)
            {
                tlv.Values[TeField.Anomalous] = anomaly;
            }
        }
    }

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
    {
        if (!measures.Any(values.Has))
        {
            return [];
        }

        var isAnomalous = values[TeField.Anomalous] is TeAnomaly flags && (flags & anomaly) != 0;
        var writer = new WireWriter();
        foreach (var field in measures)
        {
            var measure = values[field]
                ?? throw new TeValueException(
                    $"is missing. {string.Join(" and ", measures.AsEnumerable())} share one sub-TLV, so give both or neither.",
                    field.Name
                );
            writer.UInt32(
                (measure is double percent ? LossUnits(percent) : (uint)measure) | (isAnomalous ? FlagOf(field) : 0)
            );
        }

        return [writer.ToArray()];
    }

    private uint FlagOf(TeField field) => anomaly != TeAnomaly.None && field == measures[0] ? AnomalousBit : 0;
}

using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// The delay and loss sub-TLVs of RFC 7471: a word for each measurement, with the value in the low 24 bits.
/// The top bit of the first word is the A (anomalous) bit, where the sub-TLV has one.
/// </summary>
internal sealed class MetricWord(int type, string name, string reference, TeAnomaly anomaly, params TeField[] measures)
    : PlainCodec(type, name, reference, LengthRule.Exactly(4 * measures.Length), FieldsOf(measures, anomaly))
{
    public const uint Max = 0x00FF_FFFF;

    /// <summary>The highest loss that is defined, in percent.</summary>
    public const double MaxLoss = 50.331642;

    private const uint AnomalousBit = 0x8000_0000;

    /// <summary>Loss is sent in units of 0.000003%.</summary>
    public static uint LossUnits(double percent)
    {
        var units = Math.Round(percent * 1e6 / 3);
        if (percent >= 0 && units <= Max)
        {
            return (uint)units;
        }

        throw new TeValueException(
            $"{Units.Number(percent)}% is outside the 0 to {Units.Number(MaxLoss)}% that the field holds.",
            TeField.Loss.Name
        );
    }

    public override object? Read(ReadOnlySpan<byte> value, TeField field)
    {
        if (field == TeField.Anomalous)
        {
            return IsFlagged(value, word: 0) ? anomaly : null;
        }

        if (field == TeField.Loss)
        {
            return MeasureOf(value, field) * 3 / 1e6;
        }

        return MeasureOf(value, field);
    }

    public override uint? ReadNumber(ReadOnlySpan<byte> value, TeField field) => MeasureOf(value, field);

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
    {
        if (!measures.Any(values.Has))
        {
            return [];
        }

        var isAnomalous = values[TeField.Anomalous] is TeAnomaly flags && (flags & anomaly) != 0;
        var writer = new WireWriter();
        for (var word = 0; word < measures.Length; word++)
        {
            var measure = values[measures[word]] ?? throw Missing(measures[word]);
            var units = measure is double percent ? LossUnits(percent) : (uint)measure;
            writer.UInt32(isAnomalous ? units | FlagOf(word) : units);
        }

        return [writer.ToArray()];
    }

    protected override bool HasReservedBits(ReadOnlySpan<byte> value)
    {
        for (var word = 0; word < measures.Length; word++)
        {
            if ((value.UInt32At(4 * word) & ~Max & ~FlagOf(word)) != 0)
            {
                return true;
            }
        }

        return false;
    }

    protected override void Dissect(WireReader value, FieldTrace trace)
    {
        var octets = value.Rest;
        for (var word = 0; word < measures.Length; word++)
        {
            var field = measures[word];
            var text = field.Show(Read(octets, field));
            value.ReadBytes(4);
            trace.Field(field.Name, IsFlagged(octets, word) ? $"{text}, anomalous" : text);
        }
    }

    private static TeField[] FieldsOf(TeField[] measures, TeAnomaly anomaly)
    {
        if (anomaly == TeAnomaly.None)
        {
            return measures;
        }

        var fields = new TeField[measures.Length + 1];
        measures.CopyTo(fields, 0);
        fields[measures.Length] = TeField.Anomalous;
        return fields;
    }

    private uint MeasureOf(ReadOnlySpan<byte> value, TeField field) => value.UInt32At(4 * IndexOf(field)) & Max;

    private uint FlagOf(int word) => anomaly != TeAnomaly.None && word == 0 ? AnomalousBit : 0;

    private bool IsFlagged(ReadOnlySpan<byte> value, int word) => (value.UInt32At(4 * word) & FlagOf(word)) != 0;

    private TeValueException Missing(TeField field) =>
        new(
            $"The value is missing. {string.Join<TeField>(" and ", measures)} share one sub-TLV, "
                + "so give both or neither.",
            field.Name
        );
}

using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>A value that is one 32-bit word for each of its fields: a number, a mask, an ID or a bandwidth.</summary>
internal class WordCodec(int type, string name, string reference, params TeField[] fields)
    : PlainCodec(type, name, reference, LengthRule.Exactly(4 * fields.Length), fields)
{
    public override object? Read(ReadOnlySpan<byte> value, TeField field) =>
        field.Kind switch
        {
            ValueKind.Bandwidth => value.BandwidthAt(OffsetOf(field)),
            ValueKind.RouterId or ValueKind.AreaId => IpText.Format(value.UInt32At(OffsetOf(field))),
            _ => value.UInt32At(OffsetOf(field)),
        };

    public override uint? ReadNumber(ReadOnlySpan<byte> value, TeField field) => value.UInt32At(OffsetOf(field));

    public override double? ReadBandwidth(ReadOnlySpan<byte> value, TeField field) =>
        value.BandwidthAt(OffsetOf(field));

    /// <summary>Where only some of the fields are given, the others are sent as 0, which means unknown.</summary>
    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
    {
        if (!Fields.Any(values.Has))
        {
            return [];
        }

        var writer = new WireWriter();
        foreach (var field in Fields)
        {
            writer.UInt32(ToWord(values[field]));
        }

        return [writer.ToArray()];
    }

    protected override void Dissect(WireReader value, FieldTrace trace)
    {
        var octets = value.Rest;
        foreach (var field in Fields)
        {
            value.ReadBytes(4);
            trace.Field(field.Name, field.Show(Read(octets, field)));
        }
    }

    private static uint ToWord(object? value) =>
        value switch
        {
            null => 0,
            double bandwidth => Float32.ToBits(Float32.FromBandwidth(bandwidth)),
            string id => IpText.ParseV4(id),
            _ => (uint)value,
        };

    private int OffsetOf(TeField field) => 4 * IndexOf(field);
}

/// <summary>A list of 32-bit numbers.</summary>
internal sealed class WordListCodec(int type, string name, string reference, TeField field, int least)
    : PlainCodec(type, name, reference, new LengthRule(4 * least, 4), field)
{
    public override object Read(ReadOnlySpan<byte> value, TeField field)
    {
        var words = new uint[value.Length / 4];
        for (var i = 0; i < words.Length; i++)
        {
            words[i] = value.UInt32At(4 * i);
        }

        return new TeList<uint>(words);
    }

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
    {
        var writer = new WireWriter();
        foreach (var word in values.List<uint>(field))
        {
            writer.UInt32(word);
        }

        if (writer.Length > 0)
        {
            yield return writer.ToArray();
        }
    }

    protected override void Dissect(WireReader value, FieldTrace trace)
    {
        while (value.Remaining > 0)
        {
            trace.Field(field.Name, field.Show(value.ReadUInt32()));
        }
    }
}

/// <summary>A bandwidth for each of the eight priorities.</summary>
internal sealed class PerPriorityCodec(int type, string name, string reference, TeField field, string label)
    : PlainCodec(type, name, reference, LengthRule.Exactly(Priorities.Size), field)
{
    public override object Read(ReadOnlySpan<byte> value, TeField field) => Priorities.Decode(value);

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
    {
        if (values[field] is TeList<double> bandwidths)
        {
            yield return new WireWriter().Bandwidths(bandwidths).ToArray();
        }
    }

    protected override void Dissect(WireReader value, FieldTrace trace) => Priorities.Walk(value, label);
}

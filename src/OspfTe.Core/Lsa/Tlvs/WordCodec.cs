using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>A value that is one 32-bit word for each of its fields: a number, a mask, an ID or a bandwidth.</summary>
internal class WordCodec(int type, string name, string reference, params TeField[] fields)
    : TlvCodec(type, name, reference, LengthRule.Exactly(4 * fields.Length), fields)
{
    public override void Read(WireReader value, Tlv tlv)
    {
        foreach (var field in Fields)
        {
            tlv.Values[field] = field.Kind switch
            {
                ValueKind.Bandwidth => Float32.ToBandwidth(value.ReadSingle()),
                ValueKind.RouterId or ValueKind.AreaId => IpText.Format(value.ReadUInt32()),
                _ => (object)value.ReadUInt32(),
            };
            value.Trace?.Field(field.Name, field.Show(tlv.Values[field]));
        }
    }

    /// <summary>Where only some of the fields are given, the others are sent as 0, which means unknown.</summary>
    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
        !Fields.Any(values.Has)
            ? []
            :
            [
                Fields
                    .Aggregate(new WireWriter(), (writer, field) => values[field] switch
                        {
                            double bandwidth => writer.Bandwidth(bandwidth),
                            string id => writer.UInt32(IpText.ParseV4(id)),
                            var number => writer.UInt32((uint?)number ?? 0),
                        })
                    .ToArray(),
            ];
}

/// <summary>A list of 32-bit numbers.</summary>
internal sealed class WordListCodec(int type, string name, string reference, TeField field, int least)
    : TlvCodec(type, name, reference, new LengthRule(4 * least, 4), field)
{
    public override void Read(WireReader value, Tlv tlv)
    {
        var words = new uint[value.Remaining / 4];
        for (var i = 0; i < words.Length; i++)
        {
            words[i] = value.ReadUInt32();
            value.Trace?.Field(field.Name, field.Show(words[i]));
        }

        tlv.Values[field] = new TeList<uint>(words);
    }

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
        values.List<uint>(field) is { Count: > 0 } words
            ? [words.Aggregate(new WireWriter(), (writer, word) => writer.UInt32(word)).ToArray()]
            : [];
}

/// <summary>A bandwidth for each of the eight priorities.</summary>
internal sealed class PerPriorityCodec(int type, string name, string reference, TeField field, string label)
    : TlvCodec(type, name, reference, LengthRule.Exactly(4 * Priorities.Count), field)
{
    public override void Read(WireReader value, Tlv tlv) => tlv.Values[field] = Priorities.Read(value, label);

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
        values[field] is TeList<double> bandwidths ? [new WireWriter().Bandwidths(bandwidths).ToArray()] : [];
}

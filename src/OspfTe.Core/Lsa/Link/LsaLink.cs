using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>One link as one LSA describes it: a Link TLV, or a neighbor entry of a draft LSA.</summary>
public sealed class LsaLink : LinkProperties
{
    // The value of the Link TLV, within its LSA. A link that was made from values has none.
    private readonly byte[]? _lsa;
    private readonly int _offset;
    private readonly int _length;
    private readonly TeFormat _format;

    private FieldValues? _values;

    internal LsaLink(FieldValues values) => _values = values;

    internal LsaLink(byte[] lsa, int offset, int length, TeFormat format)
    {
        _lsa = lsa;
        _offset = offset;
        _length = length;
        _format = format;
    }

    internal override FieldValues Values => _values ?? Once.Publish(ref _values, Decode());

    internal override LinkBytes Sent =>
        _lsa is null ? default : new LinkBytes(new ReadOnlySpan<byte>(_lsa, _offset, _length), _format);

    public override string ToString() => Neighbor ?? RemoteAsbr ?? "(no neighbor)";

    /// <summary>The link of a Link TLV. It keeps the octets, and not the tree.</summary>
    internal static LsaLink Of(Tlv link, TeFormat format) => new(link.LsaBytes, link.ValueOffset, link.Length, format);

    /// <summary>
    /// The fields of the sub-TLVs that a receiver uses, and the rest as <see cref="TeField.SubTlv"/>.
    /// </summary>
    internal static FieldValues Gather(TeList<Tlv> subTlvs)
    {
        var values = new FieldValues();
        List<RawTlv>? others = null;
        foreach (var sub in subTlvs.AsSpan())
        {
            var isShownAsFields = sub.IsUsed && values.AddFieldsOf(sub.Values);
            if (!isShownAsFields)
            {
                others ??= [];
                others.Add(sub.ToRaw());
            }
        }

        values[TeField.SubTlv] = others?.ToTeList();
        return values;
    }

    private FieldValues Decode()
    {
        var reader = new WireReader(_lsa!, _offset);
        using var scope = reader.Limit(_length);
        var subTlvs = LinkCodec.ReadSubTlvs(reader);
        LinkOverrides.MarkIgnored(subTlvs, _format);
        var values = Gather(subTlvs);
        values[TeField.Neighbor] = LinkOverrides.NeighborOf(subTlvs);
        return values;
    }
}

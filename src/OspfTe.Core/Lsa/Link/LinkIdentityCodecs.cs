namespace OspfTe.Lsa;

/// <summary>Link Type: one octet.</summary>
internal sealed class LinkTypeCodec()
    : PlainCodec(LinkSubTlvs.LinkType, "Link Type", "RFC 3630 section 2.5.1", LengthRule.Exactly(1), TeField.LinkType)
{
    public static TeLinkType Parse(object value) =>
        ValueReader.Text(value).ToUpperInvariant() switch
        {
            "P2P" => TeLinkType.PointToPoint,
            "BROADCAST" => TeLinkType.MultiAccess,
            _ => ValueReader.Named<TeLinkType>(value),
        };

    public override object Read(ReadOnlySpan<byte> value, TeField field) => (TeLinkType)value[0];

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
    {
        if (values[TeField.LinkType] is TeLinkType type)
        {
            yield return [(byte)type];
        }
    }
}

/// <summary>Link ID: names the neighbor in OSPFv2, unless the TE Router IDs of RFC 6827 do.</summary>
internal sealed class LinkIdCodec()
    : WordCodec(LinkSubTlvs.LinkId, "Link ID", "RFC 3630 section 2.5.2", TeField.Neighbor)
{
    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
    {
        if (format == TeFormat.OspfV3 || Equals(values[TeField.Neighbor], values[TeField.RemoteTeRouterId]))
        {
            return [];
        }

        return base.Write(values, format);
    }
}

/// <summary>Neighbor ID: the neighbor's Interface ID, then its Router ID. It names the neighbor in OSPFv3.</summary>
internal sealed class NeighborIdCodec()
    : WordCodec(
        LinkSubTlvs.NeighborId,
        "Neighbor ID",
        "RFC 5329 section 4.2",
        TeField.NeighborInterfaceId,
        TeField.Neighbor
    )
{
    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
    {
        var isCalledFor = format == TeFormat.OspfV3 || values.Has(TeField.NeighborInterfaceId);
        if (!isCalledFor || !values.Has(TeField.Neighbor))
        {
            return [];
        }

        return base.Write(values, format);
    }
}

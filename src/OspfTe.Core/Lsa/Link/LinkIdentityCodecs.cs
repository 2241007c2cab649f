using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Link Type: one octet.</summary>
internal sealed class LinkTypeCodec()
    : TlvCodec(LinkSubTlvs.LinkType, "Link Type", "RFC 3630 section 2.5.1", LengthRule.Exactly(1), TeField.LinkType)
{
    public static TeLinkType Parse(object value) =>
        ValueReader.Text(value).ToUpperInvariant() switch
        {
            "P2P" => TeLinkType.PointToPoint,
            "BROADCAST" => TeLinkType.MultiAccess,
            _ => ValueReader.Named<TeLinkType>(value),
        };

    public override void Read(WireReader value, Tlv tlv) => tlv.Values[TeField.LinkType] = (TeLinkType)value.ReadByte();

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
        values[TeField.LinkType] is TeLinkType type
            ?
            [
                [(byte)type],
            ]
            : [];
}

/// <summary>Link ID: names the neighbour in OSPFv2, unless the TE Router IDs of RFC 6827 do.</summary>
internal sealed class LinkIdCodec()
    : WordCodec(LinkSubTlvs.LinkId, "Link ID", "RFC 3630 section 2.5.2", TeField.Neighbor)
{
    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
        format == TeFormat.OspfV3 || Equals(values[TeField.Neighbor], values[TeField.RemoteTeRouterId])
            ? []
            : base.Write(values, format);
}

/// <summary>Neighbor ID: the neighbour's Interface ID, then its Router ID. It names the neighbour in OSPFv3.</summary>
internal sealed class NeighborIdCodec()
    : WordCodec(
        LinkSubTlvs.NeighborId,
        "Neighbor ID",
        "RFC 5329 section 4.2",
        TeField.NeighborInterfaceId,
        TeField.Neighbor
    )
{
    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
        values.Has(TeField.Neighbor) && (format == TeFormat.OspfV3 || values.Has(TeField.NeighborInterfaceId))
            ? base.Write(values, format)
            : [];
}

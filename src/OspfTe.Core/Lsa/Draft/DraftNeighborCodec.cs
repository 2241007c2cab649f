using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// The Neighbor TVLV: one or more entries of link type (8 bits), link ID (32), metric (32), length of sub-TVLVs (16)
/// and sub-TVLVs. Each entry is a child in the tree.
/// </summary>
internal sealed class DraftNeighborCodec()
    : TlvCodec(DraftTvlvs.Neighbor, "Neighbor", DraftTvlvs.Document + " section 7", LengthRule.AtLeast(FixedLength))
{
    public const int FixedLength = 11;

    public static readonly TlvCodec Entry = new OpaqueCodec(
        DraftTvlvs.Neighbor,
        "Neighbor Entry",
        DraftTvlvs.Document + " section 7"
    );

    public static byte[] WriteEntry(FieldValues values, IEnumerable<RawTlv> subTvlvs)
    {
        var neighbor = (string?)values[TeField.Neighbor]
            ?? throw new TeValueException(
                "is missing, and a link in the draft format cannot do without.",
                TeField.Neighbor.Name
            );
        var subs = DraftTvlvs.Write(subTvlvs);
        return new WireWriter()
            .Byte((int)((TeLinkType?)values[TeField.LinkType] ?? TeLinkType.PointToPoint))
            .UInt32(IpText.ParseV4(neighbor))
            .UInt32((uint?)values[TeField.TeMetric] ?? 1)
            .Length16(subs.Length, "A neighbor entry")
            .Bytes(subs)
            .ToArray();
    }

    public static LsaLink ToLink(Tlv entry)
    {
        var values = LsaLink.Gather(entry.SubTlv).Merge(entry.Values);
        DraftBandwidth.DeriveReservable(values);
        return new LsaLink(values);
    }

    public override void Read(WireReader value, Tlv tlv)
    {
        var entries = new List<Tlv>();
        while (value.Remaining > 0)
        {
            var (start, rest) = (value.Offset, value.Remaining);
            var length = rest < FixedLength ? FixedLength : FixedLength + value.Rest.UInt16At(FixedLength - 2);
            var entry = new Tlv(
                value.Buffer,
                Entry,
                Type,
                start,
                start,
                Math.Min(length, rest),
                start + Math.Min(length, rest)
            )
            {
                IsUnframed = length > rest,
            };
            entries.Add(entry);
            if (entry.IsUnframed)
            {
                entry.Fail($"needs {length} octets, but only {rest} remain in its TVLV");
                break;
            }

            Take(TeField.LinkType, (TeLinkType)value.ReadByte());
            Take(TeField.Neighbor, IpText.Format(value.ReadUInt32()));
            Take(TeField.TeMetric, value.ReadUInt32());
            using (value.Limit(value.ReadUInt16()))
            {
                value.Trace?.Field("Sub-TVLV length", $"{value.Remaining}");
                entry.SubTlv = DraftTvlvs.SubTable.Read(value);
            }

            void Take(TeField field, object read)
            {
                entry.Values[field] = read;
                value.Trace?.Field(field.Name, field.Show(read));
            }
        }

        tlv.SubTlv = entries.ToTeList();
    }
}

using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The Neighbor TVLV: one or more entries, each a link and each a child in the tree.</summary>
internal sealed class DraftNeighborCodec()
    : TlvCodec(DraftTvlvs.Neighbor, "Neighbor", Section, LengthRule.AtLeast(FixedLength))
{
    /// <summary>The octets of an entry before its sub-TVLVs.</summary>
    public const int FixedLength = 11;

    public static readonly TlvCodec Entry = new EntryCodec();

    private const string Section = DraftTvlvs.Document + " section 7";

    public static byte[] WriteEntry(FieldValues values, IEnumerable<RawTlv> subTvlvs)
    {
        if (values[TeField.Neighbor] is not string neighbor)
        {
            throw new TeValueException(
                "The value is missing. A link in the draft format must have a neighbor.",
                TeField.Neighbor.Name
            );
        }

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

    public override void Walk(WireReader value, Tlv tlv)
    {
        var entries = new List<Tlv>();
        while (value.Remaining > 0)
        {
            var entry = Frame(value);
            entries.Add(entry);
            if (entry.IsUnframed)
            {
                break;
            }

            Entry.Walk(value, entry);
        }

        tlv.SubTlv = entries.ToTeList();
    }

    /// <summary>An entry has no header of its own. One that does not fit is given all that is left.</summary>
    private Tlv Frame(WireReader value)
    {
        var start = value.Offset;
        var room = value.Remaining;
        var needed = room < FixedLength ? FixedLength : FixedLength + value.Rest.UInt16At(FixedLength - 2);
        var length = Math.Min(needed, room);
        var entry = new Tlv(value.Buffer, Entry, Type, start, start, length, start + length)
        {
            IsUnframed = needed > room,
        };
        if (entry.IsUnframed)
        {
            entry.Fail($"needs {needed} octets, but only {room} remain in its TVLV");
        }

        return entry;
    }

    /// <summary>Link type (8 bits), link ID (32), metric (32), length of the sub-TVLVs (16), sub-TVLVs.</summary>
    private sealed class EntryCodec()
        : TlvCodec(
            DraftTvlvs.Neighbor,
            "Neighbor Entry",
            Section,
            LengthRule.AtLeast(FixedLength),
            TeField.LinkType,
            TeField.Neighbor,
            TeField.TeMetric
        )
    {
        public override object Read(ReadOnlySpan<byte> value, TeField field)
        {
            if (field == TeField.LinkType)
            {
                return (TeLinkType)value[0];
            }

            return field == TeField.Neighbor ? IpText.Format(value.UInt32At(1)) : value.UInt32At(5);
        }

        public override void Walk(WireReader value, Tlv tlv)
        {
            foreach (var field in Fields)
            {
                value.ReadBytes(field == TeField.LinkType ? 1 : 4);
                value.Trace?.Field(field.Name, field.Show(tlv.Values[field]));
            }

            using (value.Limit(value.ReadUInt16()))
            {
                value.Trace?.Field("Sub-TVLV length", $"{value.Remaining}");
                tlv.SubTlv = DraftTvlvs.SubTable.Read(value);
            }
        }
    }
}

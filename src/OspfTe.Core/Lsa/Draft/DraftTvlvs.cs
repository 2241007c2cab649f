using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The TVLVs of draft-yeung-ospf-traffic-00, and how they are framed.</summary>
internal static class DraftTvlvs
{
    public const int Padding = 0,
        RouterAddress = 1,
        Neighbor = 128;
    public const string Document = "draft-yeung-ospf-traffic-00";

    private const int FirstLongType = 128;

    public static readonly TlvTable SubTable = new(
        Framing.Tvlv,
        new SingleAddressCodec(1, "Interface Address", Document + " section 7.1", TeField.LocalAddress),
        new SingleAddressCodec(2, "Neighbor Address", Document + " section 7.2", TeField.RemoteAddress),
        new WordCodec(3, "Maximum Link Bandwidth", Document + " section 7.3", TeField.MaxBandwidth),
        new MultiplierCodec(),
        new PerPriorityCodec(
            5,
            "Current Bandwidth Reservation",
            Document + " section 7.5",
            TeField.ReservedBandwidth,
            "Reserved"
        ),
        new WordCodec(6, "Resource Class", Document + " section 7.6", TeField.AdminGroup)
    );

    public static readonly TlvTable Table = new(
        Framing.Tvlv,
        new OpaqueCodec(Padding, "Padding", Document + " section 5") { Repeats = true },
        new AddressCodec(RouterAddress, "Router Address", Document + " section 6", TeField.RouterAddress, 4),
        new DraftNeighborCodec { Repeats = true },
        new OpaqueCodec(255, "Extension", Document + " section 8") { Repeats = true }
    );

    /// <summary>Opaque type 168 is private use now, so a body that does not frame may be someone else's.</summary>
    public static bool IsForeign(TeList<Tlv> tvlvs)
    {
        if (tvlvs.Any(tvlv => tvlv.IsUnframed))
        {
            return true;
        }

        // TLVs in the format of RFC 3630 begin with a zero octet, which reads as padding.
        return tvlvs is [{ Type: Padding }, _, ..] && tvlvs.Any(tvlv => tvlv.Fault is not null);
    }

    /// <summary>The type takes one octet. The length takes one below type 128, and two from there.</summary>
    public static int HeaderSize(int type) => type < FirstLongType ? 2 : 3;

    public static int SizeOf(RawTlv tvlv) => tvlv.AsSent?.Length ?? (HeaderSize(tvlv.Type) + tvlv.Value.Length);

    /// <summary>Padding takes at least two octets, so a gap of one needs five.</summary>
    public static int PaddingFor(int length) =>
        (length % 4) switch
        {
            0 => 0,
            1 => 3,
            2 => 2,
            _ => 5,
        };

    public static byte[] Write(IEnumerable<RawTlv> tvlvs)
    {
        var writer = new WireWriter();
        foreach (var tvlv in tvlvs)
        {
            Write(writer, tvlv);
        }

        return writer.ToArray();
    }

    /// <summary>An LSA body: the TVLVs, less any padding that they had, then the padding that they need.</summary>
    public static byte[] WriteBody(IEnumerable<RawTlv> tvlvs)
    {
        var writer = new WireWriter().Bytes(Write(tvlvs.Where(tvlv => tvlv.Type != Padding)));
        var gap = PaddingFor(writer.Length);
        if (gap > 0)
        {
            Write(writer, new RawTlv(Padding, new byte[gap - HeaderSize(Padding)]));
        }

        return writer.ToArray();
    }

    private static void Write(WireWriter writer, RawTlv tvlv)
    {
        if (tvlv.AsSent is { } sent)
        {
            writer.Bytes(sent);
        }
        else if (tvlv is { Type: < FirstLongType, Value.Length: <= byte.MaxValue })
        {
            writer.Byte(tvlv.Type).Byte(tvlv.Value.Length).Bytes(tvlv.Value);
        }
        else if (tvlv.Type is >= FirstLongType and <= byte.MaxValue)
        {
            writer.Byte(tvlv.Type).Length16(tvlv.Value.Length, $"TVLV {tvlv.Type}").Bytes(tvlv.Value);
        }
        else
        {
            throw new TeValueException(
                $"Type {tvlv.Type} with {tvlv.Value.Length} octets does not fit the draft format. "
                    + "Its types end at 255, and those below 128 hold at most 255 octets."
            );
        }
    }

    /// <summary>One IPv4 address. The sub-TVLV is repeated for each.</summary>
    private sealed class SingleAddressCodec : AddressCodec
    {
        public SingleAddressCodec(int type, string name, string reference, TeField field)
            : base(type, name, reference, field, 4, LengthRule.Exactly(4)) => Repeats = true;

        public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) => AddressesIn(values);
    }

    /// <summary>A percentage in 16 bits.</summary>
    private sealed class MultiplierCodec()
        : PlainCodec(
            4,
            "Maximum Allocation Multiplier",
            Document + " section 7.4",
            LengthRule.Exactly(2),
            TeField.AllocationMultiplier
        )
    {
        public override object Read(ReadOnlySpan<byte> value, TeField field) => (uint)value.UInt16At(0);

        public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
        {
            var field = TeField.AllocationMultiplier;
            if (Setting.Integer(values[field], field.Name, ushort.MaxValue) is { } percent)
            {
                yield return new WireWriter().UInt16(percent).ToArray();
            }
        }
    }
}

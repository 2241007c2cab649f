using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The TVLVs of draft-yeung-ospf-traffic-00, and how they are framed.</summary>
internal static class DraftTvlvs
{
    public const int Padding = 0,
        RouterAddress = 1,
        Neighbor = 128;
    public const string Document = "draft-yeung-ospf-traffic-00";

    public static readonly TlvTable SubTable = new(
        Framing.Tvlv,
        new AddressCodec(1, "Interface Address", Document + " section 7.1", TeField.LocalAddress, 4, onePerTlv: true)
        {
            Repeats = true,
        },
        new AddressCodec(2, "Neighbor Address", Document + " section 7.2", TeField.RemoteAddress, 4, onePerTlv: true)
        {
            Repeats = true,
        },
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

    /// <summary>Opaque type 168 is private use now, so a body that does not frame as TVLVs may be someone else's.</summary>
    public static bool IsForeign(TeList<Tlv> tvlvs) =>
        tvlvs.Any(tvlv => tvlv.IsUnframed)
        || (tvlvs is [{ Type: Padding }, _, ..] && tvlvs.Any(tvlv => tvlv.Fault is not null));

    public static int SizeOf(RawTlv tvlv) => tvlv.AsSent?.Length ?? (tvlv.Value.Length + (tvlv.Type < 128 ? 2 : 3));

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
            _ = tvlv switch
            {
                { AsSent: { } sent } => writer.Bytes(sent),
                { Type: < 128, Value.Length: <= 255 } => writer
                    .Byte(tvlv.Type)
                    .Byte(tvlv.Value.Length)
                    .Bytes(tvlv.Value),
                { Type: >= 128 and <= 255 } => writer
                    .Byte(tvlv.Type)
                    .Length16(tvlv.Value.Length, $"TVLV {tvlv.Type}")
                    .Bytes(tvlv.Value),
                _ => throw new TeValueException(
                    $"type {tvlv.Type} with {tvlv.Value.Length} octets does not fit the draft format: types end at 255, and those below 128 hold 255 octets."
                ),
            };
        }

        return writer.ToArray();
    }

    /// <summary>An LSA body: the TVLVs, less any padding that they had, then the padding that they need.</summary>
    public static byte[] WriteBody(IEnumerable<RawTlv> tvlvs)
    {
        var body = Write(tvlvs.Where(tvlv => tvlv.Type != Padding));
        return PaddingFor(body.Length) is > 0 and var padding
            ? [.. body, .. Write([new RawTlv(Padding, new byte[padding - 2])])]
            : body;
    }

    private sealed class MultiplierCodec()
        : TlvCodec(
            4,
            "Maximum Allocation Multiplier",
            Document + " section 7.4",
            LengthRule.Exactly(2),
            TeField.AllocationMultiplier
        )
    {
        public override void Read(WireReader value, Tlv tlv) =>
            tlv.Values[TeField.AllocationMultiplier] = (uint)value.ReadUInt16();

        public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
            Setting.Integer(values[TeField.AllocationMultiplier], TeField.AllocationMultiplier.Name, ushort.MaxValue)
                is { } percent
                ? [new WireWriter().UInt16(percent).ToArray()]
                : [];
    }
}

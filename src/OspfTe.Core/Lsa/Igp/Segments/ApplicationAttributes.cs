using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The masks of an Application-Specific Link Attributes sub-TLV, RFC 9492 section 5. The attributes are its sub-TLVs.</summary>
/// <param name="Standard">The first 32 bits of the mask of standard applications.</param>
/// <param name="StandardLength">The length of that mask, in octets.</param>
/// <param name="UserLength">That of the mask of the user's own applications.</param>
internal sealed record ApplicationAttributes(uint Standard, int StandardLength, int UserLength)
{
    public const uint RsvpTe = 0x8000_0000,
        SrPolicy = 0x4000_0000;

    private const int FirstV2Attribute = 11;
    private const int TeMetricCode = 22;
    private const int MaxBandwidthCode = 23;

    // In the order of their codes, which in OSPFv3 are one higher.
    private static readonly int[] TeSubTlvs =
    [
        LinkSubTlvs.Srlg,
        LinkSubTlvs.Delay,
        LinkSubTlvs.MinMaxDelay,
        LinkSubTlvs.DelayVariation,
        LinkSubTlvs.Loss,
        LinkSubTlvs.Residual,
        LinkSubTlvs.Available,
        LinkSubTlvs.Utilized,
        LinkSubTlvs.AdminGroup,
        LinkSubTlvs.ExtendedGroup,
    ];

    /// <summary>The fields that can differ from one application to another.</summary>
    public static TeField[] Fields { get; } =
    [.. TeSubTlvs.Append(LinkSubTlvs.TeMetric).SelectMany(type => LinkSubTlvs.Table.Find(type)!.Fields).Distinct()];

    /// <summary>Routers ignore it otherwise.</summary>
    public bool HasValidMasks => StandardLength is 0 or 4 or 8 && UserLength is 0 or 4 or 8;

    /// <summary>Whether it is for each application that no other names.</summary>
    public bool IsForAny => StandardLength == 0 && UserLength == 0;

    /// <summary>
    /// The sub-TLVs of a link that RFC 9492 adds. The attributes are among them, though they belong inside this sub-TLV, so
    /// that one in the wrong place can be named.
    /// </summary>
    public static IEnumerable<TlvCodec> CodecsFor(TeFormat format)
    {
        var shift = format == TeFormat.OspfV3 ? 1 : 0;
        TlvCodec[] attributes =
        [
            .. TeSubTlvs.Select((type, i) => Renumbered(type, FirstV2Attribute + shift + i)),
            Renumbered(LinkSubTlvs.TeMetric, TeMetricCode),
        ];
        var container = new RecordCodec(
            10 + shift,
            "Application-Specific Link Attributes",
            "RFC 9492 section 5",
            LengthRule.AtLeast(4),
            Read,
            new TlvTable(Framing.Padded, attributes)
        );
        return [container, .. attributes, Renumbered(LinkSubTlvs.MaxBandwidth, MaxBandwidthCode)];
    }

    private static RenumberedCodec Renumbered(int teType, int type) => new(type, LinkSubTlvs.Table.Find(teType)!);

    private static ApplicationAttributes Read(WireReader value)
    {
        var standardLength = (int)value.Number(1, "Standard mask length");
        var userLength = (int)value.Number(1, "User mask length");
        value.ReadReserved(2);
        var masks = new ApplicationAttributes(Standard: 0, standardLength, userLength);
        if (!masks.HasValidMasks)
        {
            value.ReadBytes(value.Remaining);
            value.Trace?.NameRest("Ignored");
            return masks;
        }

        (uint, string)[] names =
        [
            (RsvpTe, "RSVP-TE"),
            (SrPolicy, "SR Policy"),
            (0x2000_0000, "LFA"),
            (0x1000_0000, "Flexible Algorithm"),
        ];
        var standard = standardLength == 0 ? 0 : value.Flags(4, "Standard applications", names);
        value.ReadBytes(Math.Max(0, standardLength - 4) + userLength);
        value.Trace?.NameRest("Further applications");
        return masks with { Standard = standard };
    }

    /// <summary>A sub-TLV of the TE LSA under another code.</summary>
    private sealed class RenumberedCodec : TlvCodec
    {
        private readonly TlvCodec _original;

        public RenumberedCodec(int type, TlvCodec original)
            : base(type, original.Name, "RFC 9492 section 6", original.Length, original.Fields)
        {
            _original = original;
            Repeats = original.Repeats;
        }

        public override void Walk(WireReader value, Tlv tlv) => _original.Walk(value, tlv);

        public override object? Read(ReadOnlySpan<byte> value, TeField field) => _original.Read(value, field);
    }
}

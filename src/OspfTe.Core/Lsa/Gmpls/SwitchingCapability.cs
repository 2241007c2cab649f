using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// An Interface Switching Capability Descriptor, RFC 4203 section 1.4: switching type (8 bits), encoding (8),
/// reserved (16), eight bandwidths, then information specific to the switching type (the SCSI).
/// </summary>
public sealed class SwitchingCapability : WireValue
{
    internal const int FixedLength = 36;

    internal static readonly TlvTable AvailabilityScsi = new(Framing.Scsi, new AvailabilityCodec());

    internal SwitchingCapability(WireReader value, out TeList<Tlv> scsi)
        : base(value)
    {
        SwitchingType = (TeSwitchingType)value.ReadByte();
        value.Trace?.Field("Switching type", $"{SwitchingType} ({(int)SwitchingType})");
        Encoding = (TeEncoding)value.ReadByte();
        value.Trace?.Field("Encoding", $"{Encoding} ({(int)Encoding})");
        value.ReadReserved(2);
        Priorities.Walk(value, "Max LSP");
        MaxLspBandwidth = Priorities.Decode(Bytes.AsSpan(4, Priorities.Size));
        scsi = TeList<Tlv>.Empty;
        if (IsPlainPacket(SwitchingType) || SwitchingType == TeSwitchingType.Tdm)
        {
            // Some senders leave the padding out of the length.
            var (isTdm, unpadded) = SwitchingType == TeSwitchingType.Tdm ? (true, 5) : (false, 6);
            if (value.Remaining < unpadded)
            {
                throw value.Malformed($"has length {Bytes.Length}; switching type {(int)SwitchingType} needs 44");
            }

            MinLspBandwidth = Float32.ToBandwidth(value.ReadSingle());
            value.Trace?.Field("Min LSP", Units.Bandwidth(MinLspBandwidth.Value));
            (Indication, InterfaceMtu) = isTdm ? (value.ReadByte(), null) : ((int?)null, (int?)value.ReadUInt16());
            value.Trace?.Field(isTdm ? "Indication" : "Interface MTU", $"{Indication ?? InterfaceMtu}");
            value.ReadReserved(Math.Min(value.Remaining, 8 - unpadded));
        }
        else if (CanCarryLevels(SwitchingType))
        {
            scsi = AvailabilityScsi.Read(value);
            AvailabilityLevel = Lsa.AvailabilityLevel.ApplyReceiverRules(Decoded<AvailabilityLevel>(scsi));
            Availability = scsi.Any(tlv => tlv.Type == AvailabilityCodec.ScsiType)
                ? AvailabilityLevel.LastOrDefault(level => level.Bandwidth > 0)?.Level ?? 0
                : 1;
        }
        else if (SwitchingType == TeSwitchingType.WsonLsc)
        {
            scsi = AvailableLabels.WsonScsi.Read(value);
            AvailableLabel = Decoded<AvailableLabels>(scsi.Where(tlv => tlv.Type == AvailableLabels.AvailableType))
                .ToTeList();
            SharedBackupLabel = Decoded<AvailableLabels>(scsi.Where(tlv => tlv.Type == AvailableLabels.BackupType))
                .ToTeList();
        }
        else if (SwitchingType == TeSwitchingType.FlexiGridLsc)
        {
            scsi = Lsa.FrequencyBitmap.FlexiGridScsi.Read(value);
            FrequencyBitmap = Decoded<FrequencyBitmap>(scsi).ToTeList();
        }

        LostPart = scsi.Any(tlv => tlv.Fault is not null);
        RawLength = value.Remaining;
    }

    public TeSwitchingType SwitchingType { get; }

    public TeEncoding Encoding { get; }

    /// <summary>The largest LSP at each priority, 0 first, in bits per second.</summary>
    public TeList<double> MaxLspBandwidth { get; }

    public double? MinLspBandwidth { get; }

    public int? InterfaceMtu { get; }

    /// <summary>TDM only: 0 for standard and 1 for arbitrary SONET/SDH.</summary>
    public int? Indication { get; }

    /// <inheritdoc cref="LinkProperties.Availability"/>
    public double? Availability { get; }

    /// <inheritdoc cref="LinkProperties.AvailabilityLevel"/>
    public TeList<AvailabilityLevel> AvailabilityLevel { get; } = TeList<AvailabilityLevel>.Empty;

    public TeList<AvailableLabels> AvailableLabel { get; } = TeList<AvailableLabels>.Empty;

    public TeList<AvailableLabels> SharedBackupLabel { get; } = TeList<AvailableLabels>.Empty;

    public TeList<FrequencyBitmap> FrequencyBitmap { get; } = TeList<FrequencyBitmap>.Empty;

    /// <summary>One of its SCSI-TLVs was malformed and is left out.</summary>
    internal bool LostPart { get; }

    /// <summary>How many octets at the end are kept raw.</summary>
    internal int RawLength { get; }

    internal static bool CanCarryLevels(TeSwitchingType type) =>
        type is TeSwitchingType.PscScsi or TeSwitchingType.L2scScsi;

    internal static bool IsPlainPacket(TeSwitchingType type) =>
        type is >= TeSwitchingType.Psc1 and <= TeSwitchingType.Psc4;

    internal static SwitchingCapability From(object value) =>
        From(value, words => SwitchingCapabilitySpec.Parse(words).Encode(), Read);

    internal static SwitchingCapability FromBytes(byte[] bytes) => Decode(bytes, Read);

    /// <summary>The same descriptor with other levels. Its other SCSI-TLVs keep their order, as RFC 8258 section 4 asks.</summary>
    internal SwitchingCapability WithLevels(IEnumerable<AvailabilityLevel> levels)
    {
        var scsi = AvailabilityScsi.Read(new WireReader(Bytes, FixedLength));
        var before = scsi.TakeWhile(tlv => tlv.Type != AvailabilityCodec.ScsiType).Select(tlv => tlv.ToRaw()).ToList();
        var after = scsi.Skip(before.Count)
            .Where(tlv => tlv.Type != AvailabilityCodec.ScsiType)
            .Select(tlv => tlv.ToRaw());
        return FromBytes([
            .. Bytes.Take(FixedLength),
            .. RawTlv.Write([.. before, .. levels.Select(AvailabilityCodec.Write), .. after]),
        ]);
    }

    internal override string Describe() =>
        Clauses.Write(
            ("type", SwitchingType),
            ("encoding", Encoding),
            ("max", Priorities.Describe(MaxLspBandwidth)),
            ("min", MinLspBandwidth is { } min ? Units.ShortBandwidth(min) : null),
            ("mtu", InterfaceMtu),
            ("indication", Indication),
            ("levels", string.Join(" ", AvailabilityLevel)),
            (
                "spacing",
                AvailableLabel.Concat(SharedBackupLabel).Select(labels => labels.Set.SpacingText).FirstOrDefault()
            ),
            ("available", string.Join(" | ", AvailableLabel)),
            ("backup", string.Join(" | ", SharedBackupLabel)),
            ("free", string.Join(" | ", FrequencyBitmap)),
            ("scsi", HexText.Encode(Bytes.AsSpan(Bytes.Length - RawLength)))
        );

    private protected override byte[] Encode(string words) => SwitchingCapabilitySpec.Parse(words).Encode();

    private static SwitchingCapability Read(WireReader value) => new(value, out _);

    private static IEnumerable<T> Decoded<T>(IEnumerable<Tlv> scsi) =>
        scsi.Where(tlv => tlv.IsUsed).Select(tlv => (T)tlv.Values[tlv.Codec!.Fields[0]]!);
}

internal sealed class SwitchingCapabilityCodec()
    : TlvCodec(
        LinkSubTlvs.Switching,
        "Switching Capability",
        "RFC 4203 section 1.4",
        LengthRule.AtLeast(SwitchingCapability.FixedLength),
        TeField.SwitchingCapability
    )
{
    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
        values.List<SwitchingCapability>(TeField.SwitchingCapability).Select(descriptor => descriptor.Bytes);

    public override void Walk(WireReader value, Tlv tlv)
    {
        tlv.Decoded = TeList.Of(new SwitchingCapability(value, out var scsi));
        tlv.SubTlv = scsi;
    }

    public override bool IsPlainlySound(ReadOnlySpan<byte> value) =>
        (TeSwitchingType)value[0] switch
        {
            var type when SwitchingCapability.CanCarryLevels(type) =>
                SwitchingCapability.AvailabilityScsi.IsPlainlySound(value.Slice(SwitchingCapability.FixedLength)),
            var type when SwitchingCapability.IsPlainPacket(type) || type == TeSwitchingType.Tdm => value.Length >= 44,
            var type => type is not (TeSwitchingType.WsonLsc or TeSwitchingType.FlexiGridLsc),
        };
}

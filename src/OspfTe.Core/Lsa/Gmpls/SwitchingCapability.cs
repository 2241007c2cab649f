using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// An Interface Switching Capability Descriptor, RFC 4203 section 1.4: switching type (8 bits), encoding (8),
/// reserved (16), eight bandwidths, then information specific to the switching type (the SCSI).
/// </summary>
public sealed class SwitchingCapability : WireValue
{
    /// <summary>The octets before the SCSI.</summary>
    internal const int FixedLength = 36;

    /// <summary>The octets of a packet or TDM descriptor, whose SCSI has a fixed layout.</summary>
    internal const int PacketOrTdmLength = 44;

    private const int BandwidthOffset = 4;

    // Each is decoded when first asked for. Two threads may both do that, and get equal results.
    private TeList<double>? _maxLspBandwidth;
    private TeList<AvailabilityLevel>? _levels;
    private TeList<Tlv>? _scsiTlvs;

    /// <param name="bytes">A value in which <see cref="SwitchingCapabilityCodec"/> finds no fault.</param>
    internal SwitchingCapability(byte[] bytes)
        : base(bytes) { }

    public TeSwitchingType SwitchingType => (TeSwitchingType)Bytes[0];

    public TeEncoding Encoding => (TeEncoding)Bytes[1];

    /// <summary>The largest LSP at each priority, 0 first, in bits per second.</summary>
    public TeList<double> MaxLspBandwidth =>
        _maxLspBandwidth ??= Priorities.Decode(Bytes.AsSpan(BandwidthOffset, Priorities.Size));

    public double? MinLspBandwidth => IsPacketOrTdm(SwitchingType) ? Scsi.BandwidthAt(0) : null;

    public int? InterfaceMtu => IsPlainPacket(SwitchingType) ? Scsi.UInt16At(4) : null;

    /// <summary>TDM only: 0 for standard and 1 for arbitrary SONET/SDH.</summary>
    public int? Indication => SwitchingType == TeSwitchingType.Tdm ? Scsi[4] : null;

    /// <inheritdoc cref="LinkProperties.Availability"/>
    public double? Availability => CanCarryLevels(SwitchingType) ? AvailabilityScan.OfScsi(Scsi) : null;

    /// <inheritdoc cref="LinkProperties.AvailabilityLevel"/>
    public TeList<AvailabilityLevel> AvailabilityLevel =>
        _levels ??= CanCarryLevels(SwitchingType) ? AvailabilityScan.LevelsOf(Scsi) : TeList<AvailabilityLevel>.Empty;

    public TeList<AvailableLabels> AvailableLabel =>
        ValuesOf<AvailableLabels>(TeSwitchingType.WsonLsc, AvailableLabels.AvailableType);

    public TeList<AvailableLabels> SharedBackupLabel =>
        ValuesOf<AvailableLabels>(TeSwitchingType.WsonLsc, AvailableLabels.BackupType);

    public TeList<FrequencyBitmap> FrequencyBitmap =>
        ValuesOf<FrequencyBitmap>(TeSwitchingType.FlexiGridLsc, Lsa.FrequencyBitmap.ScsiType);

    /// <summary>Whether it says which labels are free.</summary>
    internal bool ListsLabels => AvailableLabel.Count + FrequencyBitmap.Count > 0;

    /// <summary>How many octets at the end are kept raw.</summary>
    internal int RawLength
    {
        get
        {
            if (IsPacketOrTdm(SwitchingType))
            {
                return Math.Max(0, Bytes.Length - PacketOrTdmLength);
            }

            return SwitchingCapabilityCodec.ScsiTableOf(SwitchingType) is null ? Scsi.Length : 0;
        }
    }

    private ReadOnlySpan<byte> Scsi => Bytes.AsSpan(FixedLength);

    private TeList<Tlv> ScsiTlvs =>
        _scsiTlvs ??= SwitchingCapabilityCodec.ScsiTableOf(SwitchingType)?.Read(new WireReader(Bytes, FixedLength))
            ?? TeList<Tlv>.Empty;

    internal static bool CanCarryLevels(TeSwitchingType type) =>
        type is TeSwitchingType.PscScsi or TeSwitchingType.L2scScsi;

    internal static bool IsPlainPacket(TeSwitchingType type) =>
        type is >= TeSwitchingType.Psc1 and <= TeSwitchingType.Psc4;

    internal static bool IsPacketOrTdm(TeSwitchingType type) => IsPlainPacket(type) || type == TeSwitchingType.Tdm;

    internal static SwitchingCapability From(object value) => From(value, Write, Read);

    internal static SwitchingCapability FromBytes(byte[] bytes) => Decode(bytes, Read);

    /// <summary>One item of <see cref="MaxLspBandwidth"/>, without making the list.</summary>
    internal double MaxLspAt(int priority) => BigEndian.BandwidthAt(Bytes, BandwidthOffset + (4 * priority));

    /// <summary>
    /// The same descriptor with other levels. Its other SCSI-TLVs keep their order, as RFC 8258 section 4 asks.
    /// </summary>
    internal SwitchingCapability WithLevels(IEnumerable<AvailabilityLevel> levels)
    {
        static bool IsOther(Tlv tlv) => tlv.Type != AvailabilityCodec.ScsiType;

        var scsi = ScsiTlvs.Where(IsOther).Select(tlv => tlv.ToRaw()).ToList();
        var placeOfLevels = ScsiTlvs.TakeWhile(IsOther).Count();
        scsi.InsertRange(placeOfLevels, levels.Select(AvailabilityCodec.Write));
        return new SwitchingCapability([.. Bytes.AsSpan(0, FixedLength), .. RawTlv.Write(scsi)]);
    }

    internal override string Describe()
    {
        var firstLabels = AvailableLabel.Concat(SharedBackupLabel).FirstOrDefault();
        return Clauses.Write(
            ("type", SwitchingType),
            ("encoding", Encoding),
            ("max", Priorities.Describe(MaxLspBandwidth)),
            ("min", MinLspBandwidth is { } min ? Units.ShortBandwidth(min) : null),
            ("mtu", InterfaceMtu),
            ("indication", Indication),
            ("levels", string.Join(" ", AvailabilityLevel)),
            ("spacing", firstLabels?.Set.SpacingText),
            ("available", string.Join(" | ", AvailableLabel)),
            ("backup", string.Join(" | ", SharedBackupLabel)),
            ("free", string.Join(" | ", FrequencyBitmap)),
            ("scsi", HexText.Encode(Bytes.AsSpan(Bytes.Length - RawLength)))
        );
    }

    private protected override byte[] Encode(string words) => Write(words);

    private static byte[] Write(string words) => SwitchingCapabilitySpec.Parse(words).Encode();

    private static SwitchingCapability Read(WireReader value)
    {
        var bytes = value.Rest.ToArray();
        SwitchingCapabilityCodec.WalkValue(value);
        return new SwitchingCapability(bytes);
    }

    private TeList<T> ValuesOf<T>(TeSwitchingType switchingType, int scsiType)
    {
        if (SwitchingType != switchingType)
        {
            return TeList<T>.Empty;
        }

        return ScsiTlvs.Where(tlv => tlv.IsUsed && tlv.Type == scsiType).Select(tlv => (T)tlv.Decoded!).ToTeList();
    }
}

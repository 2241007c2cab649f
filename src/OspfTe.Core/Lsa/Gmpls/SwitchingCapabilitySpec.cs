using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>What a user says of a switching capability, as typed values or text, and the bytes that follow from it.</summary>
internal sealed class SwitchingCapabilitySpec
{
    public object? SwitchingType { get; init; }

    public object? Encoding { get; init; }

    public object? MaxLspBandwidth { get; init; }

    public object? MinLspBandwidth { get; init; }

    public object? InterfaceMtu { get; init; }

    public object? Indication { get; init; }

    public object? AvailabilityLevel { get; init; }

    public object? AvailableLabel { get; init; }

    public object? SharedBackupLabel { get; init; }

    public object? Spacing { get; init; }

    public object? FreeFrequency { get; init; }

    public object? Scsi { get; init; }

    public static SwitchingCapabilitySpec Parse(string words)
    {
        var clauses = new Clauses(
            words,
            "type",
            "encoding",
            "max",
            "min",
            "mtu",
            "indication",
            "levels",
            "spacing",
            "available",
            "backup",
            "free",
            "scsi"
        );
        return new SwitchingCapabilitySpec
        {
            SwitchingType = clauses["type"],
            Encoding = clauses["encoding"],
            MaxLspBandwidth = clauses.List("max"),
            MinLspBandwidth = clauses["min"],
            InterfaceMtu = clauses["mtu"],
            Indication = clauses["indication"],
            AvailabilityLevel = clauses.List("levels"),
            Spacing = clauses["spacing"],
            AvailableLabel = clauses["available"]?.Split('|'),
            SharedBackupLabel = clauses["backup"]?.Split('|'),
            FreeFrequency = clauses["free"]?.Split('|'),
            Scsi = clauses["scsi"],
        };
    }

    public SwitchingCapability Build() => SwitchingCapability.FromBytes(Encode());

    public byte[] Encode()
    {
        var levels = (TeList<AvailabilityLevel>)TeField.AvailabilityLevel.Read(AvailabilityLevel ?? "");
        var type = Setting.Read(SwitchingType, nameof(SwitchingType), ValueReader.Named<TeSwitchingType>)
            ?? ImpliedType();
        var encoding = Setting.Read(Encoding, nameof(Encoding), ValueReader.Named<TeEncoding>) ?? UsualEncoding(type);
        var max = TeValueException.In(nameof(MaxLspBandwidth), () => MaxLspBandwidth is not null
                ? Priorities.Read(MaxLspBandwidth)
            : levels.Count > 0 || encoding == TeEncoding.Lambda
                ? Priorities.Fill(levels.Select(level => level.Bandwidth).DefaultIfEmpty().Max())
            : throw new TeValueException("is missing. Give the largest LSP that the link takes, such as 10G."));
        var isPacket = SwitchingCapability.IsPlainPacket(type);
        OnlyIf(
            isPacket || type == TeSwitchingType.Tdm,
            MinLspBandwidth,
            nameof(MinLspBandwidth),
            "Psc1 to Psc4 and Tdm"
        );
        OnlyIf(isPacket, InterfaceMtu, nameof(InterfaceMtu), "Psc1 to Psc4");
        OnlyIf(type == TeSwitchingType.Tdm, Indication, nameof(Indication), "Tdm");
        OnlyIf(
            type == TeSwitchingType.WsonLsc,
            AvailableLabel ?? SharedBackupLabel ?? Spacing,
            "AvailableLabel, SharedBackupLabel or Spacing",
            "WsonLsc"
        );
        OnlyIf(type == TeSwitchingType.FlexiGridLsc, FreeFrequency, nameof(FreeFrequency), "FlexiGridLsc");

        var writer = new WireWriter().Byte((int)type).Byte((int)encoding).Zeros(2).Bandwidths(max);
        if (isPacket || type == TeSwitchingType.Tdm)
        {
            writer.Bandwidth(Setting.Read(MinLspBandwidth, nameof(MinLspBandwidth), Quantity.Bandwidth) ?? 0);
            (
                isPacket
                    ? writer.UInt16(Setting.Integer(InterfaceMtu, nameof(InterfaceMtu), ushort.MaxValue) ?? 1500)
                    : writer.Byte(Setting.Integer(Indication, nameof(Indication), 255) ?? 0)
            ).Pad();
        }

        var spacing = Setting.Read(Spacing, nameof(Spacing), Label.ParseSpacing);
        return writer
            .Bytes(
                RawTlv.Write([
                    .. levels.Select(AvailabilityCodec.Write),
                    .. TeValueException.In(nameof(AvailableLabel), () =>
                        AvailableLabels.Write(AvailableLabels.AvailableType, AvailableLabel, spacing)
                    ),
                    .. TeValueException.In(nameof(SharedBackupLabel), () =>
                        AvailableLabels.Write(AvailableLabels.BackupType, SharedBackupLabel, spacing)
                    ),
                    .. TeValueException.In(nameof(FreeFrequency), () => FrequencyBitmap.Write(FreeFrequency)),
                ])
            )
            .Bytes(TeValueException.In(nameof(Scsi), () => ValueReader.Bytes(Scsi ?? "")))
            .ToArray();
    }

    public static TeEncoding UsualEncoding(TeSwitchingType type) =>
        type switch
        {
            TeSwitchingType.L2sc or TeSwitchingType.L2scScsi or TeSwitchingType.Evpl or TeSwitchingType.PbbTe =>
                TeEncoding.Ethernet,
            TeSwitchingType.Tdm => TeEncoding.Sdh,
            TeSwitchingType.OtnTdm => TeEncoding.Oduk,
            TeSwitchingType.Lsc or TeSwitchingType.WsonLsc or TeSwitchingType.FlexiGridLsc => TeEncoding.Lambda,
            TeSwitchingType.Fsc => TeEncoding.Fiber,
            _ => TeEncoding.Packet,
        };

    private static void OnlyIf(bool isAllowed, object? value, string name, string types)
    {
        if (value is not null && !isAllowed)
        {
            throw new TeValueException($"has a place only under switching type {types}.", name);
        }
    }

    private TeSwitchingType ImpliedType() =>
        AvailabilityLevel is not null ? TeSwitchingType.PscScsi
        : (AvailableLabel ?? SharedBackupLabel) is not null ? TeSwitchingType.WsonLsc
        : FreeFrequency is not null ? TeSwitchingType.FlexiGridLsc
        : TeSwitchingType.Psc1;
}

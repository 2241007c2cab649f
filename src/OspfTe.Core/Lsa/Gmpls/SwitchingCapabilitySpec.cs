using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// What a user says of a switching capability, as typed values or text, and the bytes that follow from it.
/// </summary>
internal sealed class SwitchingCapabilitySpec
{
    private const int UsualMtu = 1500;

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
        var max = ReadMaxLspBandwidth(levels, encoding);
        CheckValuesBelongTo(type);

        var writer = new WireWriter().Byte((int)type).Byte((int)encoding).Zeros(2).Bandwidths(max);
        if (SwitchingCapability.IsPacketOrTdm(type))
        {
            WritePacketOrTdm(writer, type);
        }

        writer.Bytes(RawTlv.Write(ScsiTlvs(levels)));
        writer.Bytes(TeValueException.In(nameof(Scsi), () => ValueReader.Bytes(Scsi ?? "")));
        return writer.ToArray();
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

    private static void RefuseIfGiven(object? value, string name, string types)
    {
        if (value is not null)
        {
            throw new TeValueException($"The value has a place only under switching type {types}.", name);
        }
    }

    private static List<RawTlv> LabelTlvs(int type, object? labels, string name, int? spacing) =>
        TeValueException.In(name, () => AvailableLabels.Write(type, labels, spacing));

    private TeSwitchingType ImpliedType()
    {
        if (AvailabilityLevel is not null)
        {
            return TeSwitchingType.PscScsi;
        }

        if ((AvailableLabel ?? SharedBackupLabel) is not null)
        {
            return TeSwitchingType.WsonLsc;
        }

        return FreeFrequency is not null ? TeSwitchingType.FlexiGridLsc : TeSwitchingType.Psc1;
    }

    private TeList<double> ReadMaxLspBandwidth(TeList<AvailabilityLevel> levels, TeEncoding encoding)
    {
        if (MaxLspBandwidth is not null)
        {
            return TeValueException.In(nameof(MaxLspBandwidth), () => Priorities.Read(MaxLspBandwidth));
        }

        if (levels.Count > 0)
        {
            return Priorities.Fill(levels.Max(level => level.Bandwidth));
        }

        // A wavelength link counts labels and sends 0 here, RFC 8363 section 4.1.
        if (encoding == TeEncoding.Lambda)
        {
            return Priorities.Fill(0);
        }

        throw new TeValueException(
            "The value is missing. Give the largest LSP that the link takes, such as 10G.",
            nameof(MaxLspBandwidth)
        );
    }

    // Levels under the wrong type are left to the validator, so that -Force can build them.
    private void CheckValuesBelongTo(TeSwitchingType type)
    {
        if (!SwitchingCapability.IsPacketOrTdm(type))
        {
            RefuseIfGiven(MinLspBandwidth, nameof(MinLspBandwidth), "Psc1 to Psc4 and Tdm");
        }

        if (!SwitchingCapability.IsPlainPacket(type))
        {
            RefuseIfGiven(InterfaceMtu, nameof(InterfaceMtu), "Psc1 to Psc4");
        }

        if (type != TeSwitchingType.Tdm)
        {
            RefuseIfGiven(Indication, nameof(Indication), "Tdm");
        }

        if (type != TeSwitchingType.WsonLsc)
        {
            var labels = AvailableLabel ?? SharedBackupLabel ?? Spacing;
            RefuseIfGiven(labels, "AvailableLabel, SharedBackupLabel or Spacing", "WsonLsc");
        }

        if (type != TeSwitchingType.FlexiGridLsc)
        {
            RefuseIfGiven(FreeFrequency, nameof(FreeFrequency), "FlexiGridLsc");
        }
    }

    private void WritePacketOrTdm(WireWriter writer, TeSwitchingType type)
    {
        writer.Bandwidth(Setting.Read(MinLspBandwidth, nameof(MinLspBandwidth), Quantity.Bandwidth) ?? 0);
        if (type == TeSwitchingType.Tdm)
        {
            writer.Byte(Setting.Integer(Indication, nameof(Indication), byte.MaxValue) ?? 0);
        }
        else
        {
            writer.UInt16(Setting.Integer(InterfaceMtu, nameof(InterfaceMtu), ushort.MaxValue) ?? UsualMtu);
        }

        writer.Pad();
    }

    private List<RawTlv> ScsiTlvs(TeList<AvailabilityLevel> levels)
    {
        var spacing = Setting.Read(Spacing, nameof(Spacing), LabelParser.ParseSpacing);
        return
        [
            .. levels.Select(AvailabilityCodec.Write),
            .. LabelTlvs(AvailableLabels.AvailableType, AvailableLabel, nameof(AvailableLabel), spacing),
            .. LabelTlvs(AvailableLabels.BackupType, SharedBackupLabel, nameof(SharedBackupLabel), spacing),
            .. TeValueException.In(nameof(FreeFrequency), () => FrequencyBitmap.Write(FreeFrequency)),
        ];
    }
}

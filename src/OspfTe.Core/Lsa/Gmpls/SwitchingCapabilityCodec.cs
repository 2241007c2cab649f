using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Checks and dissects a descriptor. <see cref="SwitchingCapability"/> gives its layout and values.</summary>
internal sealed class SwitchingCapabilityCodec : TlvCodec
{
    private static readonly TlvTable AvailabilityScsi = new(Framing.Scsi, new AvailabilityCodec());

    public SwitchingCapabilityCodec()
        : base(
            LinkSubTlvs.Switching,
            "Switching Capability",
            "RFC 4203 section 1.4",
            LengthRule.AtLeast(SwitchingCapability.FixedLength),
            TeField.SwitchingCapability
        ) => Repeats = true;

    /// <summary>
    /// The TLVs that make up the SCSI of a switching type; null if its SCSI is not TLVs that we know.
    /// </summary>
    public static TlvTable? ScsiTableOf(TeSwitchingType type) =>
        type switch
        {
            TeSwitchingType.PscScsi or TeSwitchingType.L2scScsi => AvailabilityScsi,
            TeSwitchingType.WsonLsc => AvailableLabels.WsonScsi,
            TeSwitchingType.FlexiGridLsc => FrequencyBitmap.FlexiGridScsi,
            _ => null,
        };

    /// <summary>Goes through a descriptor, and returns its SCSI-TLVs.</summary>
    public static TeList<Tlv> WalkValue(WireReader value)
    {
        var type = (TeSwitchingType)value.ReadByte();
        value.Trace?.Field("Switching type", $"{type} ({(int)type})");
        var encoding = (TeEncoding)value.ReadByte();
        value.Trace?.Field("Encoding", $"{encoding} ({(int)encoding})");
        value.ReadReserved(2);
        Priorities.Walk(value, "Max LSP");
        if (SwitchingCapability.IsPacketOrTdm(type))
        {
            WalkPacketOrTdm(value, type);
        }

        return ScsiTableOf(type)?.Read(value) ?? TeList<Tlv>.Empty;
    }

    public override void Walk(WireReader value, Tlv tlv) => tlv.SubTlv = WalkValue(value);

    [MethodImpl(Jit.Hot)]
    public override bool IsPlainlySound(ReadOnlySpan<byte> value)
    {
        var type = (TeSwitchingType)value[0];
        if (SwitchingCapability.IsPacketOrTdm(type))
        {
            return value.Length >= SwitchingCapability.PacketOrTdmLength;
        }

        return ScsiTableOf(type) is not { } table || table.IsPlainlySound(value.Slice(SwitchingCapability.FixedLength));
    }

    public override object Read(ReadOnlySpan<byte> value, TeField field) =>
        TeList.Of(new SwitchingCapability(value.ToArray()));

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format) =>
        values.List<SwitchingCapability>(TeField.SwitchingCapability).Select(descriptor => descriptor.Bytes);

    /// <summary>The minimum LSP bandwidth, then an MTU (16 bits) or for TDM an indication (8), then padding.</summary>
    private static void WalkPacketOrTdm(WireReader value, TeSwitchingType type)
    {
        // Some senders leave the padding out of the length.
        var isTdm = type == TeSwitchingType.Tdm;
        var unpadded = isTdm ? 5 : 6;
        if (value.Remaining < unpadded)
        {
            var length = SwitchingCapability.FixedLength + value.Remaining;
            throw value.Malformed($"has length {length}; switching type {(int)type} needs 44");
        }

        var least = value.ReadSingle();
        value.Trace?.Field("Min LSP", Units.Bandwidth(Float32.ToBandwidth(least)));
        int number = isTdm ? value.ReadByte() : value.ReadUInt16();
        value.Trace?.Field(isTdm ? "Indication" : "Interface MTU", $"{number}");
        value.ReadReserved(Math.Min(value.Remaining, 8 - unpadded));
    }
}

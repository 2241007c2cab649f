using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>A segment identifier as it is sent, RFC 8665 section 2.1.</summary>
/// <param name="Value">A label, or an index into an SRGB.</param>
/// <param name="IsLabel">Whether it was sent in three octets.</param>
internal sealed record SidValue(uint Value, bool IsLabel)
{
    private const uint LabelBits = 0xF_FFFF;

    public static LengthRule LengthAfter(int fixedPart) => new(fixedPart + 3, 1, fixedPart + 4);

    public override string ToString() => IsLabel ? $"label {Value}" : $"index {Value}";

    /// <summary>Reads all that is left.</summary>
    public static SidValue Read(WireReader value)
    {
        if (value.Remaining == sizeof(uint))
        {
            return new SidValue(value.Number(sizeof(uint), "Index"), IsLabel: false);
        }

        var octets = value.ReadBytes(3);
        var label = (uint)((octets[0] << 16) | octets.UInt16At(1)) & LabelBits;
        value.Trace?.Field("Label", $"{label}");
        return new SidValue(label, IsLabel: true);
    }
}

/// <summary>The Prefix-SID sub-TLV, RFC 8665 section 5 and RFC 8666 section 6.</summary>
internal sealed record PrefixSidTlv(uint Flags, byte Topology, byte Algorithm, SidValue Sid)
{
    public const uint NoPhp = 0x40,
        Mapped = 0x20,
        ExplicitNull = 0x10,
        Value = 0x08,
        Local = 0x04;

    public static readonly (uint Bit, string Name)[] FlagNames =
    [
        (NoPhp, "NP"),
        (Mapped, "M"),
        (ExplicitNull, "E"),
        (Value, "V"),
        (Local, "L"),
    ];

    public static readonly TlvCodec V2 = new RecordCodec(
        2,
        "Prefix-SID",
        "RFC 8665 section 5",
        SidValue.LengthAfter(4),
        ReadV2
    );
    public static readonly TlvCodec V3 = new RecordCodec(
        4,
        "Prefix-SID",
        "RFC 8666 section 6",
        SidValue.LengthAfter(4),
        ReadV3
    );

    /// <summary>Whether the V and L flags agree with each other and with the length. Routers ignore it otherwise.</summary>
    public bool HasValidFlags => Has(Value) == Sid.IsLabel && Has(Local) == Sid.IsLabel;

    public bool Has(uint flag) => (Flags & flag) != 0;

    private static PrefixSidTlv ReadV2(WireReader value)
    {
        var flags = value.Flags(1, "Flags", FlagNames);
        value.ReadReserved(1);
        return new PrefixSidTlv(
            flags,
            (byte)value.Number(1, "MT-ID"),
            (byte)value.Number(1, "Algorithm"),
            SidValue.Read(value)
        );
    }

    private static PrefixSidTlv ReadV3(WireReader value)
    {
        var flags = value.Flags(1, "Flags", FlagNames);
        var algorithm = (byte)value.Number(1, "Algorithm");
        value.ReadReserved(2);
        return new PrefixSidTlv(flags, Topology: 0, algorithm, SidValue.Read(value));
    }
}

/// <summary>The Adj-SID and LAN Adj-SID sub-TLVs, RFC 8665 section 6 and RFC 8666 section 7.</summary>
/// <param name="Flags">As sent.</param>
/// <param name="Topology">The MT-ID.</param>
/// <param name="Weight">Its share in a group of adjacencies.</param>
/// <param name="Neighbor">The router that a LAN Adj-SID leads to. Null for an Adj-SID, which on a LAN leads to the designated router.</param>
/// <param name="Sid">The label or index.</param>
internal sealed record AdjacencySidTlv(uint Flags, byte Topology, byte Weight, uint? Neighbor, SidValue Sid)
{
    public const uint Backup = 0x80,
        Value = 0x40,
        Local = 0x20,
        Group = 0x10,
        Persistent = 0x08;

    public static readonly (uint Bit, string Name)[] FlagNames =
    [
        (Backup, "B"),
        (Value, "V"),
        (Local, "L"),
        (Group, "G"),
        (Persistent, "P"),
    ];

    public static readonly TlvCodec[] V2 =
    [
        new RecordCodec(2, "Adj-SID", "RFC 8665 section 6.1", SidValue.LengthAfter(4), value =>
            Finish(StartV2(value), value)
        ),
        new RecordCodec(3, "LAN Adj-SID", "RFC 8665 section 6.2", SidValue.LengthAfter(8), value =>
            FinishOnLan(StartV2(value), value)
        ),
    ];

    public static readonly TlvCodec[] V3 =
    [
        new RecordCodec(5, "Adj-SID", "RFC 8666 section 7.1", SidValue.LengthAfter(4), value =>
            Finish(StartV3(value), value)
        ),
        new RecordCodec(6, "LAN Adj-SID", "RFC 8666 section 7.2", SidValue.LengthAfter(8), value =>
            FinishOnLan(StartV3(value), value)
        ),
    ];

    /// <inheritdoc cref="PrefixSidTlv.HasValidFlags"/>
    public bool HasValidFlags => Has(Value) == Sid.IsLabel && Has(Local) == Sid.IsLabel;

    public bool Has(uint flag) => (Flags & flag) != 0;

    private static (uint Flags, byte Topology, byte Weight) StartV2(WireReader value)
    {
        var flags = value.Flags(1, "Flags", FlagNames);
        value.ReadReserved(1);
        return (flags, (byte)value.Number(1, "MT-ID"), (byte)value.Number(1, "Weight"));
    }

    private static (uint Flags, byte Topology, byte Weight) StartV3(WireReader value)
    {
        var flags = value.Flags(1, "Flags", FlagNames);
        var weight = (byte)value.Number(1, "Weight");
        value.ReadReserved(2);
        return (flags, 0, weight);
    }

    private static AdjacencySidTlv Finish((uint Flags, byte Topology, byte Weight) start, WireReader value) =>
        new(start.Flags, start.Topology, start.Weight, Neighbor: null, SidValue.Read(value));

    private static AdjacencySidTlv FinishOnLan((uint Flags, byte Topology, byte Weight) start, WireReader value) =>
        new(start.Flags, start.Topology, start.Weight, value.Dotted("Neighbor router"), SidValue.Read(value));
}

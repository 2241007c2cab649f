using System.Text;
using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The SR-Algorithm TLV. A router that sends none does not run segment routing.</summary>
internal sealed record AlgorithmsTlv(byte[] Algorithms);

/// <summary>The fixed part of a SID/Label Range TLV or an SR Local Block TLV. Its first label is in a sub-TLV.</summary>
internal sealed record LabelRangeTlv(uint Size);

/// <summary>The TLVs of a Router Information LSA, which are the same in both OSPF versions.</summary>
internal static class RouterInformationTlvs
{
    public const int Srgb = 9,
        Srlb = 14;

    private static readonly (uint Bit, string Name)[] Capabilities =
    [
        (0x8000_0000, "graceful restart"),
        (0x4000_0000, "graceful restart helper"),
        (0x2000_0000, "stub router"),
        (0x1000_0000, "TE"),
        (0x0800_0000, "point-to-point over LAN"),
        (0x0400_0000, "experimental TE"),
        (0x0200_0000, "two-part metric"),
        (0x0100_0000, "host router"),
    ];

    // OSPFv3 has its own code for the sub-TLV, but routers also send that of OSPFv2 there.
    private static readonly TlvTable InRange = new(
        Framing.Padded,
        new RecordCodec(1, "SID/Label", "RFC 8665 section 2.1", SidValue.LengthAfter(0), SidValue.Read),
        new RecordCodec(7, "SID/Label", "RFC 8666 section 3.1", SidValue.LengthAfter(0), SidValue.Read)
    );

    public static readonly TlvTable Table = new(
        Framing.Padded,
        new RecordCodec(1, "Informational Capabilities", "RFC 7770 section 2.4", LengthRule.AtLeast(4), value =>
            value.Flags(4, "Capabilities", Capabilities)
        ),
        new OpaqueCodec(2, "Functional Capabilities", "RFC 7770 section 2.6"),
        new OpaqueCodec(5, "TE Node Capability", "RFC 5073 section 4.1"),
        new RecordCodec(7, "Dynamic Hostname", "RFC 5642 section 3.1", LengthRule.AtLeast(0), ReadHostName),
        new RecordCodec(8, "SR-Algorithm", "RFC 8665 section 3.1", LengthRule.AtLeast(1), ReadAlgorithms),
        new RecordCodec(Srgb, "SID/Label Range", "RFC 8665 section 3.2", LengthRule.AtLeast(4), ReadRange, InRange),
        new OpaqueCodec(10, "Node Admin Tag", "RFC 7777 section 2.1") { Repeats = true },
        MsdTlv.Codec(12, "Node MSD"),
        new RecordCodec(Srlb, "SR Local Block", "RFC 8665 section 3.3", LengthRule.AtLeast(4), ReadRange, InRange),
        new RecordCodec(15, "SRMS Preference", "RFC 8665 section 3.4", LengthRule.Exactly(4), value =>
            ReadPreference(value)
        ),
        new OpaqueCodec(16, "Flexible Algorithm Definition", "RFC 9350 section 5.2") { Repeats = true }
    );

    private static string ReadHostName(WireReader value)
    {
        var name = SafeText.Escape(Encoding.UTF8.GetString(value.ReadBytes(value.Remaining).ToArray()).TrimEnd('\0'));
        value.Trace?.Field("Host name", name);
        return name;
    }

    private static AlgorithmsTlv ReadAlgorithms(WireReader value)
    {
        var algorithms = new byte[value.Remaining];
        for (var i = 0; i < algorithms.Length; i++)
        {
            algorithms[i] = (byte)value.Number(1, "Algorithm");
        }

        return new AlgorithmsTlv(algorithms);
    }

    private static LabelRangeTlv ReadRange(WireReader value)
    {
        var size = value.Number(3, "Range size");
        value.ReadReserved(1);
        return new LabelRangeTlv(size);
    }

    private static uint ReadPreference(WireReader value)
    {
        var preference = value.Number(1, "Preference");
        value.ReadReserved(3);
        return preference;
    }
}

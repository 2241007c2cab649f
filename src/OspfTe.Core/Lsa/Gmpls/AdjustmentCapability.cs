using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// An Interface Adjustment Capability Descriptor, RFC 6001 section 3.2.1: switching type and encoding of the lower
/// layer, the same of the upper (8 bits each), eight bandwidths, optional data.
/// </summary>
public sealed class AdjustmentCapability : WireValue
{
    internal AdjustmentCapability(WireReader value)
        : base(value)
    {
        LowerSwitchingType = (TeSwitchingType)value.ReadByte();
        LowerEncoding = (TeEncoding)value.ReadByte();
        value.Trace?.Field("Lower layer", $"{LowerSwitchingType}, {LowerEncoding}");
        UpperSwitchingType = (TeSwitchingType)value.ReadByte();
        UpperEncoding = (TeEncoding)value.ReadByte();
        value.Trace?.Field("Upper layer", $"{UpperSwitchingType}, {UpperEncoding}");
        Priorities.Walk(value, "Max LSP");
        MaxLspBandwidth = Priorities.Decode(Bytes.AsSpan(4, Priorities.Size));
    }

    public TeSwitchingType LowerSwitchingType { get; }

    public TeEncoding LowerEncoding { get; }

    public TeSwitchingType UpperSwitchingType { get; }

    public TeEncoding UpperEncoding { get; }

    public TeList<double> MaxLspBandwidth { get; }

    internal static AdjustmentCapability From(object value) =>
        From(value, Write, reader => new AdjustmentCapability(reader));

    internal override string Describe() =>
        Clauses.Write(
            ("lower", $"{LowerSwitchingType} {LowerEncoding}"),
            ("upper", $"{UpperSwitchingType} {UpperEncoding}"),
            ("max", Priorities.Describe(MaxLspBandwidth)),
            ("data", HexText.Encode(Bytes.AsSpan(SwitchingCapability.FixedLength)))
        );

    private protected override byte[] Encode(string words) => Write(words);

    private static byte[] Write(string words)
    {
        var clauses = new Clauses(words, "lower", "upper", "max", "data");
        if (
            clauses.List("lower") is not [var lowerType, var lowerEncoding]
            || clauses.List("upper") is not [var upperType, var upperEncoding]
            || clauses.List("max") is not { } max
        )
        {
            throw ValueReader.Refuse(
                words,
                "an adjustment capability such as 'lower Lsc Lambda, upper Psc1 Packet, max 10G'"
            );
        }

        return new WireWriter()
            .Byte((int)ValueReader.Named<TeSwitchingType>(lowerType))
            .Byte((int)ValueReader.Named<TeEncoding>(lowerEncoding))
            .Byte((int)ValueReader.Named<TeSwitchingType>(upperType))
            .Byte((int)ValueReader.Named<TeEncoding>(upperEncoding))
            .Bandwidths(Priorities.Read(max))
            .Bytes(ValueReader.Bytes(clauses["data"] ?? ""))
            .ToArray();
    }
}

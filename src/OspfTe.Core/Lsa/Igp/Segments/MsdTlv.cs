using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The Node MSD TLV or the Link MSD sub-TLV: how many labels a router can push, RFC 8476.</summary>
internal sealed record MsdTlv((byte Type, byte Depth)[] Depths)
{
    private const byte BaseImposition = 1;

    /// <summary>FRR leaves the type 0. Null if it gives no such depth.</summary>
    public int? BaseDepth => DepthOf(BaseImposition) ?? (DepthOf(0) is > 0 and var untyped ? untyped : null);

    public static TlvCodec Codec(int type, string name) =>
        new RecordCodec(type, name, "RFC 8476", new LengthRule(2, 2), Read);

    private static MsdTlv Read(WireReader value)
    {
        var depths = new (byte, byte)[value.Remaining / 2];
        for (var i = 0; i < depths.Length; i++)
        {
            depths[i] = ((byte)value.Number(1, "MSD type"), (byte)value.Number(1, "MSD"));
        }

        return new MsdTlv(depths);
    }

    private int? DepthOf(byte type) =>
        Depths.Where(each => each.Type == type).Select(each => (int?)each.Depth).FirstOrDefault();
}

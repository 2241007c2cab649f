using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Reads the LSAs other than TE that are made of TLVs.</summary>
internal static class IgpTlvs
{
    /// <summary>The octets of an OSPFv3 extended LSA before its TLVs, RFC 8362 section 4.</summary>
    public static int FixedPartOf(IgpKind kind) =>
        kind switch
        {
            IgpKind.Router or IgpKind.Network or IgpKind.Link => 4,
            IgpKind.IntraAreaPrefix => 12,
            _ => 0,
        };

    public static TlvTable TableOf(IgpKind kind) =>
        kind switch
        {
            IgpKind.RouterInformation => RouterInformationTlvs.Table,
            IgpKind.ExtendedPrefix => ExtendedPrefixTlvs.Table,
            IgpKind.ExtendedLink => ExtendedLinkTlvs.Table,
            _ => ExtendedV3Tlvs.Table,
        };

    public static TeList<Tlv> Read(byte[] lsa, IgpKind kind) =>
        TableOf(kind).Read(new WireReader(lsa, Math.Min(lsa.Length, LsaHeader.Size + FixedPartOf(kind))));

    /// <summary>One malformed TLV makes routers ignore the whole LSA: RFC 7684 section 5, RFC 8665 section 9, RFC 8362 section 5.</summary>
    public static bool AreSound(TeList<Tlv> tlvs) => tlvs.All(tlv => tlv.Fault is null && AreSound(tlv.SubTlv));
}

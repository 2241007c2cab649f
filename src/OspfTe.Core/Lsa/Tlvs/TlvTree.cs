using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The full decode of an LSA's body into TLVs, with their faults and what a receiver ignores.</summary>
internal static class TlvTree
{
    /// <summary>Null for a body of opaque type 168 that is not in the draft's format.</summary>
    public static TeList<Tlv>? Read(WireReader body, TeFormat format)
    {
        if (format == TeFormat.Draft)
        {
            var tvlvs = DraftTvlvs.Table.Read(body);
            return DraftTvlvs.IsForeign(tvlvs) ? null : tvlvs;
        }

        var tree = TopLevelTlvs.Table.Read(body);
        foreach (var tlv in tree.AsSpan())
        {
            if (tlv.Type == TopLevelTlvs.Link)
            {
                LinkOverrides.MarkIgnored(tlv.SubTlv, format);
            }
        }

        return tree;
    }
}

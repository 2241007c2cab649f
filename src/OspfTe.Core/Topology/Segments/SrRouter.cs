using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>One router in one OSPF process and version.</summary>
internal readonly record struct SrRouterKey(string Process, OspfVersions Version, uint Id)
{
    public static SrRouterKey Of(IgpLsa lsa) =>
        new(DatabaseId.Of(lsa.Origin).Process, OspfVersion.Of(lsa.Format), lsa.Header.Router);

    public static SrRouterKey Of(TeNode node, OspfVersions version) => new(node.Database.Process, version, node.Id);
}

/// <summary>What a router's Router Information LSAs say of segment routing.</summary>
internal sealed class SrRouter
{
    /// <param name="key">The router.</param>
    /// <param name="lsas">Its sound LSAs with their TLVs, the one that counts most first. Of each kind of TLV, the first LSA that has it decides.</param>
    public SrRouter(SrRouterKey key, List<(IgpLsa Lsa, TeList<Tlv> Tlvs)> lsas)
    {
        Key = key;
        Lsa = lsas[0].Lsa;
        var trees = lsas.ConvertAll(each => each.Tlvs);
        Algorithms = trees.SelectMany(tlvs => tlvs.Holding<AlgorithmsTlv>()).FirstOrDefault()?.Algorithms ?? [];
        Msd = trees.SelectMany(tlvs => tlvs.Holding<MsdTlv>()).FirstOrDefault()?.BaseDepth;
        Srgb = BlockOf(trees, RouterInformationTlvs.Srgb);
        Srlb = BlockOf(trees, RouterInformationTlvs.Srlb);
    }

    public SrRouterKey Key { get; }

    /// <summary>The LSA that counts most.</summary>
    public IgpLsa Lsa { get; }

    public byte[] Algorithms { get; }

    public LabelBlock Srgb { get; }

    public LabelBlock Srlb { get; }

    /// <summary>How many labels it can push. Null if it does not say.</summary>
    public int? Msd { get; }

    /// <summary>RFC 8665 section 3.1.</summary>
    public bool RunsSegmentRouting => Algorithms.Length > 0;

    private static LabelBlock BlockOf(List<TeList<Tlv>> trees, int type)
    {
        var ranges = trees.Select(tlvs => tlvs.Where(tlv => tlv.Type == type).ToList());
        return ranges.FirstOrDefault(found => found.Count > 0) is { } first ? new LabelBlock(first) : LabelBlock.None;
    }
}

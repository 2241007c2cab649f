using OspfTe.Lsa;

namespace OspfTe.Topology;

// What a router advertises for segment routing. Where it does so in both OSPF versions, these are the values of OSPFv2.
public sealed partial class TeNode
{
    /// <summary>The labels that it gives to the indexes of Prefix-SIDs, in that order.</summary>
    public TeList<TeLabelRange> Srgb => SrRouter?.Srgb.Ranges ?? TeList<TeLabelRange>.Empty;

    /// <summary>The labels that it keeps for SIDs of its own.</summary>
    public TeList<TeLabelRange> Srlb => SrRouter?.Srlb.Ranges ?? TeList<TeLabelRange>.Empty;

    /// <summary>The index of the Prefix-SID that leads to it, or null.</summary>
    public long? NodeSid => SrKeys.Select(Context.Segments.NodeSidOf).FirstOrDefault(sid => sid is not null)?.Index;

    /// <summary>The maximum SID depth: how many labels it can push. Null if it does not say.</summary>
    public int? Msd => SrRouter?.Msd;

    private IEnumerable<SrRouterKey> SrKeys => OspfVersion.Each.Select(version => SrRouterKey.Of(this, version));

    private SrRouter? SrRouter =>
        SrKeys
            .Select(Context.Segments.Router)
            .OfType<SrRouter>()
            .OrderByDescending(router => router.RunsSegmentRouting)
            .FirstOrDefault();
}

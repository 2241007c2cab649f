using OspfTe.Topology;
using static OspfTe.Fuzz.Invariants;

namespace OspfTe.Fuzz;

/// <summary>What must hold for the SIDs, labels and routes of any network.</summary>
internal static class SegmentInvariants
{
    private const int HighestLabel = 0xF_FFFF;
    private const int Sample = 8;

    public static void Check(TeNetwork network)
    {
        foreach (var sid in network.Sids.Take(Sample))
        {
            ShowEveryProperty(sid);
            Require(!$"{sid}".Any(char.IsControl), "A SID has a control character.");
        }

        Require(
            network.Sids.All(sid => sid.Label is null or (>= 0 and <= HighestLabel)),
            "A label has more than 20 bits."
        );
        Require(
            network.Sids.Select(sid => sid.Lsa).Distinct().All(lsa => IgpTlvs.AreSound(lsa.Tlvs)),
            "A malformed LSA gives a SID."
        );
        foreach (var link in network.SegmentRouting.Links)
        {
            _ = (link.Msd, link.MaxBandwidth, link.ForSrPolicy());
        }

        foreach (var node in network.Nodes.Take(Sample))
        {
            ShowEveryProperty(node);
            MayRefuse(() => ShowRoutes(network, node));
        }
    }

    private static void ShowRoutes(TeNetwork network, TeNode node)
    {
        foreach (var route in network.GetRoutes(node.RouterId).Take(Sample))
        {
            ShowEveryProperty(route);
        }
    }
}

using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>What one direction of a link offers to new services at one priority, in one switching layer.</summary>
/// <param name="Total">For all of them together.</param>
/// <param name="Largest">For any one of them.</param>
internal readonly record struct LinkCapacity(double Total, double Largest);

/// <summary>Reads the capacity of links, on top of what is reserved already or from the reservable bandwidth.</summary>
internal sealed class CapacityReader(LinkConstraints constraints, PathGraph graph)
{
    public LinkCapacity Of(TeLink link, int priority, TeSwitchingType layer)
    {
        // OSPF alone says nothing of bandwidth, and admits any traffic.
        if (!link.IsTe)
        {
            return new LinkCapacity(double.PositiveInfinity, double.PositiveInfinity);
        }

        var offer = new LinkOffer(constraints with { Priority = priority }, layer, graph);
        var largest = offer.LargestLsp(link);
        var total = offer.Free(link) ?? largest ?? 0;
        return new LinkCapacity(LinkOffer.Usable(total), largest ?? double.PositiveInfinity);
    }

    /// <summary>What is free without pre-empting anything; null if the link does not say.</summary>
    public double? FreeAtLowestPriority(TeLink link) =>
        new LinkOffer(constraints with { Priority = Priorities.Count - 1 }, layer: null, graph).Free(link);
}

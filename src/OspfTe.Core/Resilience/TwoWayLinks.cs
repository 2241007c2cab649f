using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// Availability and cuts treat a link as one thing, so it counts only if both its directions are admitted.
/// </summary>
internal static class TwoWayLinks
{
    /// <summary>The links of the admission's plane, in the order of the network.</summary>
    public static List<TeLink> In(AdmissionControl admission)
    {
        var network = admission.Network;
        var isAdmitted = new bool[network.Links.Count];
        var links = new List<TeLink>();
        foreach (var edge in network.Graph.Edges)
        {
            if (!edge.LeavesHub && admission.Admits(edge) && !admission.Exclusions.Excludes(edge.Link.From))
            {
                isAdmitted[edge.Link.Index] = true;
                links.Add(edge.Link);
            }
        }

        return links.FindAll(link => WayBack(link, admission.Plane) is not { } back || isAdmitted[back.Index]);
    }

    /// <summary>
    /// The other direction in the same OSPF version. Null on a LAN, and for a link that has only one.
    /// </summary>
    public static TeLink? WayBack(TeLink link, Plane plane)
    {
        if (link.Reverse is not { } reverse || reverse.IsIn(plane.Version))
        {
            return link.Reverse;
        }

        // One end shows its two versions as one link, and the other end as two.
        return reverse.From.Links.FirstOrDefault(other => other.Reverse == link && other.IsIn(plane.Version));
    }
}

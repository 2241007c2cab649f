using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>Finds the routers near some others. A link counts from both ends, and crossing a LAN is one hop.</summary>
internal static class Neighborhood
{
    /// <summary>The IDs of the centres, and of the routers that are at most so many hops from one.</summary>
    public static HashSet<uint> Of(TeNetwork network, IEnumerable<TeNode> centres, int hops)
    {
        var groupsOfRouter = GroupsOfNeighbors(network)
            .SelectMany(group => group, (group, router) => (Router: router, Group: group))
            .ToLookup(each => each.Router, each => each.Group);

        var reached = new HashSet<uint>(centres.Select(node => node.Id));
        var frontier = reached.ToList();
        for (var hop = 0; hop < hops && frontier.Count > 0; hop++)
        {
            var groups = frontier.SelectMany(router => groupsOfRouter[router]).Distinct();
            frontier = [.. groups.SelectMany(group => group).Distinct().Where(router => !reached.Contains(router))];
            reached.UnionWith(frontier);
        }

        return reached;
    }

    /// <summary>The two ends of each point-to-point link, and the members of each LAN.</summary>
    private static IEnumerable<uint[]> GroupsOfNeighbors(TeNetwork network)
    {
        var pairs = network
            .Links.Where(link => link.To is not null)
            .Select(link => new[] { link.From.Id, link.To!.Id });
        var lans = network.Segments.Select(segment => segment.Members.Select(link => link.From.Id).ToArray());
        return pairs.Concat(lans);
    }
}

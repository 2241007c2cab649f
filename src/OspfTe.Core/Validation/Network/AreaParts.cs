using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Validation;

/// <summary>
/// Finds the parts that the routers of each area fall into, by union and find. A link joins its ends unless it is
/// down, even if it is one-way: that fault has a rule of its own. So has a router that OSPF has cut off, and it is
/// left out here. A virtual link holds the backbone together as any other does.
/// </summary>
internal sealed class AreaParts
{
    private readonly DisjointSets _sets;

    private AreaParts(TeNetwork network)
    {
        var virtualLinks = VirtualLinksOf(network);
        _sets = new DisjointSets(network.AllNodes.Count + (2 * virtualLinks.Count));
        JoinVirtualLinks(network, virtualLinks);
        foreach (var link in network.Links.Where(link => link.To is not null && IsUsable(link)))
        {
            Join(link.From, link.To!);
        }

        foreach (var segment in network.Segments)
        {
            var members = segment.Members.FindAll(IsUsable);
            foreach (var member in members)
            {
                Join(member.From, members[0].From);
            }
        }
    }

    /// <summary>For each area that is in more than one part: its parts, largest first.</summary>
    public static IEnumerable<List<List<TeNode>>> OfDividedAreas(TeNetwork network)
    {
        var parts = new AreaParts(network);
        var routers = network.Nodes.Where(TakesPart).Except(network.Unreachable);
        foreach (var area in routers.GroupBy(node => node.Database))
        {
            var ofArea = area.GroupBy(parts.PartOf).Select(part => part.ToList()).ToList();
            if (ofArea.Count > 1)
            {
                yield return [.. ofArea.OrderByDescending(part => part.Count)];
            }
        }
    }

    private static bool IsUsable(TeLink link) => link.Adjacency != TeAdjacency.Down;

    private static bool TakesPart(TeNode node) =>
        node.Links.Count > 0 || node.Lsa.Any(lsa => lsa.Kind == TeKind.Router);

    private static List<(RouterKey Near, RouterKey Far)> VirtualLinksOf(TeNetwork network) =>
        [
            .. from database in network.Igp.All
            from router in database.Routers
            where router.HasVirtualLink
            from link in router.Links
            where link.Type == RouterLinkType.Virtual && !TwoWayCheck.OfListed(database, router, link).IsDown()
            select (new RouterKey(database.Id, router.Id), new RouterKey(database.Id, link.Id)),
        ];

    // An end that has no node still joins its other virtual links, so it gets a number after those of the nodes.
    private void JoinVirtualLinks(TeNetwork network, List<(RouterKey Near, RouterKey Far)> links)
    {
        var numbers = new Dictionary<RouterKey, int>();
        foreach (var end in links.SelectMany(link => new[] { link.Near, link.Far }).Distinct())
        {
            var node = network.Routers.WithId(end.Id).FirstOrDefault(each => each.Database == end.Database);
            numbers.Add(end, node?.Index ?? network.AllNodes.Count + numbers.Count);
        }

        foreach (var (near, far) in links)
        {
            _sets.Join(numbers[near], numbers[far]);
        }
    }

    private void Join(TeNode a, TeNode b) => _sets.Join(a.Index, b.Index);

    private int PartOf(TeNode node) => _sets.Find(node.Index);
}

using OspfTe.Paths;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// Finds the routers that a failure parts by OSPF's rules for areas, although their links still hang together. Of each
/// <see cref="CutScope"/> of the whole network, the largest group that is still in one domain stays.
/// <para>
/// A failure that splits no area and takes no router of area 0 costs next to nothing. Any other takes a pass over the
/// network.
/// </para>
/// </summary>
internal sealed class AreaCuts
{
    private const int MostNamed = 5;

    private readonly AreaGraph _graph;
    private readonly Separation _separation;
    private readonly AreaPartition _intact;

    // The largest first. None lies within another.
    private readonly List<HashSet<uint>> _domains = [];

    private AreaCuts(AreaGraph graph)
    {
        _graph = graph;
        _separation = new Separation(graph.Incidence);
        _intact = new AreaPartition(graph, lost: []);
        var all = CutScope.AllOf(graph, _intact).Select(domain => domain.Members);
        foreach (var domain in all.OrderByDescending(members => members.Count))
        {
            if (!_domains.Exists(domain.IsSubsetOf))
            {
                _domains.Add(domain);
            }
        }
    }

    /// <summary>One for each OSPF process, or none if all the ports are in one database.</summary>
    public static List<AreaCuts> ForEachProcess(TeNetwork network, OspfVersions version, List<WirePort> ports)
    {
        if (ports.TrueForAll(port => port.Router.Database == ports[0].Router.Database))
        {
            return [];
        }

        var processes = ports.GroupBy(port => port.Router.Database.Process);
        return
        [
            .. processes.Select(own => new AreaCuts(new AreaGraph(new AreaLayout(network, own.Key, version), own))),
        ];
    }

    /// <summary>A warning if the areas are not one network even before a failure. Otherwise null.</summary>
    public string? WhyNotOneNetwork()
    {
        var parted =
            from first in _domains
            from second in _domains.Where(first.Overlaps)
            from near in first.Except(second).Take(1)
            from far in second.Except(first).Take(1)
            where !_domains.Exists(domain => domain.Contains(near) && domain.Contains(far))
            select $"Links join {Describe(near)} and {Describe(far)}, but area 0 does not, so OSPF may give them no "
                + "route to each other. If a virtual link or another link that is missing here joins them, CutOff "
                + "misses the failures that break it.";
        return parted.FirstOrDefault();
    }

    /// <param name="failure">The failure.</param>
    /// <param name="cutOff">The routers that are known to be cut off already. They are not listed again.</param>
    public Cut CutBy(FailureCase failure, IEnumerable<TeNode> cutOff)
    {
        var lost = _graph.VerticesOf(failure);
        if (!lost.Exists(IsBackboneRouter) && !_separation.CutOffBy(lost).Any(_graph.Incidence.IsPoint))
        {
            return Cut.None;
        }

        var parts = new AreaPartition(_graph, lost);
        var now = CutScope.AllOf(_graph, parts);
        var gone = new HashSet<uint>(failure.Routers.Concat(cutOff).Select(router => router.Id));
        var cut = Cut.None;
        foreach (var before in _domains)
        {
            var left = new HashSet<uint>(before.Where(router => !gone.Contains(router)));
            if (left.Count > 1)
            {
                cut = cut.And(CutWithin(left, now, parts));
                gone.UnionWith(cut.Routers.Select(router => router.Id));
            }
        }

        return cut;
    }

    /// <summary>The domain that has the most of some routers, and of equal ones that with the lowest router ID.</summary>
    private static CutScope Largest(List<CutScope> domains, HashSet<uint> routers)
    {
        var largest = domains[0];
        var best = (Count: 0, Lowest: uint.MaxValue);
        var bounded = domains.Select(domain => (Domain: domain, Most: domain.Candidates.Count(routers.Contains)));
        foreach (var (domain, most) in bounded.OrderByDescending(each => each.Most))
        {
            if (most < best.Count)
            {
                break;
            }

            var kept = domain.Members.Where(routers.Contains).ToList();
            if (kept.Count > best.Count || (kept.Count == best.Count && kept.Exists(router => router < best.Lowest)))
            {
                largest = domain;
                best = (kept.Count, kept.Min());
            }
        }

        return largest;
    }

    private static string AboutLostBackbone(TeNode router) =>
        $"Border router {router.Description} loses area 0, and is taken to route through its other areas as RFC 3509 "
        + "describes. Even so, other border routers have no route to its addresses in area 0, such as a loopback, and "
        + "it may drop the packets that its default route draws from a stub area.";

    private bool IsBackboneRouter(int vertex) => _graph.Incidence.IsPoint(vertex) && _graph.Points[vertex].IsInBackbone;

    private Cut CutWithin(HashSet<uint> routers, List<CutScope> domains, AreaPartition parts)
    {
        var largest = Largest(domains, routers);
        var staying = new HashSet<uint>(routers.Where(largest.Members.Contains));
        var outside = routers.Except(staying).ToList();
        var cut = new Cut(NodesOf(outside))
        {
            Assumptions = [.. AboutMisled(outside.Where(largest.Candidates.Contains))],
        };
        if (domains.Exists(domain => !domain.IsBackbone && staying.IsSubsetOf(domain.Members)))
        {
            // Routes within an area need no border router.
            return cut;
        }

        var borders = NodesOf(staying.Where(router => LosesBackbone(router, parts)));
        return cut with
        {
            WithoutBackbone = borders,
            Assumptions =
            [
                .. cut.Assumptions,
                .. borders.Select(AboutLostBackbone),
                .. AboutSplitAreas(staying, parts),
            ],
        };
    }

    private bool LosesBackbone(uint router, AreaPartition parts) =>
        _intact.HasBackboneNeighbor(router) && !parts.HasBackboneNeighbor(router);

    private IEnumerable<string> AboutMisled(IEnumerable<uint> misled)
    {
        var routers = NodesOf(misled);
        if (routers.Count > 0)
        {
            yield return $"CutOff lists {Wording.List(routers, router => router.Description, MostNamed)} because packets "
                + "from there may meet a border router in another part of area 0, which drops them. Whether they do "
                + "depends on the OSPF costs, and Trace-TeRoute shows it.";
        }
    }

    private IEnumerable<string> AboutSplitAreas(HashSet<uint> staying, AreaPartition parts)
    {
        var inUse = parts.Points.Where(part => part.Any(point => staying.Contains(_graph.Points[point].Router)));
        var split = inUse.GroupBy(part => _intact.PartOf(part.Key)).Where(pieces => pieces.Count() > 1);
        var areas = split.Select(pieces => _graph.Points[pieces.Key].Area).Where(area => area != AreaLayout.Backbone);
        return areas.Select(area =>
            $"Area {IpText.Format(area)} is split, and its parts are taken to be reached through area 0. "
            + "That can fail for addresses that its border routers advertise as one range."
        );
    }

    private List<TeNode> NodesOf(IEnumerable<uint> routers) => [.. routers.OrderBy(id => id).Select(_graph.NodeOf)];

    private string Describe(uint router) => _graph.NodeOf(router).Description;
}

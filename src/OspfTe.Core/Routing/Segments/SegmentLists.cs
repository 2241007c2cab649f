using OspfTe.Topology;

namespace OspfTe.Routing;

/// <summary>Finds segment lists in one network. It keeps the routers' shortest paths from one list to the next.</summary>
internal sealed class SegmentLists(TeNetwork network)
{
    private readonly OspfRoutes _routes = new(network, warn: _ => { });

    /// <summary>The shortest list that keeps packets on exactly these hops. If there is none, it is empty and says why.</summary>
    public SegmentList For(IReadOnlyList<PathHop> hops, OspfVersions version)
    {
        if (hops.Count == 0)
        {
            return SegmentList.Empty;
        }

        // Paths may be asked for on any thread, and all of them share these routes.
        lock (_routes)
        {
            var process = hops[0].Link.From.Database.Process;
            var domain = _routes.Domains.Find(each => each.Version == version && each.Process == process);
            var routers = hops.Select(hop => hop.Next).Prepend(hops[0].Link.From);
            if (routers.FirstOrDefault(node => domain?.Router(node.Id) is null) is { } missing)
            {
                return SegmentList.None(hops, $"the input has no Router-LSA of {missing.Description}");
            }

            var list = new SegmentSearch(_routes.In(domain!), hops).Find();
            list.Doubts.AddRange(network.SegmentRouting.Warnings);
            list.Doubts.AddRange(list.Segments.Count > 0 ? domain!.Gaps.Warnings : []);
            return list;
        }
    }
}

using OspfTe.Resilience;
using OspfTe.Topology;
using QuikGraph;
using QuikGraph.Algorithms.ShortestPath;

namespace OspfTe.Bench;

/// <summary>
/// The yardstick for Test-TeFailure. For each link it takes off the services that use it, and reroutes them with
/// QuikGraph's Dijkstra, stopped at the target. It knows only the total bandwidth of a link, and no levels.
/// </summary>
public sealed class QuikGraphFailures
{
    private readonly AdjacencyGraph<int, Hop> _graph = new();
    private readonly Dictionary<string, int> _vertices = [];
    private readonly Dictionary<string, Hop> _hopsByAddress = [];

    /// <param name="links">Both directions of each link, with their addresses.</param>
    /// <param name="placements">The services as Test-TeService placed them, all with one priority.</param>
    public QuikGraphFailures(TeLink[] links, TePlacement[] placements)
    {
        foreach (var link in links)
        {
            var hop = new Hop(Vertex(link.AdvertisingRouter), Vertex(link.Neighbor!), link);
            _hopsByAddress[link.LocalAddress[0]] = hop;
            _graph.AddEdge(hop);
        }

        foreach (var (index, placement) in placements.Where(each => each.Path is not null).Index())
        {
            var route = placement.Path!.Link.Select(link => _hopsByAddress[link.LocalAddress[0]]).ToList();
            var flow = new Flow(index, placement.Bandwidth, route);
            Book(route, flow.Bandwidth);
            route.ForEach(hop => hop.Flows.Add(flow));
        }
    }

    /// <summary>Returns how many services were lost and how many rerouted, over all the failures.</summary>
    public int[] FailEachLink()
    {
        var lost = 0;
        var rerouted = 0;
        foreach (var forth in _hopsByAddress.Values.Where(hop => hop.Source < hop.Target))
        {
            var back = _hopsByAddress[forth.RemoteAddress];
            var affected = forth.Flows.Concat(back.Flows).OrderBy(flow => flow.Index).ToList();
            var moved = Reroute(affected, forth, back);
            rerouted += moved;
            lost += affected.Count - moved;
        }

        return [lost, rerouted];
    }

    private static void Book(List<Hop> route, double bandwidth) => route.ForEach(hop => hop.Room -= bandwidth);

    /// <summary>Returns how many found a route, and leaves the links as they were.</summary>
    private int Reroute(List<Flow> affected, Hop forth, Hop back)
    {
        affected.ForEach(flow => Book(flow.Route, -flow.Bandwidth));
        var moved = new List<Flow>();
        foreach (var flow in affected)
        {
            if (FindRoute(flow, hop => hop != forth && hop != back && hop.Room >= flow.Bandwidth) is { } route)
            {
                Book(route, flow.Bandwidth);
                moved.Add(flow with { Route = route });
            }
        }

        moved.ForEach(flow => Book(flow.Route, -flow.Bandwidth));
        affected.ForEach(flow => Book(flow.Route, flow.Bandwidth));
        return moved.Count;
    }

    private List<Hop>? FindRoute(Flow flow, Func<Hop, bool> isUsable)
    {
        // A prohibitive cost is quicker than QuikGraph's filtered graph, and so the fairer yardstick.
        const double Unusable = 1e15;
        var source = flow.Route[0].Source;
        var target = flow.Route[^1].Target;
        var arrivals = new Hop[_vertices.Count];
        var search = new DijkstraShortestPathAlgorithm<int, Hop>(_graph, hop => isUsable(hop) ? hop.Cost : Unusable);
        search.TreeEdge += hop => arrivals[hop.Target] = hop;
        search.ExamineVertex += vertex =>
        {
            if (vertex == target || search.GetDistance(vertex) >= Unusable)
            {
                search.Abort();
            }
        };
        search.Compute(source);
        if (search.GetDistance(target) >= Unusable)
        {
            return null;
        }

        var route = new List<Hop>();
        for (var vertex = target; vertex != source; vertex = arrivals[vertex].Source)
        {
            route.Insert(0, arrivals[vertex]);
        }

        return route;
    }

    private int Vertex(string router)
    {
        _vertices.TryAdd(router, _vertices.Count);
        _graph.AddVertex(_vertices[router]);
        return _vertices[router];
    }

    private sealed record Flow(int Index, double Bandwidth, List<Hop> Route);

    private sealed class Hop(int source, int target, TeLink link) : IEdge<int>
    {
        public int Source => source;
        public int Target => target;
        public double Cost { get; } = link.TeMetric!.Value;
        public string RemoteAddress { get; } = link.RemoteAddress[0];
        public double Room { get; set; } = link.MaxBandwidth!.Value;
        public List<Flow> Flows { get; } = [];
    }
}

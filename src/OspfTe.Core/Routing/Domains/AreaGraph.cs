using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>One area of a routing domain as a graph. Its vertices are the routers, and then the LANs.</summary>
/// <param name="id">The area ID.</param>
/// <param name="index">Its position in <see cref="RoutingDomain.Areas"/>.</param>
/// <param name="database">Its Router-LSAs and Network-LSAs. Null if the input has none.</param>
internal sealed class AreaGraph(uint id, int index, IgpDatabase? database)
{
    private readonly List<OspfRouter> _routers = [];
    private readonly Dictionary<LanId, int> _lans = [];
    private readonly HashSet<int> _hosts = [];

    public uint Id => id;

    public int Index => index;

    public IgpDatabase? Database => database;

    public bool IsBackbone => id == 0;

    /// <summary>Whether it is a stub area or an NSSA, into which no AS-external-LSA is flooded.</summary>
    public bool IsStub { get; set; }

    /// <summary>Whether it carries a virtual link, RFC 2328 section 16.1.</summary>
    public bool IsTransit { get; set; }

    /// <summary>Whether the input has any of the summaries that border routers send into it.</summary>
    public bool HasSummaries { get; set; }

    public IReadOnlyList<OspfRouter> Routers => _routers;

    public IReadOnlyDictionary<LanId, int> Lans => _lans;

    public int VertexCount => _routers.Count + _lans.Count;

    public List<Arc> Arcs { get; } = [];

    /// <summary>The arcs that leave each vertex.</summary>
    public Arc[][] Leaving { get; private set; } = [];

    public Arc[][] Entering { get; private set; } = [];

    public bool IsLan(int vertex) => vertex >= _routers.Count;

    public OspfRouter? RouterAt(int vertex) => IsLan(vertex) ? null : _routers[vertex];

    /// <summary>False for a router that no route may lead through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AllowsTransit(int vertex) => _hosts.Count == 0 || !_hosts.Contains(vertex);

    /// <summary>Add all routers before any LAN.</summary>
    public void Add(OspfRouter router, bool refusesTransit)
    {
        if (refusesTransit)
        {
            _hosts.Add(_routers.Count);
        }

        router.Join(this, _routers.Count);
        _routers.Add(router);
    }

    public int VertexOf(LanId lan)
    {
        if (!_lans.TryGetValue(lan, out var vertex))
        {
            vertex = VertexCount;
            _lans[lan] = vertex;
        }

        return vertex;
    }

    /// <summary>Call it once all arcs are there.</summary>
    public void IndexArcs()
    {
        Leaving = ArcsBy(arc => arc.From);
        Entering = ArcsBy(arc => arc.To);
    }

    public override string ToString() => IpText.Format(id);

    [MethodImpl(Jit.Hot)]
    private Arc[][] ArcsBy(Func<Arc, int> endOf)
    {
        var counts = new int[VertexCount];
        foreach (var arc in Arcs)
        {
            counts[endOf(arc)]++;
        }

        var lists = Array.ConvertAll(counts, count => new Arc[count]);
        for (var i = Arcs.Count - 1; i >= 0; i--)
        {
            var vertex = endOf(Arcs[i]);
            counts[vertex]--;
            lists[vertex][counts[vertex]] = Arcs[i];
        }

        return lists;
    }
}

using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>The risks of the paths that a new path must be disjoint from. They may come from another reading.</summary>
internal sealed class OtherPaths
{
    private readonly HashSet<Risk> _risks = [];
    private readonly TeDisjointness _disjointBy;
    private readonly PathEnds _ends;

    public OtherPaths(TeNetwork network, PathRequest request, PathEnds ends)
    {
        _disjointBy = request.DisjointBy;
        _ends = ends;
        foreach (var link in request.DisjointFrom.SelectMany(path => path.Attachments))
        {
            _risks.UnionWith(Risk.GroupRisksOf(link.Wire, _disjointBy));
            foreach (var own in LinkLookup.MayBe(network, link))
            {
                _risks.UnionWith(Risk.Of(own.Wire, _disjointBy));
            }
        }

        foreach (var router in request.DisjointFrom.SelectMany(path => path.Router))
        {
            _risks.UnionWith(Risk.OfRouter(IpText.ParseV4(router), _disjointBy, ends));
        }
    }

    public bool IsShared(Edge edge) => SharedBy(edge).Any();

    public IEnumerable<Risk> SharedBy(Edge edge) => Risk.Of(edge, _disjointBy, _ends).Where(_risks.Contains);
}

using OspfTe.Database;

namespace OspfTe.Topology;

/// <summary>Picks the nodes and links of a network by area, router and neighbor.</summary>
internal sealed class NetworkFilter
{
    private readonly TeNetwork _network;
    private readonly LsaFilter _filter;

    /// <exception cref="OspfTe.Wire.TeException">A name belongs to no router, or to several.</exception>
    public NetworkFilter(TeNetwork network, LsaFilter filter)
    {
        _network = network;
        _filter = filter;
        filter.LearnAll(network.Current);
    }

    public IEnumerable<TeNode> Nodes => _network.Nodes.Where(Admits);

    public IEnumerable<TeLink> Links =>
        _network.Links.Where(link => Admits(link.From) && _filter.AdmitsNeighborOf(link));

    public IEnumerable<TeSid> Sids =>
        _network.Sids.Where(sid =>
            _filter.AdmitsRouter(sid.Lsa.Header.Router)
            && (LsaKey.IsOfWholeAs(sid.Lsa) || _filter.AdmitsArea(sid.Lsa.Origin.Area ?? 0))
        );

    private bool Admits(TeNode node) =>
        _filter.AdmitsArea(node.AreaId) && (_filter.AdmitsRouter(node.Router) || _filter.AdmitsRouter(node.Id));
}

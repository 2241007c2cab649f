using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>
/// Picks LSAs, links and nodes by database, router, neighbor and kind. An empty list admits everything.
/// </summary>
internal sealed class LsaFilter
{
    private readonly HashSet<uint> _areas;
    private readonly ProcessChoice _processes;
    private readonly HashSet<TeKind> _kinds;
    private readonly RouterChoice _routers;
    private readonly RouterChoice _neighbors;

    public LsaFilter(LsaCriteria criteria)
    {
        _areas = [.. criteria.Area];
        _processes = new ProcessChoice(criteria.Process);
        _kinds = [.. criteria.Kind];
        _routers = new RouterChoice(criteria.AdvertisingRouter, nameof(criteria.AdvertisingRouter), Directory);
        _neighbors = new RouterChoice(criteria.Neighbor, nameof(criteria.Neighbor), Directory);
    }

    /// <summary>
    /// Where <see cref="NamesRouters"/>, it must learn from the LSAs before the filter is asked about routers.
    /// </summary>
    public RouterDirectory Directory { get; } = new();

    public bool NamesRouters => !_routers.IsEmpty || !_neighbors.IsEmpty;

    /// <summary>Learns the addresses and names of all routers at once.</summary>
    /// <exception cref="Wire.TeException">A name belongs to no router, or to several.</exception>
    public void LearnAll(CurrentLsas current)
    {
        if (!NamesRouters)
        {
            return;
        }

        Directory.Learn(current);
        foreach (var lsa in current.Te)
        {
            Directory.Learn(new LsaCopy(lsa));
        }

        CheckNames();
    }

    /// <inheritdoc cref="RouterChoice.CheckNames"/>
    public void CheckNames()
    {
        Directory.CatchUp();
        _routers.CheckNames();
        _neighbors.CheckNames();
    }

    public bool AdmitsArea(uint area) => _areas.Count == 0 || _areas.Contains(area);

    public bool AdmitsProcess(OspfProcess? process) => _processes.Admits(process);

    public bool AdmitsRouter(uint router) => _routers.Admits(router);

    public bool AdmitsNeighborOf(LinkProperties link) =>
        _neighbors.IsEmpty || _neighbors.Admits(link.Neighbor ?? link.RemoteAsbr);

    /// <summary>
    /// All tests. Apply them after the database has chosen an instance, as a link may change its neighbor.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public bool Admits(TeLsa lsa)
    {
        if (!AdmitsArea(lsa.Origin.Area ?? 0) || !AdmitsProcess(lsa.Origin.Process))
        {
            return false;
        }

        if (!_routers.IsEmpty && !AdmitsRouter(lsa.Header.Router))
        {
            return false;
        }

        if (_kinds.Count > 0 && !_kinds.Contains(lsa.Kind))
        {
            return false;
        }

        return _neighbors.IsEmpty || lsa.Link.Any(AdmitsNeighborOf);
    }
}

using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Routing;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>The working ports of some routing domains.</summary>
internal sealed class PortLoads
{
    private readonly PortLoad?[] _byLink;
    private readonly CapacityTerms _terms = CapacityTerms.Of(new LinkConstraints(), SwitchingLayers.Packet);

    public PortLoads(TeNetwork network, List<RoutingDomain> domains)
    {
        Domains = domains;
        _byLink = new PortLoad?[network.Links.Count];
        var arcs = domains.SelectMany(domain => domain.Areas).SelectMany(area => area.Arcs);
        foreach (var link in arcs.Where(arc => arc.Cost is not null).Select(arc => arc.Link).OfType<TeLink>())
        {
            if (_byLink[link.Index] is null)
            {
                AddPort(link);
            }
        }
    }

    public List<RoutingDomain> Domains { get; }

    public List<PortLoad> All { get; } = [];

    /// <summary>Null for a link that no route can use.</summary>
    public PortLoad? Of(TeLink link) => _byLink[link.Index];

    [MethodImpl(Jit.Hot)]
    public void Add(Demand demand)
    {
        foreach (var (arc, share) in demand.Flow.Shares)
        {
            var port = Of(arc.Link!)!;
            port.Load += demand.Bandwidth * share;
            if (port.Demands.Count == 0 || port.Demands[port.Demands.Count - 1] != demand)
            {
                port.Demands.Add(demand);
            }
        }
    }

    public IEnumerable<string> Warnings()
    {
        var loaded = All.FindAll(port => port.Load > 0);
        if (loaded.FindAll(port => port.Capacity is null) is [var first, ..] unknown)
        {
            yield return $"The input gives no bandwidth for {Units.Count(unknown.Count, "loaded link")}, such as {first.Link}. "
                + "These have no Utilization and come last. Give them one with New-TeScenario -Bandwidth.";
        }

        if (SharedAddresses.Among([.. loaded.Select(port => port.Link)]).FirstOrDefault() is { } address)
        {
            yield return $"Several loaded links leave by {address}. They may be one port, as on a point-to-multipoint radio, and then share its bandwidth.";
        }
    }

    // Of the links that are one port, only some may be in TE and state its bandwidth.
    private void AddPort(TeLink link)
    {
        var same = link.Wire.SamePortAs(link).ToList();
        var stating = link.MaxBandwidth is null ? same.Find(twin => twin.MaxBandwidth is not null) ?? link : link;
        var port = new PortLoad(stating, new LinkCapacity(stating, _terms));
        same.ForEach(twin => _byLink[twin.Index] = port);
        All.Add(port);
    }
}

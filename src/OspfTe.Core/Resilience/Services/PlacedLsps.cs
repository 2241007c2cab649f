using OspfTe.Paths;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// The LSPs on a network, and what they hold. A port may be advertised in two areas or OSPF versions, and its capacity
/// must not count twice. So an LSP is booked on each link that is, or may be, a port that it sends on.
/// </summary>
internal sealed class PlacedLsps(TeNetwork network)
{
    private readonly PortRecord?[] _ports = new PortRecord?[network.Links.Count];

    public Reservations Reservations { get; } = new(network);

    public LinkTraffic On(TeLink link) => PortOf(link).Traffic;

    [MethodImpl(Jit.Hot)]
    public void Add(Lsp lsp)
    {
        foreach (var link in lsp.Links)
        {
            On(link).Add(lsp);
            Book(link, lsp, lsp.Service.Bandwidth);
        }

        foreach (var use in PortsThatMayBe(lsp.Ports))
        {
            Reservations.ChannelsAt(use.Port.Router).Add(use, new Channel(lsp.Label, lsp.Holding.Priority));
        }
    }

    [MethodImpl(Jit.Hot)]
    public void Remove(Lsp lsp)
    {
        foreach (var link in lsp.Links)
        {
            On(link).Remove(lsp);
            Book(link, lsp, -lsp.Service.Bandwidth);
        }

        foreach (var use in PortsThatMayBe(lsp.Ports))
        {
            Reservations.ChannelsAt(use.Port.Router).Remove(use, new Channel(lsp.Label, lsp.Holding.Priority));
        }
    }

    /// <summary>The LSPs of a lower priority that may hold something which a path needs, the highest priority first.</summary>
    public List<Lsp> InTheWayOf(FoundPath path, int priority)
    {
        // A lightpath can also be in the way on another port of a router, or on one at which it is added or dropped.
        var admission = path.Query.Admission;
        var links = admission.Labels is null
            ? admission.SendingLinks(path.Walk.Edges())
            : path.Ports.Select(use => use.Port.Router).Distinct().SelectMany(LinksAt);
        var lsps = links.SelectMany(link => PortOf(link).MayBe).SelectMany(link => On(link).Lsps).Distinct();
        return
        [
            .. lsps.Where(lsp => lsp.Holding.Priority > priority)
                .OrderBy(lsp => lsp.Holding.Priority)
                .ThenBy(lsp => lsp.PlacedAt),
        ];
    }

    private static IEnumerable<TeLink> LinksAt(TeNode router) => router.Links.SelectMany(link => link.Wire.Links);

    [MethodImpl(Jit.Hot)]
    private void Book(TeLink link, Lsp lsp, double bandwidth)
    {
        foreach (var advertised in PortOf(link).MayBe)
        {
            Reservations.On(advertised).Add(lsp.Holding, bandwidth);
        }
    }

    private PortDirection[] PortsThatMayBe(PortDirection[] ports) =>
        ports.Length == 0 ? ports : [.. ports.SelectMany(PortsThatMayBe)];

    private IEnumerable<PortDirection> PortsThatMayBe(PortDirection use)
    {
        var twins = use.Port.Link is { } link ? PortOf(link).MayBe.Where(twin => twin != link) : [];
        return twins.Select(twin => use with { Port = RouterPort.Of(twin) }).Prepend(use);
    }

    private PortRecord PortOf(TeLink link) => _ports[link.Index] ??= FindPort(link);

    private PortRecord FindPort(TeLink link)
    {
        var wire = link.Wire;
        var known = wire.SamePortAs(link).Select(twin => _ports[twin.Index]).OfType<PortRecord>();
        var traffic = known.FirstOrDefault()?.Traffic ?? new LinkTraffic();
        return new PortRecord(traffic, [.. wire.MayAlsoBe.Prepend(wire).SelectMany(each => each.SamePortAs(link))]);
    }

    /// <param name="Traffic">Shared by the links that are known to be this port.</param>
    /// <param name="MayBe">Those links, and the ones that the LSAs cannot tell from them.</param>
    private sealed record PortRecord(LinkTraffic Traffic, TeLink[] MayBe);
}

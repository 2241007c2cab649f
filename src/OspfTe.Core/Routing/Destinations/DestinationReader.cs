using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>Gathers the destinations of a routing domain from the LSAs that carry prefixes, in either OSPF version.</summary>
internal sealed class DestinationReader
{
    private readonly RoutingDomain _domain;
    private readonly Destinations _destinations = new();
    private readonly OwnPrefixes _own;

    private DestinationReader(RoutingDomain domain)
    {
        _domain = domain;
        _own = new OwnPrefixes(domain, _destinations);
    }

    public static Destinations Read(RoutingDomain domain) => new DestinationReader(domain).Read();

    private Destinations Read()
    {
        var lsas = _domain
            .Network.Current.Igp.Where(IsInDomain)
            .Where(IsInFormatOfItsRouter)
            .Select(lsa => lsa.Classic)
            .ToList();
        foreach (var lsa in lsas.Where(lsa => lsa.Kind == IgpKind.Link))
        {
            _own.NoteLinkLsa(lsa);
        }

        lsas.ForEach(Read);
        _own.Finish();
        return _destinations;
    }

    private bool IsInDomain(IgpLsa lsa) =>
        OspfVersion.Of(lsa.Format) == _domain.Version
        && DatabaseId.Of(lsa.Origin).Process == _domain.Process
        && !lsa.Header.IsWithdrawn
        && !lsa.HasBadChecksum;

    // A router that still sends classic LSAs uses the extended ones only for attributes, RFC 8362 section 6.2.
    private bool IsInFormatOfItsRouter(IgpLsa lsa) =>
        !lsa.IsExtended
        || _domain.Router(lsa.Header.Router)?.Node.IgpRouterIn(OspfVersions.V3)?.Lsas[0].IsTranslated != false;

    private void Read(IgpLsa lsa)
    {
        if (lsa.Kind == IgpKind.External)
        {
            ReadExternal(lsa, nssa: null);
            return;
        }

        if (_domain.Area(lsa.Origin.Area ?? 0) is not { } area)
        {
            return;
        }

        switch (lsa.Kind)
        {
            case IgpKind.Router when lsa.Format == TeFormat.OspfV2:
                ReadStubs(lsa, area);
                break;
            case IgpKind.Network when lsa.Format == TeFormat.OspfV2:
                ReadLan(lsa, area);
                break;
            case IgpKind.IntraAreaPrefix:
                ReadIntraAreaPrefixes(lsa, area);
                break;
            case IgpKind.Summary:
                ReadSummary(lsa, area);
                break;
            case IgpKind.AsbrSummary:
                ReadAsbrSummary(lsa, area);
                break;
            case IgpKind.Nssa:
                ReadExternal(lsa, area);
                break;
        }
    }

    [MethodImpl(Jit.Hot)]
    private void ReadStubs(IgpLsa lsa, AreaGraph area)
    {
        foreach (var link in new RouterLsaBody.LinkCursor(lsa.Body, lsa.Format))
        {
            if (link.Type == RouterLinkType.Stub)
            {
                _own.Add(area, lsa.Header.Router, IpPrefix.V4Masked(link.Id, mask: link.Data), link.Metric);
            }
        }
    }

    private void ReadLan(IgpLsa lsa, AreaGraph area)
    {
        var lan = LanId.Of(lsa);
        if (lsa.Body.Length >= sizeof(uint) && area.Database?.Lan(lan)?.Lsa == lsa)
        {
            AddToLan(
                lsa,
                area,
                lan,
                new AdvertisedPrefix(IpPrefix.V4Masked(lan.Id, mask: lsa.Body.UInt32At(0)), Metric: 0)
            );
        }
    }

    private void ReadIntraAreaPrefixes(IgpLsa lsa, AreaGraph area)
    {
        if (IntraAreaPrefixLsaBody.Read(lsa.Body) is not { } body)
        {
            return;
        }

        foreach (var listed in body.Prefixes.Where(prefix => prefix.IsRouted))
        {
            if (body.IsOfLan)
            {
                AddToLan(lsa, area, new LanId(lsa.Header.Router, body.ReferencedId), listed);
            }
            else
            {
                _own.Add(area, lsa.Header.Router, InFamily(listed.Prefix), listed.Metric);
            }
        }
    }

    private void AddToLan(IgpLsa lsa, AreaGraph area, LanId lan, AdvertisedPrefix listed)
    {
        if (area.Lans.TryGetValue(lan, out var vertex))
        {
            _destinations
                .Prefix(InFamily(listed.Prefix))
                .Add(new Origin(area, vertex, lsa.Header.Router, listed.Metric, Links: []));
        }
    }

    private void ReadSummary(IgpLsa lsa, AreaGraph area)
    {
        area.HasSummaries = true;
        if (SummaryLsaBody.ReadPrefix(lsa.Bytes, lsa.Format) is { IsRouted: true } listed)
        {
            AddSummary(_destinations.Prefix(InFamily(listed.Prefix)), lsa, area, listed.Metric);
        }
    }

    private void ReadAsbrSummary(IgpLsa lsa, AreaGraph area)
    {
        if (
            SummaryLsaBody.ReadAsbr(lsa.Bytes, lsa.Format) is var (router, metric)
            && metric != AdvertisedPrefix.LsInfinity
        )
        {
            AddSummary(Asbr(router), lsa, area, metric);
        }
    }

    private void AddSummary(Destination destination, IgpLsa lsa, AreaGraph area, uint metric)
    {
        if (_domain.Router(lsa.Header.Router) is { } router && router.VertexIn(area) >= 0)
        {
            router.HasBorderFlag = true;
            destination.Add(new Summary(area, router, metric));
        }
    }

    private void ReadExternal(IgpLsa lsa, AreaGraph? nssa)
    {
        if (ExternalLsaBody.Read(lsa.Bytes, lsa.Format) is not { Route.IsRouted: true } body)
        {
            return;
        }

        if (body.ForwardingAddress is { } address)
        {
            body = body with { ForwardingAddress = InFamily(address) };
        }

        _destinations.Prefix(InFamily(body.Route.Prefix)).Add(new External(Asbr(lsa.Header.Router), body, nssa));
    }

    private Destination Asbr(uint id) => _destinations.Asbr(id, _domain.Router(id));

    private IpPrefix InFamily(IpPrefix prefix) => _domain.IsIPv6 ? prefix : prefix.AsV4();
}

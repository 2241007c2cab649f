using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>How a prefix is advertised. Each name is a value of <see cref="TeChange.Property"/>.</summary>
internal enum PrefixKind
{
    Prefix,
    SummaryPrefix,
    ExternalPrefix,
}

/// <summary>One prefix that one LSA advertises.</summary>
/// <param name="Origin">Its router. The area is 0 for an AS-external-LSA, which has none.</param>
/// <param name="Prefix">The prefix.</param>
/// <param name="Lsa">The kind of that LSA.</param>
/// <param name="IsV3">Whether it is an LSA of OSPFv3.</param>
/// <param name="IsOfLan">Whether a designated router advertises it for a LAN.</param>
internal readonly record struct AdvertisedRoute(RouterKey Origin, IpPrefix Prefix, IgpKind Lsa, bool IsV3, bool IsOfLan)
{
    public PrefixKind Kind =>
        Lsa switch
        {
            IgpKind.Summary => PrefixKind.SummaryPrefix,
            IgpKind.External or IgpKind.Nssa => PrefixKind.ExternalPrefix,
            _ => PrefixKind.Prefix,
        };

    /// <summary>The prefixes that routers take from an LSA. A withdrawn or invented one has none.</summary>
    public static List<AdvertisedRoute> In(IgpLsa lsa)
    {
        if (lsa.Header.IsWithdrawn || lsa.Origin.StandIn is not null)
        {
            return [];
        }

        var origin = new RouterKey(LsaKey.Of(lsa).Database, lsa.Header.Router);
        var isV3 = lsa.Format == TeFormat.OspfV3;
        var isIpv4 = isV3 && lsa.Origin.Process?.IsV3ForIPv4 == true;
        var prefixes = PrefixesIn(lsa.Classic, out var isOfLan)
            .Where(each => each.IsRouted)
            .Select(each => each.Prefix);
        return
        [
            .. prefixes.Select(prefix => new AdvertisedRoute(
                origin,
                isIpv4 ? prefix.AsV4() : prefix,
                lsa.Kind,
                isV3,
                isOfLan
            )),
        ];
    }

    public TeChange ToChange(TeChangeKind change, NodeContext context)
    {
        var node = new TeNode(context, Origin.Database, Origin.Id, Origin.Id);
        return new TeChange(change, node)
        {
            Property = $"{Kind}",
            Before = change == TeChangeKind.Removed ? $"{Prefix}" : null,
            After = change == TeChangeKind.Added ? $"{Prefix}" : null,
            Prefix = $"{Prefix}",
            IsOfNoArea = Lsa == IgpKind.External,
        };
    }

    private static List<AdvertisedPrefix> PrefixesIn(IgpLsa lsa, out bool isOfLan)
    {
        isOfLan = lsa.Kind == IgpKind.Network;
        switch (lsa.Kind)
        {
            case IgpKind.Router when lsa.Format != TeFormat.OspfV3:
                return StubNetworksIn(lsa);
            case IgpKind.Network when lsa.Format != TeFormat.OspfV3 && NetworkLsaBody.IsWellFormed(lsa.Body):
                return [new(IpPrefix.V4Masked(lsa.Header.LinkStateId, mask: lsa.Body.UInt32At(0)), Metric: 0)];
            case IgpKind.IntraAreaPrefix when IntraAreaPrefixLsaBody.Read(lsa.Body) is { } body:
                isOfLan = body.IsOfLan;
                return body.Prefixes;
            case IgpKind.Summary when SummaryLsaBody.ReadPrefix(lsa.Bytes, lsa.Format) is { } summary:
                return [summary];
            case IgpKind.External or IgpKind.Nssa when ExternalLsaBody.Read(lsa.Bytes, lsa.Format) is { } external:
                return [external.Route];
            default:
                return [];
        }
    }

    private static List<AdvertisedPrefix> StubNetworksIn(IgpLsa lsa)
    {
        var prefixes = new List<AdvertisedPrefix>();
        foreach (var link in new RouterLsaBody.LinkCursor(lsa.Body, lsa.Format))
        {
            if (link.Type == RouterLinkType.Stub)
            {
                prefixes.Add(new AdvertisedPrefix(IpPrefix.V4Masked(link.Id, mask: link.Data), link.Metric));
            }
        }

        return prefixes;
    }
}

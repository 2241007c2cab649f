using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>The labels that the routers of a domain use for Prefix-SIDs, RFC 8660 section 2.10 and RFC 8665 section 5.</summary>
internal sealed class PrefixLabels
{
    /// <summary>Stands for no label at all, RFC 3032 section 2.1.</summary>
    public const int ImplicitNull = 3;

    private const int V4ExplicitNull = 0;
    private const int V6ExplicitNull = 2;

    private readonly RoutingDomain _domain;
    private readonly ILookup<IpPrefix, PrefixSid> _byPrefix;
    private readonly ILookup<uint, PrefixSid> _byIndex;

    public PrefixLabels(RoutingDomain domain)
    {
        _domain = domain;
        var own = Segments.PrefixSids.Where(sid => sid.Advertiser == KeyOf(sid.Advertiser.Id)).ToList();
        _byPrefix = own.Where(sid => sid.IsForShortestPaths).ToLookup(sid => sid.Prefix);
        _byIndex = own.Where(sid => sid is { Fault: null, Index: not null }).ToLookup(sid => sid.Index!.Value);
    }

    private SegmentDatabase Segments => _domain.Network.SegmentRouting;

    /// <summary>Null unless it runs segment routing.</summary>
    public SrRouter? CapabilitiesOf(OspfRouter router) =>
        Segments.Router(KeyOf(router.Id)) is { RunsSegmentRouting: true } found ? found : null;

    /// <summary>The SID that a router uses for a prefix. Null if it hears of none, or if another prefix wins that index.</summary>
    public PrefixSid? SidAt(OspfRouter router, IpPrefix prefix)
    {
        if (CapabilitiesOf(router) is null)
        {
            return null;
        }

        var heard = _byPrefix[prefix].Where(sid => Hears(router, sid));
        var best = heard.OrderBy(sid => sid.IsMapped).ThenBy(sid => sid.Index).FirstOrDefault();
        return best is not null && WinnerOver(best, router) is null ? best : null;
    }

    /// <summary>The SID of a prefix, wherever it is flooded. One from the prefix's own router comes before any other.</summary>
    public PrefixSid? AnySidOf(IpPrefix prefix) =>
        _byPrefix[prefix].OrderBy(sid => (sid.IsMapped, sid.Head.Route == IgpKind.Summary)).FirstOrDefault();

    /// <summary>The addresses for which a router advertises a SID itself.</summary>
    public IEnumerable<IpPrefix> HostPrefixesOf(OspfRouter router) =>
        Segments
            .PrefixSidsOf(KeyOf(router.Id))
            .Where(sid => !sid.IsMapped)
            .Select(sid => sid.Prefix)
            .Where(prefix => prefix.IsAddress);

    /// <summary>The SID of another prefix or algorithm to which a router gives this SID's index, or null.</summary>
    public PrefixSid? WinnerOver(PrefixSid sid, OspfRouter router) =>
        _byIndex[sid.Index!.Value]
            .FirstOrDefault(other => other.Precedence.CompareTo(sid.Precedence) < 0 && Hears(router, other));

    /// <summary>The label that a router sends to a next hop for a SID. Null if that neighbor has none for it.</summary>
    public int? Towards(OspfRouter neighbor, PrefixSid sid)
    {
        // Several routers may advertise one prefix, and each has its own flags.
        var own = _byPrefix[sid.Prefix]
            .FirstOrDefault(each => !each.IsMapped && each.Advertiser.Id == neighbor.Id && each.Index == sid.Index);
        if (own is null ? sid.IsMapped && HasPrefix(neighbor, sid.Prefix) : !own.Tlv.Has(PrefixSidTlv.NoPhp))
        {
            return ImplicitNull;
        }

        if (own?.Tlv.Has(PrefixSidTlv.ExplicitNull) == true)
        {
            return sid.Prefix.IsV6 ? V6ExplicitNull : V4ExplicitNull;
        }

        return CapabilitiesOf(neighbor)?.Srgb.LabelOf(sid.Index!.Value);
    }

    public static bool Hears(OspfRouter router, PrefixSid sid) =>
        Array.Exists(router.Areas, each => sid.Area is null ? !each.Area.IsStub : each.Area.Id == sid.Area);

    private bool HasPrefix(OspfRouter router, IpPrefix prefix) =>
        _domain.Destinations.Find(prefix)?.Origins.Any(origin => origin.Area.RouterAt(origin.Vertex) == router) == true;

    private SrRouterKey KeyOf(uint router) => new(_domain.Process, _domain.Version, router);
}

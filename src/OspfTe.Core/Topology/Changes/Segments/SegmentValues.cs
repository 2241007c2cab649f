using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Each name is a value of <see cref="TeChange.Property"/>.</summary>
internal enum SegmentProperty
{
    Srgb,
    Srlb,
    Msd,
    PrefixSid,
    AdjacencySid,
}

/// <summary>One property of a router, or of one of its prefixes or adjacencies.</summary>
internal readonly record struct SegmentKey(SrRouterKey Router, SegmentProperty Property)
{
    /// <summary>Null for what holds in all areas.</summary>
    public uint? Area { get; init; }

    public IpPrefix? Prefix { get; init; }

    public SrAdjacency? Adjacency { get; init; }

    public DatabaseId Database => new(Area ?? 0, Router.Process);

    /// <summary>The kind of OSPFv2 LSA that carries it.</summary>
    public IgpKind Carrier =>
        this switch
        {
            { Adjacency: not null } => IgpKind.ExtendedLink,
            { Prefix: not null } => IgpKind.ExtendedPrefix,
            _ => IgpKind.RouterInformation,
        };

    /// <summary>The <see cref="Carrier"/> of what an LSA may hold, in either OSPF version; or null.</summary>
    public static IgpKind? CarrierOf(IgpLsa lsa) =>
        lsa switch
        {
            { IsMadeOfTlvs: false } or { Origin.StandIn: not null } => null,
            { IsExtended: false } => lsa.Kind,
            { Kind: IgpKind.Router } => IgpKind.ExtendedLink,
            { Kind: IgpKind.Network or IgpKind.Link or IgpKind.AsbrSummary } => null,
            _ => IgpKind.ExtendedPrefix,
        };
}

/// <summary>What some LSAs say of segment routing, as values that can be compared. It does not matter which LSA has which.</summary>
internal sealed class SegmentValues
{
    private readonly Dictionary<SegmentKey, object> _values = [];
    private readonly bool _poolsAreas;

    /// <param name="segments">The LSAs.</param>
    /// <param name="poolsAreas">Whether all areas count as one.</param>
    public SegmentValues(SegmentDatabase segments, bool poolsAreas = false)
    {
        _poolsAreas = poolsAreas;
        foreach (var router in segments.Routers)
        {
            AddRouter(router);
        }

        AddPrefixes(segments.PrefixSids);
        segments.Links.ForEach(AddLink);
    }

    public bool IsEmpty => _values.Count == 0;

    /// <summary>In order of router and property.</summary>
    public IEnumerable<SegmentChange> ChangesTo(SegmentValues later) =>
        _values
            .Keys.Union(later._values.Keys)
            .Select(key => new SegmentChange(key, Find(key), later.Find(key)))
            .Where(change => !FieldValues.AreEqual(change.Before, change.After))
            .OrderBy(change => change.Key.Router.Process, StringComparer.Ordinal)
            .ThenBy(change => (change.Key.Router.Id, change.Key.Property, change.Key.Area, change.Key.Prefix));

    private static string Describe(PrefixSid sid)
    {
        var tlv = sid.Tlv;
        var flags = PrefixSidTlv.FlagNames.Where(flag => tlv.Has(flag.Bit)).Select(flag => flag.Name);
        string[] parts =
        [
            $"{tlv.Sid}",
            .. flags,
            tlv.Algorithm == 0 ? "" : $"algorithm {tlv.Algorithm}",
            tlv.Topology == 0 ? "" : $"topology {tlv.Topology}",
            sid.Head.RangeSize is { } size ? $"range {size}" : "",
        ];
        return string.Join(" ", parts.Where(part => part.Length > 0));
    }

    private object? Find(SegmentKey key) => _values.TryGetValue(key, out var value) ? value : null;

    private uint? AreaOf(IgpLsa lsa) => _poolsAreas || LsaKey.IsOfWholeAs(lsa) ? null : lsa.Origin.Area;

    // Of several LSAs for one link, the first counts.
    private void Add(SegmentKey key, object? value)
    {
        if (!ValueReader.IsBlank(value) && !_values.ContainsKey(key))
        {
            _values[key] = value!;
        }
    }

    private void AddRouter(SrRouter router)
    {
        Add(new SegmentKey(router.Key, SegmentProperty.Srgb), router.Srgb.Ranges);
        Add(new SegmentKey(router.Key, SegmentProperty.Srlb), router.Srlb.Ranges);
        Add(new SegmentKey(router.Key, SegmentProperty.Msd), router.Msd);
    }

    // A range counts once, under its first prefix.
    private void AddPrefixes(List<PrefixSid> sids)
    {
        var asSent = sids.Where(sid =>
            sid.Head.RangeSize is null || sid.Prefix == sid.Head.Prefix || sid.Prefix == sid.Head.Prefix.AsV4()
        );
        var byKey = asSent.GroupBy(sid => new SegmentKey(sid.Advertiser, SegmentProperty.PrefixSid)
        {
            Area = AreaOf(sid.Lsa),
            Prefix = sid.Prefix,
        });
        foreach (var own in byKey)
        {
            Add(
                own.Key,
                string.Join(", ", own.Select(Describe).Distinct().OrderBy(text => text, StringComparer.Ordinal))
            );
        }
    }

    private void AddLink(LinkExtension link)
    {
        var ofLink = new SegmentKey(SrRouterKey.Of(link.Lsa), SegmentProperty.Msd)
        {
            Area = AreaOf(link.Lsa),
            Adjacency = SrAdjacency.Of(link),
        };
        Add(ofLink, link.Msd);
        foreach (var sids in link.AdjacencySids.Where(sid => sid.HasValidFlags).GroupBy(sid => sid.Neighbor))
        {
            var key = ofLink with
            {
                Property = SegmentProperty.AdjacencySid,
                Adjacency = SrAdjacency.Of(link, sids.Key),
            };
            Add(key, string.Join(", ", sids.Select(sid => sid.Sid).Distinct().OrderBy(sid => sid.Value)));
        }
    }
}

using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

public enum TeSidKind
{
    /// <summary>It stands for the shortest paths to a prefix, from anywhere.</summary>
    Prefix,

    /// <summary>It stands for one link of its router, and means nothing elsewhere.</summary>
    Adjacency,
}

/// <summary>A segment identifier that a router advertises.</summary>
public sealed class TeSid
{
    private readonly IgpLsa _lsa;
    private readonly NodeContext _context;
    private readonly SidValue _value;

    internal TeSid(PrefixSid sid, NodeContext context)
        : this(sid.Lsa, context, sid.Tlv.Sid)
    {
        Kind = TeSidKind.Prefix;
        OfPrefix = sid;
        Algorithm = sid.Tlv.Algorithm;
        Flag = NamesOf(sid.Tlv.Flags, PrefixSidTlv.FlagNames);
        Fault = sid.Fault;
    }

    internal TeSid(LinkExtension extended, AdjacencySidTlv sid, TeLink? link, NodeContext context)
        : this(extended.Lsa, context, sid.Sid)
    {
        Kind = TeSidKind.Adjacency;
        OfAdjacency = sid;
        Link = link;
        NeighborId = sid.Neighbor ?? FarEndOf(extended);
        Flag = NamesOf(sid.Flags, AdjacencySidTlv.FlagNames);
        Fault = sid.HasValidFlags ? null : "has V and L flags that do not agree with each other or with its length";
    }

    private TeSid(IgpLsa lsa, NodeContext context, SidValue value)
    {
        _lsa = lsa;
        _context = context;
        _value = value;
    }

    public TeSidKind Kind { get; }

    /// <summary>Null if the input does not say, or if the SID is flooded through all areas.</summary>
    public string? Area => _lsa.Origin.Area is { } area && !LsaKey.IsOfWholeAs(_lsa) ? IpText.Format(area) : null;

    /// <inheritdoc cref="TeLsa.Process"/>
    public string? Process => _lsa.Origin.Process?.Name;

    public string AdvertisingRouter => IpText.Format(_lsa.Header.Router);

    /// <summary>The name of that router, else its ID.</summary>
    public string Router => LabelOf(_lsa.Header.Router);

    /// <summary>Null for an Adj-SID.</summary>
    public string? Prefix => OfPrefix?.Prefix.ToString();

    /// <summary>The ID of the router that an Adj-SID leads to. For a LAN whose Network-LSA is missing, the address of its designated router.</summary>
    public string? Neighbor => NeighborId is { } id ? IpText.Format(id) : null;

    /// <summary>The prefix, or the neighbor by its name and the link's address.</summary>
    public string Target =>
        Prefix
        ?? (Link?.Address is { } address ? $"{LabelOf(NeighborId!.Value)} ({address})" : LabelOf(NeighborId!.Value));

    /// <summary>The link of an Adj-SID. Null if the input has no such link.</summary>
    public TeLink? Link { get; }

    /// <summary>Its place in every router's SRGB. Null for a SID that is a label.</summary>
    public long? Index => _value.IsLabel ? null : _value.Value;

    /// <summary>The label that it has on its own router. Null for an index that is not in that router's SRGB.</summary>
    public int? Label =>
        _value.IsLabel ? (int)_value.Value : _context.Segments.Router(SrRouterKey.Of(_lsa))?.Srgb.LabelOf(_value.Value);

    /// <summary>0 for OSPF's own shortest paths. Null for an Adj-SID.</summary>
    public int? Algorithm { get; }

    /// <summary>The flags that are set, by their letters in RFC 8665, such as <c>NP</c> and <c>E</c>.</summary>
    public TeList<string> Flag { get; } = TeList<string>.Empty;

    /// <summary>Why routers ignore it, or null.</summary>
    public string? Ignored => Fault is null ? null : $"The SID {Fault}.";

    /// <summary>2 or 3.</summary>
    public int OspfVersion => _lsa.Format == TeFormat.OspfV3 ? 3 : 2;

    internal IgpLsa Lsa => _lsa;

    internal PrefixSid? OfPrefix { get; }

    internal AdjacencySidTlv? OfAdjacency { get; }

    internal uint? NeighborId { get; }

    /// <inheritdoc cref="PrefixSid.Fault"/>
    internal string? Fault { get; }

    /// <summary>Such as <c>ridge (index 3)</c> or <c>hub -> ridge (label 15001)</c>.</summary>
    public override string ToString()
    {
        var value = Index is { } index ? $"index {index}" : $"label {Label}";
        if (OfPrefix is not { } sid)
        {
            return $"{Router} -> {LabelOf(NeighborId!.Value)} ({value})";
        }

        var isOfItsRouter = _context.Segments.NodeSidOf(sid.Advertiser)?.Prefix == sid.Prefix;
        return $"{(isOfItsRouter ? Router : Prefix)} ({value})";
    }

    private static TeList<string> NamesOf(uint flags, (uint Bit, string Name)[] known) =>
        known.Where(flag => (flags & flag.Bit) != 0).Select(flag => flag.Name).ToTeList();

    // OSPFv2 names a LAN by the address of its designated router, whose ID is in the Network-LSA.
    private uint FarEndOf(LinkExtension extended)
    {
        var listed = extended.Listed;
        var database = _context.Igp.Find(DatabaseId.Of(_lsa.Origin), Topology.OspfVersion.Of(_lsa.Format));
        var lan = listed.Type == RouterLinkType.Transit ? database?.Lan(LanId.Of(listed)) : null;
        return lan?.Lsa.Header.Router ?? listed.Id;
    }

    private string LabelOf(uint router) =>
        _context.Network?.Routers.WithId(router).FirstOrDefault()?.Label
        ?? _context.Names?.Of(router, [])
        ?? IpText.Format(router);
}

using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>One SID that one router advertises for one prefix.</summary>
/// <param name="Lsa">The LSA that holds it.</param>
/// <param name="Prefix">The prefix, in its own address family.</param>
/// <param name="Head">The TLV of the prefix, or of its range.</param>
/// <param name="Tlv">The sub-TLV. For a prefix of a range it has that prefix's own index.</param>
internal sealed record PrefixSid(IgpLsa Lsa, IpPrefix Prefix, PrefixTlv Head, PrefixSidTlv Tlv)
{
    public SrRouterKey Advertiser => SrRouterKey.Of(Lsa);

    /// <summary>Null if its LSA is flooded through all areas.</summary>
    public uint? Area => LsaKey.IsOfWholeAs(Lsa) ? null : Lsa.Origin.Area ?? 0;

    /// <summary>Why routers ignore it, as the end of a sentence about it; or null. RFC 8665 section 5.</summary>
    public string? Fault { get; init; }

    /// <summary>Whether it comes from a mapping server, and not from a router that has the prefix.</summary>
    public bool IsMapped => Head.RangeSize is not null || Tlv.Has(PrefixSidTlv.Mapped);

    /// <summary>Null for a SID that is a label.</summary>
    public uint? Index => Tlv.Sid.IsLabel ? null : Tlv.Sid.Value;

    /// <summary>Whether it stands for OSPF's own shortest paths to the prefix, in every router's SRGB.</summary>
    public bool IsForShortestPaths => Fault is null && Tlv is { Algorithm: 0, Topology: 0, Sid.IsLabel: false };

    /// <summary>Of the SIDs with one index, routers keep that which comes first in this order, RFC 8660 section 2.5.1.</summary>
    public (bool IsV6, int Length, IpPrefix Prefix, byte Topology, byte Algorithm) Precedence =>
        (Prefix.IsV6, Prefix.Length, Prefix, Tlv.Topology, Tlv.Algorithm);
}

using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>A place within an area where a destination is.</summary>
/// <param name="Area">The area.</param>
/// <param name="Vertex">The router or LAN.</param>
/// <param name="Advertiser">The ID of the router whose LSA says so.</param>
/// <param name="Metric">The cost from that vertex.</param>
/// <param name="Links">The router's links that have this subnet. It shares their cost, and goes down with the last.</param>
internal sealed record Origin(AreaGraph Area, int Vertex, uint Advertiser, uint Metric, Arc[] Links);

/// <summary>What a border router says of a destination in one area.</summary>
internal readonly record struct Summary(AreaGraph Area, OspfRouter Router, uint Metric);

/// <summary>A destination outside OSPF, as one AS boundary router offers it.</summary>
/// <param name="Asbr">That router, as a destination.</param>
/// <param name="Lsa">What it says.</param>
/// <param name="Nssa">The area of an NSSA-LSA. Null for an AS-external-LSA.</param>
internal sealed record External(Destination Asbr, ExternalLsaBody Lsa, AreaGraph? Nssa);

/// <summary>A prefix or an AS boundary router, with all that the LSAs say of it, RFC 2328 section 11.</summary>
/// <param name="prefix">For a router, its ID.</param>
/// <param name="isAsbr">Whether it is a router.</param>
internal sealed class Destination(IpPrefix prefix, bool isAsbr)
{
    public IpPrefix Prefix => prefix;

    public bool IsAsbr => isAsbr;

    /// <summary>Whether it is the ID of a router that no LSA gives an address, and stands for one.</summary>
    public bool IsStandIn { get; set; }

    public Origin[] Origins { get; private set; } = [];

    public Summary[] Summaries { get; private set; } = [];

    public External[] Externals { get; private set; } = [];

    public void Add(Origin origin) => Origins = [.. Origins, origin];

    public void Add(Summary summary) => Summaries = [.. Summaries, summary];

    public void Add(External external) => Externals = [.. Externals, external];

    public Summary? SummaryFrom(OspfRouter router, AreaGraph area)
    {
        foreach (var summary in Summaries)
        {
            if (summary.Router == router && summary.Area == area)
            {
                return summary;
            }
        }

        return null;
    }

    public override int GetHashCode() => prefix.GetHashCode();

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public override string ToString() => $"{prefix}";
}

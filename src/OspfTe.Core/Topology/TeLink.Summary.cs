using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>The state of a link in one word. Where several fit, it is the last of them.</summary>
public enum TeLinkStatus
{
    /// <summary>Both ends advertise it, and OSPF has the adjacency.</summary>
    Up,

    /// <summary>Both ends advertise it. The input does not say whether OSPF has the adjacency.</summary>
    TwoWay,

    /// <summary>It leads to another autonomous system, whose end is not advertised here.</summary>
    InterAs,

    /// <summary>It is in OSPF but has no TE LSA.</summary>
    NotTe,

    /// <summary>Only this end advertises it.</summary>
    OneWay,

    /// <summary>The Router-LSAs or Network-LSAs contradict it.</summary>
    Down,

    /// <summary>
    /// It is from a timeline, which does not pair the two directions, and its adjacency is not known.
    /// </summary>
    Unknown,
}

// The headings of the table, so that what an operator sees can be filtered and sorted under the same name.
public sealed partial class TeLink
{
    /// <summary>The name of the router at this end, else its router ID.</summary>
    public string Router => From.Label;

    /// <summary>
    /// What is at the far end: a router's name or ID, <c>LAN 192.0.2.9</c>, or <c>AS 64500 192.0.2.9</c>.
    /// </summary>
    public string? Peer
    {
        get
        {
            if (To is not null)
            {
                return To.Label;
            }

            if (Ends.IsMultiAccess)
            {
                return $"LAN {Segment?.Name}".TrimEnd();
            }

            return RemoteAs is { } number ? $"AS {number} {RemoteAsbr}".TrimEnd() : Neighbor ?? RemoteAsbr;
        }
    }

    /// <summary>
    /// What tells it from a parallel link: its first local address. An unnumbered link has its identifier, such as
    /// <c>id 7</c>, or where only that can tell it, its LSA, such as <c>LSA 1.0.0.3</c>.
    /// </summary>
    public string? Address
    {
        get
        {
            var address = LocalAddress.FirstOrDefault();
            if (address is not null && !BorrowsAddress)
            {
                return address;
            }

            if (LinkSummary.Identifier(this) is { } identifier)
            {
                return identifier;
            }

            return HasParallel && FirstLsa is { } lsa ? $"LSA {lsa.LinkStateId}" : address;
        }
    }

    /// <summary>The TE metric, else the IGP metric.</summary>
    public uint? Metric => TeMetric ?? IgpMetric;

    /// <summary>The same as <see cref="LinkProperties.MaxBandwidth"/>.</summary>
    public double? Bandwidth => MaxBandwidth;

    /// <inheritdoc cref="TeLsa.BandwidthAtAvailability"/>
    public double? BandwidthAtAvailability => LinkSummary.BandwidthAtAvailability(this);

    public TeLinkStatus Status =>
        this switch
        {
            { Adjacency: TeAdjacency.Down } => TeLinkStatus.Down,
            { IsInterAs: true } => TeLinkStatus.InterAs,
            { IsTwoWay: false, IsInWholeNetwork: true } => TeLinkStatus.OneWay,
            { IsTe: false } => TeLinkStatus.NotTe,
            { Adjacency: TeAdjacency.Up } => TeLinkStatus.Up,
            { IsInWholeNetwork: true } => TeLinkStatus.TwoWay,
            _ => TeLinkStatus.Unknown,
        };

    /// <summary>Whether its router has another link to the same far end, so that the two ends do not name it.</summary>
    internal bool HasParallel
    {
        get
        {
            var others = From.Links.Where(other => other != this);
            if (FarRouter is { } far)
            {
                return others.Any(other => other.LeadsTo(far));
            }

            return others.Any(other => other.To is null && other.Segment == Segment && other.FarEnd == FarEnd);
        }
    }

    /// <summary>The router at the far end, also across a LAN on which only one other router works.</summary>
    internal TeNode? FarRouter
    {
        get
        {
            if (Segment is not { } lan)
            {
                return To;
            }

            var working = lan.Members.Where(member => member.Adjacency != TeAdjacency.Down);
            var others = working.Select(member => member.From).Where(node => node != From).Distinct().Take(2).ToList();
            return others is [var only] ? only : null;
        }
    }

    private bool IsInWholeNetwork => From.Context.Network is not null;

    private bool LeadsTo(TeNode router) =>
        To == router || Segment?.Members.Exists(member => member.From == router) == true;
}

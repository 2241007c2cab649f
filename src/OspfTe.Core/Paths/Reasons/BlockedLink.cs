using OspfTe.Paths;

namespace OspfTe.Topology;

/// <summary>A link that stands in the way of a path.</summary>
public sealed class BlockedLink
{
    internal BlockedLink(TeLink link, Constraint constraint, string wanted, string offered)
    {
        Link = link;
        Kind = constraint;
        Wanted = wanted;
        Offered = offered;
        Reason = $"wanted {wanted}, offered {offered}";
    }

    public string AdvertisingRouter => Link.AdvertisingRouter;
    public string? Neighbor => Link.Neighbor;

    /// <inheritdoc cref="TeLink.RouterName"/>
    public string? RouterName => Link.RouterName;

    /// <inheritdoc cref="TeLink.NeighborName"/>
    public string? NeighborName => Link.NeighborName;

    /// <summary>The parameter that it fails, or a rule that always holds, such as <c>Adjacency</c>.</summary>
    public string Constraint => Kind.ToString();

    public string Wanted { get; }
    public string Offered { get; }

    /// <summary>The same in one phrase.</summary>
    public string Reason { get; internal init; }

    public TeLink Link { get; }

    internal Constraint Kind { get; }

    public override string ToString() => $"{Link}: {Reason}";
}

using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>A SID, label block or MSD that came, went or changed.</summary>
/// <param name="Key">Whose it is.</param>
/// <param name="Before">Null if it came.</param>
/// <param name="After">Null if it went.</param>
internal sealed record SegmentChange(SegmentKey Key, object? Before, object? After)
{
    /// <summary>Null in a comparison of two states.</summary>
    public DateTime? Time { get; init; }

    public TeChangeKind Kind =>
        this switch
        {
            { Before: null } => TeChangeKind.Added,
            { After: null } => TeChangeKind.Removed,
            _ => TeChangeKind.Changed,
        };

    public TeChange ToChange(NodeContext context) =>
        new(Kind, new TeNode(context, Key.Database, Key.Router.Id, Key.Router.Id))
        {
            Property = $"{Key.Property}",
            Before = Before,
            After = After,
            Time = Time,
            Prefix = Key.Prefix?.ToString(),
            Adjacency = Key.Adjacency is { } adjacency ? Describe(adjacency, context) : null,
            IsOfNoArea = Key.Area is null,
        };

    // An Adj-SID on a LAN leads to the designated router, which OSPFv2 names by its address.
    private ChangedAdjacency Describe(SrAdjacency adjacency, NodeContext context)
    {
        var database = context.Igp.Find(Key.Database, Key.Router.Version);
        var designated = adjacency.Lan is { } lan ? database?.Lan(lan)?.Lsa.Header.Router : null;
        var neighbor = adjacency.LanNeighbor ?? designated ?? adjacency.Link.Id;
        return new ChangedAdjacency(
            IpText.Format(neighbor),
            context.Names?.Of(neighbor, []),
            adjacency.AddressIn(Key.Router.Version)
        );
    }
}

/// <summary>Where an Adj-SID leads. On a LAN that says more than its link does.</summary>
internal sealed record ChangedAdjacency(string Neighbor, string? NeighborName, string? LocalAddress);

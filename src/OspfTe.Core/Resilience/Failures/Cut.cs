using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>The routers that a failure cuts off, in no order, and what that verdict rests on.</summary>
internal sealed record Cut(IReadOnlyList<TeNode> Routers)
{
    public static Cut None { get; } = new([]);

    /// <summary>The border routers that lose area 0, and are not cut off only if they follow RFC 3509.</summary>
    public IReadOnlyList<TeNode> WithoutBackbone { get; init; } = [];

    public IReadOnlyList<string> Assumptions { get; init; } = [];

    public static Cut Of(IReadOnlyList<TeNode> routers) => routers.Count == 0 ? None : new Cut(routers);

    /// <summary>Both cuts together, with each router once.</summary>
    public Cut And(Cut other)
    {
        if (ReferenceEquals(this, None))
        {
            return other;
        }

        if (ReferenceEquals(other, None))
        {
            return this;
        }

        return new Cut(Union(Routers, other.Routers))
        {
            WithoutBackbone = Union(WithoutBackbone, other.WithoutBackbone),
            Assumptions = [.. Assumptions.Union(other.Assumptions)],
        };
    }

    private static List<TeNode> Union(IEnumerable<TeNode> a, IEnumerable<TeNode> b) =>
        [.. a.Concat(b).GroupBy(router => router.Id, (_, same) => same.First())];
}

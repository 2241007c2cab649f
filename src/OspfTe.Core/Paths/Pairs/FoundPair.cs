namespace OspfTe.Paths;

/// <summary>Two paths that have no risk in common.</summary>
internal sealed record FoundPair(FoundPath Cheaper, FoundPath Dearer)
{
    public PathCost Cost => Cheaper.Cost + Dearer.Cost;

    public static FoundPair Of(FoundPath a, FoundPath b) => b.Cost.IsBelow(a.Cost) ? new(b, a) : new(a, b);

    public bool IsBetterThan(FoundPair? other) => other is null || Cost.IsBelow(other.Cost);
}

/// <summary>What the search for a pair came to.</summary>
/// <param name="Pair">The best pair that was found, or null.</param>
/// <param name="IsExact">It is proved that there is no better pair, or none at all.</param>
internal sealed record PairOutcome(FoundPair? Pair, bool IsExact)
{
    public static readonly PairOutcome NoneExists = new(null, IsExact: true);
}

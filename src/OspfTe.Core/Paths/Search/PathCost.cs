namespace OspfTe.Paths;

/// <summary>What paths are ranked by.</summary>
/// <param name="Main">The sum in the metric that was asked for.</param>
/// <param name="Tie">A second sum, which decides between paths that are equal in the first.</param>
internal readonly record struct PathCost(long Main, long Tie)
{
    public static PathCost operator +(PathCost a, PathCost b) => new(a.Main + b.Main, a.Tie + b.Tie);

    public static PathCost operator -(PathCost a, PathCost b) => new(a.Main - b.Main, a.Tie - b.Tie);

    public bool IsBelow(PathCost other) => Main < other.Main || (Main == other.Main && Tie < other.Tie);
}

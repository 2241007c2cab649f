namespace OspfTe.Routing;

/// <summary>The shortest ways from a router to a vertex of one area.</summary>
/// <param name="Cost">What each costs.</param>
/// <param name="Hops">Their first hops.</param>
/// <param name="IsDirect">Whether the vertex is the router itself, or a LAN that its own link is a shortest way to.</param>
internal readonly record struct Way(long Cost, Hop[] Hops, bool IsDirect);

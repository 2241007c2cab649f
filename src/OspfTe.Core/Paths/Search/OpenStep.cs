namespace OspfTe.Paths;

/// <summary>A step that a search may take next. Most are never taken, so only those that are get judged.</summary>
/// <param name="Before">The walk that it continues.</param>
/// <param name="Edge">The position of its edge in <see cref="PathGraph.Edges"/>.</param>
/// <param name="Leg">The position of the stop that the walk then heads for.</param>
internal readonly record struct OpenStep(Walk Before, int Edge, int Leg);

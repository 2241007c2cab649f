namespace OspfTe.Resilience;

/// <summary>The traffic of one study that does not arrive, which no link's load shows.</summary>
/// <param name="DemandCount">How many demands were sent.</param>
/// <param name="Undelivered">The names of those that are not known to arrive in full while nothing fails.</param>
/// <param name="LosingFailures">The names of the failures after which less arrives.</param>
internal sealed record Delivery(
    int DemandCount,
    IReadOnlyList<string> Undelivered,
    IReadOnlyList<string> LosingFailures
);

using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>No path meets the constraints.</summary>
public sealed class NoPathException : TeException
{
    internal NoPathException(TeNode from, TeNode to, string reason, IEnumerable<string> details)
        : base("NoPath", Compose($"No path from {from.Description} to {to.Description}. {reason}", details)) =>
        Reason = reason;

    public TeList<BlockedLink> BlockedLink { get; internal init; } = TeList<BlockedLink>.Empty;

    /// <summary>The most that would get through under the other constraints; null if less would not help.</summary>
    public double? MaxBandwidth { get; internal init; }

    /// <summary>
    /// The highest availability from end to end of any path under the other constraints. Null if no availability was
    /// asked for, or if asking for less would not help.
    /// </summary>
    public double? BestAvailability { get; internal init; }

    /// <summary>The cause in one line.</summary>
    internal string Reason { get; }

    private static string Compose(string first, IEnumerable<string> details) =>
        string.Join(Environment.NewLine, details.Prepend(first));
}

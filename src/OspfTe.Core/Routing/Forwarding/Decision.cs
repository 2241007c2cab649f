namespace OspfTe.Routing;

/// <summary>How the way of a packet ends.</summary>
public enum TeTraceOutcome
{
    Delivered,

    /// <summary>A router drops it.</summary>
    NoRoute,

    /// <summary>It comes back to a router that it has crossed.</summary>
    Loop,

    /// <summary>It leaves the input: for an area that the input lacks, or by a default route.</summary>
    Unknown,
}

/// <summary>What one router does with a packet.</summary>
/// <param name="Hops">Where it sends it. None if the way ends here.</param>
/// <param name="Outcome">How the way ends. Null if it goes on.</param>
/// <param name="Remark">Why it is not delivered; otherwise an assumption, if there is one.</param>
internal readonly record struct Decision(Hop[] Hops, TeTraceOutcome? Outcome, string? Remark = null)
{
    public static Decision End(TeTraceOutcome outcome, string? remark = null) => new([], outcome, remark);

    public static Decision Loop(OspfRouter router) => End(TeTraceOutcome.Loop, $"The packets come back to {router}.");
}

namespace OspfTe.Resilience;

/// <summary>How an availability compares with its target, from the best to the worst.</summary>
public enum TeVerdict
{
    Meets,

    /// <summary>It meets the target if links fade independently, but not if they all fade together.</summary>
    AtRisk,
    Misses,
}

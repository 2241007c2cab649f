namespace OspfTe.Resilience;

public enum TeFailureKind
{
    /// <summary>Both directions of a link, or a whole LAN.</summary>
    Link,
    Router,

    /// <summary>Every link of a shared risk link group.</summary>
    Srlg,

    /// <summary>A link drops to the bandwidth of one of its availability levels.</summary>
    Fade,

    /// <summary>Elements of different kinds fail together. This is only ever a result.</summary>
    Several,
}

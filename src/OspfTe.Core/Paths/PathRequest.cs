namespace OspfTe.Topology;

public enum TePathMetric
{
    Te,
    Delay,
    Hops,
}

/// <summary>What a path must not share with another.</summary>
public enum TeDisjointness
{
    Link,
    Router,
    Srlg,
}

/// <summary>The ends of a path and its constraints. Routers are named by router ID or TE router address.</summary>
public sealed record PathRequest(string From, string To)
{
    /// <summary>Null searches every area that has both ends.</summary>
    public uint? Area { get; init; }

    /// <summary>Bits per second.</summary>
    public double? Bandwidth { get; init; }

    /// <summary>The setup priority. The default, 7, pre-empts nothing.</summary>
    public int Priority { get; init; } = 7;

    /// <summary>The level, or a higher one, at which every link must offer the bandwidth.</summary>
    public double? Availability { get; init; }

    /// <summary>The routers advertise each level's own share, so the shares add up.</summary>
    public bool AdditiveLevels { get; init; }

    /// <summary>Masks of administrative groups, as words: group g is bit g mod 32 of word g div 32.</summary>
    public IReadOnlyList<uint> IncludeAny { get; init; } = [];

    /// <inheritdoc cref="IncludeAny"/>
    public IReadOnlyList<uint> IncludeAll { get; init; } = [];

    /// <inheritdoc cref="IncludeAny"/>
    public IReadOnlyList<uint> ExcludeAny { get; init; } = [];
    public IReadOnlyList<uint> ExcludeSrlg { get; init; } = [];
    public IReadOnlyList<string> ExcludeRouter { get; init; } = [];

    /// <summary>Links or LSAs, interface addresses, or two routers as <c>a-b</c>. Both directions are left out.</summary>
    public IReadOnlyList<object> ExcludeLink { get; init; } = [];

    /// <summary>Microseconds.</summary>
    public long? MaxDelay { get; init; }
    public int? MaxHops { get; init; }
    public TePathMetric Metric { get; init; }
    public int Count { get; init; } = 1;
    public IReadOnlyList<TePath> DisjointFrom { get; init; } = [];
    public TeDisjointness DisjointBy { get; init; }

    /// <summary>One label must be allowed and available from end to end.</summary>
    public bool LabelContinuity { get; init; }

    /// <summary>The labels to choose from, such as <c>193.1THz</c>. Giving any implies <see cref="LabelContinuity"/>.</summary>
    public IReadOnlyList<string> Label { get; init; } = [];

    /// <summary>Uses links that only one end advertises.</summary>
    public bool AllowOneWay { get; init; }
}

using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>What two paths must not share. They never share a link, so the other values add to that.</summary>
[Flags]
public enum TeDisjointness
{
    Link = 0,
    Router = 1,
    Srlg = 2,
}

/// <summary>The ends of a path and its constraints. Routers are given by ID, TE router address or name.</summary>
public sealed partial record PathRequest(string From, string To)
{
    /// <summary>What each link must meet. Set it before any shorthand such as <see cref="Bandwidth"/>.</summary>
    public LinkConstraints Constraints { get; init; } = new();

    /// <summary>The least availability of the whole path, for the bandwidth asked for.</summary>
    public double? EndToEndAvailability { get; init; }

    /// <summary>Microseconds.</summary>
    public long? MaxDelay { get; init; }

    public int? MaxHops { get; init; }

    /// <summary>
    /// Routers that the path must cross, and interface addresses of links that it must take, in this order. Other
    /// routers may lie between them.
    /// </summary>
    public IReadOnlyList<string> Via { get; init; } = [];

    /// <summary>The path may cross the areas of one OSPF process, through their border routers and area 0.</summary>
    public bool InterArea { get; init; }

    /// <summary>
    /// The path is for an SR policy. It may take links without TE, uses the attributes of RFC 9492, and gets a segment list.
    /// </summary>
    public bool SegmentRouting { get; init; }

    /// <summary>The most paths to find.</summary>
    public int Count { get; init; } = 1;

    public IReadOnlyList<TePath> DisjointFrom { get; init; } = [];

    /// <summary>What a path must not share with <see cref="DisjointFrom"/>, or with the other path of a pair.</summary>
    public TeDisjointness DisjointBy { get; init; }

    /// <summary>
    /// One label must be allowed and available from end to end. That holds anyway where links advertise labels, so
    /// this only adds an assumption about each link that does not.
    /// </summary>
    public bool LabelContinuity { get; init; }

    /// <summary>The labels to choose from, such as <c>193.1THz</c>. This implies label continuity.</summary>
    public IReadOnlyList<string> Label { get; init; } = [];

    /// <summary>The link constraints, with the labels to choose from.</summary>
    internal LinkConstraints ConstraintsWithLabel => Constraints with { Label = Label };

    /// <exception cref="TeValueException">A value is out of its range.</exception>
    internal void Check()
    {
        ConstraintsWithLabel.Check();
        if (LabelContinuity && Constraints.IgnoreLabel)
        {
            throw LinkConstraints.LabelsAreIgnored(nameof(LabelContinuity));
        }

        if (InterArea && Area is not null)
        {
            throw new TeValueException(
                "-Area keeps the path in one area, so give only one of the two.",
                nameof(InterArea)
            );
        }

        LinkConstraints.CheckFraction(EndToEndAvailability, nameof(EndToEndAvailability));
        if (Count < 1)
        {
            throw new TeValueException("the number of paths must be 1 or more.", nameof(Count));
        }
    }
}

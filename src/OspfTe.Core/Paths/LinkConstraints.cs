using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>What the cost of a path adds up.</summary>
public enum TePathMetric
{
    /// <summary>The TE metric. A link without one costs its IGP metric, or else 1.</summary>
    Te,
    Delay,
    Hops,

    /// <summary>The OSPF cost.</summary>
    Igp,

    /// <summary>The most available path is the best. The TE metric decides between equals, and is the cost.</summary>
    Availability,
}

/// <summary>Which links may be used, and what they cost. Routers are given by ID, TE router address or name.</summary>
public sealed record LinkConstraints
{
    /// <summary>Null allows every area.</summary>
    public uint? Area { get; init; }

    /// <summary>Bits per second.</summary>
    public double? Bandwidth { get; init; }

    /// <summary>The setup priority. The default, 7, pre-empts nothing.</summary>
    public int Priority { get; init; } = 7;

    /// <summary>The TE-class to use on links with DiffServ-aware TE. Null assumes class 0.</summary>
    public int? TeClass { get; init; }

    /// <summary>Each link must offer the bandwidth at this level or a higher one.</summary>
    public double? Availability { get; init; }

    /// <summary>The availability of a link that advertises no levels. Null assumes 1.</summary>
    public double? FixedAvailability { get; init; }

    /// <summary>The routers advertise each level's own share, so the shares add up.</summary>
    public bool AdditiveLevels { get; init; }

    /// <summary>A mask of administrative groups, as words: group g is bit g mod 32 of word g div 32.</summary>
    public IReadOnlyList<uint> IncludeAny { get; init; } = [];

    /// <inheritdoc cref="IncludeAny"/>
    public IReadOnlyList<uint> IncludeAll { get; init; } = [];

    /// <inheritdoc cref="IncludeAny"/>
    public IReadOnlyList<uint> ExcludeAny { get; init; } = [];

    public IReadOnlyList<uint> ExcludeSrlg { get; init; } = [];

    public IReadOnlyList<string> ExcludeRouter { get; init; } = [];

    /// <summary>Links or LSAs, interface addresses, or two routers as <c>a-b</c>. The whole wire is left out.</summary>
    public IReadOnlyList<object> ExcludeLink { get; init; } = [];

    /// <summary>Also uses links that only one end advertises.</summary>
    public bool AllowOneWay { get; init; }

    /// <summary>Also uses links whose OSPF adjacency is down.</summary>
    public bool IgnoreAdjacency { get; init; }

    /// <summary>Starts from each link's reservable bandwidth, as if nothing were reserved.</summary>
    public bool IgnoreReserved { get; init; }

    /// <summary>Leaves out what links say of labels. Connectivity matrices still hold.</summary>
    public bool IgnoreLabel { get; init; }

    /// <summary>The width of the slot that is wanted on a flexible grid, in GHz. Null takes the narrowest.</summary>
    public double? SlotWidth { get; init; }

    /// <summary>The port at which traffic is added: a link-local identifier or an address of the first router.</summary>
    public string? FromPort { get; init; }

    /// <summary>The port of the last router at which traffic is dropped.</summary>
    public string? ToPort { get; init; }

    /// <summary>The same path must also carry the traffic back, on the same label.</summary>
    public bool Bidirectional { get; init; }

    /// <summary>After a failure, a service may push off those of lower priority, as in RSVP-TE.</summary>
    public bool Preempt { get; init; }

    /// <summary>A service is placed only where it has its availability from end to end, and the others keep theirs.</summary>
    public bool EndToEnd { get; init; }

    public TePathMetric Metric { get; init; }

    /// <inheritdoc cref="PathRequest.Label"/>
    internal IReadOnlyList<string> Label { get; init; } = [];

    /// <summary>Whether the user wants certain labels, and not just any that is free.</summary>
    internal bool ChoosesLabels => Label.Count > 0 || SlotWidth is not null;

    /// <exception cref="TeValueException">A value is out of its range.</exception>
    internal void Check()
    {
        if (EndToEnd && Preempt)
        {
            throw new TeValueException(
                "pre-emption takes no account of availability from end to end, so leave out -Preempt.",
                nameof(EndToEnd)
            );
        }

        if (Bandwidth is not (null or (>= 0 and < double.PositiveInfinity)))
        {
            throw new TeValueException("the bandwidth must be a finite number, 0 or more.", nameof(Bandwidth));
        }

        if (Priority is < 0 or >= Priorities.Count)
        {
            throw new TeValueException("the priority must be from 0 to 7.", nameof(Priority));
        }

        if (TeClass is < 0 or >= Priorities.Count)
        {
            throw new TeValueException("the TE-class must be from 0 to 7.", nameof(TeClass));
        }

        CheckFraction(Availability, nameof(Availability));
        CheckFraction(FixedAvailability, nameof(FixedAvailability));
        Setting.Read(FromPort, nameof(FromPort), Port.Parse);
        Setting.Read(ToPort, nameof(ToPort), Port.Parse);
        Setting.Read(SlotWidth, nameof(SlotWidth), LabelParser.SlotGigahertz);

        if (IgnoreLabel && ChoosesLabels)
        {
            throw LabelsAreIgnored(SlotWidth is null ? nameof(Label) : nameof(SlotWidth));
        }
    }

    internal static TeValueException LabelsAreIgnored(string parameter) =>
        new("this needs labels, so it cannot be used with -IgnoreLabel.", parameter);

    internal static void CheckFraction(double? availability, string parameter)
    {
        if (availability is not (null or (>= 0 and <= 1)))
        {
            throw new TeValueException("an availability must be a fraction from 0 to 1.", parameter);
        }
    }
}

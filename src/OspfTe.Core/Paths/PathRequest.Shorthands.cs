namespace OspfTe.Topology;

// The common link constraints can be set on the request itself. Each is a shorthand for that member of Constraints.
public sealed partial record PathRequest
{
    /// <inheritdoc cref="LinkConstraints.Area"/>
    public uint? Area
    {
        get => Constraints.Area;
        init => Constraints = Constraints with { Area = value };
    }

    /// <inheritdoc cref="LinkConstraints.Bandwidth"/>
    public double? Bandwidth
    {
        get => Constraints.Bandwidth;
        init => Constraints = Constraints with { Bandwidth = value };
    }

    /// <inheritdoc cref="LinkConstraints.Priority"/>
    public int Priority
    {
        get => Constraints.Priority;
        init => Constraints = Constraints with { Priority = value };
    }

    /// <inheritdoc cref="LinkConstraints.Availability"/>
    public double? Availability
    {
        get => Constraints.Availability;
        init => Constraints = Constraints with { Availability = value };
    }

    /// <inheritdoc cref="LinkConstraints.AdditiveLevels"/>
    public bool AdditiveLevels
    {
        get => Constraints.AdditiveLevels;
        init => Constraints = Constraints with { AdditiveLevels = value };
    }

    /// <inheritdoc cref="LinkConstraints.IncludeAny"/>
    public IReadOnlyList<uint> IncludeAny
    {
        get => Constraints.IncludeAny;
        init => Constraints = Constraints with { IncludeAny = value };
    }

    /// <inheritdoc cref="LinkConstraints.IncludeAll"/>
    public IReadOnlyList<uint> IncludeAll
    {
        get => Constraints.IncludeAll;
        init => Constraints = Constraints with { IncludeAll = value };
    }

    /// <inheritdoc cref="LinkConstraints.ExcludeAny"/>
    public IReadOnlyList<uint> ExcludeAny
    {
        get => Constraints.ExcludeAny;
        init => Constraints = Constraints with { ExcludeAny = value };
    }

    /// <inheritdoc cref="LinkConstraints.ExcludeSrlg"/>
    public IReadOnlyList<uint> ExcludeSrlg
    {
        get => Constraints.ExcludeSrlg;
        init => Constraints = Constraints with { ExcludeSrlg = value };
    }

    /// <inheritdoc cref="LinkConstraints.ExcludeRouter"/>
    public IReadOnlyList<string> ExcludeRouter
    {
        get => Constraints.ExcludeRouter;
        init => Constraints = Constraints with { ExcludeRouter = value };
    }

    /// <inheritdoc cref="LinkConstraints.ExcludeLink"/>
    public IReadOnlyList<object> ExcludeLink
    {
        get => Constraints.ExcludeLink;
        init => Constraints = Constraints with { ExcludeLink = value };
    }

    /// <inheritdoc cref="LinkConstraints.Metric"/>
    public TePathMetric Metric
    {
        get => Constraints.Metric;
        init => Constraints = Constraints with { Metric = value };
    }

    /// <inheritdoc cref="LinkConstraints.AllowOneWay"/>
    public bool AllowOneWay
    {
        get => Constraints.AllowOneWay;
        init => Constraints = Constraints with { AllowOneWay = value };
    }
}

namespace OspfTe.Paths;

/// <summary>The availability of one hop for some bandwidth.</summary>
/// <param name="Level">The share of the time for which it has the bandwidth.</param>
/// <param name="Fades">It has the bandwidth at one of its levels, so the weather decides.</param>
internal readonly record struct HopLevel(double Level, bool Fades)
{
    /// <summary>The two directions of a hop fail together, so it is as good as the worse one.</summary>
    public static HopLevel OfDirections(IReadOnlyCollection<HopLevel> directions) =>
        new(directions.Min(each => each.Level), directions.Any(each => each.Fades));
}

/// <summary>
/// The availability of hops in a row. In one storm all that fade do so in step, and only the worst of them counts. The
/// others still fail independently.
/// </summary>
internal sealed class SeriesLevels(IReadOnlyList<HopLevel> hops)
{
    private readonly decimal _worstFading = (decimal)
        hops.Select(hop => hop.Fades ? hop.Level : 1).DefaultIfEmpty(1).Min();
    private readonly decimal _fixed = Uptime.InSeries(hops.Where(hop => !hop.Fades).Select(hop => hop.Level));

    public decimal Independent { get; } = Uptime.InSeries(hops.Select(hop => hop.Level));

    public decimal InStorm => _worstFading * _fixed;

    /// <summary>The share of the time for which two disjoint paths are both down, in one storm.</summary>
    public static decimal BothDownInStorm(SeriesLevels a, SeriesLevels b)
    {
        var bothUp = Math.Min(a._worstFading, b._worstFading) * a._fixed * b._fixed;
        return 1 - (a.InStorm + b.InStorm - bothUp);
    }
}

using OspfTe.Lsa;
using OspfTe.Resilience;

namespace OspfTe.Output;

/// <summary>How pictures and reports judge and write a load.</summary>
internal static class LoadText
{
    private const double NearlyFull = 0.8;

    // Shares of demands are added up, so a link that is just full may be over by this much.
    private const double Rounding = 1e-9;

    /// <summary>By its worst state. Null for a link that never carries anything.</summary>
    public static Mark? MarkOf(TeLinkLoad load)
    {
        if (load.Load == 0 && load.WorstLoad is null or 0)
        {
            return null;
        }

        return (load.WorstUtilization ?? load.Utilization) switch
        {
            null => Mark.UnknownCapacity,
            var share when Overflows(share) => Mark.Overloaded,
            >= NearlyFull => Mark.NearlyFull,
            _ => Mark.Loaded,
        };
    }

    public static bool Overflows(double? utilization) => utilization > 1 + Rounding;

    /// <summary>Such as <c>450 Mbps, 45%</c>.</summary>
    public static string Of(double load, double? utilization) =>
        utilization is { } share ? $"{Units.BriefBandwidth(load)}, {Percent(share)}" : Units.BriefBandwidth(load);

    /// <summary>It is rounded up, so that a link which overflows never reads 100%.</summary>
    public static string Percent(double utilization) =>
        double.IsInfinity(utilization)
            ? "no capacity"
            : $"{Units.Number(Math.Max(0, Math.Ceiling(100 * (utilization - Rounding))))}%";
}

using OspfTe.Paths;

namespace OspfTe.Resilience;

/// <summary>Judges outages against a target. Give the upper bound of an outage that is not known exactly.</summary>
internal static class Verdicts
{
    // An outage that equals its target may differ from it by this share, from rounding alone.
    private const double Rounding = 1e-12;

    public static TeVerdict Of(double target, double outage, double stormOutage)
    {
        if (!Meets(target, outage))
        {
            return TeVerdict.Misses;
        }

        return Meets(target, stormOutage) ? TeVerdict.Meets : TeVerdict.AtRisk;
    }

    public static TeVerdict Of(double target, double outage) =>
        Meets(target, outage) ? TeVerdict.Meets : TeVerdict.Misses;

    /// <summary>One path does no worse in one storm, so its own figure decides. Unknown levels miss the target.</summary>
    public static TeVerdict Of(double target, SeriesLevels? path) => Of(target, (double)(1 - (path?.Independent ?? 0)));

    private static bool Meets(double target, double outage) => outage <= Uptime.Unavailability(target) * (1 + Rounding);
}

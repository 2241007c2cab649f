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

    private static bool Meets(double target, double outage) => outage <= Uptime.Unavailability(target) * (1 + Rounding);
}

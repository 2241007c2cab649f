using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>What an availability is judged against, and in which weather.</summary>
public sealed record AvailabilityTerms
{
    /// <summary>The availability to reach, as a fraction. Null gives no verdict.</summary>
    public double? Target { get; init; }

    /// <summary>From 0, for independent fades, to 1, for one storm. If it is given, that one figure decides.</summary>
    public double? FadeCorrelation { get; init; }

    /// <exception cref="TeValueException">A value is out of its range.</exception>
    internal void Check()
    {
        LinkConstraints.CheckFraction(Target, nameof(Target));
        if (FadeCorrelation is not (null or (>= 0 and <= 1)))
        {
            throw new TeValueException(
                "give a number from 0, for independent fades, to 1, for one storm.",
                nameof(FadeCorrelation)
            );
        }
    }

    internal TeVerdict? VerdictOn(double outage, double stormOutage)
    {
        if (Target is not { } target)
        {
            return null;
        }

        return FadeCorrelation is null ? Verdicts.Of(target, outage, stormOutage) : Verdicts.Of(target, outage);
    }
}

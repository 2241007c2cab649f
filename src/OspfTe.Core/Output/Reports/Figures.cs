using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Resilience;

namespace OspfTe.Output;

/// <summary>Numbers and verdicts as a report writes them. Each number is rounded to its less hopeful side.</summary>
internal static class Figures
{
    public const string Unknown = "not known";

    public static string Bandwidth(double? bits) => bits is { } known ? Units.BriefBandwidth(known) : Unknown;

    /// <inheritdoc cref="Outage"/>
    public static string Availability(double? level) =>
        level is { } known ? Outage(Uptime.Unavailability(known)) : Unknown;

    /// <summary>The availability, and below it the downtime in a year.</summary>
    public static string Outage(double outage, bool isExact = true)
    {
        if (outage == 0)
        {
            return "no outage counted";
        }

        var percent = Uptime.AvailabilityWith(outage);
        return isExact
            ? $"{percent}\n{Downtime(outage)} down"
            : $"at least {percent.TrimStart('>')}\nat most {Downtime(outage)} down";
    }

    /// <summary>In a year, such as <c>53 minutes</c>.</summary>
    public static string Downtime(double unavailability)
    {
        var time = Uptime.Downtime(unavailability);
        return time switch
        {
            { TotalSeconds: < 1 } => "under 1 second",
            { TotalMinutes: < 2 } => Units.Count((long)Math.Ceiling(time.TotalSeconds), "second"),
            { TotalHours: < 2 } => $"{Math.Ceiling(time.TotalMinutes)} minutes",
            { TotalDays: < 4 } => $"{Units.Number((double)RoundUp(time.TotalHours))} hours",
            _ => $"{Math.Ceiling(time.TotalDays)} days",
        };
    }

    public static Tone ToneOf(TeVerdict? verdict) =>
        verdict switch
        {
            null => Tone.Note,
            TeVerdict.Meets => Tone.Good,
            TeVerdict.AtRisk => Tone.Doubt,
            _ => Tone.Bad,
        };

    public static string Word(TeVerdict verdict) => verdict == TeVerdict.AtRisk ? "At risk" : $"{verdict}";

    /// <summary>To two significant digits.</summary>
    private static decimal RoundUp(double value)
    {
        var exact = (decimal)value;
        var scale = 1m;
        while (exact * scale < 10)
        {
            scale *= 10;
        }

        // The first rounding drops what summing in binary has added.
        return Math.Ceiling(Math.Round(exact * scale, 9)) / scale;
    }
}

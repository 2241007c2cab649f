using System.Globalization;
using System.Text.RegularExpressions;
using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>Reads coordinates as planners write them: <c>-47.0759</c>, <c>47,0759 S</c> or <c>47 04 33.2 S</c>.</summary>
internal static class Coordinates
{
    private const string Part = @"(?<part>[0-9]{1,3}(?:[.,][0-9]+)?(?:E[-+][0-9]{1,2})?)";
    private const string Mark = @"[ :\u00B0\u00BA'""\u2019\u201D\u2032\u2033]";

    private static readonly Regex Pattern = new(
        $@"^(?<side>[-+\u2212NSEW])? *{Part}(?:{Mark}+{Part}){{0,2}}{Mark}*(?<side>[NSEW])?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>Null unless both can be read.</summary>
    public static SitePosition? Read(string? latitude, string? longitude)
    {
        if (Degrees(latitude, "N", "S", 90) is not { } north || Degrees(longitude, "E", "W", 180) is not { } east)
        {
            return null;
        }

        return new SitePosition(north, east);
    }

    private static double? Degrees(string? text, string positive, string negative, double most)
    {
        var match = Pattern.Match(text ?? "");
        if (!match.Success || match.Groups["side"].Captures.Count > 1)
        {
            return null;
        }

        var parts = match.Groups["part"].Captures.Cast<Capture>().Select(NumberOf).ToList();
        var degrees = parts.Select((part, index) => part / Math.Pow(60, index)).Sum();
        if (degrees > most || parts.Skip(1).Any(part => part >= 60))
        {
            return null;
        }

        var side = match.Groups["side"].Value.ToUpperInvariant();
        if (side is "" or "+" || side == positive)
        {
            return degrees;
        }

        return side is "-" or "\u2212" || side == negative ? -degrees : null;
    }

    private static double NumberOf(Capture part) =>
        double.Parse(part.Value.Replace(',', '.'), CultureInfo.InvariantCulture);
}

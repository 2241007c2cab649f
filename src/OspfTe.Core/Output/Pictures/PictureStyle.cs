using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>What the colour of a link shows.</summary>
public enum TeColoring
{
    Availability,

    /// <summary>The share of the reservable bandwidth that is reserved, at priority 7.</summary>
    Reservation,
}

/// <summary>Widths, colours and their legend. The colours run from blue to red and differ in lightness too, for the colour-blind.</summary>
internal sealed class PictureStyle
{
    public const string Highlight = "#f0e442";

    private const double Thinnest = 2,
        Thickest = 8;

    private static readonly string[] Colors = ["#0072b2", "#7cc4ef", "#e69f00", "#8c1010", "#b4b8bd"];

    private readonly TeColoring _coloring;
    private readonly List<double> _bandwidths;

    public PictureStyle(List<TeLink> links, TeColoring? coloring)
    {
        _coloring = coloring
            ?? (links.Exists(link => link.Availability is not null) ? TeColoring.Availability : TeColoring.Reservation);
        _bandwidths = [.. links.Select(Bandwidth).OfType<double>().Distinct().OrderBy(bits => bits)];
    }

    public string LegendTitle => _coloring == TeColoring.Availability ? "Availability" : "Reserved";

    public IEnumerable<(string Color, string Meaning)> ColorLegend =>
        Colors.Zip<string, string, (string, string)>(
            _coloring == TeColoring.Availability
                ? ["99.999% or fixed", "99.99%", "99.9%", "below 99.9%", "not advertised"]
                : ["below 25%", "25% to 50%", "50% to 80%", "80% or more", "not advertised"],
            (color, meaning) => (color, meaning)
        );

    public IEnumerable<(double Width, string Meaning)> WidthLegend =>
        _bandwidths
            .Where((_, i) => i == 0 || i == _bandwidths.Count / 2 || i == _bandwidths.Count - 1)
            .Select(bits => (Width(bits), Units.BriefBandwidth(bits)));

    public string Color(TeLink link) =>
        Colors[
            _coloring == TeColoring.Availability
                ? link.Availability switch
                {
                    null => 4,
                    >= 0.99999 => 0,
                    >= 0.9999 => 1,
                    >= 0.999 => 2,
                    _ => 3,
                }
                : Reserved(link) switch
                {
                    null => 4,
                    < 0.25 => 0,
                    < 0.5 => 1,
                    < 0.8 => 2,
                    _ => 3,
                }
        ];

    public double Width(TeLink link) => Bandwidth(link) is { } bits ? Width(bits) : Thinnest * 0.75;

    /// <summary>The bandwidth, and in words what the colour shows.</summary>
    public string Caption(TeLink link) =>
        string.Join(
            ", ",
            new[]
            {
                Bandwidth(link) is { } bits ? Units.BriefBandwidth(bits) : null,
                _coloring == TeColoring.Availability
                    ? link.Availability is { } level
                        ? Units.Percent(level)
                        : null
                    : Reserved(link) is > 0 and var share
                        ? Units.Percent(Math.Round(share, 2))
                        : null,
            }.OfType<string>()
        );

    private static double? Bandwidth(TeLink link) =>
        (link.MaxBandwidth ?? LinkOffer.Bandwidth(link, 0, null, isAdditive: false))
            is > 0
                and < double.PositiveInfinity
                and var bits
            ? bits
            : null;

    private static double? Reserved(TeLink link) =>
        (link.MaxReservableBandwidth ?? link.MaxBandwidth) is > 0 and < double.PositiveInfinity and var whole
        && link.UnreservedBandwidth is [.., >= 0 and var left]
            ? Math.Max(0, 1 - (left / whole))
            : null;

    // Logarithmic, since one network may have both 2 Mbit/s and 400 Gbit/s. A factor of two must not look like the whole range.
    private double Width(double bits) =>
        Thinnest
        + 1
        + (
            (Thickest - Thinnest - 1)
            * Math.Log(bits / _bandwidths[0])
            / Math.Log(Math.Max(20, _bandwidths[_bandwidths.Count - 1] / _bandwidths[0]))
        );
}

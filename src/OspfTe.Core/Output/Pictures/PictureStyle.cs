using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>How a line, or one half of it, is drawn.</summary>
/// <param name="Color">As <c>#rrggbb</c>.</param>
/// <param name="Width">In pixels.</param>
/// <param name="Dashes">The lengths of dash and gap. Null for a solid line.</param>
internal sealed record Stroke(string Color, double Width, string? Dashes = null)
{
    public static readonly Stroke Down = new("#d1242f", 2.5, "8 5");
    public static readonly Stroke NotTe = new("#57606a", 2, "2 3");

    /// <summary>The half of a one-way link that nobody advertises.</summary>
    public static readonly Stroke Missing = new("#57606a", 1.5, "6 6");
}

/// <summary>A colour of the scale, with its name for a legend that is only text.</summary>
internal sealed record Shade(string Color, string Name, string Meaning);

/// <summary>
/// The widths, colours and captions of links. The colours run from blue to red, and differ in lightness too, so that
/// colour-blind readers can tell them apart.
/// </summary>
internal sealed class PictureStyle
{
    private const double UnknownWidth = 1.5;
    private const double Thinnest = 3;
    private const double Thickest = 8;

    // Bandwidths that differ by less than this factor do not use the whole range of widths.
    private const double LeastSpan = 20;

    private static readonly Shade Unknown = new("#a0a6ad", "gray", "not advertised");

    // Best first.
    private static readonly Shade[] AvailabilityScale = Scale("99.999% or fixed", "99.99%", "99.9%", "below 99.9%");
    private static readonly Shade[] ReservationScale = Scale("below 25%", "25% to 50%", "50% to 80%", "80% or more");

    // Each bandwidth in the picture, in rising order.
    private readonly List<double> _bandwidths;

    public PictureStyle(List<TeLink> links, AreaColors areas, TeColoring? coloring)
    {
        Areas = areas;
        Coloring = coloring ?? UsualColoring(links, areas);
        _bandwidths = [.. links.Select(Bandwidth).OfType<double>().Distinct().OrderBy(bits => bits)];
        HasColors = Coloring == TeColoring.Area || links.Exists(link => link.IsTe);
    }

    public TeColoring Coloring { get; }

    public AreaColors Areas { get; }

    /// <summary>False where no link is in TE, so that the colour scale is not used.</summary>
    public bool HasColors { get; }

    public string ColorTitle =>
        Coloring switch
        {
            TeColoring.Availability => "Highest availability",
            TeColoring.Area => "Area",
            _ => "Reserved",
        };

    public IEnumerable<Shade> Shades =>
        Coloring switch
        {
            TeColoring.Availability => [.. AvailabilityScale, Unknown],
            TeColoring.Area => Areas.All,
            _ => [.. ReservationScale, Unknown],
        };

    /// <summary>The lowest, the middle and the highest bandwidth, for the legend.</summary>
    public IEnumerable<double> SampleBandwidths =>
        _bandwidths.Where((_, index) => index == 0 || index == _bandwidths.Count / 2 || index == _bandwidths.Count - 1);

    private bool ShowsAvailability => Coloring == TeColoring.Availability;

    /// <summary>The colour inside the box of a router that is not simply up; else null.</summary>
    public static string? FillOf(TeNodeStatus? status) =>
        status switch
        {
            TeNodeStatus.Unreachable => "#ffd7d5",
            TeNodeStatus.Drained => "#ffe8bd",
            _ => null,
        };

    public Stroke StrokeOf(TeLink link)
    {
        if (link.Adjacency == TeAdjacency.Down)
        {
            return Stroke.Down;
        }

        if (!link.IsTe)
        {
            return Coloring == TeColoring.Area ? Stroke.NotTe with { Color = Areas.Of(link.From).Color } : Stroke.NotTe;
        }

        var shade = Coloring switch
        {
            TeColoring.Availability => ShadeOfLevel(link.Availability),
            TeColoring.Area => Areas.Of(link.From),
            _ => ShadeOfShare(ReservedShare(link)),
        };
        return new Stroke(shade.Color, Bandwidth(link) is { } bits ? WidthOf(bits) : UnknownWidth);
    }

    /// <summary>The scale is logarithmic, since one network may have both 2 Mbit/s and 400 Gbit/s.</summary>
    public double WidthOf(double bits)
    {
        var lowest = _bandwidths[0];
        var span = Math.Max(LeastSpan, _bandwidths[_bandwidths.Count - 1] / lowest);
        return Thinnest + ((Thickest - Thinnest) * Math.Log(bits / lowest) / Math.Log(span));
    }

    /// <summary>The lines of a caption: the bandwidth, and in words what the colour shows.</summary>
    public List<string> Caption(TeLink link)
    {
        var lines = new List<string>();
        var bandwidth = Bandwidth(link);
        var isAllAtHighestLevel = ShowsAvailability && link.BandwidthAtAvailability == bandwidth;
        if (bandwidth is not null && !isAllAtHighestLevel)
        {
            var isAboveLevel = ShowsAvailability && link.BandwidthAtAvailability is not null;
            lines.Add((isAboveLevel ? "max " : "") + Units.BriefBandwidth(bandwidth.Value));
        }

        if (ShowsAvailability && link.Availability is not null)
        {
            lines.Add(LinkSummary.HighestLevel(link));
        }

        if (Coloring == TeColoring.Reservation && ReservedShare(link) is { } share && share > 0)
        {
            lines.Add($"{Units.Percent(Math.Round(share, 2))} reserved");
        }

        return lines;
    }

    private static TeColoring UsualColoring(List<TeLink> links, AreaColors areas)
    {
        if (links.Exists(link => link.Availability is not null))
        {
            return TeColoring.Availability;
        }

        return areas.HasSeveral ? TeColoring.Area : TeColoring.Reservation;
    }

    private static Shade[] Scale(string best, string good, string poor, string worst) =>
        [
            new("#0072b2", "dark blue", best),
            new("#7cc4ef", "light blue", good),
            new("#e69f00", "orange", poor),
            new("#8c1010", "dark red", worst),
        ];

    private static Shade ShadeOfLevel(double? level) =>
        level switch
        {
            null => Unknown,
            >= 0.99999 => AvailabilityScale[0],
            >= 0.9999 => AvailabilityScale[1],
            >= 0.999 => AvailabilityScale[2],
            _ => AvailabilityScale[3],
        };

    private static Shade ShadeOfShare(double? reserved) =>
        reserved switch
        {
            null => Unknown,
            < 0.25 => ReservationScale[0],
            < 0.5 => ReservationScale[1],
            < 0.8 => ReservationScale[2],
            _ => ReservationScale[3],
        };

    private static double? Bandwidth(TeLink link) =>
        IfUsable(link.MaxBandwidth ?? new LinkCapacity(link, new CapacityTerms(Layer: null, Priority: 0)).OfferAt(0));

    private static double? ReservedShare(TeLink link)
    {
        var reservable = IfUsable(link.MaxReservableBandwidth ?? link.MaxBandwidth);
        if (reservable is null || link.UnreservedBandwidth is not [.., >= 0 and var unreserved])
        {
            return null;
        }

        return Math.Max(0, 1 - (unreserved / reservable.Value));
    }

    private static double? IfUsable(double? bits) => bits is > 0 and < double.PositiveInfinity ? bits : null;
}

using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>What a question was about, as the caption that it gives any link.</summary>
/// <param name="Meaning">What the legend says of the captions. Null if they explain themselves.</param>
/// <param name="CaptionOf">Null for a link of which there is nothing to say.</param>
internal sealed record LinkTopic(string? Meaning, Func<TeLink, string?> CaptionOf)
{
    /// <summary>For results that caption their own links, beside which other numbers would mislead.</summary>
    public static readonly LinkTopic None = new(null, _ => null);

    public static readonly LinkTopic Load = None with { Meaning = "load, share of capacity" };

    public static readonly LinkTopic OspfCost = new(null, link => link.IgpMetric is { } cost ? $"cost {cost}" : null);

    private static readonly LinkTopic TeMetric = new(null, link =>
        link.Metric is { } metric ? $"metric {metric}" : null
    );
    private static readonly LinkTopic Delay = new("delay", link => link.Delay is { } delay ? Units.Delay(delay) : null);

    /// <summary>Null where the usual caption, the bandwidth, says it best.</summary>
    public static LinkTopic? Of(TePath path)
    {
        if (path.Label is not null)
        {
            return None;
        }

        var asked = path.Request.Constraints;
        var asksForLevel = (asked.Bandwidth ?? asked.Availability ?? path.Request.EndToEndAvailability) is not null;
        return asked.Metric switch
        {
            TePathMetric.Delay => Delay,
            TePathMetric.Igp => OspfCost,
            TePathMetric.Availability => LevelFor(asked),
            _ when asksForLevel && path.Availability is not null => LevelFor(asked),
            TePathMetric.Te when asked.Bandwidth is null => TeMetric,
            _ => null,
        };
    }

    /// <summary>The highest level at which each link offers the bandwidth.</summary>
    public static LinkTopic LevelFor(LinkConstraints asked) =>
        asked.Bandwidth is > 0 and var wanted
            ? new($"availability of {Units.BriefBandwidth(wanted)}", link => LevelOf(link, asked, wanted))
            : new(null, link => link.Availability is null ? null : LinkSummary.HighestLevel(link));

    private static string LevelOf(TeLink link, LinkConstraints asked, double wanted)
    {
        var offer = new LinkOffer(asked, SwitchingLayers.Packet, link.From.Context.Network!.Graph);
        if (offer.CarriesAsFixed(link, wanted))
        {
            return "fixed";
        }

        if (offer.AvailabilityFor(link, wanted) is { } level)
        {
            return Units.Percent(level);
        }

        return offer.CapacityOf(link).IsStated ? $"below {Units.BriefBandwidth(wanted)}" : "bandwidth not known";
    }
}

namespace OspfTe.Lsa;

/// <summary>A link in brief, as the tables and pictures show it.</summary>
internal static class LinkSummary
{
    /// <summary>What tells a link from a parallel one: its first address, else its identifier.</summary>
    public static string? Address(LinkProperties link) => link.LocalAddress.FirstOrDefault() ?? Identifier(link);

    public static string? Identifier(LinkProperties link) => link.LocalId is { } id ? $"id {id}" : null;

    /// <summary>The bandwidth of the link's highest usable level. Null for a link without such a level.</summary>
    public static double? BandwidthAtAvailability(LinkProperties link)
    {
        if (link.Availability is not { } highest)
        {
            return null;
        }

        return link.AvailabilityLevel.FirstOrDefault(each => each.Level == highest)?.Bandwidth;
    }

    /// <summary>The link's highest level with its own bandwidth, such as <c>100 Mbps at 99.999%</c>.</summary>
    public static string HighestLevel(LinkProperties link) => Offer(link.Availability, BandwidthAtAvailability(link));

    /// <summary>A level and the bandwidth at that level. Empty without a level.</summary>
    public static string Offer(double? level, double? bandwidth)
    {
        if (level is null)
        {
            return "";
        }

        var percent = Units.Percent(level.Value);
        return bandwidth is null ? percent : $"{Units.BriefBandwidth(bandwidth.Value)} at {percent}";
    }
}

using OspfTe.Lsa;
using OspfTe.Topology;
using static OspfTe.Validation.NetworkChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Bandwidths and metrics that are allowed, but that suggest a slip in the configuration.</summary>
internal static class LinkValueRules
{
    // FRR assumes 10 Gbit/s and computes that in 32 bits, which leaves 10^10 mod 2^32.
    private const double FrrDefault = 1_410_065_408;

    // FRR prints six digits.
    private const double FrrDefaultTolerance = FrrDefault * 1e-5;

    public static readonly TeRule[] All =
    [
        new("BandwidthMismatch", Warning, "RFC 3630 section 2.5.6")
        {
            Description = "Both ends of a link should have the same maximum bandwidth, unless the link is asymmetric.",
            Effect = "Routers admit more traffic in one direction than in the other.",
            OnNetwork = EachPair(FindBandwidthMismatch),
        },
        new("BandwidthModelMismatch", Warning, "RFC 4124 section 5.1")
        {
            Description = "All routers should use the same bandwidth constraints model.",
            Effect = "A router logs a warning, and may admit LSPs that its neighbor refuses.",
            OnNetwork = EachPair(FindModelMismatch),
        },
        new("MetricMismatch", Information, "RFC 3630 section 2.5.5")
        {
            Description = "The two directions of a link usually have the same metric, although they may differ.",
            Effect = "Traffic between two routers may take a different path in each direction.",
            OnNetwork = EachPair(FindMetricMismatch),
        },
        new("FrrDefaultBandwidth", Information, "RFC 3630 section 2.5.6")
        {
            Description =
                "FRR advertises this value when no bandwidth is configured. Set max-bw, max-rsv-bw and unrsv-bw "
                + "under link-params.",
            Effect = "Routers compute paths with 1.41 Gbps, whatever the real speed of the link is.",
            OnNetwork = EachNode(FindFrrDefaults, pointAt: lsa => lsa.Link.Any(HasFrrDefault)),
        },
    ];

    private static string? FindBandwidthMismatch(TeLink link, TeLink reverse)
    {
        if (link.MaxBandwidth is not { } forth || reverse.MaxBandwidth is not { } back || forth.Equals(back))
        {
            return null;
        }

        if (!ValueComparison.Differs(TeField.MaxBandwidth, link, reverse))
        {
            return null;
        }

        return $"Link {link} has a maximum bandwidth of {Units.Bandwidth(forth)}, "
            + $"but the other direction has {Units.Bandwidth(back)}.";
    }

    private static string? FindModelMismatch(TeLink link, TeLink reverse)
    {
        if (link.BandwidthModel is not { } forth || reverse.BandwidthModel is not { } back || forth == back)
        {
            return null;
        }

        return $"Link {link} has bandwidth constraints model {forth}, but the other direction has model {back}.";
    }

    private static string? FindMetricMismatch(TeLink link, TeLink reverse)
    {
        if (TeMetricOf(link) is { } forth && TeMetricOf(reverse) is { } back && forth != back)
        {
            return $"Link {link} has {MetricInWords(link)}, but the other direction has {MetricInWords(reverse)}.";
        }

        if (link.IgpMetric is { } cost && reverse.IgpMetric is { } costBack && cost != costBack)
        {
            return $"Link {link} has OSPF cost {cost}, but the other direction has OSPF cost {costBack}.";
        }

        return null;
    }

    // The OSPF cost stands in for a TE metric that the router does not send.
    private static uint? TeMetricOf(TeLink link) =>
        link.CanState(TeField.TeMetric) ? link.TeMetric ?? link.IgpMetric : null;

    private static string MetricInWords(TeLink link) =>
        link.TeMetric is { } metric ? $"TE metric {metric}" : $"OSPF cost {link.IgpMetric}";

    private static string? FindFrrDefaults(TeNode node)
    {
        var links = node.Links.Where(HasFrrDefault).ToList();
        if (links.Count == 0)
        {
            return null;
        }

        var farEnds = Words.List(links.Select(link => link.NeighborName ?? link.FarEnd).Distinct());
        var count = Units.Count(links.Count, "link");
        return $"Router {node.Description} advertises a bandwidth of 1.41 Gbps on {count}, to {farEnds}.";
    }

    private static bool HasFrrDefault(LinkProperties link) =>
        IsFrrDefault(link.MaxBandwidth)
        || IsFrrDefault(link.MaxReservableBandwidth)
        || link.UnreservedBandwidth.Any(bandwidth => IsFrrDefault(bandwidth));

    private static bool IsFrrDefault(double? bandwidth) =>
        bandwidth is > FrrDefault - FrrDefaultTolerance and < FrrDefault + FrrDefaultTolerance;
}
